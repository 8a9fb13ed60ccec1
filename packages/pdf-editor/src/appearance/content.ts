// Pieces of content streams (8, 9).
import { objectText } from "../writer/object-text.js";

const COLOUR_OPERATORS: Readonly<Record<number, string>> = { 1: "g", 3: "rg", 4: "k" };
/** How far the control points of a Bézier curve lie along the tangents of a quarter circle. */
const KAPPA = 0.5523;

export function operands(...numbers: readonly number[]): string {
  return numbers.map((number) => objectText(Math.round(number * 10_000) / 10_000)).join(" ");
}

/** Sets a grey, RGB or CMYK colour for filling; in capitals, for stroking. Undefined for a transparent one. */
export function fillColour(components: readonly number[] | undefined): string | undefined {
  const operator = components && COLOUR_OPERATORS[components.length];
  return operator && `${operands(...components)} ${operator}`;
}

export function circlePath(x: number, y: number, radius: number): string {
  const [r, k] = [radius, radius * KAPPA];
  const quarters = [
    [x + r, y + k, x + k, y + r, x, y + r],
    [x - k, y + r, x - r, y + k, x - r, y],
    [x - r, y - k, x - k, y - r, x, y - r],
    [x + k, y - r, x + r, y - k, x + r, y],
  ];
  return `${operands(x + r, y)} m ${quarters.map((points) => `${operands(...points)} c`).join(" ")}`;
}
