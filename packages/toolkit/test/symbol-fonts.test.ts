import { expect, test } from "vitest";
import { mapSymbolFont, symbolFontOf } from "../src/symbol-fonts.js";

test.each([
  ["SymbolMT", "Symbol"],
  ["symbol", "Symbol"],
  ["Symbol,BoldItalic", "Symbol"],
  ["StandardSymbolsPS", "Symbol"],
  ["Wingdings-Regular", "Wingdings"],
  ["Wingdings2", "Wingdings 2"],
  ["WINGDINGS 3", "Wingdings 3"],
  ["ZapfDingbatsITC", "ZapfDingbats"],
  ["Monotype Sorts", "ZapfDingbats"],
  ["Segoe UI Symbol", undefined],
  ["Symbola", undefined],
  ["OpenSymbol", undefined],
  ["AllumiStd-DingbatsTwo", undefined],
])("the name %s stands for %s", (name, font) => {
  expect(symbolFontOf(name)).toBe(font);
});

test.each([
  ["Symbol", "5 m \uf0b3 \xb7", "5 μ ≥ •"],
  ["Wingdings", "\xa8\xfe\xfd\xfc\uf0a7J", "☐☑☒✓▪☺"],
  ["Wingdings", "Ÿ\x9f•Œ", "•••❶"],
  ["Wingdings 2", "\xa3RTP", "☐☑☒✓"],
  ["Wingdings 3", "u}", "▶▸"],
  ["Webdings", "ac4\xfc", "✔□▶🌍"],
  ["ZapfDingbats", "48lnq\xac\xe2\xf0", "✔✘●■❑①➢\xf0"],
  ["Arial", "m\xfc", "m\xfc"],
])("%s shows %s as %s", (font, text, shown) => {
  expect(mapSymbolFont(text, font)).toBe(shown);
});
