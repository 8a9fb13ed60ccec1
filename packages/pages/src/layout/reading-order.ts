// Cuts a page along its gutters into regions that are each read from top to bottom.
import { WorkCost } from "@quern/core";
import type { Box } from "../geometry.js";
import type { Work } from "../work.js";
import { areColumns, areDrawnApart, crossings, numbersLines } from "./column-evidence.js";
import type { Fragment } from "./fragment.js";
import { type Band, bandsOf, type Gutter, guttersOf } from "./gutters.js";
import { readsRightToLeft } from "./line.js";
import { interleaved, type Region } from "./side-columns.js";

const DEEPEST_CUT = 12;
/** In ems: white space across both columns that may end them. */
const SECTION_GAP = 0.9;
const HEADER_GAP = 1.3;
const BLOCK_GAP = 2;
/** Where one gutter runs through many sections, those with fewer lines on a side are rows of a table. */
const TALLEST_ROW = 7;

/** Bands from `first` to `last`, on the two sides of a gutter. */
interface Section {
  readonly first: number;
  readonly last: number;
  readonly left: Fragment[];
  readonly right: Fragment[];
}

/** `rules` are the page's: a level one that crosses a gutter ends the columns on its sides. */
export function regionsOf(fragments: readonly Fragment[], rules: readonly Box[], work: Work, depth = 0): Region[] {
  if (fragments.length < 3 || depth > DEEPEST_CUT) return fragments.length > 0 ? [{ fragments, isNote: false }] : [];
  const bands = bandsOf(fragments);
  const gutters = guttersOf(bands);
  work.countWork(gutters.length * (WorkCost.item * fragments.length + rules.length));
  const weight = ({ left, right }: Section): number => Math.min(left.length, right.length);
  const sections = gutters
    .flatMap((gutter) => candidatesAlong(gutter, bands, rules))
    .sort((a, b) => b.last - b.first - (a.last - a.first) || weight(b) - weight(a));
  for (const section of sections) {
    const parts = partsOf(section);
    if (!parts) continue;
    const within = (from: number, to: number): Region => ({
      fragments: bands.slice(from, to).flatMap((band) => band.fragments),
      isNote: false,
    });
    return [within(0, section.first), ...parts, within(section.last + 1, bands.length)].flatMap((part) =>
      part.isNote ? part : regionsOf(part.fragments, rules, work, depth + 1),
    );
  }
  return [{ fragments, isNote: false }];
}

/** The parts of a section in their order; undefined if it is read across. */
function partsOf({ left, right }: Section): Region[] | undefined {
  if (left.length === 0 || right.length === 0) return undefined;
  const [first, second] = readsRightToLeft(left.concat(right)) ? [right, left] : [left, right];
  if (numbersLines(left, right))
    return [
      { fragments: right, isNote: false },
      { fragments: left, isNote: true },
    ];
  const isDrawnApart = areDrawnApart(left, right);
  const beside = interleaved(first, second, true, isDrawnApart) ?? interleaved(second, first, false, isDrawnApart);
  if (beside || !areColumns(left, right)) return beside;
  return [first, second].map((fragments) => ({ fragments, isNote: false }));
}

function sectionOf(first: number, last: number, gutter: Gutter, bands: readonly Band[]): Section {
  const section: Section = { first, last, left: [], right: [] };
  for (let index = first; index <= last; index++) {
    for (const each of (bands[index] as Band).fragments)
      (each.left < gutter.right ? section.left : section.right).push(each);
  }
  return section;
}

/** The white space above a band, in its ems. */
function gapAbove(bands: readonly Band[], index: number): number {
  const above = index > 0 ? bands[index - 1] : undefined;
  const band = bands[index];
  if (!above || !band) return Infinity;
  return (band.top - above.bottom) / Math.min(band.fragments[0]?.size ?? 1, above.fragments[0]?.size ?? 1);
}

