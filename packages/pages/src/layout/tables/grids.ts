// Finds the grids that a page's rules make.
import { indexIn } from "../../binary-search.js";
import { type Box, enclose } from "../../geometry.js";
import type { Work } from "../../work.js";

/** In points: rules this near to each other touch. */
const NEAR = 2.5;
/** Rules nearer than this have no room for text between them, as in a double border. */
const NARROWEST_CELL = 4;
const MOST_LINES = 1000;
const COST_OF_A_RULE = 16;

export class Grid {
  readonly box: Box;
  /** The borders of its columns and of its rows. */
  readonly xs: number[];
  readonly ys: number[];
  readonly #uprightsAt: Box[][];
  readonly #levelsAt: Box[][];

  constructor(levels: readonly Box[], uprights: readonly Box[]) {
    const box = enclose([...levels, ...uprights]);
    this.box = box;
    // The outer borders may be left undrawn.
    this.xs = distinct([box.left, box.right, ...uprights.map(({ left }) => left)]);
    this.ys = distinct([box.top, box.bottom, ...levels.map(({ top }) => top)]);
    this.#uprightsAt = this.xs.map(() => []);
    this.#levelsAt = this.ys.map(() => []);
    for (const rule of uprights) this.#uprightsAt[indexIn(this.xs, rule.left)]?.push(rule);
    for (const rule of levels) this.#levelsAt[indexIn(this.ys, rule.top)]?.push(rule);
  }

  hasLeftBorder(row: number, column: number): boolean {
    const y = middle(this.ys, row);
    return this.#uprightsAt[column]?.some(({ top, bottom }) => top <= y && y <= bottom) ?? false;
  }

  hasTopBorder(row: number, column: number): boolean {
    const x = middle(this.xs, column);
    return this.#levelsAt[row]?.some(({ left, right }) => left <= x && x <= right) ?? false;
  }
}

function middle(borders: readonly number[], index: number): number {
  return ((borders[index] as number) + (borders[index + 1] as number)) / 2;
}

function distinct(places: number[]): number[] {
  const kept: number[] = [];
  for (const place of places.sort((a, b) => a - b))
    if (place - (kept.at(-1) ?? -Infinity) >= NARROWEST_CELL) kept.push(place);
  return kept;
}

function transpose({ left, top, right, bottom }: Box): Box {
  return { left: top, top: left, right: bottom, bottom: right };
}

/** Joins level rules that go on from one another, as the borders of single cells do. */
function joined(levels: Box[]): Box[] {
  const lines: Box[] = [];
  levels.sort((a, b) => a.top - b.top);
  for (let from = 0, to = 0; from < levels.length; from = to) {
    const y = (levels[from] as Box).top;
    while ((levels[to]?.top ?? Infinity) - y < NEAR / 2) to++;
    let line: Box | undefined;
    for (const { left, right } of levels.slice(from, to).sort((a, b) => a.left - b.left)) {
      if (line && left <= line.right + NEAR) line.right = Math.max(line.right, right);
      else {
        line = { left, top: y, right, bottom: y };
        lines.push(line);
      }
    }
  }
  return lines;
}

/** Each set of rules that touch, if it has at least two rows and two columns; the smallest first. */
export function gridsOf(rules: readonly Box[], host: Work): Grid[] {
  const uprightRules = rules.filter(({ left, right }) => left === right);
  if (uprightRules.length === 0) return [];
  host.countWork(rules.length * COST_OF_A_RULE);
  const uprights = joined(uprightRules.map(transpose)).map(transpose);
  const levels = joined(rules.filter(({ top, bottom }) => top === bottom));
  if (levels.length > MOST_LINES || uprights.length > MOST_LINES) return [];

  host.countWork(levels.length * uprights.length);
  const free = new Set([...levels, ...uprights]);
  const grids: Grid[] = [];
  for (const first of levels) {
    if (!free.delete(first)) continue;
    const members = [first];
    for (const member of members) {
      for (const other of member.top === member.bottom ? uprights : levels) {
        if (touch(member, other) && free.delete(other)) members.push(other);
      }
    }
    const ownLevels = members.filter(({ top, bottom }) => top === bottom);
    if (ownLevels.length === members.length) continue;
    const grid = new Grid(
      ownLevels,
      members.filter(({ top, bottom }) => top !== bottom),
    );
    if (grid.xs.length > 2 && grid.ys.length > 2) grids.push(grid);
  }
  const area = ({ box }: Grid): number => (box.right - box.left) * (box.bottom - box.top);
  return grids.sort((a, b) => area(a) - area(b));
}

function touch(a: Box, b: Box): boolean {
  return a.left <= b.right + NEAR && b.left <= a.right + NEAR && a.top <= b.bottom + NEAR && b.top <= a.bottom + NEAR;
}
