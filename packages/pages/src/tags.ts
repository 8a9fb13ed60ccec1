// What a file says of its own structure, as plain data. Layout weighs it against what the page shows.
import type { Picture } from "./picture.js";
import type { Span } from "./span.js";

export interface ItemTag {
  /** The same object for all items of one list. */
  readonly list: { readonly ordered: boolean };
  /** The item that its list is in. */
  readonly parent: ItemTag | undefined;
  /** Its marker, where that is tagged by itself. These spans are also among those of its first text. */
  readonly label: Span[];
  /** Whether the file says that it starts on an earlier page. */
  readonly startsEarlier: boolean;
}

/** Text that the file marks as one block. */
export interface TextTag {
  readonly kind: "paragraph" | "heading" | "caption" | "footnote" | "formula" | "code" | "contents";
  /** Of a heading, from 1. */
  readonly level: number;
  readonly spans: Span[];
  readonly item: ItemTag | undefined;
  readonly quoted: boolean;
}

export interface CellTag {
  readonly header: boolean;
  readonly columnSpan: number;
  readonly rowSpan: number;
  readonly content: readonly Tag[];
}

export interface TableTag {
  readonly kind: "table";
  readonly rows: readonly (readonly CellTag[])[];
}

export interface FigureTag {
  readonly kind: "figure";
  readonly description: string | undefined;
  readonly picture: Picture | undefined;
  /** What is tagged inside it. */
  readonly content: readonly Tag[];
}

export type Tag = TextTag | TableTag | FigureTag;

export interface Bookmark {
  readonly title: string;
  /** From 1. */
  readonly level: number;
}

/** The spans of the tags, in their order. */
export function spansIn(tags: readonly Tag[], spans: Span[] = []): Span[] {
  for (const tag of tags) {
    if (tag.kind === "figure") spansIn(tag.content, spans);
    else if (tag.kind === "table") for (const row of tag.rows) for (const cell of row) spansIn(cell.content, spans);
    else for (const span of tag.spans) spans.push(span);
  }
  return spans;
}
