// What placing text needs of an OpenType font: its widths, its character map and its style.
import type { FontStyle } from "@quern/pages/font-style";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";

const OBFUSCATED_BYTES = 32;
/** In ems, for a font that is missing or does not say. */
const USUAL = { ascent: 0.8, descent: 0.2 };
const HEAD = { unitsPerEm: 18, style: 44 };
const HHEA = { ascent: 4, descent: 6, metrics: 34 };
const POST_IS_FIXED_PITCH = 12;
const POSTSCRIPT_NAME = 6;
const SYMBOL_BASE = 0xf000;
/** Ranges that together are longer than Unicode overlap. */
const MAX_MAPPED = 0x110000;

const EMPTY: Uint8Array = new Uint8Array(0);
const u16 = (bytes: Uint8Array, at: number): number => ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
const u32 = (bytes: Uint8Array, at: number): number => u16(bytes, at) * 0x10000 + u16(bytes, at + 2);

/** ECMA-388, 9.1.7.3: the start of the font is masked with the GUID that is its name. */
export function deobfuscated(bytes: Uint8Array, name: string): Uint8Array {
  const key = Buffer.from(/([\da-f]{32})\W?\.\w+$/i.exec(name.replaceAll("-", ""))?.[1] ?? "", "hex").reverse();
  if (key.length === 0) throw corrupt("an obfuscated font is not named by a GUID");
  const font = Uint8Array.from(bytes);
  for (let at = 0; at < OBFUSCATED_BYTES; at++) font[at] = (font[at] ?? 0) ^ (key[at % key.length] as number);
  return font;
}

export class Font {
  readonly style: FontStyle;
  /** How many steps reading it took. */
  readonly work: number;
  readonly #widths: Uint8Array;
  readonly #unitsPerEm: number;
  readonly #glyphs = new Map<number, number>();
  #characters: Map<number, number> | undefined;

  /** `face` chooses among the fonts of a collection. */
  constructor(file: Uint8Array = EMPTY, face = 0) {
    const start = asBuffer(file).toString("latin1", 0, 4) === "ttcf" ? u32(file, 12 + 4 * face) : 0;
    const tables = new Map<string, Uint8Array>();
    for (let left = u16(file, start + 4), at = start + 12; left > 0 && at + 16 <= file.length; left--, at += 16)
      tables.set(
        asBuffer(file).toString("latin1", at, at + 4),
        file.subarray(u32(file, at + 8)).subarray(0, u32(file, at + 12)),
      );
    const table = (tag: string): Uint8Array => tables.get(tag) ?? EMPTY;
    const [head, hhea] = [table("head"), table("hhea")];
    this.#unitsPerEm = u16(head, HEAD.unitsPerEm) || 1000;
    this.#widths = table("hmtx").subarray(0, 4 * u16(hhea, HHEA.metrics));
    this.work = file.length + this.#readCharacterMap(table("cmap"));
    const extent = (at: number): number => Math.min(Math.abs((u16(hhea, at) << 16) >> 16) / this.#unitsPerEm, 1);
    const name = nameOf(table("name"));
    this.style = {
      name,
      bold: (u16(head, HEAD.style) & 1) !== 0,
      italic: (u16(head, HEAD.style) & 2) !== 0,
      monospaced: u32(table("post"), POST_IS_FIXED_PITCH) !== 0 || /courier|consolas/i.test(name),
      smallCaps: false,
      mathematical: /math/i.test(name),
      ascent: extent(HHEA.ascent) || USUAL.ascent,
      descent: extent(HHEA.descent) || USUAL.descent,
    };
  }

  glyphOf(character: number): number | undefined {
    return this.#glyphs.get(character) ?? this.#glyphs.get(SYMBOL_BASE + character);
  }

  /** For text that is stored only as glyphs. */
  textOf(glyph: number): string | undefined {
    this.#characters ??= new Map([...this.#glyphs].reverse().map(([character, each]) => [each, character]));
    const character = this.#characters.get(glyph);
    return character === undefined || character >= MAX_MAPPED ? undefined : String.fromCodePoint(character);
  }

  /** In ems. Glyphs past the last width share it. */
  advanceOf(glyph: number | undefined): number | undefined {
    if (glyph === undefined || this.#widths.length < 4) return undefined;
    return u16(this.#widths, Math.min(4 * glyph, this.#widths.length - 4)) / this.#unitsPerEm;
  }

  /** Of format 12 if there is one, and otherwise of format 4. Says how many characters it has gone through. */
  #readCharacterMap(cmap: Uint8Array): number {
    const maps = Array.from({ length: Math.min(u16(cmap, 2), cmap.length / 8) }, (_, index) =>
      cmap.subarray(u32(cmap, 8 + 8 * index)),
    );
    const wide = maps.find((each) => u16(each, 0) === 12);
    const map = wide ?? maps.find((each) => u16(each, 0) === 4) ?? EMPTY;
    const ranges = Math.min(wide ? u32(map, 12) : u16(map, 6) >> 1, map.length / 8);
    let count = 0;
    for (let range = 0; range < ranges; range++) {
      // Format 4 has four arrays: of ends, starts, deltas, and offsets into an array of glyphs.
      const at = (array: number): number => 16 + 2 * (array * ranges + range);
      const [first, last] = wide
        ? [u32(map, 16 + 12 * range), u32(map, 20 + 12 * range)]
        : [u16(map, at(1)), u16(map, at(0) - 2)];
      for (let character = first; character <= last && count++ < MAX_MAPPED; character++) {
        const offset = wide ? 0 : u16(map, at(3));
        const base = offset === 0 ? character : u16(map, at(3) + offset + 2 * (character - first));
        const glyph = wide ? u32(map, 24 + 12 * range) + character - first : base && (base + u16(map, at(2))) & 0xffff;
        if (glyph) this.#glyphs.set(character, glyph);
      }
    }
    return count;
  }
}

function nameOf(names: Uint8Array): string {
  for (let left = u16(names, 2), at = 6; left > 0 && at < names.length; left--, at += 12) {
    if (u16(names, at + 6) !== POSTSCRIPT_NAME) continue;
    const name = names.subarray(u16(names, 4) + u16(names, at + 10)).subarray(0, u16(names, at + 8));
    // It is ASCII, in one byte or two for each letter.
    return asBuffer(name).toString("latin1").replaceAll("\0", "");
  }
  return "";
}
