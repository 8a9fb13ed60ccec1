// The characters, names, weight and outlines of the glyphs of a TrueType or OpenType font.

import { WorkCost } from "@quern/core";
import { isPrivateUse } from "@quern/pages/text/scripts";
import type { Host } from "../../host.js";
import { latin1 } from "../../syntax/characters.js";
import { characterOf } from "../cmap.js";
import { latinTables } from "../font-data.js";
import type { FontProgram } from "../font-program.js";
import { textOfGlyphName } from "../glyph-names.js";
import { once } from "../once.js";
import { uintAt } from "./big-endian.js";
import { readCff } from "./cff.js";
import { readGlyf } from "./glyf.js";
import type { Outline } from "./outline.js";

/** Subtables by platform and encoding, best first. */
const UNICODE_SUBTABLES = ["3,10", "0,4", "3,1", "0,3", "0,2", "0,1", "0,0"];
const CODE_SUBTABLES = ["3,0", "1,0"];
const SYMBOL_PAGE = 0xf000;
const POSTSCRIPT_NAME = 6;
const LONGEST_NAME = 254;
const LEAST_BOLD_WEIGHT = 600;
const NO_TABLE = new Uint8Array(0);
/** A font has at most 65,536 glyphs, though each may serve a few characters. */
const MOST_MAPPINGS = 2 ** 18;

export function readTrueType(bytes: Uint8Array, host: Host): FontProgram {
  const tables = readDirectory(bytes);
  const table = (tag: string): Uint8Array => tables.get(tag) ?? NO_TABLE;
  const glyphsOfCodes = once(() => readSubtable(table("cmap"), CODE_SUBTABLES, host));
  const glyphsOfCharacters = once(() => readSubtable(table("cmap"), UNICODE_SUBTABLES, host));
  const characters = once(() => charactersOf(glyphsOfCharacters()));
  const symbolCodes = once(() => new Map(Array.from(glyphsOfCodes(), ([code, glyph]) => [glyph, code - SYMBOL_PAGE])));
  const names = once(() => readGlyphNames(table("post")));
  const compact = tables.has("CFF ") ? readCff(table("CFF "), host) : {};
  // The first bit of macStyle, and usWeightClass. Subsets often lack the latter, or have made both up as regular.
  const isBold = (uintAt(table("head"), 44, 2) & 1) === 1 || uintAt(table("OS/2"), 4, 2) >= LEAST_BOLD_WEIGHT;
  return {
    name: readName(table("name")),
    glyphCount: uintAt(table("maxp"), 4, 2),
    outlineOf: (glyph) => readOutline(table("head"), table("loca"), table("glyf"), glyph),
    ...compact,
    bold: isBold || compact.bold,
    glyphOfCode: (code) => glyphsOfCodes().get(SYMBOL_PAGE + code) ?? glyphsOfCodes().get(code),
    glyphOfName: (name) =>
      compact.glyphOfName?.(name) ?? glyphsOfCharacters().get(textOfGlyphName(name)?.codePointAt(0) ?? -1),
    codeOfGlyph: (glyph) => [symbolCodes().get(glyph) ?? -1].find((code) => code >= 0),
    textOfGlyph: (glyph) =>
      characters().get(glyph) ?? textOfGlyphName(names()[glyph] ?? "") ?? compact.textOfGlyph?.(glyph),
  };
}

function charactersOf(glyphs: ReadonlyMap<number, number>): Map<number, string> {
  const characters = new Map<number, string>();
  for (const [codePoint, glyph] of glyphs) {
    const character = codePoint < 0x20 ? undefined : characterOf(codePoint);
    const earlier = characters.get(glyph);
    if (character && (earlier === undefined || isPrivateUse(earlier))) characters.set(glyph, character);
  }
  return characters;
}

/** A PostScript name is in ASCII, with one byte for each letter or two. */
function readName(table: Uint8Array): string | undefined {
  for (let at = 6; at < Math.min(table.length, 6 + 12 * uintAt(table, 2, 2)); at += 12) {
    if (uintAt(table, at + 6, 2) !== POSTSCRIPT_NAME) continue;
    const start = uintAt(table, 4, 2) + uintAt(table, at + 10, 2);
    return latin1(table.subarray(start, start + uintAt(table, at + 8, 2)), 0, LONGEST_NAME).replaceAll("\0", "");
  }
  return undefined;
}

