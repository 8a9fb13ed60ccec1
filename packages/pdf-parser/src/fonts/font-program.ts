import { latin1 } from "../syntax/characters.js";
import type { Dict } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import { readCff } from "./programs/cff.js";
import type { Outline } from "./programs/outline.js";
import { readTrueType } from "./programs/true-type.js";
import { readType1 } from "./programs/type1.js";

/** What an embedded font (9.9) says about its own glyphs. */
export interface FontProgram {
  /** Its PostScript name. */
  readonly name?: string | undefined;
  /** Undefined unless the program settles it. */
  readonly bold?: boolean | undefined;
  readonly glyphCount?: number;
  glyphOfName?(name: string): number | undefined;
  glyphOfCid?(cid: number): number | undefined;
  /** The glyph's code, if the program is a symbol font with a table of codes. */
  codeOfGlyph?(glyph: number): number | undefined;
  outlineOf?(glyph: number): Outline | undefined;
  /** The glyph's name, by the program's own encoding. */
  nameOfCode?(code: number): string | undefined;
  glyphOfCode?(code: number): number | undefined;
  textOfGlyph?(glyph: number): string | undefined;
}

/** The format is told from the bytes, since the key that holds them is often the wrong one. */
export function loadFontProgram(descriptor: Dict, store: ObjectStore): FontProgram {
  try {
    const stream = descriptor.stream("FontFile") ?? descriptor.stream("FontFile2") ?? descriptor.stream("FontFile3");
    if (!stream) return {};
    const bytes = store.decode(stream);
    if (["\0\x01\0\0", "true", "OTTO", "ttcf"].includes(latin1(bytes, 0, 4))) return readTrueType(bytes, store.host);
    return bytes[0] === 1 ? readCff(bytes, store.host) : readType1(bytes);
  } catch (error) {
    store.host.recover(error, `font ${descriptor.name("FontName") ?? ""}`.trim());
    return {};
  }
}

export function hasFontProgram(descriptor: Dict): boolean {
  return descriptor.has("FontFile") || descriptor.has("FontFile2") || descriptor.has("FontFile3");
}
