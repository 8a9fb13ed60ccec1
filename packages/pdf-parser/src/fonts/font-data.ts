// Adobe's tables, which scripts/generate-data.js writes to data/. Each is loaded on first use.
import { createRequire } from "node:module";
import { brotliDecompressSync } from "node:zlib";

export interface LatinTables {
  /** The glyph name of each code; empty where there is none. */
  readonly encodings: Readonly<Record<string, readonly string[]>>;
  /** For each of the standard 14 fonts, widths by glyph name. */
  readonly widths: Readonly<Record<string, Readonly<Record<string, number>>>>;
  readonly cffStrings: readonly string[];
  readonly cffExpertCharsets: readonly (readonly string[])[];
  readonly macGlyphOrder: readonly string[];
}

export interface StoredCMap {
  readonly parent?: string;
  readonly vertical: boolean;
  readonly ordering: string;
  /** Each is a length in bytes, the lowest code and the highest. */
  readonly codespaces: readonly (readonly [number, number, number])[];
  /** For each range: its distance from the end of the one before, its length less 1, and the change of value. */
  readonly gaps: readonly number[];
  readonly lengths: readonly number[];
  readonly steps: readonly number[];
  /** Codes that stand for several characters. */
  readonly texts: readonly (readonly [number, string])[];
}

/** A table is stored as JSON, compressed with Brotli and written in Base64. */
function unpack<T>(packed: string): T {
  return JSON.parse(brotliDecompressSync(Buffer.from(packed, "base64")).toString()) as T;
}

let latin: LatinTables | undefined;
let glyphs: ReadonlyMap<string, string> | undefined;
let cmaps: ReadonlyMap<string, string> | undefined;

export function latinTables(): LatinTables {
  latin ??= unpack<LatinTables>(createRequire(import.meta.url)("../../data/latin.json"));
  return latin;
}

/** The Adobe Glyph List, with the names of ZapfDingbats under the prefix `zapf:`. */
export function glyphList(): ReadonlyMap<string, string> {
  glyphs ??= new Map(unpack<[string, string][]>(createRequire(import.meta.url)("../../data/glyph-list.json")));
  return glyphs;
}

export function storedCMap(name: string): StoredCMap | undefined {
  cmaps ??= new Map<string, string>(createRequire(import.meta.url)("../../data/cmaps.json"));
  const packed = cmaps.get(name);
  return packed === undefined ? undefined : unpack<StoredCMap>(packed);
}
