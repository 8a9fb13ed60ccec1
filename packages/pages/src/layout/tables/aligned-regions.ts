// Regions that alignment shows: two lines with the same gutters, and the lines around them that keep to those.
import { type Box, enclose } from "../../geometry.js";
import { shareOf } from "../column-evidence.js";
import { GUTTER } from "../fragment.js";
import { isCaption, isNote } from "./captions.js";
import type { Column } from "./entries.js";
import type { Piece, PieceLine } from "./pieces.js";
import { ACROSS, levelsUnder, type Region } from "./region.js";
import { between, coverage, type Ruling, type Rulings } from "./rulings.js";

// Distances are in ems.
/** The most white space between two rows. */
const WIDEST_ROW_GAP = 3.6;
const WIDEST_RULED_GAP = 4.5;
/** The most between a header without rules and the line under it, or between the lines of a cell. */
const WIDEST_HEADER_GAP = 1.2;
const WIDEST_LINE_GAP = 0.7;
/** White space that may part two tables. */
const SECTION_GAP = 1.3;
/** How far the rules of a table may reach beyond its text, and its text beyond its rows. */
const OVERHANG = 3;
/** Text that is larger by this factor is a heading. */
const HEADING_SIZE = 1.3;

/** How many lines may come between two rows: those across columns, labels, and the lines of wrapped cells. */
const MAX_SPANNING_LINES = 3;
const MAX_LABEL_LINES = 6;
const MAX_WRAPPED_LINES = 40;
/** How many seeds of one pane are grown in vain, at most. */
const MAX_FAILURES = 24;

/** How a line keeps to the columns: with pieces in several, in the first alone, in another alone, or across some. */
type Fit = "row" | "label" | "cell" | "spanning";

/** Offers each region of a pane to `take`, which says whether it is a table. `blocks` are the tables already found. */
export function searchAligned(
  lines: readonly PieceLine[],
  rulings: Rulings,
  blocks: readonly Box[],
  take: (region: Region) => boolean,
): void {
  const taken = new Set<PieceLine>();
  const tried = new Set<PieceLine>();
  const seeds = [...lines.keys()].filter(
    (at) => hasGutter(lines[at] as PieceLine) && !isCaption(textOf(lines[at] as PieceLine)),
  );
  const countAt = (at: number): number => (lines[at] as PieceLine).pieces.length;
  let failures = 0;
  for (const seed of seeds.sort((a, b) => countAt(b) - countAt(a))) {
    if (tried.has(lines[seed] as PieceLine)) continue;
    const run = new Run(
      lines,
      seed,
      rulings.levels,
      (a, b) => taken.has(a) || taken.has(b) || blocks.some(({ top }) => top > a.middle && top < b.middle),
    );
    const own = run.grow();
    for (const line of own) tried.add(line);
    if (own.length < 2) continue;
    const start = lines.indexOf(own[0] as PieceLine);
    if (take({ ...regionOf(own, rulings), neighbours: [lines[start - 1], lines[start + own.length]] }))
      for (const line of own) taken.add(line);
    else if (++failures === MAX_FAILURES) return;
  }
}

function hasGutter({ pieces, size }: PieceLine): boolean {
  return pieces.some(({ left }, at) => left - (pieces[at - 1]?.right ?? Infinity) >= GUTTER * size);
}

function regionOf(lines: readonly PieceLine[], { levels, uprights }: Rulings): Region {
  const box = enclose(lines.map(({ pieces }) => enclose(pieces)));
  const margin = SECTION_GAP * (lines[0] as PieceLine).size;
  return {
    box,
    lines,
    levels: between(levels, box.top - margin, box.bottom + margin).filter(
      ({ from, to }) => from < box.right && to > box.left,
    ),
    uprights: between(uprights, box.left, box.right).filter(({ from, to }) => from < box.bottom && to > box.top),
    isGrid: false,
  };
}

/** The lines that are gathered around a seed. */
class Run {
  readonly #columns: (Column & { values: number })[];
  readonly #size: number;
  /** Whether a rule runs across the lines so far, or right beside them. */
  #isRuled = false;

  constructor(
    readonly lines: readonly PieceLine[],
    readonly seed: number,
    readonly levels: readonly Ruling[],
    readonly isBarred: (above: PieceLine, below: PieceLine) => boolean,
  ) {
    const line = lines[seed] as PieceLine;
    this.#size = line.size;
    this.#columns = [];
    this.#add(line);
  }

