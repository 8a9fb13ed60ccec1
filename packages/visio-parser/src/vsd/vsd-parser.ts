import { attempt, Keys, type ParseContext, type Parser, WorkCost } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { CanvasWriter } from "@quern/flow/canvas-writer";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { Nesting } from "@quern/flow/nesting";
import { inReadingOrder } from "@quern/flow/placed-blocks";
import { bitmapFileHeader } from "@quern/office-art/blip";
import { readOleProperties } from "@quern/properties/ole-properties";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { codePageOfFontCharset, decode } from "@quern/toolkit/charset";
import { openOle2 } from "@quern/toolkit/ole2";
import { atPin, textBlocks } from "../shape-text.js";
import type { Chunk } from "./chunks.js";
import { numberField, STRING_UNIT } from "./fields.js";
import { readShapes, type Shape } from "./sheets.js";
import { type Pointer, VERSION_2000, VERSION_2003, VisioStreams } from "./streams.js";

const TYPE = {
  page: 0x15,
  fonts: 0x18,
  font: 0x19,
  masters: 0x1d,
  master: 0x1e,
  pages: 0x27,
  names: 0x32,
  nameIndex: 0xc9,
};
const NAME_INDEX_ENTRY_BYTES = 13;
const FONT_CHARSET_AT = 2;
const BITMAP_HEADER_BYTES = 40;
const WESTERN = 1252;

export const parseVsd: Parser["parse"] = async (input, handler, metadata, context) => {
  const root = openOle2(await input.randomAccess());
  readOleProperties(root, metadata, context);
  const stream = root.stream("VisioDocument");
  if (!stream) throw corrupt("its VisioDocument stream is missing");
  const drawing = attempt(
    context,
    "the drawing",
    () => new Drawing(new VisioStreams(stream.bytes(), context), context),
  );
  if (!drawing) return;
  metadata.set(Keys.pageCount, drawing.pages.length);
  if (context.metadataOnly) return;

  const writer = new CanvasWriter(handler, drawing.embeds, context);
  const hasContent = await drawing.write(drawing.pages, TYPE.pages, writer);
  // A stencil has one empty page.
  if (!hasContent) await drawing.write([...drawing.masters.values()], TYPE.masters, writer);
};

class Drawing {
  readonly embeds: EmbedQueue;
  readonly pages: readonly Pointer[];
  readonly masters: ReadonlyMap<number, Pointer>;
  readonly #streams: VisioStreams;
  readonly #context: ParseContext;
  readonly #lists: readonly Pointer[];
  readonly #masterShapes = new Map<number, ReadonlyMap<number, Shape>>();
  readonly #nesting = new Nesting();
  #codePages: ReadonlyMap<number | undefined, number | undefined> | undefined;
  #embedded = 0;

  constructor(streams: VisioStreams, context: ParseContext) {
    this.embeds = new EmbedQueue(context);
    this.#streams = streams;
    this.#context = context;
    this.#lists = streams.open(streams.root).pointers;
    this.pages = this.#items(TYPE.pages).filter(({ type }) => type === TYPE.page);
    this.masters = new Map(
      this.#items(TYPE.masters).flatMap((each) => (each.type === TYPE.master ? [[each.index, each]] : [])),
    );
  }

