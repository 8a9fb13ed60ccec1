// Grows a table from one line, up and down, for as long as the lines keep to its columns.
import { shareOf } from "../column-evidence.js";
import { isCaption, isNote } from "./captions.js";
import { type Piece, type PieceLine, SUM, textOf } from "./pieces.js";
import { ACROSS, levelsUnder } from "./region.js";
import { between, coverage, type Ruling } from "./rulings.js";
import { MAX_BORDERS } from "./valleys.js";

// Distances are in ems.
/** The most white space between two rows; between a header and what it heads; and between the lines of a cell. */
const WIDEST_ROW_GAP = 4;
const WIDEST_HEADER_GAP = 1.3;
const WIDEST_LINE_GAP = 0.7;
/** How far from its first or last line the outer rule of a table may be. */
const RULE_REACH = 2;
/** How far a line across the columns may reach beyond them. */
const OVERHANG = 3;
/** Text that is larger by this factor is a heading. */
const HEADING_SIZE = 1.3;
/** A header has words or years over this share of the columns of values. */
const HEADER_SHARE = 0.7;
const YEAR = /^(?:19|20)\d\d(?:[-–/]\d+)?\D?$/;

/** How a line keeps to the columns: with pieces in several, in the first alone, in another alone, or across some. */
type Fit = "row" | "label" | "cell" | "spanning";
/** How many lines of each kind may come between two rows. */
const MAX_BETWEEN: Record<Fit, number> = { row: 2, label: 10, cell: 40, spanning: 3 };

interface Column {
  left: number;
  right: number;
  /** How many more values than other pieces it has. */
  values: number;
}

/** What has been passed since the last line that is sure to be of the table. */
class Passed {
  /** Whether white space or a line of its own kind parts what comes next from the table. */
  isSetOff = false;
  hasRule = false;
  readonly #counts: Record<Fit, number> = { row: 0, label: 0, cell: 0, spanning: 0 };

  add(line: PieceLine, fit: Fit, isFar: boolean, hasRule: boolean): void {
    this.isSetOff ||= isFar || (line.pieces.length === 1 && fit !== "cell" && (hasRule || fit === "spanning"));
    this.hasRule ||= hasRule;
  }

  isTooLongWith(fit: Fit): boolean {
    return ++this.#counts[fit] > MAX_BETWEEN[fit];
  }
}

export class Run {
  readonly #columns: Column[] = [];
  /** Whether a rule runs across the lines so far, or right above them. */
  #isRuled = false;

  constructor(
    readonly lines: readonly PieceLine[],
    readonly seed: number,
    readonly levels: readonly Ruling[],
    readonly isBarred: (above: PieceLine, below: PieceLine) => boolean,
  ) {
    this.#add(this.#line(seed));
  }

  /** The indexes of its first line and its last. */
  grow(): [first: number, last: number] {
    // The body must show the columns before the header is judged, and the header's rule before the last lines are.
    const last = this.#last();
    const wasRuled = this.#isRuled;
    return [this.#first(), this.#isRuled === wasRuled ? last : this.#last()];
  }

  #line(at: number): PieceLine {
    return this.lines[at] as PieceLine;
  }