  grow(): PieceLine[] {
    // The body shows the columns best, and the rule over the header is known before the last row is looked for.
    this.#lastFrom(this.seed);
    const first = this.#firstFrom(this.seed);
    return this.lines.slice(first, this.#lastFrom(this.seed) + 1);
  }

  get #left(): number {
    return (this.#columns[0] as Column).left;
  }

  get #right(): number {
    return (this.#columns.at(-1) as Column).right;
  }

  #lastFrom(start: number): number {
    let last = start;
    let hasBody = !this.#isHeader(this.lines[start] as PieceLine);
    let isSetOff = false;
    let isUnderRule = false;
    const counts = { row: 0, label: 0, cell: 0, spanning: 0 };
    for (let at = start + 1; at < this.lines.length; at++) {
      const [above, line] = [this.lines[at - 1] as PieceLine, this.lines[at] as PieceLine];
      const fit = this.#fitOf(line, above, line);
      if (!fit || isNote(textOf(line))) break;
      const gap = gapBetween(above, line);
      const isRuled = this.#hasRule(above.middle, line.middle);
      isSetOff ||= gap > SECTION_GAP || (line.pieces.length === 1 && fit !== "cell" && (isRuled || fit === "spanning"));
      isUnderRule ||= isRuled;
      if (fit === "row" || (fit === "spanning" && this.#hasValues(line))) {
        const isHeader = this.#isHeader(line);
        if (isHeader && hasBody && isSetOff) break;
        hasBody ||= !isHeader;
        if (fit === "row") this.#add(line);
        this.#isRuled ||= isUnderRule;
      } else {
        if (isTooMany(counts, fit)) break;
        const isWrapped =
          last === at - 1 &&
          !isRuled &&
          gap < WIDEST_LINE_GAP &&
          (fit === "cell" || (fit === "label" && goesOn(line, above)));
        const isClosed =
          this.#isRuled &&
          (fit === "cell" || (!isUnderRule && fit === "label") || (line.pieces.length > 1 && gap < SECTION_GAP)) &&
          this.#hasRule(line.middle, Math.min(this.lines[at + 1]?.middle ?? Infinity, line.baseline + 2 * line.size));
        if (!isWrapped && !isClosed) continue;
      }
      last = at;
      isSetOff = isUnderRule = false;
      if (fit !== "cell") counts.label = counts.spanning = counts.cell = 0;
    }
    return last;
  }

  #firstFrom(start: number): number {
    let first = start;
    let hasHeader = this.#isHeader(this.lines[start] as PieceLine);
    let isSetOff = false;
    let isOverRule = false;
    const counts = { row: 0, label: 0, cell: 0, spanning: 0 };
    for (let at = start - 1; at >= 0; at--) {
      const [line, below] = [this.lines[at] as PieceLine, this.lines[at + 1] as PieceLine];
      const isRuled = this.#hasRule(line.middle, below.middle);
      if (isRuled && first === at + 1) this.#isRuled = true;
      const fit = this.#fitOf(line, line, below);
      if (!fit) break;
      const gap = gapBetween(line, below);
      const isAlone = line.pieces.length === 1;
      isOverRule ||= isRuled;
      const isUnderlined =
        !isRuled &&
        levelsUnder(line, below, this.levels).some(
          ({ from, to }) => from > this.#left && to < this.#right + OVERHANG * line.size,
        );
      isSetOff ||=
        (gap > SECTION_GAP && !isUnderlined) || (isAlone && fit !== "cell" && (isRuled || fit === "spanning"));
      // What stands apart above the header is another table, or none.
      if (hasHeader && (isSetOff || (isOverRule && !isAlone && !this.#isHeader(line) && fit === "row"))) {
        if (!(isAlone && gap <= SECTION_GAP && (line.pieces[0] as Piece).left > (this.#columns[0] as Column).right))
          break;
      }
      if (fit === "row" || (fit === "spanning" && this.#hasValues(line))) {
        hasHeader = this.#isHeader(line);
        if (fit === "row") this.#add(line);
      } else {
        if (isTooMany(counts, fit)) break;
        const isOverValues = (line.pieces.at(-1) as Piece).left > (this.#columns[0] as Column).right;
        const isOpened = this.#hasRule(
          Math.max(this.lines[at - 1]?.middle ?? -Infinity, line.top - 2 * line.size),
          line.middle,
        );
        const isNext = first === at + 1 && gap < WIDEST_HEADER_GAP;
        const isTier =
          isOverValues &&
          (isOpened || (isNext && !isRuled && (!isAlone || fit === "cell" || this.#isOverValues(line, below))));
        if (!isTier && !(isOpened && fit === "label" && !isOverRule)) continue;
        hasHeader ||= isTier && !isAlone;
      }
      first = at;
      isSetOff = isOverRule = false;
      counts.label = counts.spanning = counts.cell = 0;
    }
    if (first === 0)
      this.#isRuled ||= this.#hasRule(
        (this.lines[0] as PieceLine).top - 2 * this.#size,
        (this.lines[0] as PieceLine).middle,
      );
    return first;
  }

  /** Undefined if `line`, which is `above` or `below`, cannot be of the same table as the other. */
  #fitOf(line: PieceLine, above: PieceLine, below: PieceLine): Fit | undefined {
    const { pieces, size } = line;
    const widest = this.#hasRule(above.middle, below.middle) && this.#isRuled ? WIDEST_RULED_GAP : WIDEST_ROW_GAP;
    if (gapBetween(above, below) > widest || size > HEADING_SIZE * this.#size) return undefined;
    if (this.isBarred(above, below) || isCaption(textOf(line))) return undefined;
    const places = pieces.map((piece) => this.#placeOf(piece));
    if (places.some(({ length }) => length > 1)) {
      const [first, last] = [pieces[0] as Piece, pieces.at(-1) as Piece];
      const margin = OVERHANG * size;
      const isFromStart = (places[0] as Column[]).length > 1 && places[0]?.[0] === this.#columns[0];
      if (isFromStart && (first.left < this.#left - margin || last.right > this.#right + margin)) return undefined;
      // Between two columns of words, text across both is a paragraph.
      if (isFromStart && pieces.length === 1 && !this.#isRuled && !this.#columns.some(({ values }) => values > 0))
        return undefined;
      return "spanning";
    }
    if (places.some(([column], at) => at > 0 && (!column || column !== places[0]?.[0]))) return "row";
    return (pieces[0] as Piece).left < (this.#columns[0] as Column).right ? "label" : "cell";
  }

  #placeOf({ left, right }: Piece): (Column & { values: number })[] {
    return this.#columns.filter((column) => column.left < right && left < column.right);
  }

  #add({ pieces }: PieceLine): void {
    for (const piece of pieces) {
      const { left, right, isValue } = piece;
      const vote = isValue ? 1 : -1;
      const [column] = this.#placeOf(piece);
      if (!column) this.#columns.push({ left, right, values: vote });
      else
        Object.assign(column, {
          left: Math.min(left, column.left),
          right: Math.max(right, column.right),
          values: column.values + vote,
        });
    }
    this.#columns.sort((a, b) => a.left - b.left);
  }

  #hasRule(top: number, bottom: number): boolean {
    return coverage(between(this.levels, top, bottom), this.#left, this.#right) > ACROSS;
  }

  #hasValues({ pieces }: PieceLine): boolean {
    return pieces.slice(1).some((piece) => piece.isValue && !isYear(piece.text) && this.#placeOf(piece).length === 1);
  }

  /** Whether a line has words or years over the values, or, where there are none, is bold. */
  #isHeader({ pieces }: PieceLine): boolean {
    const over = pieces.filter((piece) =>
      this.#placeOf(piece).some((column) => column.values > 0 && column !== this.#columns[0]),
    );
    if (over.length === 0) return pieces.every(({ bold }) => bold);
    return shareOf(over, ({ text, isValue }) => !isValue || isYear(text)) > 0.7;
  }

  /** Whether a lone line is centred over the values or has a short rule under it, as no title has. */
  #isOverValues(line: PieceLine, below: PieceLine): boolean {
    const { left, right } = line.pieces[0] as Piece;
    if (coverage(between(this.levels, line.middle, below.middle), left, right) > ACROSS) return true;
    const offset = (start: number): number => Math.abs(left + right - start - this.#right);
    return offset((this.#columns[1] as Column).left) < offset(this.#left);
  }
}

function isTooMany(counts: Record<Fit, number>, fit: Fit): boolean {
  counts[fit]++;
  return counts.spanning > MAX_SPANNING_LINES || counts.label > MAX_LABEL_LINES || counts.cell > MAX_WRAPPED_LINES;
}

function gapBetween(above: PieceLine, below: PieceLine): number {
  return (below.top - above.baseline) / Math.max(above.size, below.size);
}

function isYear(text: string): boolean {
  return /^(?:19|20)\d\d(?:[-–/]\d+)?\D?$/.test(text);
}

function textOf({ pieces }: PieceLine): string {
  return pieces.length > 2 ? (pieces[0] as Piece).text : pieces.map(({ text }) => text).join(" ");
}

/** Whether a line in the first column is the rest of the label above it. */
function goesOn({ pieces: [piece], size }: PieceLine, above: PieceLine): boolean {
  const start = above.pieces[0] as Piece;
  if (piece?.order === start.order + 1 && above.pieces.length > 1) return true;
  return (
    Math.abs(size - above.size) < 0.05 * size &&
    (/^[\p{Ll}(]/u.test(piece?.text ?? "") || (piece?.left ?? 0) > start.left + size / 3)
  );
}
