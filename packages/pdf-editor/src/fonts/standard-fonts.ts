// The standard fonts (9.6.2.2), which every viewer has.
import type { FontStyle } from "@quern/pages/font-style";
import { namedEncoding, standardWidths } from "@quern/pdf-parser/internal/fonts";
import { dictOf, type Entries } from "../objects/values.js";

/** The dictionaries of the fonts to fall back on, the one that is most like `style` first. */
export function standardFontsLike(style: FontStyle): Entries[] {
  const hasSerifs = /times|roman|georgia|garamond|minion|(?<!sans.?)serif/i.test(style.name);
  const family = style.monospaced ? "Courier" : hasSerifs ? "Times" : "Helvetica";
  const slant = family === "Times" ? "Italic" : "Oblique";
  const variant = `${style.bold ? "Bold" : ""}${style.italic ? slant : ""}` || (family === "Times" ? "Roman" : "");
  const BaseFont = variant ? `${family}-${variant}` : family;

  // The text fonts have a few more glyphs, accents among them, which get the codes that WinAnsiEncoding leaves free.
  const inWinAnsi = new Set(namedEncoding("WinAnsiEncoding"));
  const others = Object.keys(standardWidths({ ...style, name: family })).filter((name) => !inWinAnsi.has(name));
  return [
    { BaseFont, Encoding: "WinAnsiEncoding" },
    { BaseFont, Encoding: dictOf({ Type: "Encoding", BaseEncoding: "WinAnsiEncoding", Differences: [1, ...others] }) },
    { BaseFont: "Symbol" },
    { BaseFont: "ZapfDingbats" },
  ].map((entries) => ({ Type: "Font", Subtype: "Type1", ...entries }));
}
