/** Left, top, right and bottom, in points from the top left corner of the page. In a picture they are pixels. */
export type Box = [left: number, top: number, right: number, bottom: number];

/** Where something stands in its document. */
export interface Place {
  /** The page, slide or sheet, from 1. */
  page: number;
  box?: Box;
}

/** A page, slide or sheet. */
export interface Page {
  number: number;
  /** As it is printed or named, such as `iii`. */
  label?: string;
  width?: number;
  height?: number;
}

/** A cell of a table block. Rows and columns count from 0. */
export interface Cell {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  header: boolean;
  text: string;
  /** Only where the parser gives the cell a box. */
  place?: Place;
}

/** A picture in a block. */
export interface Picture {
  /** The embedded path of its bytes, if the document holds them. */
  path?: string;
  /** Its address, if it is elsewhere. */
  url?: string;
  alt?: string;
}

/** A heading, paragraph, list item, table or other unit of a document. docs/blocks.md lists the kinds. */
export interface Block {
  /** Later releases may add kinds. */
  kind: string;
  text: string;
  /** Of a heading or a list item, from 1. */
  level?: number;
  /** Of a list item, such as `-`, `3.` or `(a)`. */
  marker?: string;
  /** Of a block that starts with a check box. */
  checked?: boolean;
  /** Of code. */
  language?: string;
  /** What it is a part of, where its kind does not say: a table in a `footer`, a list item in a `note`. */
  role?: string;
  cells?: Cell[];
  links?: { text: string; href: string }[];
  pictures?: Picture[];
  /** Set on the later pieces of a table or a text that is too large for one block. */
  continues?: true;
  /** Empty if the document has no pages. */
  places: Place[];
  /** The embedded path; empty for the outermost document. */
  path: string;
}
