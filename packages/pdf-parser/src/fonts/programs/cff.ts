// The glyph names, the encoding and the outlines of a Compact Font Format font (Adobe Technical Note 5176).
import { WorkCost } from "@quern/core";
import type { Host } from "../../host.js";
import { latin1 } from "../../syntax/characters.js";
import { latinTables } from "../font-data.js";
import type { FontProgram } from "../font-program.js";
import { textOfGlyphName } from "../glyph-names.js";
import { once } from "../once.js";
import { namedEncoding } from "../standard-fonts.js";
import { uintAt } from "./big-endian.js";
import { runCharstring } from "./charstring.js";
import type { Outline } from "./outline.js";

const WEIGHT = 4;
const CHARSET = 15;
const ENCODING = 16;
const CHAR_STRINGS = 17;
const PRIVATE = 18;
const SUBROUTINES = 19;
const ESCAPE = 12;
const FONT_MATRIX = (ESCAPE << 8) | 7;
const FONT_DICTS = (ESCAPE << 8) | 36;
const FONT_DICT_SELECT = (ESCAPE << 8) | 37;
const USUAL_SCALE = 0.001;
const REGISTRY_ORDERING_SUPPLEMENT = (ESCAPE << 8) | 30;
/** Table 5: what each half of a byte stands for in a real number. */
const NIBBLES = [..."0123456789.E", "E-", "", "-", ""];
/** Real dictionaries have some hundred bytes, and one is read for each outline. */
const LONGEST_DICT = 1024;
const HAS_SUPPLEMENTS = 0x80;
/** As in PostScript. */
const LONGEST_NAME = 127;

/** The operands of each operator. */
type CffDict = ReadonlyMap<number, readonly number[]>;

interface Index {
  readonly count: number;
  readonly end: number;
  item(index: number): Uint8Array;
}

export function readCff(bytes: Uint8Array, host: Host): FontProgram {
  const fontNames = readIndex(bytes, uintAt(bytes, 2, 1));
  const topDicts = readIndex(bytes, fontNames.end);
  const strings = readIndex(bytes, topDicts.end);
  const top = readDict(topDicts.item(0));
  const offsetOf = (operator: number): number => top.get(operator)?.[0] ?? 0;
  const { cffStrings } = latinTables();
  const stringOf = (id: number): string =>
    cffStrings[id] ?? latin1(strings.item(id - cffStrings.length), 0, LONGEST_NAME);
  const glyphCount = uintAt(bytes, offsetOf(CHAR_STRINGS), 2);
  const common = {
    name: latin1(fontNames.item(0), 0, LONGEST_NAME),
    // Converters give any font the weight "Medium" or "Regular", so only a bold one counts.
    bold: (top.has(WEIGHT) && /bold|black|heavy|demi/i.test(stringOf(offsetOf(WEIGHT)))) || undefined,
    glyphCount,
    outlineOf: (glyph: number) => readOutline(bytes, top, strings.end, glyph),
  };
  // A font keyed by CIDs has those in place of glyph names.
  if (top.has(REGISTRY_ORDERING_SUPPLEMENT)) {
    const glyphs = once(() => indexesOf(readCharset(bytes, offsetOf(CHARSET), glyphCount, host)));
    return { ...common, glyphOfCid: (cid) => (offsetOf(CHARSET) <= 2 ? cid : glyphs().get(cid)) };
  }
  const names = once(() => {
    // Offsets 0 to 2 stand for predefined charsets.
    if (offsetOf(CHARSET) > 2) return readCharset(bytes, offsetOf(CHARSET), glyphCount, host).map(stringOf);
    return latinTables().cffExpertCharsets[offsetOf(CHARSET) - 1] ?? cffStrings;
  });
  const glyphs = once(() => indexesOf(names()));
  const encoding = once(() => readEncoding(bytes, offsetOf(ENCODING), names(), stringOf));
  return {
    ...common,
    nameOfCode: (code) => encoding()[code] || undefined,
    glyphOfName: (name) => glyphs().get(name),
    textOfGlyph: (glyph) => textOfGlyphName(names()[glyph] ?? ""),
  };
}

function indexesOf<T>(items: readonly T[]): Map<T, number> {
  return new Map(items.map((item, index) => [item, index]));
}

function readOutline(bytes: Uint8Array, top: CffDict, globalsAt: number, glyph: number): Outline | undefined {
  const code = readIndex(bytes, top.get(CHAR_STRINGS)?.[0] ?? 0).item(glyph);
  if (code.length === 0) return undefined;
  const font = fontDictOf(bytes, top, glyph);
  const [size = 0, privateAt = 0] = font.get(PRIVATE) ?? [];
  const localsAt = readDict(bytes.subarray(privateAt, privateAt + size)).get(SUBROUTINES)?.[0];
  const locals = readIndex(bytes, localsAt === undefined ? bytes.length : privateAt + localsAt);
  // A font keyed by CIDs may have its scale in either dictionary, and 1 in the other.
  const matrix = [font, top].map((dict) => dict.get(FONT_MATRIX)).find((found) => found && found[0] !== 1);
  const [scale = USUAL_SCALE, , skew = 0, height = scale] = matrix ?? [];
  const contours = runCharstring(code, locals, readIndex(bytes, globalsAt));
  return contours?.map((contour) => contour.map(([x, y]) => [x * scale + y * skew, y * height]));
}

