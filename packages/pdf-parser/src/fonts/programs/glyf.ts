// The outline of a glyph of a TrueType font (OpenType, "glyf - Glyph Data").
import { uintAt } from "./big-endian.js";
import { MAX_OUTLINE_STEPS, type Point } from "./outline.js";

const ON_CURVE = 0x01;
const X_IS_SHORT = 0x02;
const Y_IS_SHORT = 0x04;
const REPEATS = 0x08;
const X_IS_SAME_OR_POSITIVE = 0x10;
const Y_IS_SAME_OR_POSITIVE = 0x20;
const HEADER_LENGTH = 10;

/** The contours in the font's units. Undefined for a glyph that is too intricate, or made of others. */
export function readGlyf(data: Uint8Array): Point[][] | undefined {
  const count = uintAt(data, 0, 2);
  if (count === 0) return [];
  if (count > MAX_OUTLINE_STEPS) return undefined;
  const ends = Array.from({ length: count }, (_, index) => uintAt(data, HEADER_LENGTH + 2 * index, 2) + 1);
  const total = ends.at(-1) as number;
  if (total > MAX_OUTLINE_STEPS || ends.some((end, index) => end < (ends[index - 1] ?? 0))) return undefined;

  let at = HEADER_LENGTH + 2 * count;
  at += 2 + uintAt(data, at, 2);
  const flags: number[] = [];
  while (flags.length < total) {
    const flag = uintAt(data, at++, 1);
    for (let left = flag & REPEATS ? uintAt(data, at++, 1) : 0; left >= 0; left--) flags.push(flag);
  }
  const coordinates = (isShort: number, isSameOrPositive: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & isShort) value += (flag & isSameOrPositive ? 1 : -1) * uintAt(data, at++, 1);
      else if (!(flag & isSameOrPositive)) {
        value += (uintAt(data, at, 2) << 16) >> 16;
        at += 2;
      }
      return value;
    });
  };
  const xs = coordinates(X_IS_SHORT, X_IS_SAME_OR_POSITIVE);
  const ys = coordinates(Y_IS_SHORT, Y_IS_SAME_OR_POSITIVE);
  const points = flags.map((flag, index) => ({ x: xs[index] ?? 0, y: ys[index] ?? 0, isOn: (flag & ON_CURVE) !== 0 }));
  return ends
    .map((end, index) => flattened(points.slice(ends[index - 1] ?? 0, end)))
    .filter(({ length }) => length > 2);
}

/** A control point gives way to the middle of its quadratic curve, and to the curve's end where that is only implied. */
function flattened(points: readonly { x: number; y: number; isOn: boolean }[]): Point[] {
  return points.flatMap(({ x, y, isOn }, index): Point[] => {
    if (isOn) return [[x, y]];
    const endTowards = (step: number): Point => {
      const other = points.at((index + step) % points.length) ?? { x, y, isOn };
      return other.isOn ? [other.x, other.y] : [(x + other.x) / 2, (y + other.y) / 2];
    };
    const [from, to] = [endTowards(-1), endTowards(1)];
    return [[(from[0] + 2 * x + to[0]) / 4, (from[1] + 2 * y + to[1]) / 4], to];
  });
}
