// The stage that finds tables. Each becomes one fragment, which later stages place among the text like a line.

import type { Drawing } from "../../drawing.js";
import { hasMiddleIn } from "../../geometry.js";
import type { Span } from "../../span.js";
import type { Work } from "../../work.js";
import { shareOf } from "../column-evidence.js";
import { Fragment, fragmentsOf } from "../fragment.js";

import { searchAligned } from "./aligned-regions.js";
import { gridRegions, isPartOfTable } from "./grid-regions.js";
import { type Grid, gridsOf } from "./grids.js";
import { isTable } from "./lookalikes.js";
import { panesOf } from "./panes.js";
import { linesOfPieces, type Piece, piecesOf, turnedPiece } from "./pieces.js";
import { isRuled, type Region } from "./region.js";
import { type Rulings, rulingsOf } from "./rulings.js";
import { mayHoldTable } from "./signs.js";
import { structureOf } from "./structure.js";
import { tableFrom } from "./table-cells.js";
import { isOtherText } from "./text-lookalikes.js";
import { DOTS } from "./words.js";

const TYPED_RULE = /^[-_=─━═—+| ]{6,}$/;

/** In ems: the feet of the turned headers of one table are this near to each other. */
const TURNED_NEIGHBOUR = 8;
/** In ems: how far outside a table's text its typed rules are. */
const TYPED_RULE_REACH = 1.5;
/** On a typewritten page, this share of the text is monospaced. */
const TYPEWRITTEN = 0.9;
/** A grid takes this many rules and fills. */
const FEWEST_MARKS = 3;
const MAX_TURNED = 200;
/** In steps of work. */
const COST_OF_A_LINE = 256;
const COST_OF_A_GRID = 4;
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
  const { fragments, drawing } = page;
  const isTypewritten = shareOf(fragments, ({ spans }) => (spans[0] as Span).style.monospaced) > TYPEWRITTEN;
  const marks = drawing.rules.length + drawing.fills.length;

  if (fragments.length < 3 || (marks < FEWEST_MARKS && !mayHoldTable(fragments, isTypewritten, drawing.rules)))
    return fragments;
  work.countWork(COST_OF_A_RULING * marks);
  const search = new Search(page, isTypewritten, work);
  const partial: Grid[] = [];
  for (const grid of gridsOf(search.rulings)) {
    work.countWork(COST_OF_A_GRID * fragments.length);
    if (isPartOfTable(grid, search.text)) partial.push(grid);
    else search.takeGrid(grid);
  }
  search.takeAligned(search.text);
  for (const grid of partial) search.takeGrid(grid);
  return search.fragments;
}

/** A page from which tables are taken one by one. */
class Search {
  fragments: Fragment[];
  readonly rulings: Rulings;
  readonly #typed: Set<Fragment>;
  #turned: Piece[];

  constructor(
    readonly page: PageText,
    readonly isTypewritten: boolean,
    readonly work: Work,
  ) {
    const { fragments, drawing, turned } = page;
    this.fragments = fragments;
    this.#typed = new Set(fragments.filter(isTypedRule));
    this.rulings = rulingsOf(drawing, [...this.#typed]);
    const angle = fragments[0]?.spans[0]?.angle ?? 0;
    this.#turned = turned.size > MAX_TURNED ? [] : fragmentsOf([...turned]).map((each) => turnedPiece(each, angle));
  }

  /** The fragments without typed rules. */
  get text(): Fragment[] {
    return this.#typed.size > 0 ? this.fragments.filter((each) => !this.#typed.has(each)) : this.fragments;
  }

  takeGrid(grid: Grid): void {
    for (const region of gridRegions(grid, this.text, this.#turned, this.rulings.levels)) this.#take(region);
  }

  takeAligned(fragments: readonly Fragment[]): void {
    for (const pane of panesOf(fragments, this.rulings.levels, (some) => this.mayHoldTable(some)))
      this.#takeFrom(pane, true);
  }

  mayHoldTable(fragments: readonly Fragment[]): boolean {
    return mayHoldTable(fragments, this.isTypewritten, this.page.drawing.rules);
  }

  /** Blocks side by side, as the addresses of an invoice are, may only show as panes when they are looked at alone. */
  #takeFrom(pane: readonly Fragment[], mayPart: boolean): void {
    const pieces = piecesOf(pane, this.rulings.uprights);
    const lines = linesOfPieces(pieces.concat(turnedHeaders(this.#turned, pieces)));
    const blocks = pane.filter(({ block }) => block);
    searchAligned(lines, this.rulings, blocks, (region) => {
      const own =
        mayPart && !isRuled(region) ? pane.filter((each) => !each.block && hasMiddleIn(each, region.box)) : [];
      const parts = panesOf(own, this.rulings.levels, () => true);
      if (parts.length < 2) return this.#take(region);
      for (const part of parts) if (this.mayHoldTable(part)) this.#takeFrom(part, false);
      return true;
    });
  }

  #take(region: Region): boolean {
    const { work, page } = this;
    work.countWork(this.fragments.length + region.levels.length + COST_OF_A_LINE * region.lines.length);
    const structure = isOtherText(region, this.isTypewritten) ? undefined : structureOf(region, work);
    if (!structure || !isTable(structure, page.drawing)) return false;

    const own = new Set<Fragment | undefined>();
    for (const { pieces } of region.lines) {
      for (const { source, prefix, order, spans } of pieces) {
        own.add(source).add(prefix);
        if (order < 0) for (const span of spans) page.turned.delete(span);
      }
    }
    this.#turned = this.#turned.filter(({ source }) => !own.has(source));
    const first = this.fragments.find((each) => own.has(each));
    if (!first) return false;
    const { box } = region;
    const margin = TYPED_RULE_REACH * first.size;
    const around = { ...box, top: box.top - margin, bottom: box.bottom + margin };
    const isTaken = (each: Fragment): boolean =>
      own.has(each) ||
      (this.#typed.has(each) ? hasMiddleIn(each, around) : hasMiddleIn(each, box) && DOTS.test(each.text));
    const table = Fragment.around(tableFrom(structure), box, first.spans[0] as Span);
    this.fragments = this.fragments
      .with(this.fragments.indexOf(first), table)
      .filter((each) => each === table || !isTaken(each));
    return true;
  }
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
