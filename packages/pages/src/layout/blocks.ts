// What a page comes to, in reading order. Places are in the frame in which the block's text is upright.
import type { Box } from "../geometry.js";
import type { Picture } from "../picture.js";
import type { Span } from "../span.js";
import type { TextTag } from "../tags.js";
import type { Line } from "./line.js";

/** What a block is for, where it is no part of the running text. These are the classes of docs/plugins.md. */
export type Role = "header" | "footer" | "page-number" | "footnote" | "caption" | "formula" | "margin-note";

/** What stands for the break between two lines: a space, nothing, or nothing and the hyphen before it goes. */
export type Join = "space" | "direct" | "word";

/** Where the lines of a region start and end, along the direction of reading. */
export interface Column {
  readonly start: number;
  readonly end: number;
}

/** A block that a page may cut. */
export interface Continuable {
  /** Whether it goes on on the next page. */
  continued?: boolean;
  /** Set if it is the rest of a block of the page before. */
  continues?: Join | undefined;
}

const NO_COLUMN: Column = { start: 0.5, end: 0.5 };

/** Lines of text. Each starts as a paragraph or as code, and later stages find what else it is. */
export class TextBlock implements Box, Continuable {
  kind: "paragraph" | "heading" | "code" = "paragraph";
  role: Role | undefined = undefined;
  /** Of a heading, from 1. */
  level = 0;
  /** The box of the lines that it started with. */
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;
  column = NO_COLUMN;
  /** The white space between it and the block above it in its column, in points. */
  spaceAbove = Infinity;
  /** What the file's tags call it. */
  tag: TextTag | undefined = undefined;
  /** Its text as one run, once the breaks between its lines are resolved. */
  spans: readonly Span[] | undefined = undefined;
  continued = false;
  continues: Join | undefined = undefined;

  /** `lines` is never empty. */
  constructor(public lines: readonly Line[]) {
    for (const line of lines) this.#enclose(line);
  }

  static as(role: Role, lines: readonly Line[]): TextBlock {
    const block = new TextBlock(lines);
    block.role = role;
    return block;
  }

  get first(): Line {
    return this.lines[0] as Line;
  }

  get last(): Line {
    return this.lines[this.lines.length - 1] as Line;
  }

  /** The text of its lines, for rules that look at words. */
  get text(): string {
    return this.lines.length === 1 ? this.first.text : this.lines.map(({ text }) => text).join(" ");
  }

  /** Takes in the lines of a block that stands right under it, or that goes on with it in another column. */
  append(next: TextBlock): void {
    this.lines = this.lines.concat(next.lines);
    if (next.column === this.column) for (const line of next.lines) this.#enclose(line);
    this.column = next.column;
  }

  #enclose({ left, top, right, bottom }: Line): void {
    if (left < this.left) this.left = left;
    if (top < this.top) this.top = top;
    if (right > this.right) this.right = right;
    if (bottom > this.bottom) this.bottom = bottom;
  }
}

export interface Quotation {
  readonly kind: "quotation";
  readonly blocks: Block[];
}

export interface Marker {
  /** As it is shown; empty if it is not text, or if it stays in the text, as a check box does. */
  readonly text: string;
  readonly ordered: boolean;
}

export interface ListItem {
  readonly marker: Marker;
  /** The line that holds only the marker, if it is text. */
  readonly label: Line | undefined;
  readonly blocks: Block[];
  /** Set if it is the rest of an item of the page before. */
  readonly continues?: Join;
}

export interface List extends Continuable {
  readonly kind: "list";
  readonly items: ListItem[];
}

export interface Cell {
  readonly blocks: readonly Block[];
  header: boolean;
  readonly columnSpan: number;
  readonly rowSpan: number;
}

export interface Table extends Continuable {
  readonly kind: "table";
  /** Without it, the table's place is that of its text. */
  readonly box?: Box;
  readonly rows: readonly (readonly Cell[])[];
  /** How many of its first rows only repeat the header of the table that it continues. */
  repeatedRows?: number;
}

export interface Figure {
  readonly kind: "figure";
  /** On the page, however its labels are turned. */
  readonly box: Box | undefined;
  readonly description: string | undefined;
  readonly picture: Picture | undefined;
  /** The text that is drawn in it. */
  readonly labels: readonly TextBlock[];
}

export type Block = TextBlock | Quotation | List | Table | Figure;

export function isText(block: Block | undefined): block is TextBlock {
  return block instanceof TextBlock;
}

/** Whether a block is a paragraph of the running text, or may yet turn out to be a heading or an item. */
export function isPlain(block: Block | undefined): block is TextBlock & { readonly role: undefined } {
  return block instanceof TextBlock && block.kind === "paragraph" && block.role === undefined;
}

/** Calls `visit` for each text block, however deep it lies. */
export function forEachText(blocks: readonly Block[], visit: (block: TextBlock) => void): void {
  for (const block of blocks) {
    if (block instanceof TextBlock) visit(block);
    else if (block.kind === "list") for (const item of block.items) forEachText(item.blocks, visit);
    else if (block.kind === "table")
      for (const row of block.rows) for (const cell of row) forEachText(cell.blocks, visit);
    else forEachText(block.kind === "figure" ? block.labels : block.blocks, visit);
  }
}
