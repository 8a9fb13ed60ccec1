import type { Place } from "../blocks/block.js";
import type { RunningHeads } from "../flow/running-head-filter.js";

/** A passage of a document, for search and retrieval. */
export interface Chunk {
  /** Plain text, as `BodyContentHandler` writes it, or Markdown if that was asked for. */
  readonly text: string;
  /** The headings that it stands under, outermost first. */
  readonly headings: readonly string[];
  /** The pages, slides or sheets that it lies on, from 1. Empty if the document has none. */
  readonly pages: readonly number[];
  /** The embedded path; empty for the outermost document. */
  readonly path: string;
  /** The places of the blocks that it has text from, for citations. Quern always sets it. */
  readonly places?: readonly Place[];
}

export interface ChunkOptions {
  /** The most characters in a chunk, or tokens with `countTokens`: 2,000 unless given. */
  size?: number | undefined;
  /** Makes tokens the unit of `size`, `overlap` and `minSize`. */
  countTokens?: ((text: string) => number) | undefined;
  /** How much of a full chunk's end the next one repeats, at most. Up to half of `size`. */
  overlap?: number | undefined;
  /** A smaller chunk is merged with a neighbour, if they have a heading in common and fit in `size`. */
  minSize?: number | undefined;
  /** `"text"` unless given. */
  format?: "text" | "markdown" | undefined;
  /** Each text `"once"` unless given; page numbers come only with `"all"`. */
  runningHeads?: RunningHeads | undefined;
  /** Receives each chunk as it is finished. Without it they are collected in `chunks`. */
  onChunk?: ((chunk: Chunk) => void) | undefined;
}
