import type { MathRow } from "@quern/equations/math";

// What every word-processing format is read into, a few blocks at a time, so that all are written alike.

/** Bits of a run's format. */
export const BOLD = 1;
export const ITALIC = 2;
export const UNDERLINE = 4;
export const STRIKE = 8;
export const SUBSCRIPT = 16;
export const SUPERSCRIPT = 32;
export const CODE = 64;
export const INSERTED = 128;
export const DELETED = 256;
/** The number that a page had when the file was saved. It has no element: headers and footers leave it out. */
export const PAGE_NUMBER = 512;

/** In the text of a run, "\n" is a line break. */
export interface Run {
  readonly kind: "run";
  text: string;
  format: number;
  readonly link: string | undefined;
}

export type Inline =
  | Run
  | {
      readonly kind: "image";
      readonly source?: string | undefined;
      readonly alt: string;
      readonly link: string | undefined;
    }
  | { readonly kind: "math"; readonly equation: MathRow; readonly isDisplayed: boolean; readonly link?: undefined }
  | { readonly kind: "bookmark"; readonly name: string; readonly link: string | undefined };

export type ParagraphRole = "p" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "blockquote" | "pre" | "caption";

export interface ListItem {
  /** From 0. */
  readonly level: number;
  /** Just as it is shown, such as "2.1." Undefined for a bullet. */
  readonly marker?: string | undefined;
  readonly value?: number | undefined;
  /** A further paragraph of the item before it. */
  readonly continues?: boolean;
}

export interface Paragraph {
  readonly kind: "paragraph";
  readonly role: ParagraphRole;
  readonly item: ListItem | undefined;
  readonly inlines: readonly Inline[];
  /** A long paragraph may come in parts. The next block is then more of it. */
  readonly goesOn?: boolean;
}

export interface Cell {
  columns: number;
  rows: number;
  readonly blocks: Block[];
}

/** A row lists only the cells that start in it. */
export interface Row {
  readonly isHeader: boolean;
  readonly cells: Cell[];
}

export const ROWS_PER_PART = 1000;

export type Block =
  | Paragraph
  /** A long table comes in parts, one right after another. */
  | { readonly kind: "table"; readonly rows: readonly Row[]; readonly part?: "first" | "later" | undefined }
  | { readonly kind: "division"; readonly className: string; readonly blocks: readonly Block[] };

export function headingRole(level: number): ParagraphRole {
  return `h${Math.min(Math.max(Math.trunc(level) || 1, 1), 6)}` as ParagraphRole;
}

export function plainParagraph(text: string, role: ParagraphRole = "p"): Paragraph {
  return { kind: "paragraph", role, item: undefined, inlines: [{ kind: "run", text, format: 0, link: undefined }] };
}

/** Plain text, with line ends of any kind, as one paragraph. */
export function textBlock(text: string): Block {
  return plainParagraph(text.trim().replace(/\r\n?|\v/g, "\n"));
}

/** A picture or an equation in a paragraph of its own. */
export function inlineBlock(inline: Inline): Block {
  return { kind: "paragraph", role: "p", item: undefined, inlines: [inline] };
}

/** A slide's title: one heading, whatever its lines. */
export function titleBlock(lines: readonly { readonly inlines: readonly Inline[] }[]): Block {
  const inlines: Inline[] = [];
  for (const line of lines.filter(({ inlines }) => inlines.some(isVisible))) {
    if (inlines.length > 0) addText(inlines, " ", 0, undefined);
    for (const inline of line.inlines) {
      if (inline.kind === "run") addText(inlines, inline.text.replace(/\n+/g, " "), inline.format, inline.link);
      else inlines.push(inline);
    }
  }
  return { kind: "paragraph", role: "h1", item: undefined, inlines };
}

export function division(className: string, blocks: readonly Block[]): Block {
  return { kind: "division", className, blocks };
}

const PICTURE_FILE = /^(?:\S+ ){0,7}\S+\.(?:png|jpe?g|jfif|gif|bmp|tiff?|[ew]m[fz]|svg|webp|heic|eps|pi?ct|ico)$/i;
/** On Windows, a share, Unix or the old Mac OS; the address of a file, of a part of a mail, or of a picture on the web. */
const PATH =
  /^(?:[a-z]:\\|\\\\\w|\/(?:Users|home|var|tmp|private|Volumes)\/|Macintosh HD:|file:\/|(?:cid:|https?:\/\/)\S+$)/i;

/** Office fills in where a picture came from, which says nothing of what it shows. */
function withoutFileName(text: string): string {
  return PATH.test(text) || PICTURE_FILE.test(text) ? "" : text;
}

/** One text from the title and the description that a picture or a shape may have. */
export function altText(title = "", description = ""): string {
  const [short, long] = [withoutFileName(title.trim()), withoutFileName(description.trim())];
  return (long.includes(short) ? long : long ? `${short}: ${long}` : short).replace(/\s+/g, " ");
}

/** Adds text to a paragraph's content, as part of the last run if that looks the same. */
export function addText(inlines: Inline[], text: string, format: number, link: string | undefined): void {
  const last = inlines[inlines.length - 1];
  if (last?.kind === "run" && last.format === format && last.link === link) last.text += text;
  else if (text) inlines.push({ kind: "run", text, format, link });
}

/** Whether anything but white space would be written. */
export function hasContent(block: Block): boolean {
  switch (block.kind) {
    case "paragraph":
      return block.inlines.some(isVisible) || Boolean(block.item?.marker);
    case "table":
      return block.rows.some(({ cells }) => cells.some(({ blocks }) => blocks.some(hasContent)));
    case "division":
      return block.blocks.some(hasContent);
  }
}

/** As `hasContent`, for a place where an empty paragraph does not show its number. */
export function hasOwnContent(block: Block): boolean {
  return block.kind === "paragraph" ? block.inlines.some(isVisible) : hasContent(block);
}

function isVisible(inline: Inline): boolean {
  return inline.kind === "run" ? /\S/.test(inline.text) : inline.kind !== "bookmark";
}

/** The words alone, with a line for each paragraph. */
export function textOfBlocks(blocks: readonly Block[]): string {
  const lines = blocks.flatMap((block) => {
    if (block.kind === "paragraph") return block.inlines.map((each) => (each.kind === "run" ? each.text : "")).join("");
    if (block.kind === "table")
      return block.rows.map(({ cells }) => cells.map((cell) => textOfBlocks(cell.blocks)).join("\t"));
    return textOfBlocks(block.blocks);
  });
  return lines.join("\n");
}
