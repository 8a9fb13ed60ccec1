// The columns of a region. Uprights give some borders, and valleys in the cover of text give the others.
import { indexIn } from "../../binary-search.js";
import { shareOf } from "../column-evidence.js";
import { CURRENCY, type Piece, type PieceLine } from "./pieces.js";
import type { Region } from "./region.js";
import { type Ruling, reaches } from "./rulings.js";
import { cutAt, type Gap, MAX_BORDERS, type Valley, valleysOf } from "./valleys.js";

/** In points: uprights nearer than this have no room for text between them, as in a double border. */
const NARROWEST_COLUMN = 4;
/** A header that parts a ruled column is within this many lines of the top. */
const HEADER_LINES = 5;
/** Without such a header, this share of the column's lines must have the gap, and at least so many. */
const PARTED_SHARE = 0.6;
/** Before numbers fewer will do, since the labels of accounts wrap and name groups. */
const NUMBERS_SHARE = 0.35;
const FEWEST_PARTED = 3;

/** The border between two columns. */
export interface Border {
  readonly at: number;
  /** Where it is drawn; empty if only alignment shows it. */
  readonly uprights: readonly Ruling[];
}

/** From the left. Pieces that turn out to hold two cells are cut. */
export function bordersOf(region: Region): Border[] {
  const { lines, levels, isGrid } = region;
  const drawn = drawnBorders(region);
  const hasRuledRows = new Set(levels.map(({ at }) => at)).size > lines.length / 2;
  const borders: Border[] = [...drawn];
  for (const column of piecesBetween(drawn, lines)) {
    const isRuled = isGrid && drawn.length > 0;
    if (isRuled && column.every(({ length }) => length < 2)) continue;
    const mayPart = isRuled
      ? (gaps: readonly Gap[], crossings: number) => partsRuledColumn(gaps, crossings, column, hasRuledRows)
      : undefined;
    for (const valley of strongValleys(column, mayPart)) {
      if (valley.crossings > 0) cutAt(valley, lines);
      borders.push({ at: valley.at, uprights: [] });
    }
  }
  return borders.sort((a, b) => a.at - b.at);
}

function drawnBorders({ uprights, lines, box, isGrid }: Region): Border[] {
  const borders: { at: number; uprights: Ruling[] }[] = [];
  for (const upright of uprights) {
    if (upright.at < box.left + NARROWEST_COLUMN || upright.at > box.right - NARROWEST_COLUMN) continue;
    const last = borders.at(-1);
    if (last && upright.at - last.at < NARROWEST_COLUMN) last.uprights.push(upright);
    else if (borders.push({ at: upright.at, uprights: [upright] }) > MAX_BORDERS) return [];
  }
  // An upright that is no part of a grid may be the side of a box in one cell.
  return isGrid ? borders : borders.filter((border) => shareOf(lines, (line) => isDrawnAt(border, line)) > 0.5);
}

export function isDrawnAt({ uprights }: Border, { middle }: PieceLine): boolean {
  return uprights.some((upright) => reaches(upright, middle));
}

/** For each stretch between two borders, the pieces that lie within it, of each line that has some. */
function piecesBetween(borders: readonly Border[], lines: readonly PieceLine[]): Piece[][][] {
  const places = borders.map(({ at }) => at);
  const columns = Array.from({ length: borders.length + 1 }, (): Piece[][] => []);
  for (const { pieces } of lines) {
    let last = -1;
    for (const piece of pieces) {
      const at = indexIn(places, piece.left + piece.size / 2) + 1;
      if (piece.right - piece.size / 2 > (places[at] ?? Infinity)) continue;
      if (at === last) columns[at]?.at(-1)?.push(piece);
      else columns[at]?.push([piece]);
      last = at;
    }
  }
  return columns;
}

/**
 * A valley is a border if at least as many lines have text in both the columns beside it as have text across it. The
 * weakest go first, which widens the columns beside the others. `mayPart` is a further test inside a ruled column.
 */
function strongValleys(
  lines: readonly Piece[][],
  mayPart?: (gaps: readonly Gap[], crossings: number) => boolean,
): Valley[] {
  const valleys = valleysOf(lines);
  const holdsNumbers = (low: number, high: number): boolean =>
    lines.filter((line) => line.some(({ left, right, isNumber }) => left > low && right < high && isNumber)).length > 1;
  /** Negative if it is no border. */
  const strengthOf = ({ at, gaps, crossings }: Valley, index: number): number => {
    const [low, high] = [valleys[index - 1]?.at ?? -Infinity, valleys[index + 1]?.at ?? Infinity];
    const own = gaps.filter(({ before, after }) => before.right > low && after.left < high);
    // Signs of currency that were not drawn right before their amounts.
    if (
      own.length > 0 &&
      own.every(({ before, after }) => CURRENCY.test(before.text) && after.isValue && !CURRENCY.test(after.text))
    )
      return -Infinity;
    const isDoubtful = (own.length === 1 && crossings === 1) || mayPart?.(own, crossings) === false;
    if (own.length > 0) return isDoubtful ? -0.5 : own.length - crossings;
    // Debits and credits never share a line.
    if (crossings === 0 && !mayPart && holdsNumbers(low, at) && holdsNumbers(at, high)) return 0;
    // A header that stands wholly beside its values goes with them, and not with the labels of the rows.
    return (index === 0 ? -1 : -2) - crossings;
  };
  const strengths = valleys.map(strengthOf);
  for (let weakest = Math.min(...strengths); weakest < 0; weakest = Math.min(...strengths)) {
    const index = strengths.indexOf(weakest);
    valleys.splice(index, 1);
    strengths.splice(index, 1);
    for (const near of [index - 1, index]) if (valleys[near]) strengths[near] = strengthOf(valleys[near], near);
  }
  return valleys;
}

/** Where columns are ruled, a gap inside one is mostly that of a mark, a remark in brackets or a justified line. */
function partsRuledColumn(
  gaps: readonly Gap[],
  crossings: number,
  lines: readonly Piece[][],
  hasRuledRows: boolean,
): boolean {
  const numbers = gaps.filter(({ after }) => after.isNumber);
  const hasHeader = gaps.some(({ after, line }) => line < HEADER_LINES && !after.isValue);
  const start = gaps[0]?.after.left ?? 0;
  const isFlushLeft =
    crossings === 0 && gaps.length > 1 && gaps.every(({ after }) => Math.abs(after.left - start) < after.size / 2);
  if (hasHeader && (numbers.length > 1 || isFlushLeft)) return true;
  const isUsual = ({ length }: readonly Gap[], share: number): boolean =>
    length >= Math.max(FEWEST_PARTED, share * lines.length);
  const data = numbers.filter(({ before, after }) => !(before.isValue && after.text.startsWith("(")));
  return isUsual(data, NUMBERS_SHARE) || (!hasRuledRows && isUsual(gaps, PARTED_SHARE));
}
