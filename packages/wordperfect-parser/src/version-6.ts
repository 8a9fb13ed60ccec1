// The document area of WordPerfect 6 and all later versions.
import { attempt } from "@quern/core";
import { type Block, headingRole } from "@quern/flow/blocks";
import { listLevel } from "@quern/flow/list-counter";
import { ByteReader, u16At } from "@quern/toolkit/bytes";
import { characterOf } from "./characters.js";
import { type Packet, PacketType, textOfPacket } from "./packets.js";
import { type CodeReader, readWhole, TextBuilder, type WordPerfectDocument } from "./text-builder.js";

/** The bytes 1 to 32. */
const SHORTHAND = "åÅæÆäÄáàâãÃçÇëéÉèêíñÑøØõÕöÖüÜúùß";
const CHARACTERS: Readonly<Record<number, string>> = { 128: " ", 129: "\u00a0", 132: "-" };
const SINGLE = { dormantReturn: 0x87, firstLineEnd: 0xb4 };
const GROUP = {
  lineEnd: 0xd0,
  character: 0xd4,
  margin: 0xd6,
  note: 0xd7,
  shownNumber: 0xda,
  style: 0xdd,
  box: 0xdf,
  tab: 0xe0,
};
const FIRST_FIXED = 0xf0;
const FIXED_SIZES = [4, 5, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 6, 8, 8, 1];
const FIXED = { character: 0xf0, undo: 0xf1, attributeOn: 0xf2, attributeOff: 0xf3 };
const HAS_IDS = 0x80;
/** The last kind of line end of each sort. The single bytes from 0xCF down stand for the same kinds. */
const LINE_END = { soft: 0x03, hard: 0x09, cell: 0x0a, row: 0x10, tableOff: 0x13, withinWord: 0x16, deletable: 0x1c };
/** The sizes of what the start of a cell may say of it. A formula states its own. */
const CELL_FIELD_SIZES: Readonly<Record<number, number>> = {
  128: 5,
  130: 4,
  131: 4,
  132: 9,
  134: 10,
  135: 6,
  136: 6,
  137: 11,
  139: 3,
  140: 3,
  141: 1,
};
const CELL_FIELD = { formula: 129, span: 133 };
/** A span from this value on says that the cell is part of an earlier one. */
const COVERED = 128;
const CHARACTER_GROUP = { comment: 0x1d, numberOn: 0x32, numberOff: 0x33 };
/** The numbers of the page, and of a footnote or an endnote within itself. Each is followed by its "off". */
const HIDDEN_NUMBERS = new Set([0x04, 0x0e, 0x10]);
/** The starts of a paragraph's style, and of one that holds from there on. */
const STYLE_STARTS = new Set([0x04, 0x0a]);
const FIRST_HEADING_STYLE = 68;
const HEADING_STYLES = 8;
const FIRST_FOOTER = 2;
const FIRST_WATERMARK = 4;

export class Version6Reader implements CodeReader {
  readonly builder: TextBuilder;
  readonly #reader: ByteReader;
  readonly #document: WordPerfectDocument;
  readonly #packets: Map<number, Packet>;
  /** In text that was deleted and is kept for undoing. */
  #isSkipping = false;
  /** The text of a number that WordPerfect has made, while it is read. */
  #number: string | undefined;
  #noteIds: readonly number[] = [];
  #level = 0;

  /** Packets of text are taken out of `packets` as they are read, so that each comes once. */
  constructor(bytes: Uint8Array, packets: Map<number, Packet>, document: WordPerfectDocument) {
    this.builder = new TextBuilder(document);
    this.#reader = new ByteReader(bytes, "its text");
    this.#document = document;
    this.#packets = packets;
  }

  get isDone(): boolean {
    return this.#reader.remaining === 0;
  }

  next(): void {
    const reader = this.#reader;
    const code = reader.u8();
    if (code >= FIRST_FIXED) this.#fixed(code, reader.take((FIXED_SIZES[code - FIRST_FIXED] as number) - 1));
    else if (code >= GROUP.lineEnd)
      this.#group(code, reader.u8(), new ByteReader(reader.take(reader.u16() - 4), "a code"));
    else if (this.#isSkipping) return;
    else if (code >= SINGLE.firstLineEnd) this.#lineEnd(GROUP.lineEnd - code, new Uint8Array(0));
    else if (code === SINGLE.dormantReturn) this.builder.endParagraph();
    else if (code > SHORTHAND.length && code < 0x7f) this.#text(String.fromCharCode(code));
    else this.#text(SHORTHAND[code - 1] ?? CHARACTERS[code] ?? "");
  }

  #text(text: string): void {
    if (this.#number !== undefined) this.#number += text;
    else if (text) this.builder.text(text);
  }

  #takeNumber(): string {
    const number = this.#number?.trim() ?? "";
    this.#number = undefined;
    return number;
  }

