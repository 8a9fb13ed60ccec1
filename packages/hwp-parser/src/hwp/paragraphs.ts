import { attempt } from "@quern/core";
import { type Block, division, inlineBlock } from "@quern/flow/blocks";
import { type GridCell, gridTable } from "@quern/flow/grid";
import { Story } from "@quern/flow/story";
import { asBuffer, u16At, u32At } from "@quern/toolkit/bytes";
import { addressOf, type HangulDocument } from "../hangul-document.js";
import { type HwpRecord, stringAt, Tag } from "./records.js";

const SHAPE_ID_AT = 8;
const FIRST_CHARACTER = 32;
/** Controls that take one unit, and what they show. All others take eight. */
const SHORT_CONTROLS: Readonly<Record<number, string>> = {
  0: "",
  10: "\n",
  13: "",
  24: "-",
  25: "",
  26: "",
  27: "",
  28: "",
  29: "",
  30: "\u00a0",
  31: " ",
};
const LONG_CONTROL_UNITS = 8;
/** Each of these stands for the paragraph's next control record. */
const EXTENDED_CONTROLS = new Set([1, 2, 3, 11, 12, 14, 15, 16, 17, 18, 21, 22, 23]);
const FIELD_END = 4;
const TAB = 9;
const RUN_BYTES = 8;
const FIELD_COMMAND_AT = 9;
const PICTURE_ITEM_AT = 71;
const CELL = { flags: 4, column: 8, row: 10, columns: 12, rows: 14 };
const TITLE_CELL = 1 << 18;
/** Automatic numbers of lower kinds are those of pages and notes. */
const FIRST_CAPTION_NUMBER = 3;
const LAST_CAPTION_NUMBER = 5;

/** Reads paragraphs, and the tables, shapes and notes in them. */
export class ParagraphReader {
  readonly #document: HangulDocument;
  readonly #picture: (id: number) => string | undefined;

  /** `picture` queues a binary item, and gives its name. */
  constructor(document: HangulDocument, picture: (id: number) => string | undefined) {
    this.#document = document;
    this.#picture = picture;
  }

  /** All the content of `records`, however deep. */
  blocks(records: readonly HwpRecord[]): Block[] {
    return records.flatMap((record) => {
      if (record.tag === Tag.paragraph) return this.#paragraph(record);
      if (record.tag !== Tag.picture) return this.blocks(record.children);
      const name = this.#picture(u16At(record.data, PICTURE_ITEM_AT));
      return name ? inlineBlock({ kind: "image", source: `embedded:${name}`, alt: "", link: undefined }) : [];
    });
  }

  #paragraph({ data, children }: HwpRecord): Block[] {
    const document = this.#document;
    const story = new Story();
    const text = asBuffer(children.find(({ tag }) => tag === Tag.text)?.data ?? new Uint8Array(0)).toString("utf16le");
    const runs = children.find(({ tag }) => tag === Tag.runs)?.data ?? new Uint8Array(0);
    const controls = children.filter(({ tag }) => tag === Tag.control).values();
    let [run, format] = [0, 0];
    let link: string | undefined;
    for (let at = 0; at < text.length; ) {
      for (; run < runs.length && u32At(runs, run) <= at; run += RUN_BYTES)
        format = document.characterFormats.get(u32At(runs, run + 4)) ?? 0;
      const code = text.charCodeAt(at);
      const start = at++;
      if (code >= FIRST_CHARACTER) {
        const end = run < runs.length ? u32At(runs, run) : text.length;
        while (at < end && text.charCodeAt(at) >= FIRST_CHARACTER) at++;
        story.addText(text.slice(start, at), format, link);
        continue;
      }
      story.addText(code === TAB ? "\t" : (SHORT_CONTROLS[code] ?? ""), format, link);
      if (SHORT_CONTROLS[code] === undefined) at = start + LONG_CONTROL_UNITS;
      if (code === FIELD_END) link = undefined;
      const control = EXTENDED_CONTROLS.has(code) ? controls.next().value : undefined;
      if (control) link = attempt(document.context, "a control", () => this.#control(control, story)) ?? link;
    }
    for (const control of controls) attempt(document.context, "a control", () => this.#control(control, story));
    document.endParagraph(story, u16At(data, SHAPE_ID_AT));
    // The last paragraph of a section also holds its memos and its master pages.
    return story.blocks.concat(this.blocks(children.filter(({ tag }) => tag !== Tag.control)));
  }

  /** Gives the address, if the control starts a link. */
  #control({ data, children }: HwpRecord, story: Story): string | undefined {
    const document = this.#document;
    const id = String.fromCharCode(...data.subarray(0, 4))
      .split("")
      .reverse()
      .join("");
    if (id === "%hlk") return addressOf(stringAt(data, FIELD_COMMAND_AT));
    if (id === "tbl ") story.anchor(this.#table(children));
    else if (id === "head" || id === "foot") document.margins.add(`${id}er`, this.blocks(children));
    else if (id === "fn  " || id === "en  ")
      document.addNote(story, id === "fn  " ? "footnote" : "endnote", this.blocks(children));
    else if (id === "tcmt") document.notes.addComment(undefined, this.blocks(children));
    // Text with a gloss above it, and letters that are set over each other.
    else if (id === "tdut" || id === "tcps") story.addText(stringAt(data, 4));
    else if (id === "atno") {
      const kind = u32At(data, 4) & 15;
      if (kind >= FIRST_CAPTION_NUMBER && kind <= LAST_CAPTION_NUMBER) story.addText(String(u16At(data, 8)));
    } else {
      const equation = children.find(({ tag }) => tag === Tag.equation);
      if (equation) story.addText(stringAt(equation.data, 4));
      story.anchor(this.blocks(children));
    }
    return undefined;
  }

  /** Any caption comes before the table's own record. After it, each list header starts a cell. */
  #table(records: readonly HwpRecord[]): Block[] {
    const caption: Block[] = [];
    const cells: GridCell[] = [];
    let [isInTable, headerRows] = [false, 0];
    for (const record of records) {
      isInTable ||= record.tag === Tag.table;
      if (isInTable && record.tag === Tag.list) {
        const [column = 0, row = 0, columns = 1, rows = 1] = [CELL.column, CELL.row, CELL.columns, CELL.rows].map(
          (at) => u16At(record.data, at),
        );
        cells.push({ row, column, rows, columns, blocks: [] });
        if (u32At(record.data, CELL.flags) & TITLE_CELL && row === 0) headerRows = Math.max(headerRows, rows);
      }
      for (const block of this.blocks([record])) (cells.at(-1)?.blocks ?? caption).push(block);
    }
    return [division("caption", caption), gridTable(cells, headerRows, this.#document.context)];
  }
}
