// The document area of WordPerfect 5.0 and 5.1.
import { ByteReader, u16At } from "@quern/toolkit/bytes";
import { characterOf } from "./characters.js";
import { type CodeReader, readWhole, TextBuilder, type WordPerfectDocument } from "./text-builder.js";

/** Hard returns and hard page breaks, some of which are at the end of a page or dormant. */
const PARAGRAPH_ENDS = new Set([0x0a, 0x0c, 0x8c, 0x99]);
/** Soft returns stand in the place of a space. Soft hyphens give nothing. */
const CHARACTERS: Readonly<Record<number, string>> = {
  11: " ",
  13: " ",
  144: " ",
  147: " ",
  148: " ",
  149: " ",
  160: "\u00a0",
  169: "-",
  170: "-",
  171: "-",
};
const FIRST_FIXED = 0xc0;
const FIXED_SIZES = [4, 9, 11, 3, 3, 5, 6, 7, 4, 5, 6, 6, 8, 10, 10, 12];
const FIXED = { character: 0xc0, tab: 0xc1, indent: 0xc2, attributeOn: 0xc3, attributeOff: 0xc4 };
const FIRST_GROUP = 0xd0;
const GROUP = { margin: 0xd5, note: 0xd6, box: 0xda, tableAtLineEnd: 0xdc, tableAtPageEnd: 0xdd };
const TABLE = { cell: 0, off: 2 };
/** A group ends in its length and its codes again. */
const GROUP_END_BYTES = 4;
const MARGIN_TEXT_AT = 18;
const FIRST_FOOTER = 2;
const HAS_OWN_MARK = 0x80;
const SPAN_MASK = 0x3f;
/** Table, text, user and equation boxes. Before them are figures, and after them lines. */
const TEXT_BOXES = new Set([1, 2, 3, 4]);

export class Version5Reader implements CodeReader {
  readonly builder: TextBuilder;
  readonly #reader: ByteReader;
  readonly #document: WordPerfectDocument;
  #hasWarned = false;

  constructor(bytes: Uint8Array, document: WordPerfectDocument) {
    this.builder = new TextBuilder(document);
    this.#reader = new ByteReader(bytes, "its text");
    this.#document = document;
  }

  get isDone(): boolean {
    return this.#reader.remaining === 0;
  }

  next(): void {
    const reader = this.#reader;
    const code = reader.u8();
    if (code >= 0x20 && code < 0x7f) this.builder.text(String.fromCharCode(code));
    else if (code >= FIRST_GROUP)
      this.#group(code, reader.u8(), reader.take(reader.u16()).subarray(0, -GROUP_END_BYTES));
    else if (code >= FIRST_FIXED) this.#fixed(code, reader.take((FIXED_SIZES[code - FIRST_FIXED] as number) - 1));
    else if (PARAGRAPH_ENDS.has(code)) this.builder.endParagraph();
    else if (CHARACTERS[code]) this.builder.text(CHARACTERS[code]);
  }

  #fixed(code: number, [first = 0, second = 0]: Uint8Array): void {
    if (code === FIXED.character) this.builder.text(characterOf(5, second, first));
    else if (code === FIXED.tab || code === FIXED.indent) this.builder.tab();
    else if (code === FIXED.attributeOn || code === FIXED.attributeOff)
      this.builder.attribute(first, code === FIXED.attributeOn);
  }

  #group(code: number, kind: number, data: Uint8Array): void {
    const { builder } = this;
    const document = this.#document;
    const textAt = (at: number) => readWhole(new Version5Reader(data.subarray(at), document), document);
    if (code === GROUP.margin) document.margins.add(kind < FIRST_FOOTER ? "header" : "footer", textAt(MARGIN_TEXT_AT));
    else if (code === GROUP.note) {
      const [flags = 0, , , furtherPages = 0] = data;
      const label = flags & HAS_OWN_MARK ? characterOf(5, data[2] ?? 0, data[1] ?? 0) : String(u16At(data, 1));
      // A footnote has its height on each of its pages before its text.
      builder.note(kind === 0 ? "footnote" : "endnote", label, textAt(kind === 0 ? 15 + 2 * furtherPages : 7));
    } else if (code === GROUP.tableAtLineEnd || code === GROUP.tableAtPageEnd) {
      const [, column, columns = 1, rows = 1] = data;
      if (kind === TABLE.cell) builder.startCell(columns & SPAN_MASK, rows, column);
      else if (kind === TABLE.off) builder.endTable();
      else builder.startRow();
    } else if (code === GROUP.box && TEXT_BOXES.has(kind) && !this.#hasWarned) {
      this.#hasWarned = true;
      document.context.warn("UNSUPPORTED", "the text inside the boxes of WordPerfect 5 is not read");
    }
  }
}
