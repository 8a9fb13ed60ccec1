// The columns of a region. Uprights give some borders, and valleys in the cover of text give the others.
import { indexIn } from "../../binary-search.js";
import { quantile, shareOf } from "../column-evidence.js";
import { sortNumbers } from "../sorting.js";
import { cutPiece, type Piece, type PieceLine } from "./pieces.js";
import type { Region } from "./region.js";
import { type Ruling, reaches } from "./rulings.js";
import { CELL_GAP } from "./tab-stops.js";

/** In points: uprights nearer than this have no room for text between them, as in a double border. */
const NARROWEST_COLUMN = 4;
/** In ems. A narrower gap is a space between words. */
const NARROWEST_GUTTER = 0.2;
/** In ems: edges this near are in line. */
const IN_LINE = 0.1;
/** In ems: how far from a stop the estimated start of a word may be. */
const STOP_ERROR = 0.6;
/** A word starts there by chance in some lines, but not in this share of them. */
const PARTED_AT_STOP = 0.8;
/** A region with more is a drawing. */
const MAX_BORDERS = 250;
/** A header that parts a ruled column is within this many lines of the top. */
const HEADER_LINES = 5;
/** Without such a header, this share of the column's lines must have the gap. */
const PARTED_SHARE = 0.6;

/** The border between two columns. */
export interface Border {
  readonly at: number;
  /** Where it is drawn; empty if only alignment shows it. */
  readonly uprights: readonly Ruling[];
}

/** A stretch that less text covers than those on its two sides. */
interface Valley extends Border {
  readonly left: number;
  readonly right: number;
  /** How many lines have text across it. */
  crossings: number;
  /** Where the column after it starts, if the text across it has a space just there. */
  stop?: number;
  /** The pieces on its two sides, of each line that has both. */
  readonly gaps: (readonly [before: Piece, after: Piece, line: number])[];
}

/** From the left. Pieces that turn out to hold two cells are cut. */
export function bordersOf(region: Region): Border[] | undefined {
  const { lines, box } = region;
  const drawn = drawnBorders(region);
  const places = drawn.map(({ at }) => at);
  // For each ruled column, the pieces of each line that lie within it.
  const ruled = [box, ...drawn].map(() => new Map<number, Piece[]>());
  for (const [index, { pieces }] of lines.entries()) {
    for (const piece of pieces) {
      const column = indexIn(places, piece.left + piece.size / 2);
      const own = column === indexIn(places, piece.right - piece.size / 2) ? ruled[column + 1] : undefined;
      if (own && !own.get(index)?.push(piece)) own.set(index, [piece]);
    }
  }
  if (drawn.length > MAX_BORDERS) return undefined;
  const hasRuledRows = new Set(region.levels.map(({ at }) => at)).size > lines.length / 2;
  const isRuled = region.isGrid && drawn.length > 0;
  const valleys = ruled.flatMap((own) => strongValleys(own, isRuled, hasRuledRows));
  for (const valley of valleys) if (valley.crossings > 0) cutAt(valley, lines);
  return [...drawn, ...valleys].sort((a, b) => a.at - b.at);
}

function drawnBorders({ uprights, lines, box, isGrid }: Region): Border[] {
  const borders: { at: number; uprights: Ruling[] }[] = [];
  for (const upright of uprights) {
    if (upright.at < box.left + NARROWEST_COLUMN || upright.at > box.right - NARROWEST_COLUMN) continue;
    const last = borders.at(-1);
    if (last && upright.at - last.at < NARROWEST_COLUMN) last.uprights.push(upright);
    else borders.push({ at: upright.at, uprights: [upright] });
  }
  if (isGrid || borders.length > MAX_BORDERS) return borders;
  // An upright that is no part of a grid may be the side of a box in one cell.
  return borders.filter((border) => {
    const crossed = shareOf(lines, ({ pieces }) => pieces.some((piece) => crosses(piece, border.at)));
    return shareOf(lines, (line) => isDrawnAt(border, line)) > Math.max(crossed, 0.5);
  });
}

export function isDrawnAt({ uprights }: Border, { middle }: PieceLine): boolean {
  return uprights.some((upright) => reaches(upright, middle));
}

function crosses({ left, right }: Piece, place: number): boolean {
  return left < place && place < right;
}

function valleysOf(lines: ReadonlyMap<number, readonly Piece[]>): Valley[] {
  const pieces: Piece[] = [];
  for (const line of lines.values()) for (const piece of line) pieces.push(piece);
  const starts = sortNumbers(pieces.map(({ left, size }) => left - (NARROWEST_GUTTER * size) / 2));
  const ends = sortNumbers(pieces.map(({ right, size }) => right + (NARROWEST_GUTTER * size) / 2));
  const valleys: Valley[] = [];
  // A valley lies wherever the end of a piece is followed by the start of one.
  for (let started = 1, ended = 0; started < starts.length && valleys.length < MAX_BORDERS; started++) {
    const right = starts[started] as number;
    const before = ended;
    while ((ends[ended] ?? Infinity) <= right) ended++;
    const left = ends[ended - 1] as number;
    if (ended > before)
      valleys.push({ at: (left + right) / 2, uprights: [], left, right, crossings: started - ended, gaps: [] });
  }
  const places = valleys.map(({ at }) => at);
  for (const [index, line] of lines) {
    for (let at = 1; at < line.length; at++) {
      const [before, after] = [line[at - 1] as Piece, line[at] as Piece];
      for (let each = indexIn(places, before.right) + 1; (places[each] ?? Infinity) < after.left; each++)
        valleys[each]?.gaps.push([before, after, index]);
    }
  }
  for (const valley of valleys) if (valley.crossings > 2 && valley.gaps.length > 1) findStop(valley, pieces);
  return valleys;
}

