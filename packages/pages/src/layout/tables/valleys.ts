// The upright strips of a region that little text crosses, and the cutting of pieces that hold a cell on each side.
import { indexIn } from "../../binary-search.js";
import { quantile, shareOf } from "../column-evidence.js";
import { sortNumbers } from "../sorting.js";
import { cutPiece, type Piece, type PieceLine } from "./pieces.js";
import { CELL_GAP } from "./tab-stops.js";

/** A region with more is a drawing. */
export const MAX_BORDERS = 250;
// Distances are in ems.
/** A narrower gap is a space between words. */
const NARROWEST_GUTTER = 0.2;
/** Edges this near are in line. */
const IN_LINE = 0.1;
/** How far from a stop the estimated start of a word may be. */
const STOP_ERROR = 0.6;
/** A word starts there by chance in some lines, but not in this share of them. */
const PARTED_AT_STOP = 0.8;

/** The white space between two pieces of a line. */
export interface Gap {
  readonly before: Piece;
  readonly after: Piece;
  readonly line: number;
}

/** A stretch that less text covers than those on its two sides. */
export interface Valley {
  readonly left: number;
  readonly at: number;
  readonly right: number;
  /** How many lines have text across it, and the gaps of those that have text on both its sides. */
  crossings: number;
  readonly gaps: Gap[];
  /** Where the column after it starts, if the text across it has a space just there. */
  stop: number | undefined;
}

export function valleysOf(lines: readonly (readonly Piece[])[]): Valley[] {
  const pieces: Piece[] = [];
  for (const line of lines) for (const piece of line) pieces.push(piece);
  const starts = sortNumbers(pieces.map(({ left, size }) => left - (NARROWEST_GUTTER * size) / 2));
  const ends = sortNumbers(pieces.map(({ right, size }) => right + (NARROWEST_GUTTER * size) / 2));
  const valleys: Valley[] = [];
  // A valley lies wherever the end of a piece is followed by the start of one.
  for (let started = 1, ended = 0; started < starts.length && valleys.length < MAX_BORDERS; started++) {
    const right = starts[started] as number;
    const before = ended;
    while ((ends[ended] ?? Infinity) <= right) ended++;
    if (ended === before) continue;
    const left = ends[ended - 1] as number;
    valleys.push({ left, at: (left + right) / 2, right, crossings: started - ended, gaps: [], stop: undefined });
  }
  const places = valleys.map(({ at }) => at);
  for (const [line, own] of lines.entries()) {
    for (let at = 1; at < own.length; at++) {
      const gap = { before: own[at - 1] as Piece, after: own[at] as Piece, line };
      for (let each = indexIn(places, gap.before.right) + 1; (places[each] ?? Infinity) < gap.after.left; each++)
        valleys[each]?.gaps.push(gap);
    }
  }
  for (const valley of valleys) if (valley.crossings > 2) findStop(valley, pieces);
  return valleys;
}

function crosses({ left, right }: Piece, place: number): boolean {
  return left < place && place < right;
}

/** Cells with hardly any padding are a space apart when they are full. Those that are not show where the next starts. */
function findStop(valley: Valley, pieces: readonly Piece[]): void {
  const { right, gaps, at } = valley;
  const size = gaps[0]?.after.size ?? 0;
  const starts = gaps.map(({ after }) => after.left).filter((left) => left - right < size);
  const stop = quantile(starts, 0.5);
  if (starts.filter((left) => Math.abs(left - stop) < IN_LINE * size).length < Math.max(2, starts.length / 2)) return;
  const across = pieces.filter((piece) => crosses(piece, at));
  if (shareOf(across, (piece) => cutAtStop(piece, stop) !== undefined) < PARTED_AT_STOP) return;
  valley.stop = stop;
  valley.crossings = 1;
}

function cutAtStop(piece: Piece, stop: number): Piece[] | undefined {
  const error = STOP_ERROR * piece.size;
  return cutPiece(piece, stop - error, stop + error / 2);
}

/** Cuts the pieces across a valley that are two full cells: two values, or words with more than a space between. */
export function cutAt({ at, left, right, stop }: Valley, lines: readonly PieceLine[]): void {
  for (const { pieces } of lines) {
    const index = pieces.findIndex((piece) => crosses(piece, at));
    const piece = pieces[index];
    const [head, tail] = (piece && (stop === undefined ? cutPiece(piece, left, right) : cutAtStop(piece, stop))) ?? [];
    if (!head || !tail) continue;
    const isApart = tail.left - head.right >= CELL_GAP * tail.size && !tail.spans[0]?.style.monospaced;
    if (stop === undefined && !isApart && !(head.isValue && tail.isValue)) continue;
    // A full cell reaches into the gutter that the others leave.
    head.right = Math.min(head.right, at);
    tail.left = Math.max(tail.left, at);
    pieces.splice(index, 1, head, tail);
  }
}