  /** Says whether there was any shape. */
  async write(sheets: readonly Pointer[], list: number, writer: CanvasWriter): Promise<boolean> {
    const names = attempt(this.#context, "the names of pages", () => this.#names(list));
    let hasShapes = false;
    for (const sheet of sheets) {
      await writer.writePage(names?.get(sheet.index), sheets.length, () => {
        const shapes = readShapes(sheet, this.#streams, this.#context);
        hasShapes ||= shapes.size > 0;
        const members = new Map<Shape | undefined, Shape[]>();
        for (const shape of shapes.values()) {
          const group = shape.parent > 0 && shape.parent !== shape.id ? shapes.get(shape.parent) : undefined;
          members
            .set(group, members.get(group) ?? [])
            .get(group)
            ?.push(shape);
        }
        return this.#group(undefined, members);
      });
    }
    return hasShapes;
  }

  #group(group: Shape | undefined, members: ReadonlyMap<Shape | undefined, readonly Shape[]>): Block[] {
    const placed = (members.get(group) ?? []).map((shape) => {
      this.#embed(shape);
      return atPin(
        shape.x,
        shape.y,
        textBlocks(this.#text(shape)).concat(this.#nesting.within(() => this.#group(shape, members))),
      );
    });
    return inReadingOrder(placed);
  }

  /** A shape takes from its master the text and the fields that it lacks. */
  #text(shape: Shape): string {
    const master = this.#masterOf(shape);
    const bytes = shape.text ?? master?.text;
    if (!bytes) return "";
    const font = shape.font ?? master?.font;
    let index = 0;
    return this.#decode(bytes, font).replace(/[\x1e\ufffc]/g, () => {
      const owners = [shape, master].map((owner) => ({ owner, field: owner?.fields[index] }));
      index++;
      for (const { owner, field } of owners) {
        this.#context.countWork(WorkCost.object + (field?.length ?? 0));
        if (field && field[0] !== STRING_UNIT) return numberField(field);
        const name = field && owner?.names.get(u16At(field, 1));
        if (name) return this.#decode(name, font);
      }
      return "";
    });
  }

  #masterOf({ master, masterShape }: Shape): Shape | undefined {
    const pointer = this.masters.get(master);
    if (!pointer) return undefined;
    const shapes = this.#masterShapes.get(master) ?? readShapes(pointer, this.#streams, this.#context);
    this.#masterShapes.set(master, shapes);
    return masterShape >= 0 ? shapes.get(masterShape) : shapes.values().next().value;
  }

  /** Before Visio 2003, text is in the code page of its font. */
  #decode(bytes: Uint8Array, font: number | undefined): string {
    this.#context.countWork(bytes.length);
    if (this.#streams.version === VERSION_2003) return decode(bytes, "utf-16le").split("\0", 1)[0] ?? "";
    this.#codePages ??= new Map(
      (attempt(this.#context, "the fonts", () => this.#records(TYPE.fonts)) ?? [])
        .filter(({ type }) => type === TYPE.font)
        .map(({ id, data }) => [id, codePageOfFontCharset(data[FONT_CHARSET_AT] ?? 0)]),
    );
    return decode(bytes, this.#codePages.get(font) ?? WESTERN).split("\0", 1)[0] ?? "";
  }

  #embed({ picture, object }: Shape): void {
    const key = `picture ${++this.#embedded}`;
    if (object.length > 0) this.embeds.add(key, () => ({ source: Buffer.concat(object) }));
    else if (picture)
      this.embeds.add(key, () => ({
        role: "INLINE",
        source:
          u32At(picture, 0) === BITMAP_HEADER_BYTES ? Buffer.concat([bitmapFileHeader(picture), picture]) : picture,
      }));
  }

  /** The list of pages or of masters has an index into the drawing's list of names. */
  #names(list: number): Map<number, string> {
    const names = new Map<number, string>();
    if (this.#streams.version < VERSION_2000) return names;
    const all = new Map(this.#items(TYPE.names).map((pointer) => [pointer.index, pointer]));
    const indexes = this.#items(list).filter(({ type }) => type === TYPE.nameIndex);
    for (const { data } of indexes.flatMap((pointer) => [...this.#streams.open(pointer).chunks])) {
      for (let at = 4, left = u32At(data, 0); left > 0 && at < data.length; at += NAME_INDEX_ENTRY_BYTES, left--) {
        const pointer = all.get(u32At(data, at));
        const [name] = pointer ? this.#streams.open(pointer).chunks : [];
        if (name) names.set(u32At(data, at + 8), this.#decode(name.data.subarray(4), undefined));
      }
    }
    return names;
  }

  #items(list: number): readonly Pointer[] {
    const pointer = this.#lists.find(({ type }) => type === list);
    return pointer ? this.#streams.open(pointer).pointers : [];
  }

  /** The items of a list, whether they are its chunks or have pointers of their own. */
  #records(list: number): Chunk[] {
    const own = this.#lists.filter(({ type }) => type === list).slice(0, 1);
    return own.concat(this.#items(list)).flatMap((pointer) => [...this.#streams.open(pointer).chunks]);
  }
}
