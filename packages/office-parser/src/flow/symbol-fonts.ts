import { isSymbolFont, mapSymbolFont } from "@quern/toolkit/symbol-fonts";

/** What the text of a slide shows, where a run has a second font for the codes from U+F000. */
export function shownSlideText(text: string, font: string | undefined, symbolFont: string | undefined): string {
  const mapped = isSymbolFont(symbolFont)
    ? text.replace(/[\uf020-\uf0ff]+/g, (run) => mapSymbolFont(run, symbolFont))
    : text;
  return mapped === text ? mapSymbolFont(text, font) : mapped;
}
