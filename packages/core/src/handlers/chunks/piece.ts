/** Where a stretch of a piece's text stands. */
export interface Stretch {
  /** Its offset in the text. It reaches to the next stretch with a greater offset. */
  readonly from: number;
  readonly page: number | undefined;
  readonly boxes: string | undefined;
}

/** What each chunk of a table repeats. */
export interface TableHead {
  caption: Piece | undefined;
  rows: readonly Piece[];
}

/** A block, or a table's row, as it is written: what chunks are made of. */
export interface Piece {
  /** With the line ends that part it from its neighbours. */
  readonly text: string;
  readonly kind: "heading" | "caption" | "row" | "text";
  readonly headings: readonly string[];
  readonly path: string;
  readonly stretches: readonly Stretch[];
  /** Of a row. */
  readonly table?: TableHead | undefined;
  /** Of a row in Markdown: how many cells it has. */
  readonly width?: number | undefined;
  /** Of code in Markdown: the lines before and after it, which every part of it needs. */
  readonly fences?: readonly [opening: string, closing: string] | undefined;
  /** It is the overlap with the chunk before. */
  readonly isRepeat?: boolean | undefined;
}

/** Whether it only introduces what follows, and so should not end a chunk. */
export function leadsIn(piece: Piece): boolean {
  return piece.kind === "heading" || piece.kind === "caption" || piece.table?.rows.includes(piece) === true;
}

/** The part of a piece from `start` up to `end`, with the stretches that it has text from. */
export function slicePiece(piece: Piece, start: number, end = piece.text.length): Piece {
  const firstFrom = piece.stretches.findLast(({ from }) => from <= start)?.from ?? 0;
  const stretches = piece.stretches
    .filter(({ from }) => from >= firstFrom && from < end)
    .map((stretch) => ({ ...stretch, from: Math.max(0, stretch.from - start) }));
  return { ...piece, text: piece.text.slice(start, end), stretches };
}

/** One piece of two that are parts of one block. */
export function joinPieces(first: Piece, second: Piece): Piece {
  const later = second.stretches.map((stretch) => ({ ...stretch, from: stretch.from + first.text.length }));
  return { ...first, text: first.text + second.text, stretches: [...first.stretches, ...later] };
}
