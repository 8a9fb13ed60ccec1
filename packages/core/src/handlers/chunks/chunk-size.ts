import { QuernError } from "../../errors.js";
import type { ChunkOptions } from "./chunk.js";
import { textOf } from "./chunk-text.js";
import type { Piece, TableHead } from "./piece.js";

const DEFAULT_SIZE = 2000;

/** Writes and measures the chunk that some pieces would make. */
export class ChunkSize {
  readonly max: number;
  readonly min: number;
  readonly overlap: number;
  readonly isMarkdown: boolean;
  readonly #count: (text: string) => number;
  /** By the rows of a header. */
  readonly #heads = new WeakMap<readonly Piece[], readonly Piece[]>();

  constructor({ size = DEFAULT_SIZE, minSize = 0, overlap = 0, format, countTokens }: ChunkOptions) {
    if (format !== undefined && format !== "text" && format !== "markdown")
      throw new QuernError("CONFIG", "the format of chunks must be text or markdown");
    if (!(size >= 2)) throw new QuernError("CONFIG", "the size of a chunk must be 2 or more");
    if (!(overlap >= 0 && overlap <= size / 2))
      throw new QuernError("CONFIG", `the overlap of chunks must be from 0 to half of their size, ${size}`);
    if (!(minSize >= 0 && minSize <= size))
      throw new QuernError("CONFIG", `the least size of a chunk must be from 0 to its size, ${size}`);
    this.max = Math.floor(size);
    this.min = minSize;
    this.overlap = overlap;
    this.isMarkdown = format === "markdown";
    this.#count = countTokens ? (text) => checked(countTokens(text)) : (text) => text.length;
  }

  /** If the pieces start inside a table, its caption and header come first. */
  textOf(pieces: readonly Piece[]): string {
    const [first] = pieces;
    const isInside = first?.table && first.table.rows[0] !== first;
    const head = isInside ? this.#headOf(first.table).filter((each) => !pieces.includes(each)) : [];
    return textOf(head.length > 0 ? [...head, ...pieces] : pieces, this.isMarkdown);
  }

  of(pieces: readonly Piece[]): number {
    return this.#count(this.textOf(pieces));
  }

  /** Without a table's head. */
  ofAlone(pieces: readonly Piece[]): number {
    return this.#count(textOf(pieces, this.isMarkdown));
  }

  fits(pieces: readonly Piece[]): boolean {
    return this.of(pieces) <= this.max;
  }

  /** As much of the head as leaves half of a chunk for the rows. */
  #headOf({ caption, rows }: TableHead): readonly Piece[] {
    const known = this.#heads.get(rows);
    if (known) return known;
    const head = [caption ? [caption, ...rows] : rows, rows].find((each) => this.ofAlone(each) <= this.max / 2) ?? [];
    this.#heads.set(rows, head);
    return head;
  }
}

function checked(count: unknown): number {
  if (typeof count === "number" && count >= 0) return count;
  throw new QuernError("CONFIG", "countTokens must return a number, and cannot be asynchronous");
}
