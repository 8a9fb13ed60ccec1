// Regions that alignment shows: two lines with the same gutters, and the lines around them that keep to those.
import { type Box, enclose } from "../../geometry.js";
import { GUTTER } from "../fragment.js";
import { isCaption } from "./captions.js";
import { type PieceLine, textOf } from "./pieces.js";
import type { Region } from "./region.js";
import { between, type Rulings } from "./rulings.js";
import { Run } from "./run.js";
import { MAX_BORDERS } from "./valleys.js";

/** In ems: how far above and under its text the outer rules of a table may be. */
const RULE_MARGIN = 1.3;
/** How many seeds of one pane are grown in vain, at most. */
const MAX_FAILURES = 24;

/** Offers each region of a pane to `take`, which says whether it is a table. `blocks` are the tables already found. */
export function searchAligned(
  lines: readonly PieceLine[],
  rulings: Rulings,
  blocks: readonly Box[],
  take: (region: Region) => boolean,
): void {
  const taken = new Set<PieceLine>();
  const tried = new Set<PieceLine>();
  const isBarred = (above: PieceLine, below: PieceLine): boolean =>
    taken.has(above) || taken.has(below) || blocks.some(({ top }) => top > above.middle && top < below.middle);
  // The fullest lines show the columns best.
  const seeds = [...lines.entries()].filter(([, line]) => hasGutter(line) && !isCaption(textOf(line)));
  let failures = 0;
  for (const [seed, line] of seeds.sort(([, a], [, b]) => b.pieces.length - a.pieces.length)) {
    if (tried.has(line) || line.pieces.length > MAX_BORDERS) continue;
    const [first, last] = new Run(lines, seed, rulings.levels, isBarred).grow();
    const own = lines.slice(first, last + 1);
    for (const each of own) tried.add(each);
    if (first === last) continue;
    if (take(regionOf(own, [lines[first - 1], lines[last + 1]], rulings))) for (const each of own) taken.add(each);
    else if (++failures === MAX_FAILURES) return;
  }
}

function hasGutter({ pieces, size }: PieceLine): boolean {
  return pieces.some(({ left }, at) => left - (pieces[at - 1]?.right ?? Infinity) >= GUTTER * size);
}

function regionOf(
  lines: readonly PieceLine[],
  neighbours: Region["neighbours"],
  { levels, uprights }: Rulings,
): Region {
  const box = enclose(lines.map(({ pieces }) => enclose(pieces)));
  const margin = RULE_MARGIN * (lines[0] as PieceLine).size;
  return {
    box,
    lines,
    neighbours,
    levels: between(levels, box.top - margin, box.bottom + margin).filter(
      ({ from, to }) => from < box.right && to > box.left,
    ),
    uprights: between(uprights, box.left, box.right).filter(({ from, to }) => from < box.bottom && to > box.top),
    isGrid: false,
  };
}
