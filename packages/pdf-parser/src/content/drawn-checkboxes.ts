// Word, and programs that print forms, draw a checkbox as a square of lines with a cross or a tick inside.
import type { Drawing } from "@quern/pages/drawing";
import type { Box } from "@quern/pages/geometry";
import type { Span } from "@quern/pages/span";
import type { Host } from "../host.js";

// In points.
const [SMALLEST_SIDE, LARGEST_SIDE] = [7.5, 15];
const TOLERANCE = 1;
/** In ems: how far its label may be from a box. */
const FARTHEST_LABEL = 2;
const EDGES = 4;

/**
 * A span of ☐ or ☑ for each square that stands by itself, before or after words. `taken` are the boxes of fields, which
 * give their own state. A square with a fill is a chart's key, and one that touches a line is a cell or a node.
 */
export function drawnCheckboxes(drawing: Drawing, spans: readonly Span[], taken: readonly Box[], host: Host): Span[] {
  const { rules, fills, shapes, dots } = drawing;
  return squaresOf(rules).flatMap((square) => {
    host.countWork(rules.length + fills.length + shapes.length + dots.length + spans.length + taken.length);
    const isInside = (box: Box): boolean => contains(square, box);
    const meets = (box: Box): boolean => touches(square, box);
    if (rules.filter(meets).length > EDGES || taken.some(meets) || fills.some(isInside)) return [];
    if (shapes.some((shape) => meets(shape) && !isInside(shape))) return [];
    const label = labelOf(square, spans);
    if (!label) return [];
    const checkbox = label.part(shapes.some(isInside) || dots.some(isInside) ? "☑" : "☐", square.left, square.right);
    checkbox.rightToLeft = false;
    return [checkbox];
  });
}

/** The edges of one path follow each other. */
function squaresOf(rules: readonly Box[]): Box[] {
  const squares: Box[] = [];
  let run = 0;
  for (let at = 0; at < rules.length; at++) {
    const length = lengthOf(rules[at] as Box);
    run = length >= SMALLEST_SIDE && length <= LARGEST_SIDE ? run + 1 : 0;
    const square = run >= EDGES ? squareOf(rules.slice(at + 1 - EDGES, at + 1)) : undefined;
    if (!square) continue;
    squares.push(square);
    run = 0;
  }
  return squares;
}

function lengthOf({ left, top, right, bottom }: Box): number {
  return right - left + bottom - top;
}

function squareOf(edges: readonly Box[]): Box | undefined {
  const [upper, lower] = edges.filter(({ top, bottom }) => top === bottom).sort((a, b) => a.top - b.top);
  const [first, second] = edges.filter(({ left, right }) => left === right).sort((a, b) => a.left - b.left);
  if (!upper || !lower || !first || !second) return undefined;
  const square = { left: first.left, top: upper.top, right: second.left, bottom: lower.top };
  const sides = [square.right - square.left, square.bottom - square.top];
  const isSide = (edge: Box): boolean =>
    contains(square, edge) && sides.every((side) => Math.abs(lengthOf(edge) - side) <= TOLERANCE);
  return edges.every(isSide) ? square : undefined;
}

function contains(outer: Box, { left, top, right, bottom }: Box): boolean {
  return Math.max(outer.left - left, outer.top - top, right - outer.right, bottom - outer.bottom) <= TOLERANCE;
}

function touches(one: Box, { left, top, right, bottom }: Box): boolean {
  return Math.max(left - one.right, top - one.bottom, one.left - right, one.top - bottom) <= TOLERANCE;
}

/** The nearest words on the square's line. None if it has text in it, which then speaks for itself. */
function labelOf({ left, top, right, bottom }: Box, spans: readonly Span[]): Span | undefined {
  const gapTo = (span: Span): number => Math.max(span.left - right, left - span.right);
  const onLine = spans.filter(({ angle, baseline, size }) => {
    const middle = baseline - size / 3;
    return angle === 0 && middle > top && middle < bottom;
  });
  const [nearest] = onLine.sort((a, b) => gapTo(a) - gapTo(b));
  if (!nearest || gapTo(nearest) < -TOLERANCE || gapTo(nearest) > FARTHEST_LABEL * nearest.size) return undefined;
  return /\p{L}{2}|\p{Lo}/u.test(nearest.text) ? nearest : undefined;
}