  get #stub(): Column {
    return this.#columns[0] as Column;
  }

  get #right(): number {
    return (this.#columns[this.#columns.length - 1] as Column).right;
  }

  #last(): number {
    let last = this.seed;
    let hasBody = !this.#isHeader(last);
    let passed = new Passed();
    for (let at = last + 1; at < this.lines.length; at++) {
      const [above, line] = [this.#line(at - 1), this.#line(at)];
      const fit = this.#fitOf(line, above, line);
      if (!fit || isNote(textOf(line))) break;
      passed.add(line, fit, gapBetween(above, line) > WIDEST_HEADER_GAP, this.#hasRuleUnder(at - 1));
      // A note under the bottom rule may be in several pieces too.
      if (this.#isRow(line, fit) && !(hasBody && passed.hasRule && this.#straysFromColumns(line, fit))) {
        const isHeader = (!hasBody || passed.isSetOff) && this.#isHeader(at);
        // The header of the next table.
        if (hasBody && isHeader) break;
        hasBody ||= !isHeader;
        if (fit === "row") this.#add(line);
        this.#isRuled ||= passed.hasRule;
      } else if (passed.isTooLongWith(fit)) break;
      else if (
        !(last === at - 1 && !passed.hasRule && wrapsLastRow(line, fit, above)) &&
        !this.#isAboveLastRule(at, fit, passed)
      )
        continue;
      last = at;
      passed = new Passed();
    }
    return last;
  }

  /** Whether the bottom rule of a ruled table comes under a line that is no row. Notes may stand between rules too. */
  #isAboveLastRule(at: number, fit: Fit, passed: Passed): boolean {
    const mayBeCells =
      fit === "cell" || (fit === "label" ? !passed.hasRule : this.#line(at).pieces.length > 1 && !passed.isSetOff);
    return this.#isRuled && mayBeCells && this.#hasRuleUnder(at, RULE_REACH);
  }

  #first(): number {
    let first = this.seed;
    let hasHeader = this.#isHeader(first);
    let passed = new Passed();
    for (let at = first - 1; at >= 0; at--) {
      const [line, below] = [this.#line(at), this.#line(at + 1)];
      const hasRule = this.#hasRuleUnder(at);
      this.#isRuled ||= hasRule && first === at + 1;
      const fit = this.#fitOf(line, line, below);
      if (!fit) break;
      const isUnderlined =
        !hasRule &&
        levelsUnder(line, below, this.levels).some(
          ({ from, to }) => from > this.#stub.left && to < this.#right + OVERHANG * line.size,
        );
      const isFar = gapBetween(line, below) > WIDEST_HEADER_GAP && !isUnderlined;
      passed.add(line, fit, isFar, hasRule);
      const isOverValues = (line.pieces[line.pieces.length - 1] as Piece).left > this.#stub.right;
      const isAlone = line.pieces.length === 1;
      // What stands apart above the header is another table, or none.
      const isApart = passed.isSetOff
        ? isFar || !isAlone || !isOverValues
        : passed.hasRule && fit === "row" && !this.#isHeader(at);
      if (hasHeader && isApart) break;
      if (this.#isRow(line, fit)) {
        hasHeader = this.#isHeader(at);
        if (fit === "row") this.#add(line);
      } else {
        if (passed.isTooLongWith(fit)) break;
        const isNext = first === at + 1 && !isFar && !(hasRule && (isAlone || hasHeader));
        const isTier = isOverValues && isNext && (!isAlone || isUnderlined || !this.#isTitle(at));
        const isUnderTopRule = (isOverValues || (fit === "label" && !passed.hasRule)) && this.#hasRuleOver(at);
        if (!isTier && !isUnderTopRule) continue;
        hasHeader ||= !isAlone;
      }
      first = at;
      passed = new Passed();
    }
    this.#isRuled ||= this.#hasRuleOver(first);
    return first;
  }

  /** Undefined if `line`, which is `above` or `below`, cannot be of the same table as the other. */
  #fitOf(line: PieceLine, above: PieceLine, below: PieceLine): Fit | undefined {
    const { pieces, size } = line;
    if (Math.max(pieces.length, this.#columns.length) > MAX_BORDERS) return undefined;
    if (gapBetween(above, below) > WIDEST_ROW_GAP || size > HEADING_SIZE * this.#line(this.seed).size) return undefined;
    if (this.isBarred(above, below) || isCaption(textOf(line))) return undefined;
    const places = pieces.map((piece) => this.#columnsOf(piece));
    const [start] = places as [Column[]];
    const { left } = pieces[0] as Piece;
    if (places.every(({ length }) => length < 2)) {
      if (places.some(([column], at) => at > 0 && (!column || column !== start[0]))) return "row";
      return left < this.#stub.right ? "label" : "cell";
    }
    if (start.length < 2 || start[0] !== this.#stub) return "spanning";
    // From the first column on, this is prose if it is wider than the table, or if only words are beside it.
    const overhang = Math.max(this.#stub.left - left, (pieces[pieces.length - 1] as Piece).right - this.#right);
    const mayBeLabel = pieces.length > 1 || this.#isRuled || this.#columns.some(({ values }) => values > 0);
    return mayBeLabel && overhang < OVERHANG * size ? "spanning" : undefined;
  }

  /** A long label may run into the next column, and full values into each other. */
  #isRow({ pieces }: PieceLine, fit: Fit): boolean {
    const isDatum = (piece: Piece, at: number): boolean => at > 0 && piece.isValue && !YEAR.test(piece.text);
    return fit === "row" || (fit === "spanning" && pieces.some(isDatum));
  }

  #straysFromColumns({ pieces }: PieceLine, fit: Fit): boolean {
    const columns = pieces.map((piece) => this.#columnsOf(piece)[0]);
    const last = columns.at(-1);
    return (
      last !== this.#columns.at(-1) &&
      (fit === "spanning" || columns.some((column, at) => !column || column === columns[at - 1]))
    );
  }

  #columnsOf({ left, right }: Piece): Column[] {
    return this.#columns.filter((column) => column.left < right && left < column.right);
  }

  #add({ pieces }: PieceLine): void {
    for (const { left, right, isValue } of pieces) {
      let column = this.#columns.find((each) => each.left < right && left < each.right);
      if (!column) {
        column = { left, right, values: 0 };
        this.#columns.push(column);
        this.#columns.sort((a, b) => a.left - b.left);
      }
      column.left = Math.min(left, column.left);
      column.right = Math.max(right, column.right);
      column.values += isValue ? 1 : -1;
    }
  }

  /** The short rules under spanning headers may be nearly as long together, but leave out the first column. */
  #hasRule(top: number, bottom: number): boolean {
    const levels = between(this.levels, top, bottom);
    const { left, right } = this.#stub;
    return levels.length > 0 && coverage(levels, left, this.#right) > ACROSS && coverage(levels, left, right) > 0.5;
  }

  #hasRuleUnder(at: number, reach = WIDEST_ROW_GAP): boolean {
    const { middle, baseline, size } = this.#line(at);
    return this.#hasRule(middle, Math.min(this.lines[at + 1]?.middle ?? Infinity, baseline + reach * size));
  }

  #hasRuleOver(at: number): boolean {
    const { middle, top, size } = this.#line(at);
    return this.#hasRule(Math.max(this.lines[at - 1]?.middle ?? -Infinity, top - RULE_REACH * size), middle);
  }

  /** Whether a line has words or years over the values or, where there are none, is bold; or repeats a ruled header. */
  #isHeader(at: number): boolean {
    const { pieces } = this.#line(at);
    const over = pieces.filter((piece) =>
      this.#columnsOf(piece).some((column) => column.values > 0 && column !== this.#stub),
    );
    const isWords = shareOf(over, ({ text, isValue }) => !isValue || YEAR.test(text)) > HEADER_SHARE;
    if (over.length > 0 ? isWords : pieces.every(({ bold }) => bold)) return true;
    const isRuledOff = (index: number): boolean =>
      this.#line(index).pieces[0]?.text === pieces[0]?.text &&
      index + 1 < this.lines.length &&
      this.#hasRuleUnder(index) &&
      !this.#hasRuleUnder(index + 1);
    return (
      !pieces.some(({ text }) => SUM.test(text)) &&
      isRuledOff(at) &&
      this.lines.some((_, index) => index < at && isRuledOff(index))
    );
  }

  /** A lone line is nearer to the middle of the whole table than of its values, and no line of a header under it. */
  #isTitle(at: number): boolean {
    const { pieces, size } = this.#line(at);
    const { left, right } = pieces[0] as Piece;
    const offset = (start: number, end: number): number => Math.abs(left + right - start - end) / 2;
    const whole = offset(this.#stub.left, this.#right);
    const isInLine = (under: Piece): boolean =>
      Math.min(Math.abs(left - under.left), Math.abs(right - under.right), offset(under.left, under.right)) <
        size / 2 && right - left < under.right - under.left + 3 * OVERHANG * size;
    return (
      whole <= offset((this.#columns[1] ?? this.#stub).left, this.#right) &&
      !this.lines.slice(at + 1, at + 3).some((below) => below.pieces.some(isInLine))
    );
  }
}

function gapBetween(above: PieceLine, below: PieceLine): number {
  return (below.top - above.baseline) / Math.max(above.size, below.size);
}

/** In the first column, such a line is drawn right after its label, starts in mid-phrase or is indented. */
function wrapsLastRow(line: PieceLine, fit: Fit, above: PieceLine): boolean {
  if (fit === "spanning" || gapBetween(above, line) > WIDEST_LINE_GAP) return false;
  const [{ order, text, left }, label] = [line.pieces[0] as Piece, above.pieces[0] as Piece];
  if (fit === "cell" || line.top < above.baseline || (order === label.order + 1 && above.pieces.length > 1))
    return true;
  return line.size === above.size && (/^[\p{Ll}(]/u.test(text) || left > label.left + line.size / 3);
}
