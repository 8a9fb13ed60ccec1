// The standard 14 fonts (9.6.2.2), the named encodings (Annex D), and the symbol fonts that writers count on.

import type { FontStyle } from "@quern/pages/font-style";
import { latinTables } from "./font-data.js";
import { textOfGlyphName } from "./glyph-names.js";

/** Wingdings has no Unicode map of its own. These are its codes that serve as bullets, arrows and check boxes. */
const WINGDINGS: Readonly<Record<number, string>> = {
  34: "✂",
  40: "☎",
  42: "✉",
  74: "☺",
  76: "☹",
  108: "●",
  109: "❍",
  110: "■",
  111: "□",
  113: "❑",
  114: "❒",
  117: "◆",
  118: "❖",
  119: "⬥",
  158: "·",
  159: "•",
  161: "○",
  167: "▪",
  168: "◻",
  171: "★",
  216: "➢",
  223: "←",
  224: "→",
  232: "➔",
  240: "⇨",
  251: "✗",
  252: "✓",
  253: "☒",
  254: "☑",
};

export function namedEncoding(name: string | undefined): readonly string[] | undefined {
  if (name === undefined) return undefined;
  const { encodings } = latinTables();
  return Object.hasOwn(encodings, name) ? encodings[name] : undefined;
}

export function isDingbats(fontName: string): boolean {
  return /dingbats/i.test(fontName);
}

export function isWingdings(fontName: string): boolean {
  return /^wingdings(?![ -]?[23])/i.test(fontName);
}

/** The name of the encoding that a font of this name has by itself, if it is not that of a text font. */
export function symbolEncodingOf(fontName: string): "Symbol" | "ZapfDingbats" | undefined {
  return isDingbats(fontName) ? "ZapfDingbats" : /^(?:Symbol|StandardSym)/i.test(fontName) ? "Symbol" : undefined;
}

/** The text of a code in Symbol, ZapfDingbats or Wingdings. */
export function symbolText(fontName: string, code: number): string | undefined {
  if (isWingdings(fontName)) return code === 0x20 ? " " : WINGDINGS[code];
  const name = namedEncoding(symbolEncodingOf(fontName))?.[code];
  return name ? textOfGlyphName(name, isDingbats(fontName)) : undefined;
}

/** Widths by glyph name, of the standard font that a viewer would show for this one. */
export function standardWidths({ name, bold, italic, monospaced }: FontStyle): Readonly<Record<string, number>> {
  const hasSerifs = /times|roman|georgia|garamond|(?<!sans.?)serif/i.test(name);
  const times = `Times-${`${bold ? "Bold" : ""}${italic ? "Italic" : ""}` || "Roman"}`;
  const family = monospaced ? "Courier" : hasSerifs ? times : bold ? "Helvetica-Bold" : "Helvetica";
  return latinTables().widths[symbolEncodingOf(name) ?? family] ?? {};
}
