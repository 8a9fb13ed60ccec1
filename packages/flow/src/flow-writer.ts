import type { XhtmlWriter } from "@quern/core";
import {
  type Block,
  BOLD,
  CODE,
  hasContent,
  hasOwnContent,
  ITALIC,
  type ListItem,
  type Paragraph,
  plainParagraph,
  type Row,
  UNDERLINE,
} from "./blocks.js";
import { spanAttributes } from "./span.js";
import { writeInlines } from "./write-inlines.js";

/** An element that stays open for the next block of its kind. */
type Group = "blockquote" | "pre" | "table";

interface OpenList {
  readonly level: number;
  readonly isNumbered: boolean;
  /** The writer's depth inside the list's element. */
  readonly depth: number;
  value: number | undefined;
}

interface OpenParagraph {
  /** The formats that its element stands for. */
  readonly ignored: number;
  /** The writer's depth after it. */
  readonly depth: number;
}

const CAPTION = { class: "caption" };

/** Writes all of `blocks`, and leaves nothing open. */
export function writeBlocks(out: XhtmlWriter, blocks: readonly Block[]): void {
  const writer = new FlowWriter(out);
  for (const block of blocks) writer.write(block);
  writer.end();
}

/** Writes blocks in turn. It gathers list items into nested lists, and lines of a quotation or of code into one. */
export class FlowWriter {
  readonly #out: XhtmlWriter;
  readonly #depth: number;
  readonly #lists: OpenList[] = [];
  #group: Group | undefined;
  #unfinished: OpenParagraph | undefined;

  constructor(out: XhtmlWriter) {
    this.#out = out;
    this.#depth = out.depth;
  }

  /** False while a list or a group is open for the next block. */
  get isBetweenBlocks(): boolean {
    return this.#out.depth === this.#depth;
  }

  write(block: Block): void {
    const out = this.#out;
    if (block.kind === "paragraph") {
      if (this.#unfinished || hasOwnContent(block)) this.#writeParagraph(block);
      else if (block.item?.marker) this.#writeParagraph(numberAsText(block, block.item.marker));
      else if (block.role === "pre" && this.#group === "pre") out.characters("\n");
      return;
    }
    if (this.#unfinished || (block.kind === "table" && block.part === "first")) this.end();
    if (!hasContent(block)) return;
    if (block.kind === "division" || !block.part) this.end();
    if (block.kind === "table") {
      this.#enterGroup("table");
      writeRows(out, block.rows);
      if (block.part) return;
    } else {
      out.startElement("div", { class: block.className });
      writeBlocks(out, block.blocks);
    }
    this.end();
  }

  /** Closes whatever is open. More blocks may follow. */
  end(): void {
    this.#out.closeTo(this.#depth);
    this.#lists.length = 0;
    this.#group = undefined;
    this.#unfinished = undefined;
  }

  #writeParagraph(paragraph: Paragraph): void {
    const open = this.#unfinished ?? this.#startParagraph(paragraph);
    writeInlines(this.#out, paragraph.inlines, open.ignored);
    this.#unfinished = paragraph.goesOn ? open : undefined;
    if (!paragraph.goesOn) this.#out.closeTo(open.depth);
  }

  #startParagraph(paragraph: Paragraph): OpenParagraph {
    const { role, item } = paragraph;
    const out = this.#out;
    if (role.startsWith("h")) {
      this.end();
      out.startElement(role);
      if (item?.marker) out.characters(`${item.marker} `);
      const ignored = paragraph.goesOn ? 0 : sharedFormat(paragraph) & (BOLD | ITALIC | UNDERLINE);
      return { ignored, depth: this.#depth };
    }
    if (item && !item.continues && item.marker !== "") {
      this.#startItem(item);
      return { ignored: 0, depth: out.depth };
    }
    if (role === "pre" && !item) {
      if (!this.#enterGroup("pre")) out.characters("\n");
      return { ignored: CODE, depth: out.depth };
    }
    if (item) this.#returnToItem(item.level);
    else if (role === "blockquote") this.#enterGroup(role);
    else this.end();
    out.startElement("p", role === "caption" ? CAPTION : undefined);
    return { ignored: 0, depth: out.depth - 1 };
  }

  /** True if the group is new. */
  #enterGroup(group: Group): boolean {
    if (this.#group === group) return false;
    this.end();
    this.#out.startElement(group);
    this.#group = group;
    return true;
  }

  /** Closes the lists inside the open item of `level`, or of the nearest level above. */
  #returnToItem(level: number): OpenList | undefined {
    const lists = this.#lists;
    while ((lists.at(-1)?.level ?? -1) > level) lists.pop();
    const list = lists.at(-1);
    if (list) this.#out.closeTo(list.depth + 1);
    else this.end();
    return list;
  }

  #startItem({ level, marker, value }: ListItem): void {
    const out = this.#out;
    const isNumbered = marker !== undefined;
    let list = this.#returnToItem(level);
    const isRestart = value !== undefined && value <= (list?.value ?? Number.NEGATIVE_INFINITY);
    if (list?.level === level && list.isNumbered === isNumbered && !isRestart) out.closeTo(list.depth);
    else {
      if (list?.level === level) out.closeTo((this.#lists.pop() as OpenList).depth - 1);
      if (!isNumbered) out.startElement("ul");
      else out.startElement("ol", value === undefined || value === 1 ? undefined : { start: String(value) });
      list = { level, isNumbered, depth: out.depth, value };
      this.#lists.push(list);
    }
    list.value = value;
    if (marker === undefined) out.startElement("li");
    else
      out.startElement(
        "li",
        value === undefined ? { "data-marker": marker } : { value: String(value), "data-marker": marker },
      );
  }
}

/** An empty item shows nothing in text or Markdown, so a paragraph that is only a number has that as its text. */
function numberAsText(paragraph: Paragraph, marker: string): Paragraph {
  const bookmarks = paragraph.inlines.filter(({ kind }) => kind === "bookmark");
  return { ...paragraph, item: undefined, inlines: [...bookmarks, ...plainParagraph(marker).inlines] };
}

/** The format that all the words of a paragraph have, which is its style and not emphasis. */
function sharedFormat({ inlines }: Paragraph): number {
  return inlines.reduce(
    (shared, each) => (each.kind === "run" && each.text.trim() ? shared & each.format : shared),
    -1,
  );
}

function writeRows(out: XhtmlWriter, rows: readonly Row[]): void {
  const depth = out.depth;
  for (const { cells, isHeader } of rows) {
    out.startElement("tr");
    for (const cell of cells) {
      out.startElement(isHeader ? "th" : "td", spanAttributes(cell));
      writeCell(out, cell.blocks);
      out.closeTo(depth + 1);
    }
    out.closeTo(depth);
  }
}

function writeCell(out: XhtmlWriter, blocks: readonly Block[]): void {
  const [only] = blocks;
  if (blocks.length > 1 || only?.kind !== "paragraph" || only.role !== "p" || only.item) writeBlocks(out, blocks);
  else if (hasContent(only)) writeInlines(out, only.inlines);
}