function readOutline(head: Uint8Array, loca: Uint8Array, glyf: Uint8Array, glyph: number): Outline | undefined {
  const unitsPerEm = uintAt(head, 18, 2);
  const size = uintAt(head, 50, 2) === 0 ? 2 : 4;
  const offsetOf = (index: number): number => uintAt(loca, index * size, size) * (size === 2 ? 2 : 1);
  const [start, end] = [offsetOf(glyph), offsetOf(glyph + 1)];
  if (unitsPerEm === 0 || (glyph + 2) * size > loca.length || start > end || end > glyf.length) return undefined;
  return readGlyf(glyf.subarray(start, end))?.map((contour) =>
    contour.map(([x, y]) => [x / unitsPerEm, y / unitsPerEm]),
  );
}

function readDirectory(bytes: Uint8Array): Map<string, Uint8Array> {
  const start = latin1(bytes, 0, 4) === "ttcf" ? uintAt(bytes, 12, 4) : 0;
  const end = Math.min(bytes.length, start + 12 + 16 * uintAt(bytes, start + 4, 2));
  const tables = new Map<string, Uint8Array>();
  for (let at = start + 12; at < end; at += 16) {
    const offset = uintAt(bytes, at + 8, 4);
    tables.set(latin1(bytes, at, at + 4), bytes.subarray(offset, offset + uintAt(bytes, at + 12, 4)));
  }
  return tables;
}

/** The glyph of each code, by the first of the `wanted` subtables that the font has. */
function readSubtable(cmap: Uint8Array, wanted: readonly string[], host: Host): Map<number, number> {
  const offsets = new Map<string, number>();
  for (let at = 4; at < Math.min(cmap.length, 4 + 8 * uintAt(cmap, 2, 2)); at += 8) {
    offsets.set(`${uintAt(cmap, at, 2)},${uintAt(cmap, at + 2, 2)}`, uintAt(cmap, at + 4, 4));
  }
  const table = cmap.subarray(offsets.get(wanted.find((id) => offsets.has(id)) ?? "") ?? cmap.length);
  const glyphs = new Map<number, number>();
  let left = table.length > 0 ? MOST_MAPPINGS : 0;
  for (const [first, last, glyphOf] of segmentsOf(table)) {
    for (let code = first; code <= last && left > 0; code++, left--) {
      const glyph = glyphOf(code);
      if (glyph > 0) glyphs.set(code, glyph);
    }
  }
  host.countWork(glyphs.size * WorkCost.item + (table.length > 0 ? MOST_MAPPINGS - left : 0));
  return glyphs;
}

type Segment = [first: number, last: number, glyphOf: (code: number) => number];

function* segmentsOf(table: Uint8Array): Generator<Segment> {
  const u16 = (at: number): number => uintAt(table, at, 2);
  const format = u16(0);
  if (format === 0) yield [0, 255, (code) => uintAt(table, 6 + code, 1)];
  else if (format === 6) yield [u16(6), u16(6) + u16(8) - 1, (code) => u16(10 + 2 * (code - u16(6)))];
  else if (format === 4) {
    const size = u16(6);
    for (let at = 14; at < 14 + size; at += 2) {
      const [first, delta, rangeAt] = [u16(at + 2 + size), u16(at + 2 + 2 * size), at + 2 + 3 * size];
      const indexOf = (code: number): number =>
        u16(rangeAt) ? u16(rangeAt + u16(rangeAt) + 2 * (code - first)) : code;
      yield [first, Math.min(u16(at), 0xfffe), (code) => indexOf(code) && (indexOf(code) + delta) & 0xffff];
    }
  } else if (format === 12) {
    for (let at = 16; at < Math.min(table.length, 16 + 12 * uintAt(table, 12, 4)); at += 12) {
      const first = uintAt(table, at, 4);
      yield [first, uintAt(table, at + 4, 4), (code) => uintAt(table, at + 8, 4) + code - first];
    }
  }
}

function readGlyphNames(post: Uint8Array): readonly string[] {
  const version = uintAt(post, 0, 4) / 0x10000;
  if (version !== 2) return version === 1 ? latinTables().macGlyphOrder : [];
  const count = uintAt(post, 32, 2);
  const names = [...latinTables().macGlyphOrder];
  for (let at = 34 + 2 * count; at < post.length && names.length <= 0xffff; at += 1 + (post[at] as number)) {
    names.push(latin1(post, at + 1, at + 1 + (post[at] as number)));
  }
  return Array.from({ length: count }, (_, glyph) => names[uintAt(post, 34 + 2 * glyph, 2)] ?? "");
}
