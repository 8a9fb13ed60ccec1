import { type Block, division, textBlock } from "./blocks.js";
import { authorName } from "./notes.js";

export interface Comment {
  readonly author?: string | undefined;
  readonly text: string;
}

/** A comment behind a label with its place and its author, as in "B2, Author A: Check this". */
export function commentBlock(className: string, comment: Comment, place?: string): Block {
  const author = authorName(comment.author);
  let text = comment.text.trim();
  // Excel starts each note with the author's name.
  if (author && text.startsWith(`${author}:`)) text = text.slice(author.length + 1).trim();
  const label = [place, author].filter(Boolean).join(", ");
  return division(className, [textBlock(label && text ? `${label}: ${text}` : text)]);
}