  #fixed(code: number, [first = 0, second = 0]: Uint8Array): void {
    if (code === FIXED.undo && first <= 1) this.#isSkipping = first === 0;
    else if (this.#isSkipping) return;
    else if (code === FIXED.character) this.#text(characterOf(6, second, first));
    else if (code === FIXED.attributeOn || code === FIXED.attributeOff)
      this.builder.attribute(first, code === FIXED.attributeOn);
  }

  #group(code: number, kind: number, fields: ByteReader): void {
    if (this.#isSkipping) return;
    const { builder } = this;
    const ids = fields.u8() & HAS_IDS ? Array.from({ length: fields.u8() }, () => fields.u16()) : [];
    const data = fields.bytes.subarray(fields.position + 2).subarray(0, u16At(fields.bytes, fields.position));
    if (code === GROUP.lineEnd) this.#lineEnd(kind, data);
    else if (code === GROUP.character) this.#characterGroup(kind, ids, data);
    else if (code === GROUP.tab) builder.tab();
    else if (code === GROUP.box) builder.anchor(this.#texts(ids));
    else if (code === GROUP.margin)
      this.#document.margins.add(
        kind >= FIRST_FOOTER && kind < FIRST_WATERMARK ? "footer" : "header",
        this.#texts(ids),
      );
    else if (code === GROUP.note && kind % 2 === 0) [this.#noteIds, this.#number] = [ids, ""];
    else if (code === GROUP.note) {
      builder.note(kind === 1 ? "footnote" : "endnote", this.#takeNumber(), this.#texts(this.#noteIds));
      this.#noteIds = [];
    } else if (code === GROUP.shownNumber && HIDDEN_NUMBERS.has(kind & ~1) && this.#noteIds.length === 0)
      this.#number = kind & 1 ? undefined : "";
    else if (code === GROUP.style && STYLE_STARTS.has(kind)) {
      const level = (data[2] ?? 0) - FIRST_HEADING_STYLE;
      if (level >= 0 && level < HEADING_STYLES) builder.role = headingRole(level + 1);
    }
  }

  #characterGroup(kind: number, ids: readonly number[], data: Uint8Array): void {
    if (kind === CHARACTER_GROUP.numberOn) [this.#level, this.#number] = [listLevel(data[2] ?? 0), ""];
    else if (kind === CHARACTER_GROUP.numberOff) {
      const marker = this.#takeNumber();
      this.builder.item = { level: this.#level, marker: /[\p{L}\d]/u.test(marker) ? marker : undefined };
    } else if (kind === CHARACTER_GROUP.comment) {
      // A comment's packet starts with a count of ids, of which the first is that of its text.
      const texts = ids
        .map((id) => this.#packets.get(id))
        .flatMap((packet) => (packet?.type === PacketType.comment ? u16At(packet.data, 2) : []));
      this.#document.notes.addComment(undefined, this.#texts([...ids, ...texts]));
    }
  }

  #lineEnd(kind: number, data: Uint8Array): void {
    const { builder } = this;
    if (kind === 0 || kind > LINE_END.deletable || (kind > LINE_END.tableOff && kind <= LINE_END.withinWord)) return;
    // A number that was never closed is text after all.
    if (this.#number) builder.text(this.#number);
    this.#number = undefined;
    if (kind <= LINE_END.soft) builder.text(" ");
    else if (kind <= LINE_END.hard || kind > LINE_END.withinWord) builder.endParagraph();
    else if (kind > LINE_END.row) builder.endTable();
    else {
      if (kind !== LINE_END.cell) builder.startRow();
      const [columns = 1, rows = 1] = spanOf(data);
      if (columns < COVERED) builder.startCell(columns || 1, rows < COVERED ? rows : 1);
    }
  }

  #texts(ids: readonly number[]): Block[] {
    const document = this.#document;
    return ids.flatMap((id) => {
      const packet = this.#packets.get(id);
      if (packet?.type !== PacketType.text) return [];
      this.#packets.delete(id);
      document.context.countWork(packet.data.length);
      return (
        attempt(document.context, `packet ${id}`, () =>
          readWhole(new Version6Reader(textOfPacket(packet), this.#packets, document), document),
        ) ?? []
      );
    });
  }
}

/** The columns and the rows that a cell spans, if its code says. Its fields come after those that may be deleted. */
function spanOf(data: Uint8Array): Uint8Array | [] {
  for (let at = 2 + u16At(data, 0); at < data.length; ) {
    const field = data[at] as number;
    if (field === CELL_FIELD.span) return data.subarray(at + 1, at + 3);
    at += (field === CELL_FIELD.formula ? u16At(data, at + 1) : CELL_FIELD_SIZES[field]) || data.length;
  }
  return [];
}
