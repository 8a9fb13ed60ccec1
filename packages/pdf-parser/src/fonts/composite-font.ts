import { WorkCost } from "@quern/core";
import type { FontStyle } from "@quern/pages/font-style";
import { latin1 } from "../syntax/characters.js";
import { type Dict, type Direct, EMPTY_DICT, Stream } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import { type CMap, characterOf, identityCMap, predefinedCMap } from "./cmap.js";
import { parseCMap } from "./cmap-parser.js";
import type { FontKind } from "./font.js";
import { latinTables } from "./font-data.js";
import { styleOf } from "./font-style.js";
import { guessed, known, type Reading } from "./glyph.js";
import { textOfGlyphName } from "./glyph-names.js";
import { uintAt } from "./programs/big-endian.js";
import { COST_OF_A_RANGE, RangeMap } from "./range-map.js";
import { baseFontName, Typeface } from "./typeface.js";

const DEEPEST_USE = 8;
/** Fonts whose glyphs for ASCII have the places of the standard Macintosh order. */
const CORE_FONT = /^(?:Arial|Helvetica|Times|Courier|Verdana|Tahoma|Georgia|Trebuchet|Comic|Segoe|Liberation|DejaVu)/i;
const LAST_ASCII_GLYPH = 97;
/** A subset of a symbol font with more glyphs than this has kept the places of those that it left out. */
const LARGEST_RENUMBERED_SUBSET = 40;
const VARIATION_SELECTORS = /[\ufe00-\ufe0f]|[\u{e0100}-\u{e01ef}]/gu;

/** A Type 0 font: codes of one to four bytes select the glyphs of a CIDFont (9.7). */
export class CompositeFont implements FontKind {
  readonly face: Typeface;
  readonly style: FontStyle;
  readonly glyphCount: number;
  readonly encoding: CMap;
  readonly em = 1;
  readonly #store: ObjectStore;
  readonly #cidFont: Dict;
  readonly #encodingName: string;
  readonly #advances: RangeMap<number>;
  readonly #defaultAdvance: number;
  #glyphMap: Uint8Array | undefined;
  #hasManyGlyphs: boolean | undefined;

