import { type Parser, type RandomAccess, WorkCost, XhtmlWriter } from "@quern/core";
import { asBuffer, ByteReader, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { codePageOfFontCharset, decode } from "@quern/toolkit/charset";
import { isSymbolFont, mapSymbolFont } from "@quern/toolkit/symbol-fonts";

const PLACEABLE_KEY = 0x9ac6cdd7;
const PLACEABLE_BYTES = 22;
const HEADER_BYTES = 18;
const RECORD_HEADER_BYTES = 6;
const MAX_OBJECTS = 0x10000;
/** [MS-WMF] 2.1.1.1. */
const Meta = {
  end: 0,
  selectObject: 0x012d,
  setTextAlign: 0x012e,
  deleteObject: 0x01f0,
  moveTo: 0x0214,
  createFont: 0x02fb,
  textOut: 0x0521,
  escape: 0x0626,
  extTextOut: 0x0a32,
} as const;
/** Palettes, brushes, pens and regions, which share the table of objects with fonts. */
const OTHER_OBJECTS: ReadonlySet<number> = new Set([0x00f7, 0x0142, 0x01f9, 0x02fa, 0x02fc, 0x06ff]);
const HAS_RECTANGLE = 0x0006;
const IS_GLYPH_INDEXES = 0x0010;
const USES_POSITION = 0x0001;
/** A gap wider than this share of the font's height parts two words. */
const WORD_GAP = 0.15;

interface Font {
  readonly height: number;
  readonly codePage: number;
  readonly name: string;
}

interface Run {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** Where it ends, if the record gives the widths of its characters. */
  readonly right: number | undefined;
  readonly height: number;
}

const DEFAULT_FONT: Font = { height: 0, codePage: 1252, name: "" };

/** The text that a metafile draws, in its order. Runs on one baseline make a paragraph. */
export const parseWmf: Parser["parse"] = async (input, handler, _metadata, context) => {
  if (context.metadataOnly) return;
  const out = XhtmlWriter.on(handler);
  const device = new Device((steps) => context.countWork(steps));
  let last: Run | undefined;
  for (const { kind, body } of records(await input.randomAccess())) {
    context.countWork(WorkCost.item);
    // The picture of an equation draws its letters font by font, and the document has the equation itself.
    if (kind === Meta.escape && context.depth > 0 && isEquationComment(body)) break;
    const run = device.play(kind, body);
    if (!run?.text) continue;
    if (last?.y !== run.y) {
      if (last) out.endElement("p");
      await out.drain();
      out.startElement("p");
    } else if (!adjoins(last, run)) out.characters(" ");
    out.characters(run.text);
    last = run;
  }
  if (last) out.endElement("p");
};

function adjoins(last: Run, next: Run): boolean {
  if (last.text.endsWith(" ") || next.text.startsWith(" ")) return true;
  return last.right !== undefined && Math.abs(next.x - last.right) <= WORD_GAP * next.height;
}

function isEquationComment(body: () => Uint8Array): boolean {
  return /^(MathType|AppsMFCC)/.test(asBuffer(body()).toString("latin1", 4, 12));
}

function* records(file: RandomAccess): Generator<{ kind: number; body: () => Uint8Array }> {
  let at = HEADER_BYTES + (u32At(file.read(0, 4), 0) === PLACEABLE_KEY ? PLACEABLE_BYTES : 0);
  while (at + RECORD_HEADER_BYTES <= file.size) {
    const header = file.read(at, RECORD_HEADER_BYTES);
    const [start, size, kind] = [at + RECORD_HEADER_BYTES, 2 * u32At(header, 0), u16At(header, 4)];
    if (kind === Meta.end) return;
    if (size < RECORD_HEADER_BYTES || at + size > file.size)
      throw corrupt("a record of the picture has an impossible size");
    yield { kind, body: () => file.read(start, size - RECORD_HEADER_BYTES) };
    at += size;
  }
}

/** As much of a playback device context ([MS-WMF] 3.1.5) as text needs. */
class Device {
  readonly #objects: (Font | "other" | undefined)[] = [];
  /** No index below this is free. */
  #searchFrom = 0;
  #font = DEFAULT_FONT;
  #position = { x: 0, y: 0 };
  #usesPosition = false;

  constructor(private readonly countWork: (steps: number) => void) {}

  play(kind: number, body: () => Uint8Array): Run | undefined {
    if (kind === Meta.textOut || kind === Meta.extTextOut)
      return this.#text(kind, new ByteReader(body(), "a text record"));
    if (kind === Meta.createFont) this.#create(fontOf(body()));
    else if (OTHER_OBJECTS.has(kind)) this.#create("other");
    else if (kind === Meta.setTextAlign) this.#usesPosition = (u16At(body(), 0) & USES_POSITION) !== 0;
    else if (kind === Meta.moveTo) this.#position = pointOf(new ByteReader(body(), "a record of the picture"));
    else if (kind === Meta.deleteObject || kind === Meta.selectObject) {
      const index = u16At(body(), 0);
      const object = this.#objects[index];
      if (kind === Meta.deleteObject && object) {
        this.#objects[index] = undefined;
        this.#searchFrom = Math.min(this.#searchFrom, index);
      } else if (typeof object === "object") this.#font = object;
    }
    return undefined;
  }

  /** An object takes the lowest free index. */
  #create(object: Font | "other"): void {
    const start = this.#searchFrom;
    while (this.#objects[this.#searchFrom]) this.#searchFrom++;
    this.countWork(this.#searchFrom - start);
    if (this.#searchFrom < MAX_OBJECTS) this.#objects[this.#searchFrom] = object;
  }

  /** 2.3.3.5 and 2.3.3.20. */
  #text(kind: number, reader: ByteReader): Run | undefined {
    const before = kind === Meta.extTextOut ? pointOf(reader) : undefined;
    const length = reader.u16();
    const options = before ? reader.u16() : 0;
    if (options & IS_GLYPH_INDEXES || length === 0) return undefined;
    if (options & HAS_RECTANGLE && reader.remaining >= length + 8) reader.skip(8);
    const bytes = reader.take(length);
    reader.skip(Math.min(length & 1, reader.remaining));
    const given = before ?? pointOf(reader);
    const { x, y } = this.#usesPosition ? this.#position : given;
    let right: number | undefined;
    if (before && reader.remaining >= 2 * length) right = bytes.reduce((sum) => sum + signed(reader.u16()), x);
    if (this.#usesPosition && right !== undefined) this.#position = { x: right, y };
    const { name, codePage, height } = this.#font;
    const text = isSymbolFont(name) ? mapSymbolFont(asBuffer(bytes).toString("latin1"), name) : decode(bytes, codePage);
    return { text: text.replaceAll("\0", ""), x, y, right, height };
  }
}

/** 2.2.1.2. */
function fontOf(body: Uint8Array): Font {
  const name = asBuffer(body).toString("latin1", 18, 50).split("\0", 1)[0] ?? "";
  return { height: Math.abs(signed(u16At(body, 0))), codePage: codePageOfFontCharset(body[13] ?? 0) ?? 1252, name };
}

function pointOf(reader: ByteReader): { x: number; y: number } {
  return { y: signed(reader.u16()), x: signed(reader.u16()) };
}

function signed(word: number): number {
  return (word << 16) >> 16;
}
