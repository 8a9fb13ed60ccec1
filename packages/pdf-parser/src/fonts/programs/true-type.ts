// The `cmap` and `post` tables of a TrueType or OpenType font.

import { WorkCost } from "@quern/core";
import { isPrivateUse } from "@quern/pages/text/scripts";
import type { Host } from "../../host.js";
import { latin1 } from "../../syntax/characters.js";
import { characterOf } from "../cmap.js";
import { latinTables } from "../font-data.js";
import type { FontProgram } from "../font-program.js";
import { textOfGlyphName } from "../glyph-names.js";
import { uintAt } from "./big-endian.js";
import { readCff } from "./cff.js";

/** Subtables by platform and encoding, best first. */
const UNICODE_SUBTABLES = ["3,10", "0,4", "3,1", "0,3", "0,2", "0,1", "0,0"];
const CODE_SUBTABLES = ["3,0", "1,0"];
const SYMBOL_PAGE = 0xf000;
/** A font has at most 65,536 glyphs, though each may serve a few characters. */
const MOST_MAPPINGS = 2 ** 18;

export function readTrueType(bytes: Uint8Array, host: Host): FontProgram {
  const tables = readDirectory(bytes);
  const cmap = tables.get("cmap") ?? new Uint8Array(0);
  const glyphsOfCodes = readSubtable(cmap, CODE_SUBTABLES, host);
  const characters = new Map<number, string>();
  for (const [codePoint, glyph] of readSubtable(cmap, UNICODE_SUBTABLES, host)) {
    const character = codePoint < 0x20 ? undefined : characterOf(codePoint);
    const earlier = characters.get(glyph);
    if (character && (earlier === undefined || isPrivateUse(earlier))) characters.set(glyph, character);
  }
  const names = readGlyphNames(tables.get("post") ?? new Uint8Array(0));
  const compact = tables.get("CFF ");
  const outlines = compact ? readCff(compact, host) : {};
  return {
    nameOfCode: (code) => outlines.nameOfCode?.(code),
    glyphOfCode: (code) => glyphsOfCodes.get(SYMBOL_PAGE + code) ?? glyphsOfCodes.get(code),
    textOfGlyph: (glyph) =>
      characters.get(glyph) ?? textOfGlyphName(names[glyph] ?? "") ?? outlines.textOfGlyph?.(glyph),
  };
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
