// Pages are measured as they are shown: in points from the top left corner of the crop box, with y growing downwards.

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** `first`, then `second` (8.3.4). */
export function multiply(first: ArrayLike<number>, second: Matrix): Matrix {
  const m = first as Matrix;
  return [
    m[0] * second[0] + m[1] * second[2],
    m[0] * second[1] + m[1] * second[3],
    m[2] * second[0] + m[3] * second[2],
    m[2] * second[1] + m[3] * second[3],
    m[4] * second[0] + m[5] * second[2] + second[4],
    m[4] * second[1] + m[5] * second[3] + second[5],
  ];
}

/** The box around a rectangle, given by two opposite corners, after `matrix`. */
export function boxOf(corners: readonly number[], matrix: Matrix): Box {
  const { 0: x0 = 0, 1: y0 = 0, 2: x1 = 0, 3: y1 = 0 } = corners;
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = matrix;
  return {
    left: Math.min(a * x0, a * x1) + Math.min(c * y0, c * y1) + e,
    top: Math.min(b * x0, b * x1) + Math.min(d * y0, d * y1) + f,
    right: Math.max(a * x0, a * x1) + Math.max(c * y0, c * y1) + e,
    bottom: Math.max(b * x0, b * x1) + Math.max(d * y0, d * y1) + f,
  };
}

/** From the frame of text that runs at `degrees` clockwise, in which that text is upright, to the page. */
export function rotation(degrees: number): Matrix {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const cos = exact(Math.cos((degrees * Math.PI) / 180));
  const sin = exact(Math.sin((degrees * Math.PI) / 180));
  return [cos, sin, -sin, cos, 0, 0];
}

export function turn({ left, top, right, bottom }: Box, degrees: number): Box {
  return boxOf([left, top, right, bottom], rotation(degrees));
}

/** The box around all of `boxes`. */
export function enclose(boxes: readonly Readonly<Box>[]): Box {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    if (box.left < all.left) all.left = box.left;
    if (box.top < all.top) all.top = box.top;
    if (box.right > all.right) all.right = box.right;
    if (box.bottom > all.bottom) all.bottom = box.bottom;
  }
  return all;
}

/** Whether the middle of the first box lies inside the second; its edges may stick out. */
export function hasMiddleIn({ left, top, right, bottom }: Box, box: Box): boolean {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return x > box.left && x < box.right && y > box.top && y < box.bottom;
}