/** A gutter may run on through a running head, a footer and several sets of columns. This tells them apart. */
function candidatesAlong(gutter: Gutter, bands: readonly Band[], rules: readonly Box[]): Section[] {
  const cuts = rules.filter(
    ({ left, top, right, bottom }) => top === bottom && left < gutter.left && right > gutter.right,
  );
  const stretches: Gutter[] = [];
  for (let first = gutter.first, last = first; last <= gutter.last; last++) {
    const band = bands[last] as Band;
    const next = bands[last + 1] as Band;
    if (last < gutter.last && !cuts.some(({ top }) => top > band.bottom && top < next.top)) continue;
    stretches.push({ ...gutter, first, last });
    first = last + 1;
  }
  // Rules that part only a few lines each are those of a table's rows.
  const partsColumns = stretches.some(({ first, last }) => last - first >= TALLEST_ROW);
  return (partsColumns ? stretches : [gutter]).flatMap((stretch) => sectionsAlong(stretch, bands));
}

function sectionsAlong(gutter: Gutter, bands: readonly Band[]): Section[] {
  let { first, last } = gutter;
  // The short last line of a paragraph above the columns.
  if (first < last && bands[first]?.fragments.length === 1 && gapAbove(bands, first) < 0.8 * gapAbove(bands, first + 1))
    first++;
  while (first < last && gapAbove(bands, first + 1) > HEADER_GAP && isDrawnApart(bands, first, first + 1, last)) {
    if (++first > gutter.first + 1) break;
  }
  if (first < last && gapAbove(bands, last) > HEADER_GAP && isDrawnApart(bands, last, first, last - 1)) last--;

  const earliestFrom: number[] = [];
  for (let index = last, earliest = Infinity; index >= first; index--) {
    for (const { order } of (bands[index] as Band).fragments) earliest = Math.min(earliest, order);
    earliestFrom[index - first] = earliest;
  }
  const sections: Section[] = [];
  let start = first;
  for (let index = first, latest = -1; index < last; index++) {
    for (const { order } of (bands[index] as Band).fragments) latest = Math.max(latest, order);
    if (latest > (earliestFrom[index + 1 - first] as number) || gapAbove(bands, index + 1) < SECTION_GAP) continue;
    const section = sectionOf(start, index, gutter, bands);
    if (section.left.length === 0 || section.right.length === 0 || crossings(section.left, section.right) > 1) continue;
    sections.push(section);
    start = index + 1;
  }
  sections.push(sectionOf(start, last, gutter, bands));
  const twoSided = sections.filter(({ left, right }) => left.length > 0 && right.length > 0);
  const isTall = ({ left, right }: Section): boolean => Math.min(left.length, right.length) > TALLEST_ROW;
  const trimmed = first - gutter.first + gutter.last - last;
  if (twoSided.length + trimmed < 3 || twoSided.length === 1) return twoSided;
  if (twoSided.some(isTall)) return twoSided.filter(isTall);
  // Blocks that stand side by side, as the addresses of a letter do, have more room around them than rows.
  const isBlock = (section: Section): boolean =>
    Math.min(section.left.length, section.right.length) >= 3 &&
    Math.min(gapAbove(bands, section.first), gapAbove(bands, section.last + 1)) > BLOCK_GAP;
  return [sectionOf(first, last, gutter, bands), ...twoSided.filter(isBlock)];
}

/** Whether a band is one line that was drawn wholly before or after the bands from `first` to `last`. */
function isDrawnApart(bands: readonly Band[], index: number, first: number, last: number): boolean {
  const { fragments, top, bottom } = bands[index] as Band;
  if (fragments.some(({ size }) => bottom - top > 1.5 * size)) return false;
  let earliest = Infinity;
  let latest = -1;
  for (let other = first; other <= last; other++) {
    for (const { order } of (bands[other] as Band).fragments) {
      earliest = Math.min(earliest, order);
      latest = Math.max(latest, order);
    }
  }
  return fragments.every(({ order }) => order < earliest || order > latest);
}
