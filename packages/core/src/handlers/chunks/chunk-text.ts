import { delimiterRow, EMPTY_CELL } from "../markdown/table-writer.js";
import type { Piece } from "./piece.js";

/** The text of a chunk. In Markdown, it is a document of its own: each table has a header, and each listing fences. */
export function textOf(pieces: readonly Piece[], isMarkdown: boolean): string {
  let text = "";
  if (isMarkdown) text = markdownOf(pieces);
  else for (const piece of pieces) text += piece.text;
  return text.trimEnd().replace(/^\n+/, "");
}

function markdownOf(pieces: readonly Piece[]): string {
  let markdown = "";
  // A chunk may start deep in a list, and four spaces before a line would make it code.
  let indent = Number.POSITIVE_INFINITY;
  for (const [index, piece] of pieces.entries()) {
    const { fences } = piece;
    let text = fences ? `${fences[0]}${piece.text.replace(/\n?$/, "\n")}${fences[1]}` : piece.text;
    if (piece.width !== undefined && piece.table !== pieces[index - 1]?.table) text = headerRow(pieces, index);
    else if (piece.width === undefined && pieces[index - 1]?.width !== undefined) text = text.replace(/^\n?/, "\n");
    if (indent > 0) indent = Math.min(indent, /^\n*( *)/.exec(text)?.[1]?.length ?? 0);
    markdown += indent > 0 ? text.replace(new RegExp(`^ {1,${indent}}`, "gm"), "") : text;
  }
  return markdown;
}

/** The row at `first`, as the header of a table that is wide enough for the rows after it. */
function headerRow(pieces: readonly Piece[], first: number): string {
  const { text, table, width = 0 } = pieces[first] as Piece;
  let widest = width;
  for (let index = first + 1; pieces[index]?.table === table; index++) {
    widest = Math.max(widest, pieces[index]?.width ?? 0);
  }
  return `\n${text.trimEnd()}${EMPTY_CELL.repeat(widest - width)}\n${delimiterRow(widest)}\n`;
}
