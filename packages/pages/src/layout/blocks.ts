// What a page comes to, in reading order.
import type { Box } from "../geometry.js";
import type { Picture } from "../picture.js";
import type { Line } from "./line.js";

export interface Paragraph {
  readonly kind: "paragraph";
  readonly lines: readonly Line[];
  /** The structure tree calls it a paragraph. Otherwise it may turn out to be a heading or an item of a list. */
  readonly tagged: boolean;
}

export interface Heading {
  readonly kind: "heading";
  readonly level: number;
  readonly lines: readonly Line[];
}

/** Lines whose breaks and spaces matter. */
export interface Code {
  readonly kind: "code";
  readonly lines: Line[];
}

export interface Quotation {
  readonly kind: "quotation";
  readonly blocks: readonly Block[];
}

export interface Marker {
  /** As it is shown; empty if it is not text. */
  readonly text: string;
  readonly ordered: boolean;
}

export interface ListItem {
  readonly marker: Marker;
  /** The line that holds only the marker, if it is text. */
  readonly label: Line | undefined;
  readonly blocks: Block[];
}

export interface List {
  readonly kind: "list";
  readonly items: ListItem[];
}

export interface Cell {
  readonly blocks: readonly Block[];
  header: boolean;
  readonly columnSpan: number;
  readonly rowSpan: number;
}

export interface Table {
  readonly kind: "table";
  /** In the frame of its text. Without it, the table's place is that of its text. */
  readonly box?: Box;
  readonly rows: readonly (readonly Cell[])[];
}

export interface Figure {
  readonly kind: "figure";
  readonly description: string | undefined;
  readonly image: Picture | undefined;
}

export type Block = Paragraph | Heading | Code | Quotation | List | Table | Figure;
