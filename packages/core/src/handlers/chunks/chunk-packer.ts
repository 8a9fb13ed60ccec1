import type { ChunkSize } from "./chunk-size.js";
import { joinPieces, leadsIn, type Piece, slicePiece } from "./piece.js";

/** Where to part a block that is too long, best first: after a line, a sentence or a word. */
const BREAKS = [/^.*\n/s, /^.*(?:[.!?]["')\]]*\s|[。！？])/s, /^.*\s/s];
/** Where an overlap starts, in the same order. */
const OVERLAP_STARTS = [/\n(?=[^\S\n]*\S)/, /(?:[.!?]["')\]]*\s+|[。！？])(?=\S)/, /\s(?=\S)/];
/** The waiting text is measured again when it has grown by this factor, so that counting tokens takes linear time. */
const GROWTH = 1.5;

/** Fills chunks with pieces. Each chunk is measured as it will be written, so a size in tokens is exact. */
export class ChunkPacker {
  readonly #size: ChunkSize;
  readonly #onChunk: (pieces: readonly Piece[]) => void;
  #waiting: Piece[] = [];
  #characters = 0;
  #nextCheck: number;
  #hasBody = false;
  #trailingBlanks = 0;

  constructor(size: ChunkSize, onChunk: (pieces: readonly Piece[]) => void) {
    this.#size = size;
    this.#onChunk = onChunk;
    this.#nextCheck = size.max;
  }

  /** Whether the section has had anything but headings. */
  get hasBody(): boolean {
    return this.#hasBody;
  }

  /** With `isRest`, the piece is more of the block before. */
  add(piece: Piece, isRest: boolean): void {
    // White space at a chunk's ends does not count towards its size, so without a bound it would pile up.
    this.#trailingBlanks = piece.text.trim() === "" ? this.#trailingBlanks + piece.text.length : 0;
    if (this.#trailingBlanks > piece.text.length + this.#size.max) return;
    const earlier = isRest ? this.#waiting.pop() : undefined;
    this.#waiting.push(earlier ? joinPieces(earlier, piece) : piece);
    this.#hasBody ||= piece.kind !== "heading" && this.#trailingBlanks === 0;
    this.#characters += piece.text.length;
    if (this.#characters <= this.#nextCheck) return;
    this.#cutFullChunks();
    this.#characters = this.#waiting.reduce((sum, { text }) => sum + text.length, 0);
    this.#nextCheck = Math.max(this.#size.max, GROWTH * this.#characters);
  }

  /** No chunk reaches over the end of a section, nor does an overlap. */
  endSection(): void {
    if (this.#waiting.length > 0) this.#cutFullChunks();
    if (this.#waiting.some(({ isRepeat, text }) => !isRepeat && text.trim() !== "")) this.#onChunk(this.#waiting);
    this.#waiting = [];
    this.#characters = 0;
    this.#nextCheck = this.#size.max;
    this.#hasBody = false;
  }

  #cutFullChunks(): void {
    for (let taken = this.#takeFullChunk(); taken; taken = this.#takeFullChunk()) {
      if (taken.every(({ isRepeat }) => isRepeat)) continue;
      this.#onChunk(taken);
      if (this.#size.overlap > 0) this.#waiting.unshift(...this.#overlapOf(taken));
    }
  }

  /** Takes the pieces of the first chunk from those that wait; undefined if they all fit in one. */
  #takeFullChunk(): Piece[] | undefined {
    const size = this.#size;
    const waiting = this.#waiting;
    const count = largest(waiting.length, (length) => this.#fitsUpTo(length));
    const next = waiting[count];
    if (!next) return undefined;
    const bodyCount = waiting.slice(0, count).findLastIndex((piece) => !piece.isRepeat && !leadsIn(piece)) + 1;
    if (bodyCount > 0) return waiting.splice(0, bodyCount);

    // Only headings and the like fit, or an overlap. A block is cut to go with them if they are short.
    const lead = waiting.slice(0, count);
    const mayCut = count === 0 || (size.of(lead) <= size.max / 2 && (next.kind !== "row" || !size.fits([next])));
    const length = mayCut ? this.#lengthThatFits(lead, next) : 0;
    if (length === 0) return waiting.splice(0, count);
    const rest = slicePiece(next, length);
    waiting.splice(0, count + 1, ...(rest.text === "" ? [] : [rest]));
    return [...lead, slicePiece(next, 0, length)];
  }

  #fitsUpTo(count: number): boolean {
    const pieces = this.#waiting.slice(0, count);
    const last = pieces.pop() as Piece;
    // Of a long block, a start that is too long shows it as well as the whole would.
    for (let length = 4 * this.#size.max; length < last.text.length; length *= 2) {
      if (!this.#size.fits([...pieces, { ...last, text: last.text.slice(0, length) }])) return false;
    }
    return this.#size.fits([...pieces, last]);
  }

  /** How much of `piece` goes in a chunk after `lead`. Without a lead, it is at least one character. */
  #lengthThatFits(lead: readonly Piece[], piece: Piece): number {
    const { text } = piece;
    const fits = (length: number): boolean => this.#size.fits([...lead, { ...piece, text: text.slice(0, length) }]);
    const room = text.slice(0, largest(text.length, fits, this.#size.max)).replace(/[\ud800-\udbff]$/, "");
    if (room === "") return lead.length > 0 ? 0 : String.fromCodePoint(text.codePointAt(0) as number).length;
    const parts = BREAKS.map((pattern) => pattern.exec(room)?.[0].length ?? 0);
    // A shorter text can have more tokens.
    return parts.find((length) => length > room.length / 2 && fits(length)) ?? room.length;
  }

  /** The end of a chunk that the next one repeats: whole rows, or text from the start of a line, sentence or word. */
  #overlapOf(chunk: readonly Piece[]): Piece[] {
    const fits = (pieces: readonly Piece[]): boolean => this.#size.ofAlone(pieces) <= this.#size.overlap;
    const body = chunk.slice(chunk.findLastIndex(leadsIn) + 1);
    const whole = body.slice(body.length - largest(body.length, (count) => fits(body.slice(-count))));
    const last = body.at(-1);
    if (whole.length > 0 || !last || last.kind === "row") return whole.map((piece) => ({ ...piece, isRepeat: true }));
    const { text } = last;
    const from = text.length - largest(text.length, (length) => fits([{ ...last, text: text.slice(-length) }]));
    // From one character earlier, to see whether it already starts at a break.
    const end = text.slice(Math.max(0, from - 1));
    const found = OVERLAP_STARTS.map((pattern) => pattern.exec(end)).find(Boolean);
    const start = found ? text.length - end.length + found.index + found[0].length : from;
    const isHalfCharacter = /[\udc00-\udfff]/.test(text.charAt(start));
    return [{ ...slicePiece(last, start + Number(isHalfCharacter)), isRepeat: true }];
  }
}

/** The greatest number up to `limit` for which `holds` is true, or 0. It doubles from `first`, and then halves. */
function largest(limit: number, holds: (number: number) => boolean, first = 1): number {
  let low = 0;
  let high = Math.min(first, limit);
  while (low < limit && holds(high)) {
    low = high;
    high = Math.min(2 * high, limit);
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}