  constructor(font: Dict, store: ObjectStore) {
    this.#store = store;
    this.#cidFont = font.dicts("DescendantFonts")[0] ?? EMPTY_DICT;
    const descriptor = this.#cidFont.dict("FontDescriptor") ?? EMPTY_DICT;
    const name = baseFontName(this.#cidFont, descriptor) || baseFontName(font, EMPTY_DICT);
    this.face = new Typeface(name, descriptor, store);
    this.#encodingName = font.name("Encoding") ?? "";
    this.encoding = loadCMap(font.get("Encoding"), store) ?? identityCMap(this.#encodingName.endsWith("-V"));
    const { vertical } = this.encoding;
    this.#advances = readAdvances(this.#cidFont, vertical);
    this.#defaultAdvance = vertical
      ? (this.#cidFont.numbers("DW2", 2)?.[1] ?? -1000)
      : (this.#cidFont.number("DW") ?? 1000);
    const { ranges } = this.#advances;
    this.glyphCount = ranges.reduce((sum, { low, high }) => sum + high - low + 1, 0) || Infinity;
    this.style = styleOf(this.face, ranges.map(({ value }) => value).filter(Boolean));
  }

  advanceOf(code: number): number {
    const advance = this.#advances.find(this.encoding.cid(code) ?? 0)?.value ?? this.#defaultAdvance;
    return advance / (this.encoding.vertical ? -1000 : 1000);
  }

  read(code: number): Reading | undefined {
    if (/^Uni.*-(?:UCS2|UTF16)/.test(this.#encodingName)) {
      return known(code > 0xffff ? String.fromCharCode(code >>> 16, code & 0xffff) : characterOf(code));
    }
    this.#store.host.countWork(WorkCost.object);
    const cid = this.encoding.cid(code);
    if (!cid) return undefined;
    return known(this.#textInCollection(cid)) ?? this.#readGlyph(this.#glyphOfCid(cid));
  }

  givenNameOf(): undefined {
    return undefined;
  }

  glyphOf(code: number): number | undefined {
    const cid = this.encoding.cid(code) ?? 0;
    const { glyphOfCid } = this.face.program;
    return glyphOfCid ? glyphOfCid(cid) : this.#glyphOfCid(cid);
  }

  ownCodeOf(code: number): number | undefined {
    return this.face.program.codeOfGlyph?.(this.glyphOf(code) ?? 0);
  }

  originalGlyphOf(code: number): number | undefined {
    const glyph = this.#glyphOfCid(this.encoding.cid(code) ?? 0);
    const { glyphCount = Infinity, glyphOfCid } = this.face.program;
    return glyphOfCid || glyphCount > LARGEST_RENUMBERED_SUBSET ? glyph : undefined;
  }

  drawsNothing(): boolean {
    return false;
  }

  #textInCollection(cid: number): string | undefined {
    const declared = latin1(this.#cidFont.dict("CIDSystemInfo")?.bytes("Ordering") ?? new Uint8Array(0));
    const collection =
      predefinedCMap(`Adobe-${this.encoding.ordering}-UCS2`) ?? predefinedCMap(`Adobe-${declared}-UCS2`);
    return collection?.text(cid)?.replace(VARIATION_SELECTORS, "");
  }

  #glyphOfCid(cid: number): number {
    const map = this.#cidFont.stream("CIDToGIDMap");
    if (!map) return cid;
    this.#glyphMap ??= this.#store.decode(map);
    return uintAt(this.#glyphMap, 2 * cid, 2);
  }

  #readGlyph(glyph: number): Reading | undefined {
    const text = this.face.program.textOfGlyph?.(glyph);
    if (text !== undefined) return known(text);
    // A subset may have numbered its glyphs anew, which shows in the width of what should be the space.
    const keepsOrder = !this.face.isEmbedded || this.#hasSpaceAtUsualPlace();
    if (glyph > LAST_ASCII_GLYPH || this.#glyphMap || !CORE_FONT.test(this.style.name) || !keepsOrder) return undefined;
    return guessed(textOfGlyphName(latinTables().macGlyphOrder[glyph] ?? ""));
  }

  #hasSpaceAtUsualPlace(): boolean {
    const SPACE_GLYPH = 3;
    const width = this.#advances.find(SPACE_GLYPH)?.value ?? 0;
    this.#hasManyGlyphs ??= this.#advances.ranges.some(({ high }) => high > 67);
    return width >= 240 && width <= 360 && this.#hasManyGlyphs;
  }
}

/** A CMap by its name or from its stream. */
export function loadCMap(value: Direct, store: ObjectStore, depth = 0): CMap | undefined {
  if (typeof value === "string") return predefinedCMap(value);
  if (!(value instanceof Stream) || depth > DEEPEST_USE) return undefined;
  const cmap = parseCMap(store.decode(value), predefinedCMap, store.host);
  cmap.use(loadCMap(value.get("UseCMap"), store, depth + 1));
  cmap.vertical ||= value.number("WMode") === 1;
  return cmap;
}

/** 9.7.4.3. In W2 each advance is followed by the two numbers of a position vector. */
function readAdvances(cidFont: Dict, vertical: boolean): RangeMap<number> {
  const advances = new RangeMap<number>();
  const items = cidFont.list(vertical ? "W2" : "W");
  const stride = vertical ? 3 : 1;
  for (let at = 0; at + 1 < items.length; ) {
    const [first, second] = [items[at++], items[at++]];
    if (typeof first !== "number") break;
    if (Array.isArray(second)) {
      cidFont.resolver.host?.countWork(second.length * COST_OF_A_RANGE);
      for (let index = 0; index * stride < second.length; index++) {
        const advance = cidFont.resolver.resolve(second[index * stride]);
        if (typeof advance === "number") advances.add(first + index, first + index, advance);
      }
    } else {
      const advance = items[at];
      if (typeof second === "number" && typeof advance === "number") advances.add(first, second, advance);
      at += stride;
    }
  }
  return advances;
}
