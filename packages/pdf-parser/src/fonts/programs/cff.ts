// The glyph names and the encoding of a Compact Font Format font (Adobe Technical Note 5176).
import { WorkCost } from "@quern/core";
import type { Host } from "../../host.js";
import { latin1 } from "../../syntax/characters.js";
import { latinTables } from "../font-data.js";
import type { FontProgram } from "../font-program.js";
import { textOfGlyphName } from "../glyph-names.js";
import { namedEncoding } from "../standard-fonts.js";
import { uintAt } from "./big-endian.js";

const CHARSET = 15;
const ENCODING = 16;
const CHAR_STRINGS = 17;
const ESCAPE = 12;
const REGISTRY_ORDERING_SUPPLEMENT = (ESCAPE << 8) | 30;
const HAS_SUPPLEMENTS = 0x80;
/** As in PostScript. */
const LONGEST_NAME = 127;

interface Index {
  readonly end: number;
  item(index: number): Uint8Array;
}

export function readCff(bytes: Uint8Array, host: Host): FontProgram {
  const fontNames = readIndex(bytes, uintAt(bytes, 2, 1));
  const topDicts = readIndex(bytes, fontNames.end);
  const strings = readIndex(bytes, topDicts.end);
  const top = readDict(topDicts.item(0));
  // A font keyed by CIDs has no glyph names.
  if (top.has(REGISTRY_ORDERING_SUPPLEMENT)) return {};

  const { cffStrings } = latinTables();
  const stringOf = (id: number): string => {
    host.countWork(WorkCost.item);
    return cffStrings[id] ?? latin1(strings.item(id - cffStrings.length), 0, LONGEST_NAME);
  };
  const names = readCharset(bytes, top.get(CHARSET) ?? 0, uintAt(bytes, top.get(CHAR_STRINGS) ?? 0, 2), stringOf);
  const encoding = readEncoding(bytes, top.get(ENCODING) ?? 0, names, stringOf);
  return {
    nameOfCode: (code) => encoding[code] || undefined,
    textOfGlyph: (glyph) => textOfGlyphName(names[glyph] ?? ""),
  };
}

/** Section 5. */
function readIndex(bytes: Uint8Array, start: number): Index {
  const count = uintAt(bytes, start, 2);
  const size = Math.min(4, uintAt(bytes, start + 2, 1));
  const offsetOf = (index: number): number =>
    start + 2 + (count + 1) * size + uintAt(bytes, start + 3 + index * size, size);
  return {
    end: count === 0 ? start + 2 : offsetOf(count),
    item: (index) => (index < count ? bytes.subarray(offsetOf(index), offsetOf(index + 1)) : new Uint8Array(0)),
  };
}

/** Section 4: the last operand of each operator. Only whole numbers matter here. */
function readDict(bytes: Uint8Array): Map<number, number> {
  const operands = new Map<number, number>();
  let operand = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at++] as number;
    if (byte <= 21) operands.set(byte === ESCAPE ? (ESCAPE << 8) | uintAt(bytes, at++, 1) : byte, operand);
    else if (byte === 28 || byte === 29) {
      const length = byte === 28 ? 2 : 4;
      operand = uintAt(bytes, at, length);
      at += length;
    } else if (byte === 30) {
      while (at < bytes.length && ((bytes[at] as number) & 0x0f) !== 0x0f) at++;
      at++;
    } else if (byte <= 246) operand = byte - 139;
    else if (byte <= 250) operand = (byte - 247) * 256 + uintAt(bytes, at++, 1) + 108;
    else operand = -(byte - 251) * 256 - uintAt(bytes, at++, 1) - 108;
  }
  return operands;
}

/** Section 13: each glyph's name. Offsets 0 to 2 stand for predefined charsets. */
function readCharset(
  bytes: Uint8Array,
  offset: number,
  count: number,
  stringOf: (id: number) => string,
): readonly string[] {
  if (offset <= 2) return latinTables().cffExpertCharsets[offset - 1] ?? latinTables().cffStrings;
  // The format is also the width of each range's count.
  const format = Math.min(2, uintAt(bytes, offset, 1));
  const names = [".notdef"];
  for (let at = offset + 1; names.length < count && at < bytes.length; at += 2 + format) {
    const first = uintAt(bytes, at, 2);
    const last = first + uintAt(bytes, at + 2, format);
    for (let id = first; id <= last && names.length < count; id++) names.push(stringOf(id));
  }
  return names;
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
