// Tables, list items and paragraphs, from a structure tree (ISO 32000-1, 14.7 and 14.8).
import { emptyStructure, placeCells, type Structure } from "./structure.js";
import { hasMarker, lettersOf } from "./wording.js";

/** A structure element, with its type mapped to a standard one. */
export interface Tag {
  readonly type: string;
  readonly rowSpan: number;
  readonly columnSpan: number;
  readonly children: readonly (Tag | Content)[];
}

/** A marked-content sequence. Pages before the scored ones have numbers below 1, and no text. */
export interface Content {
  readonly page: number;
  readonly text: string;
}

/** A smaller table is mostly a bar of links, and one with a longer cell sets prose side by side. */
const FEWEST_CELLS = 6;
const MOST_CELL_CHARACTERS = 1000;

const isTag = (node: Tag | Content): node is Tag => "type" in node;
const BLOCK_TYPE = /^(?:P|H\d?|L|Table|Caption|Note)$/;

/** The nearest descendants of these types. */
function find(tag: Tag, type: RegExp): Tag[] {
  return tag.children.filter(isTag).flatMap((child) => (type.test(child.type) ? [child] : find(child, type)));
}

function contentsOf(tag: Tag, without?: RegExp): Content[] {
  return tag.children.flatMap((child) => {
    if (!isTag(child)) return [child];
    return without?.test(child.type) ? [] : contentsOf(child, without);
  });
}

function textOn(page: number, contents: readonly Content[]): string {
  return contents.map((content) => (content.page === page ? content.text : "")).join("");
}

const pagesOf = (contents: readonly Content[]): number[] => [...new Set(contents.map(({ page }) => page))];

/** A table that only frames or aligns its text, such as a single row or column, may be read as a table or not. */
function addTable(table: Tag, truth: Structure): void {
  for (const page of pagesOf(contentsOf(table))) {
    const rows = find(table, /^TR$/)
      .filter((row) => pagesOf(contentsOf(row)).includes(page))
      .map((row) => find(row, /^T[DH]$/).map((cell) => ({ ...cell, text: textOn(page, contentsOf(cell)) })));
    const cells = placeCells(rows).filter(({ text }) => text.trim());
    const isGrid = (["top", "left"] as const).every((side) => new Set(cells.map((cell) => cell[side])).size > 1);
    const isData =
      isGrid && cells.length >= FEWEST_CELLS && cells.every(({ text }) => text.length <= MOST_CELL_CHARACTERS);
    if (cells.length > 0) truth.tables.push({ page, cells, isOptional: !isData });
  }
}

/** An item without a marker, as in a menu or a list of definitions, may be read as a paragraph. */
function addItem(item: Tag, level: number, truth: Structure): void {
  const contents = contentsOf(item, /^(?:L|Lbl)$/);
  const page = contents[0]?.page ?? 0;
  const text = textOn(page, contents);
  const isMarked = item.children.some((child) => isTag(child) && child.type === "Lbl") || hasMarker(text);
  if (lettersOf(text)) truth.items.push({ text, page, level, isOptional: !isMarked });
}

/** Authors also type their markers, and then the tags show no list where the page does. */
function addTypedItems(tag: Tag, truth: Structure): void {
  if (/^(?:H\d?|LI)$/.test(tag.type)) return;
  const contents = contentsOf(tag);
  const page = contents[0]?.page ?? 0;
  const text = textOn(page, contents);
  const isNew = !truth.items.some((item) => item.page === page && item.text === text);
  if (isNew && hasMarker(text) && !/^H\d?$/.test(tag.children.find(isTag)?.type ?? ""))
    truth.items.push({ text, page, isOptional: true });
  for (const child of tag.children.filter(isTag)) addTypedItems(child, truth);
}

/** The rest of a paragraph on a later page may start a block or not: joining over pages is not scored. */
function addParagraph(paragraph: Tag, isOptional: boolean, truth: Structure): void {
  const contents = contentsOf(paragraph, BLOCK_TYPE);
  for (const [index, page] of pagesOf(contents).entries()) {
    const text = textOn(page, contents);
    if (lettersOf(text)) truth.paragraphs.push({ text, page, isOptional: isOptional || index > 0 });
  }
}

function collect(tag: Tag, depth: number, truth: Structure): void {
  // A table that holds tables lays out the page.
  if (tag.type === "Table" && find(tag, /^Table$/).length === 0) {
    addTable(tag, truth);
    return;
  }
  if (tag.type === "TOC") return;
  if (tag.type === "LI") addItem(tag, depth, truth);
  if (/^(?:P|H\d?)$/.test(tag.type)) addParagraph(tag, tag.type !== "P" || depth > 0, truth);
  for (const child of tag.children.filter(isTag)) collect(child, depth + Number(tag.type === "L"), truth);
}

export function structureOfTags(root: Tag): Structure {
  const truth = emptyStructure();
  collect(root, 0, truth);
  addTypedItems(root, truth);
  return truth;
}