/**
 * A valley is a border if more lines have text in both the columns beside it than across it. The weakest go first,
 * which widens the columns beside the others.
 */
function strongValleys(lines: ReadonlyMap<number, Piece[]>, isRuled: boolean, hasRuledRows: boolean): Valley[] {
  // Most ruled columns have one piece on each line.
  if (isRuled && ![...lines.values()].some(({ length }) => length > 1)) return [];
  const valleys = valleysOf(lines);
  const valuesIn = (low: number, high: number): number =>
    [...lines.values()].filter((line) => line.some((each) => each.left > low && each.right < high && each.isNumber))
      .length;
  const strengthOf = ({ at, gaps, crossings }: Valley, index: number): number => {
    const [low, high] = [valleys[index - 1]?.at ?? -Infinity, valleys[index + 1]?.at ?? Infinity];
    const own = gaps.filter(([before, after]) => before.right > low && after.left < high);
    if (isRuled && own.length > 0 && !partsRuledColumn(own, lines.size, hasRuledRows)) return -0.25;
    if (own.length > 0) return own.length - crossings + (own.length > 1 || crossings === 0 ? 0.5 : -0.25);
    // Debits and credits never share a line.
    if (crossings === 0 && !isRuled && valuesIn(low, at) > 1 && valuesIn(at, high) > 1) return 0.5;
    // A header that stands wholly beside its values goes with them, and not with the labels of the rows.
    return index === 0 ? -0.5 - crossings : -1 - crossings;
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
function partsRuledColumn(gaps: Valley["gaps"], lineCount: number, hasRuledRows: boolean): boolean {
  const values = gaps.filter(([, after]) => after.isNumber);
  const hasHeader = gaps.some(([, after, line]) => line < HEADER_LINES && !after.isValue);
  const isUsual = ({ length }: readonly unknown[]): boolean => length >= Math.max(3, PARTED_SHARE * lineCount);
  if (hasHeader && values.length > 1) return true;
  return isUsual(hasRuledRows ? values.filter(([, { text }]) => !text.startsWith("(")) : gaps);
}

/** A full cell comes as near to the next as a word does. That one is still a value, or in line with its column. */
function cutAt({ at, left, right, gaps, stop }: Valley, lines: readonly PieceLine[]): void {
  const mayPart = (head: Piece, tail: Piece): boolean => {
    if (tail.isValue && head.isValue) return true;
    if (tail.left - head.right < CELL_GAP * tail.size) return false;
    const isNear = (a: number, b: number): boolean => Math.abs(a - b) < IN_LINE * tail.size;
    const isInLine = shareOf(gaps, ([, after]) => isNear(after.left, tail.left) || isNear(after.right, tail.right));
    return isInLine > 0.5 || (head.spans.at(-1)?.order !== tail.spans[0]?.order && !tail.spans[0]?.style.monospaced);
  };
  for (const line of lines.filter(({ pieces }) => pieces.some((piece) => crosses(piece, at))))
    line.pieces = line.pieces.flatMap((piece) =>
      !crosses(piece, at)
        ? piece
        : stop
          ? cutAtStop(piece, stop).map((part, index, { length }) =>
              length < 2 ? part : Object.assign(part, index ? { left: stop } : { right: Math.min(part.right, at) }),
            )
          : cutPiece(piece, left, right, mayPart),
    );
}

/** Cells with hardly any padding are a space apart when they are full. Those that are not show where the next starts. */
function findStop(valley: Valley, pieces: readonly Piece[]): void {
  const { right, gaps, at } = valley;
  const afters = gaps.map(([, after]) => after).filter(({ left, size }) => left - right < size);
  const stop = quantile(
    afters.map(({ left }) => left),
    0.5,
  );
  if (afters.filter(({ left, size }) => Math.abs(left - stop) < IN_LINE * size).length < Math.max(2, afters.length / 2))
    return;
  const across = pieces.filter((piece) => crosses(piece, at));
  if (shareOf(across, (piece) => cutAtStop(piece, stop).length > 1) < PARTED_AT_STOP) return;
  valley.stop = stop;
  valley.crossings = 1;
}

function cutAtStop(piece: Piece, stop: number): Piece[] {
  const error = STOP_ERROR * piece.size;
  return cutPiece(piece, stop - error, stop + error / 2, (_, tail) => tail.left < stop + error);
}