/** Section 19: in a font keyed by CIDs, each glyph belongs to one of several fonts. */
function fontDictOf(bytes: Uint8Array, top: CffDict, glyph: number): CffDict {
  const [dictsAt, selectAt] = [top.get(FONT_DICTS)?.[0], top.get(FONT_DICT_SELECT)?.[0]];
  if (dictsAt === undefined || selectAt === undefined) return top;
  let font = uintAt(bytes, selectAt + 1 + glyph, 1);
  if (bytes[selectAt] !== 0) {
    const end = Math.min(bytes.length, selectAt + 3 + 3 * uintAt(bytes, selectAt + 1, 2));
    for (let at = selectAt + 3; at < end && uintAt(bytes, at, 2) <= glyph; at += 3) font = uintAt(bytes, at + 2, 1);
  }
  return readDict(readIndex(bytes, dictsAt).item(font));
}

/** Section 5. */
function readIndex(bytes: Uint8Array, start: number): Index {
  const count = uintAt(bytes, start, 2);
  const size = Math.min(4, uintAt(bytes, start + 2, 1));
  const offsetOf = (index: number): number =>
    start + 2 + (count + 1) * size + uintAt(bytes, start + 3 + index * size, size);
  return {
    count,
    end: count === 0 ? start + 2 : offsetOf(count),
    item: (index) => (index < count ? bytes.subarray(offsetOf(index), offsetOf(index + 1)) : new Uint8Array(0)),
  };
}

/** Section 4. */
function readDict(data: Uint8Array): CffDict {
  const bytes = data.subarray(0, LONGEST_DICT);
  const dict = new Map<number, number[]>();
  let operands: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at++] as number;
    if (byte <= 21) {
      dict.set(byte === ESCAPE ? (ESCAPE << 8) | uintAt(bytes, at++, 1) : byte, operands);
      operands = [];
    } else if (byte === 28 || byte === 29) {
      const length = byte === 28 ? 2 : 4;
      operands.push(uintAt(bytes, at, length));
      at += length;
    } else if (byte === 30) {
      let digits = "";
      for (
        let pair = 0;
        at < bytes.length && (pair & 0x0f) !== 0x0f;
        digits += `${NIBBLES[pair >> 4]}${NIBBLES[pair & 0x0f]}`
      ) {
        pair = bytes[at++] as number;
      }
      operands.push(Number(digits));
    } else if (byte <= 246) operands.push(byte - 139);
    else if (byte <= 250) operands.push((byte - 247) * 256 + uintAt(bytes, at++, 1) + 108);
    else operands.push(-(byte - 251) * 256 - uintAt(bytes, at++, 1) - 108);
  }
  return dict;
}

/** Section 13: the id of each glyph's name, or its CID. */
function readCharset(bytes: Uint8Array, offset: number, count: number, host: Host): number[] {
  // The format is also the width of each range's count.
  const format = Math.min(2, uintAt(bytes, offset, 1));
  const ids = [0];
  for (let at = offset + 1; ids.length < count && at < bytes.length; at += 2 + format) {
    const first = uintAt(bytes, at, 2);
    const last = first + uintAt(bytes, at + 2, format);
    for (let id = first; id <= last && ids.length < count; id++) ids.push(id);
  }
  host.countWork(ids.length * WorkCost.item);
  return ids;
}

/** Section 12: each code's glyph name. Offsets 0 and 1 stand for predefined encodings. */
function readEncoding(
  bytes: Uint8Array,
  offset: number,
  names: readonly string[],
  stringOf: (id: number) => string,
): readonly (string | undefined)[] {
  if (offset <= 1) return namedEncoding(offset === 1 ? "ExpertEncoding" : "StandardEncoding") ?? [];
  const encoding: (string | undefined)[] = [];
  const format = uintAt(bytes, offset, 1);
  let at = offset + 2;
  for (let left = uintAt(bytes, offset + 1, 1), glyph = 1; left > 0; left--) {
    const first = uintAt(bytes, at++, 1);
    const last = first + (format & 1 ? uintAt(bytes, at++, 1) : 0);
    for (let code = first; code <= last; code++) encoding[code] = names[glyph++];
  }
  for (let left = format & HAS_SUPPLEMENTS ? uintAt(bytes, at++, 1) : 0; left > 0; left--, at += 3) {
    encoding[uintAt(bytes, at, 1)] = stringOf(uintAt(bytes, at + 1, 2));
  }
  return encoding;
}
