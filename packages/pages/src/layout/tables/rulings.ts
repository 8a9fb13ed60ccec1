// The straight borders that a page shows: its rules, the edges of its shading, and rows of typed dashes.
import { type Drawing, type Fill, WHITE } from "../../drawing.js";
import type { Box } from "../../geometry.js";

// Distances are in points.
/** Strokes this near to one line are on it. */
const SAME_LINE = 1;
/** Word processors draw a border cell by cell, and leave out the corners. */
const WIDEST_BREAK = 2;
/** How far beyond the edge of a fill its neighbour is looked for. */
const BEYOND_EDGE = 0.25;
/** Word shades a cell line by line, so the parts of one area are drawn within this many fills of each other. */
const NEIGHBOURS = 16;
/** A page with more is a picture made of rectangles. */
const MAX_FILLS = 4000;

/** A level border at the height `at`, or an upright one at that distance from the left. */
export interface Ruling {
  readonly at: number;
  readonly from: number;
  to: number;
  /** Whether some of it is a rule, and whether some is the edge of a shaded area. */
  stroked: boolean;
  shaded: boolean;
}

/** Both lists are sorted by `at`. */
export interface Rulings {
  readonly levels: readonly Ruling[];
  readonly uprights: readonly Ruling[];
}

export function rulingsOf({ rules, fills }: Drawing, typed: readonly Box[]): Rulings {
  const levels: Ruling[] = [];
  const uprights: Ruling[] = [];
  for (const { left, top, right, bottom } of rules) {
    if (top === bottom) levels.push({ at: top, from: left, to: right, stroked: true, shaded: false });
    else uprights.push({ at: left, from: top, to: bottom, stroked: true, shaded: false });
  }
  for (const { left, top, right, bottom } of typed)
    levels.push({ at: (top + bottom) / 2, from: left, to: right, stroked: true, shaded: false });
  if (fills.length <= MAX_FILLS) addEdges(fills, levels, uprights);
  return { levels: joined(levels), uprights: joined(uprights) };
}

/** An edge shows unless the same colour goes on beyond it. */
function addEdges(fills: readonly Fill[], levels: Ruling[], uprights: Ruling[]): void {
  for (const [index, { left, top, right, bottom, color }] of fills.entries()) {
    if (color === WHITE) continue;
    const alike = fills.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS).filter((f) => f.color === color);
    const shows = (x: number, y: number): boolean =>
      !alike.some((fill) => fill.left < x && x < fill.right && fill.top < y && y < fill.bottom);
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    if (shows(x, top - BEYOND_EDGE)) levels.push({ at: top, from: left, to: right, stroked: false, shaded: true });
    if (shows(x, bottom + BEYOND_EDGE))
      levels.push({ at: bottom, from: left, to: right, stroked: false, shaded: true });
    if (shows(left - BEYOND_EDGE, y)) uprights.push({ at: left, from: top, to: bottom, stroked: false, shaded: true });
    if (shows(right + BEYOND_EDGE, y))
      uprights.push({ at: right, from: top, to: bottom, stroked: false, shaded: true });
  }
}

function joined(parts: Ruling[]): Ruling[] {
  const all: Ruling[] = [];
  parts.sort((a, b) => a.at - b.at);
  for (let start = 0, end = 0; start < parts.length; start = end) {
    const { at } = parts[start] as Ruling;
    while (end < parts.length && (parts[end] as Ruling).at - at <= SAME_LINE) end++;
    let last: Ruling | undefined;
    for (const { from, to, stroked, shaded } of parts.slice(start, end).sort((a, b) => a.from - b.from)) {
      if (last && from - last.to <= WIDEST_BREAK) {
        last.to = Math.max(last.to, to);
        last.stroked ||= stroked;
        last.shaded ||= shaded;
      } else {
        last = { at, from, to, stroked, shaded };
        all.push(last);
      }
    }
  }
  return all;
}

/** Those of some sorted rulings that lie between two places. */
export function between(rulings: readonly Ruling[], low: number, high: number): Ruling[] {
  return rulings.slice(firstAfter(rulings, low), firstAfter(rulings, high));
}

function firstAfter(rulings: readonly Ruling[], place: number): number {
  let first = 0;
  for (let end = rulings.length; first < end; ) {
    const half = (first + end) >> 1;
    if ((rulings[half] as Ruling).at <= place) first = half + 1;
    else end = half;
  }
  return first;
}

export function reaches({ from, to }: Ruling, place: number): boolean {
  return from <= place && place <= to;
}

/** The greatest share of a stretch that some sorted rulings cover on any one line. */
export function coverage(rulings: readonly Ruling[], low: number, high: number): number {
  let most = 0;
  let length = 0;
  let line = Number.NaN;
  for (const { at, from, to } of rulings) {
    length = (at === line ? length : 0) + Math.max(0, Math.min(to, high) - Math.max(from, low));
    line = at;
    most = Math.max(most, length);
  }
  return most / (high - low);
}
