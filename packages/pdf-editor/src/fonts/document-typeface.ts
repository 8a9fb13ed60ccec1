// Drawing with a font that the file has: the parser's map from codes to text, turned round.
import { WorkCost } from "@quern/core";
import { type Font, hasFontProgram } from "@quern/pdf-parser/internal/fonts";
import { type Dict, EMPTY_DICT, type Value } from "@quern/pdf-parser/internal/objects";
import type { Typeface } from "./typeface.js";

/** Letters that change their shape or their place by their neighbours, which only a font file's own tables can tell. */
const NEEDS_SHAPING = /[\u0600-\u08ff\u0900-\u0dff\u0f00-\u109f\u1780-\u18af\ufb50-\ufdff\ufe70-\ufeff]/;
const SUBSET_NAME = /^[A-Z]{6}\+/;
const LAST_TWO_BYTE_CODE = 0xffff;

interface Code {
  readonly hex: string;
  readonly advance: number;
}

export class DocumentTypeface implements Typeface {
  readonly #codes = new Map<string, Code>();

  constructor(
    dict: Dict,
    font: Font,
    readonly resource: () => Value,
  ) {
    for (const [code, length] of usableCodes(dict, font)) {
      const { text, advance, doubt } = font.glyph(code);
      if (doubt || advance <= 0 || this.#codes.has(text) || NEEDS_SHAPING.test(text)) continue;
      this.#codes.set(text, { hex: code.toString(16).padStart(2 * length, "0"), advance });
    }
  }

  has(cluster: string): boolean {
    return [...cluster].every((character) => this.#codes.has(character));
  }

  widthOf(text: string): number {
    let width = 0;
    for (const character of text) width += this.#codes.get(character)?.advance ?? 0;
    return width;
  }

  show(text: string, _size: number, rightToLeft: boolean): string {
    const codes = Array.from(text, (character) => this.#codes.get(character)?.hex ?? "");
    return `<${(rightToLeft ? codes.reverse() : codes).join("")}> Tj`;
  }
}

/** The codes that are sure to have a glyph, each with its length in bytes. */
function* usableCodes(dict: Dict, font: Font): Generator<[code: number, length: number]> {
  const described = dict.dicts("DescendantFonts")[0] ?? dict;
  const isEmbedded = hasFontProgram(described.dict("FontDescriptor") ?? EMPTY_DICT);
  // A subset's encoding and widths may name many glyphs that were taken out of it.
  if (isEmbedded && SUBSET_NAME.test(described.name("BaseFont") ?? "")) return;
  if (font.vertical || dict.name("Subtype") === "Type3") return;
  if (!font.encoding) {
    // The space comes first, since some encodings have a second one.
    for (let code = 0x20; code < 0x120; code++) yield [code & 0xff, 1];
    return;
  }
  // Glyph numbers mean nothing in whatever font a viewer takes in place of a missing one.
  if (!isEmbedded && !font.encoding.ordering) return;
  for (const [length, low, high] of font.encoding.codespaces) {
    if (high > LAST_TWO_BYTE_CODE) continue;
    dict.resolver.host?.countWork((high - low) * WorkCost.item);
    for (let code = low; code <= high; code++) if (font.encoding.cid(code)) yield [code, length];
  }
}
