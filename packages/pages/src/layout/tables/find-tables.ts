// The stage that finds tables. Each becomes one fragment, which later stages place among the text like a line.
import type { Drawing } from "../../drawing.js";
import type { Span } from "../../span.js";
import type { Work } from "../../work.js";
import type { Table } from "../blocks.js";
import { shareOf } from "../column-evidence.js";
import { Fragment, fragmentsOf } from "../fragment.js";
import type { Line } from "../line.js";

import { searchAligned } from "./aligned-regions.js";
import { type Grid, gridRegions, gridsOf, isInside } from "./grids.js";
import { isTable } from "./lookalikes.js";
import { panesOf } from "./panes.js";
import { isValue, linesOfPieces, type Piece, piecesOf, turnedPiece } from "./pieces.js";
import type { Region } from "./region.js";
import { rulingsOf } from "./rulings.js";
import { structureOf } from "./structure.js";
import { tableFrom } from "./table-cells.js";
import { DOTS } from "./words.js";

const TYPED_RULE = /^[-_=─━═—+| ]{6,}$/;

/** In ems: the feet of the turned headers of one table are this near to each other. */
const TURNED_NEIGHBOUR = 8;
const MAX_TURNED = 200;
/** In steps of work. */
const COST_OF_A_LINE = 256;
const COST_OF_A_RULING = 32;

/** The text of one direction on a page, without its furniture, in the frame in which it is upright. */
export interface PageText {
  /** In the order of drawing. */
  readonly fragments: Fragment[];
  readonly drawing: Drawing;
  /** Spans of other directions, each in its own frame. Those that a table takes, as turned headers, are deleted. */
  readonly turned: Set<Span>;
}

/** The fragments, with one for each table in place of its text. */
export function withTables(page: PageText, work: Work): Fragment[] {
  const { drawing, turned } = page;
  if (!mayHoldTable(page.fragments) && drawing.rules.length < 4) return page.fragments;
  let { fragments } = page;
  const typed = new Set(fragments.filter(isTypedRule));
  const rulings = rulingsOf(drawing, [...typed]);
  work.countWork(
    COST_OF_A_RULING * (drawing.rules.length + drawing.fills.length) +
      rulings.levels.length * Math.min(rulings.uprights.length, 64),
  );
  const angle = fragments[0]?.spans[0]?.angle ?? 0;
  let turnedPieces = turned.size > MAX_TURNED ? [] : fragmentsOf([...turned]).map((each) => turnedPiece(each, angle));
  const context = {
    drawing,
    isTypewritten: shareOf(fragments, ({ spans }) => spans[0]?.style.monospaced === true) > 0.9,
  };

  const take = (region: Region): boolean => {
    work.countWork(fragments.length + region.levels.length + COST_OF_A_LINE * region.lines.length);
    const structure = structureOf(region, work);
    if (!structure || !isTable(structure, context)) return false;
    const pieces = region.lines.flatMap((line) => line.pieces);
    const own = new Set(pieces.flatMap(({ sources }) => sources));
    const [first] = own;
    if (!first) return false;
    const { box } = region;
    const around = { ...box, top: box.top - 1.5 * first.size, bottom: box.bottom + 1.5 * first.size };
    const table = Fragment.around(tableFrom(structure), box, first.spans[0] as Span);
    const isFiller = (each: Fragment): boolean =>
      typed.has(each) ? isInside(each, around) : isInside(each, box) && DOTS.test(each.text);
    fragments = fragments.flatMap((each) => (each === first ? table : own.has(each) || isFiller(each) ? [] : each));
    for (const piece of pieces) if (piece.isTurned) for (const span of piece.spans) turned.delete(span);
    turnedPieces = turnedPieces.filter(({ spans }) => turned.has(spans[0] as Span));
    return true;
  };
  const text = (): Fragment[] => (typed.size > 0 ? fragments.filter((each) => !typed.has(each)) : fragments);
  const takeGrid = (grid: Grid, wholeOnly: boolean): boolean => {
    const regions = gridRegions(grid, text(), turnedPieces, rulings, wholeOnly);
    for (const region of regions ?? []) take(region);
    return regions !== undefined;
  };

  const partial = gridsOf(rulings).filter((grid) => !takeGrid(grid, true));
  for (const pane of panesOf(text(), rulings.levels, mayHoldTable)) {
    const pieces = piecesOf(pane, rulings.uprights);
    const blocks = pane.filter(({ block }) => block);
    searchAligned(linesOfPieces(pieces.concat(turnedHeaders(turnedPieces, pieces))), rulings, blocks, take);
  }
  for (const grid of partial) takeGrid(grid, false);
  return fragments;
}

/** Whether two fragments or more look like cells: they are drawn beside the one before, or are values. */
function mayHoldTable(fragments: readonly Fragment[]): boolean {
  let cells = 0;
  for (let at = 1; at < fragments.length && cells < 2; at++) {
    const before = fragments[at - 1] as Fragment;
    const fragment = fragments[at] as Fragment;
    if (fragment.left > before.right && fragment.top < before.bottom)
      cells += before.length > 1 || /\w/.test(before.text) ? 1 : 0;
    else if (
      fragment.length < 12
        ? isValue(fragment.text)
        : /\.\. ?\S{1,12}$/.test((fragment.spans.at(-1) as Span).text.slice(-16))
    )
      cells += 0.7;
  }
  return cells >= 2;
}

/** A row of dashes on a line of its own. */
function isTypedRule(fragment: Fragment, at: number, all: readonly Fragment[]): boolean {
  if (fragment.length < 6 || !TYPED_RULE.test((fragment.spans[0] as Span).text) || !TYPED_RULE.test(fragment.text))
    return false;
  return [all[at - 1], all[at + 1]].every(
    (other) => other?.baseline !== fragment.baseline || TYPED_RULE.test(other.text),
  );
}

/** Turned text that stands in a row, over the text of a pane. */
function turnedHeaders(turned: readonly Piece[], pieces: readonly Piece[]): Piece[] {
  return turned.filter((piece) => {
    const { baseline, left, size } = piece;
    const isNear = (other: Piece, rise: number): boolean =>
      Math.abs(other.baseline - baseline) < rise * size && Math.abs(other.left - left) < TURNED_NEIGHBOUR * size;
    return (
      turned.some((other) => other !== piece && isNear(other, 0.3)) &&
      pieces.some((other) => other.baseline > baseline && isNear(other, 4))
    );
  });
}

/** The lines of one region. All tables have been found before. */
export function runsAndTables(
  lines: readonly Line[],
  _drawing: Drawing,
  _rightToLeft: boolean,
  _host: Work,
): (readonly Line[] | Table)[] {
  return lines.length > 0 ? [lines] : [];
}
