// The standard 14 fonts (9.6.2.2) and the named encodings (Annex D).

import type { FontStyle } from "@quern/pages/font-style";
import { latinTables } from "./font-data.js";
import { symbolFontNamed } from "./symbol-glyphs.js";

export function namedEncoding(name: string | undefined): readonly string[] | undefined {
  if (name === undefined) return undefined;
  const { encodings } = latinTables();
  return Object.hasOwn(encodings, name) ? encodings[name] : undefined;
}

/** The name of the encoding that a font of this name has by itself, if it is one of the standard 14. */
export function symbolEncodingOf(fontName: string): "Symbol" | "ZapfDingbats" | undefined {
  const font = symbolFontNamed(fontName);
  return font === "Symbol" || font === "ZapfDingbats" ? font : undefined;
}

/** Widths by glyph name, of the standard font that a viewer would show for this one. */
export function standardWidths({ name, bold, italic, monospaced }: FontStyle): Readonly<Record<string, number>> {
  const hasSerifs = /times|roman|georgia|garamond|(?<!sans.?)serif/i.test(name);
  const times = `Times-${`${bold ? "Bold" : ""}${italic ? "Italic" : ""}` || "Roman"}`;
  const family = monospaced ? "Courier" : hasSerifs ? times : bold ? "Helvetica-Bold" : "Helvetica";
  return latinTables().widths[symbolEncodingOf(name) ?? family] ?? {};
}
