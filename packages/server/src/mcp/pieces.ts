// Long answers come in pieces. A cursor is an offset, with a digest of the text that it belongs to.
import { createHash } from "node:crypto";
import { ToolError } from "./tool-error.js";

export const USUAL_PIECE = 20_000;
export const LARGEST_PIECE = 100_000;
/** Where a piece may end, from the best place to the worst. */
const BREAKS = ["\n\n", "\n", " "];

export interface PieceRequest {
  readonly cursor?: string;
  readonly maxCharacters?: number;
}

/** What makes the cursors of `text`. */
export function cursorsOf(text: string): (offset: number) => string {
  const digest = createHash("sha256").update(text).digest("hex").slice(0, 8);
  return (offset) => `${digest}-${offset}`;
}

/** The piece that was asked for and, unless it is the last, a line that says how to go on. */
export function pieceOf(text: string, { cursor, maxCharacters = USUAL_PIECE }: PieceRequest): string[] {
  const cursorAt = cursorsOf(text);
  const start = cursor ? Number(/-(\d+)$/.exec(cursor)?.[1] ?? -1) : 0;
  if (cursor && (start < 0 || start > text.length || cursor !== cursorAt(start)))
    throw new ToolError(
      "That cursor belongs to another request, or the file has changed. Repeat the arguments that gave it, or start again without it.",
    );
  if (text.length - start <= maxCharacters) return [text.slice(start)];
  const longest = text.slice(start, start + maxCharacters).replace(/[\ud800-\udbff]$/, "");
  const mark = BREAKS.find((each) => longest.lastIndexOf(each) >= maxCharacters / 2);
  const piece = mark ? longest.slice(0, longest.lastIndexOf(mark) + mark.length) : longest;
  const end = start + piece.length;
  return [
    piece,
    `${text.length - end} more characters follow. To go on, repeat this call with cursor "${cursorAt(end)}".`,
  ];
}
