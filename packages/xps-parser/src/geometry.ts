// ECMA-388, 11: paths, as far as layout needs them to find tables, bullets and figures.
import { type Drawing, WHITE } from "@quern/pages/drawing";
import { type Box, boxOf, enclose, type Matrix } from "@quern/pages/geometry";
import type { XmlElement } from "@quern/toolkit/xml";

/** The corners of one figure on the page, each as a box without size. */
export interface Figure {
  readonly points: Box[];
  isCurved: boolean;
}

export type DrawingLists = { readonly [Kind in keyof Drawing]: Drawing[Kind][number][] };

/** How many numbers each command takes. The last two are its end. */
const ARGUMENTS: Readonly<Record<string, number>> = { F: 1, M: 2, L: 2, H: 1, V: 1, C: 6, Q: 4, S: 4, A: 7 };
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/gi;
/** In points. */
const THICKEST_RULE = 3;
const LARGEST_DOT = 7;
const STRAIGHT = 0.5;

export function numbersIn(text = ""): number[] {
  return (text.match(NUMBER) ?? []).map(Number);
}

/** The abbreviated syntax of a PathGeometry element. */
export function abbreviated(geometry: XmlElement): string {
  const figures = geometry
    .elements()
    .filter(({ local }) => local === "PathFigure")
    .map((figure) => {
      const segments = figure.elements().map((segment) => {
        const points = segment.attr("Points") ?? segment.attr("Point");
        // Only the ends of curves matter, so each of their points may stand for an arc's.
        return segment.local === "PolyLineSegment"
          ? `L ${points}`
          : `A 0 0 0 0 0 ${numbersIn(points).slice(-2).join(" ")}`;
      });
      return `M ${figure.attr("StartPoint")} ${segments.join(" ")} ${figure.attr("IsClosed") === "true" ? "Z" : ""}`;
    });
  return `${geometry.attr("Figures") ?? ""} ${figures.join(" ")}`;
}

export function figuresOf(data: string, matrix: Matrix): Figure[] {
  const figures: Figure[] = [];
  let [x, y, startX, startY] = [0, 0, 0, 0];
  for (const [, letter = "", rest] of data.matchAll(/([FMLHVCQSAZ])([^FMLHVCQSAZ]*)/gi)) {
    const command = letter.toUpperCase();
    const count = ARGUMENTS[command] ?? 0;
    const numbers = numbersIn(rest);
    if (command === "Z") {
      [x, y] = [startX, startY];
      figures.at(-1)?.points.push(boxOf([x, y, x, y], matrix));
    }
    for (let end = count; count > 0 && command !== "F" && end <= numbers.length; end += count) {
      const [fromX, fromY] = letter === command ? [0, 0] : [x, y];
      if (command !== "V") x = fromX + (numbers[end - Math.min(count, 2)] as number);
      if (command !== "H") y = fromY + (numbers[end - 1] as number);
      if (command === "M" && end === count) {
        figures.push({ points: [], isCurved: false });
        [startX, startY] = [x, y];
      }
      const figure = figures.at(-1);
      figure?.points.push(boxOf([x, y, x, y], matrix));
      if (figure && count > 2) figure.isCurved = true;
    }
  }
  return figures.filter(({ points }) => points.every(({ left, top }) => Number.isFinite(left + top)));
}

/** Of `#RRGGBB` or `#AARRGGBB`. Undefined if nothing is painted. Other notations, and gradients, count as black. */
export function colourOf(written: string | undefined): number | undefined {
  const [, alpha, rgb = "0"] = /^#([\da-f]{2})?([\da-f]{6})$/i.exec(written ?? "") ?? [];
  if (written === undefined || alpha === "00") return undefined;
  return /^f{6}$/i.test(rgb) ? WHITE : Number.parseInt(rgb, 16);
}

export function addFigure(
  { points, isCurved }: Figure,
  fill: number | undefined,
  stroke: number | undefined,
  drawing: DrawingLists,
): void {
  const box = enclose(points);
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const sides = points.slice(1).map((point, index) => enclose([points[index] as Box, point]));
  const isSlanted = sides.some((side) => side.right - side.left > STRAIGHT && side.bottom - side.top > STRAIGHT);
  const [thin, long] = [Math.min(width, height), Math.max(width, height)];
  const [isStroked, isFilled] = [stroke, fill].map((colour) => colour !== undefined && colour !== WHITE);
  if (fill !== undefined && !isCurved && !isSlanted && thin > LARGEST_DOT) drawing.fills.push({ ...box, color: fill });
  if (!isStroked && !isFilled) return;
  if (long <= LARGEST_DOT && thin > long / 2) drawing.dots.push(box);
  else if (isCurved || (isSlanted && thin > THICKEST_RULE)) drawing.shapes.push(box);
  else if (thin <= THICKEST_RULE) drawing.rules.push(ruleOf(box));
  else if (isStroked) for (const side of sides) drawing.rules.push(ruleOf(side));
}

function ruleOf({ left, top, right, bottom }: Box): Box {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return right - left >= bottom - top ? { left, right, top: y, bottom: y } : { left: x, right: x, top, bottom };
}
