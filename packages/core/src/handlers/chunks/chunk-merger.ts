import { placesOf } from "../places.js";
import type { Chunk } from "./chunk.js";
import type { ChunkSize } from "./chunk-size.js";
import type { Piece, Stretch } from "./piece.js";

interface Draft {
  readonly pieces: readonly Piece[];
  readonly headings: readonly string[];
}

/** Makes chunks of packed pieces, and merges one that is too small with its neighbour. */
export class ChunkMerger {
  readonly #size: ChunkSize;
  readonly #onChunk: (chunk: Chunk) => void;
  #earlier: Draft | undefined;

  constructor(size: ChunkSize, onChunk: (chunk: Chunk) => void) {
    this.#size = size;
    this.#onChunk = onChunk;
  }

  add(pieces: readonly Piece[]): void {
    const draft = { pieces, headings: pieces.at(-1)?.headings ?? [] };
    const merged = this.#earlier && this.#merge(this.#earlier, draft);
    if (!merged) this.end();
    this.#earlier = merged ?? draft;
    if (this.#size.min === 0) this.end();
  }

  /** Hands over the chunk that was waiting for a neighbour. */
  end(): void {
    const draft = this.#earlier;
    this.#earlier = undefined;
    const text = draft && this.#size.textOf(draft.pieces);
    if (!text) return;
    const stretches = new Map<string, Stretch>();
    for (const piece of draft.pieces) {
      for (const stretch of piece.stretches) stretches.set(`${stretch.page} ${stretch.boxes}`, stretch);
    }
    const distinct = [...stretches.values()];
    this.#onChunk({
      text,
      headings: draft.headings,
      pages: [...new Set(distinct.flatMap(({ page }) => page ?? []))].sort((a, b) => a - b),
      path: draft.pieces[0]?.path ?? "",
      places: distinct.flatMap(({ page, boxes }) => placesOf(page, boxes)),
    });
  }

  #merge(first: Draft, second: Draft): Draft | undefined {
    const size = this.#size;
    const differing = first.headings.findIndex((heading, index) => heading !== second.headings[index]);
    const headings = differing < 0 ? first.headings : first.headings.slice(0, differing);
    if (headings.length === 0 && first.headings.length + second.headings.length > 0) return undefined;
    if (size.of(first.pieces) >= size.min && size.of(second.pieces) >= size.min) return undefined;
    const pieces = [...first.pieces, ...second.pieces.filter(({ isRepeat }) => !isRepeat)];
    return size.fits(pieces) ? { pieces, headings } : undefined;
  }
}
