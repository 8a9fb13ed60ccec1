// Symbol fonts put other glyphs at the codes of letters. Documents store those codes as they are, or from U+F000.
import { codePoint } from "dingbat-to-unicode";

export type SymbolFont = "Symbol" | "ZapfDingbats" | "Wingdings" | "Wingdings 2" | "Wingdings 3" | "Webdings";

/** By their names in lower case, without spaces, punctuation or a style. Clones have the same codes. */
const FONTS: ReadonlyMap<string, SymbolFont> = new Map([
  ["symbol", "Symbol"],
  ["symbolneu", "Symbol"],
  ["standardsyml", "Symbol"],
  ["standardsymbolsl", "Symbol"],
  ["standardsymbols", "Symbol"],
  ["euclidsymbol", "Symbol"],
  ["zapfdingbats", "ZapfDingbats"],
  ["itczapfdingbats", "ZapfDingbats"],
  ["dingbats", "ZapfDingbats"],
  ["d050000l", "ZapfDingbats"],
  ["monotypesorts", "ZapfDingbats"],
  ["wingdings", "Wingdings"],
  ["wingdings2", "Wingdings 2"],
  ["wingdings3", "Wingdings 3"],
  ["webdings", "Webdings"],
]);
const LIKELY_NAME = /sym|ding|sorts|d050/i;
const STYLE = /(?:mt|ps|itc|std|regular|normal|medium|bold|italic|oblique){1,4}$/;

/** Adobe's Symbol encoding, from 0x20 and from 0xA0. */
const SYMBOL_LOW = " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const SYMBOL_HIGH = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

/** Each entry is a code in two hexadecimal digits, and its text. */
function table(entries: string): ReadonlyMap<number, string> {
  return new Map(entries.split(/\s+/).map((entry) => [Number.parseInt(entry.slice(0, 2), 16), entry.slice(2)]));
}

/** Unicode's Dingbats block has the order of this font, but for the glyphs that had a place in another block. */
const ZAPF_ELSEWHERE =
  table(`25☎ 2a☛ 2b☞ 48★ 6c● 6e■ 73▲ 74▼ 75◆ 77◗ a8♣ a9♦ aa♥ ab♠ ac① ad② ae③ af④ b0⑤ b1⑥ b2⑦ b3⑧ b4⑨
  b5⑩ d5→ d6↔ d7↕`);

/**
 * Unicode 7 gave each of Microsoft's dingbats a character of its own, such as U+1F5F9 for a ticked box. Few fonts have
 * those and nobody searches for them, so bullets, boxes, ticks and arrows get the usual character of the same meaning.
 */
const USUAL: Readonly<Partial<Record<SymbolFont, ReadonlyMap<number, string>>>> = {
  Wingdings: table(`21✏ 28☎ 2a✉ 2b✉ 37⌨ 42👌 4e☠ 6c● 6d❍ 6e■ 6f□ 70◻ 73⬧ 77⬥ 80⓪ 81① 82② 83③ 84④ 85⑤ 86⑥ 87⑦ 88⑧ 89⑨ 8a⑩
    8b⓿ 8c❶ 8d❷ 8e❸ 8f❹ 90❺ 91❻ 92❼ 93❽ 94❾ 95❿ 9e· a0▪ a1○ a2○ a3○ a4◉ a5◎ a6❍ a8☐ aa✦ ac✶ ad✴ ae✹ af✵ d8➢ dc➲ df← e0→ e1↑
    e2↓ e3↖ e4↗ e5↙ e6↘ e7← e8➔ e9↑ ea↓ eb↖ ec↗ ed↙ ee↘ fb✗ fd☒ fe☑`),
  "Wingdings 2": table(`27☎ 4f✗ 50✓ 51☒ 53☒ 54☒ 95• 96• 97• 9a○ 9b○ 9c◉ 9d◉ 9f▪ a0▪ a1■ a3☐ a4□ a5□ a6□ ea★`),
  "Wingdings 3": table(`21← 22→ 23↑ 24↓ 66← 67→ 68↑ 69↓ 7c◂ 7d▸ 7e▴ 80▾ 81▲ 82▼ 83◀ 84▶ 86➤`),
  Webdings: table(`33◀ 34▶ 35▲ 36▼ 3c■ 3d● 63□ 67■ 6e● 72✕`),
};

const PRIVATE_USE = 0xf000;

/** The symbol font that a name stands for, however it is spelled: `Wingdings 2`, `wingdings2`, `SymbolMT`. */
export function symbolFontOf(name: string | undefined): SymbolFont | undefined {
  if (name === undefined || !LIKELY_NAME.test(name)) return undefined;
  const letters = name.toLowerCase().replace(/[^a-z\d]/g, "");
  return FONTS.get(letters.replace(STYLE, ""));
}

/** Whether `symbolFontOf` knows the name. */
export function isSymbolFont(name: string | undefined): boolean {
  return symbolFontOf(name) !== undefined;
}

/** The text of a code from 0x20 to 0xFF, if the font has a glyph there. */
export function symbolText(font: SymbolFont, code: number): string | undefined {
  if (code === 0x20) return " ";
  if (font === "Symbol") return code < 0xa0 ? SYMBOL_LOW[code - 0x20] : SYMBOL_HIGH[code - 0xa0];
  if (font === "ZapfDingbats") return ZAPF_ELSEWHERE.get(code) ?? zapfDingbat(code);
  return USUAL[font]?.get(code) ?? codePoint(font, code)?.string;
}

function zapfDingbat(code: number): string | undefined {
  if (code > 0x20 && code < 0x7f) return String.fromCharCode(0x2700 + code - 0x20);
  if (code >= 0x80 && code <= 0x8d) return String.fromCharCode(0x2768 + code - 0x80);
  return code > 0xa0 && code < 0xff && code !== 0xf0 ? String.fromCharCode(0x2760 + code - 0xa0) : undefined;
}

/** Windows-1252 from 0x80 to 0x9F: text that was decoded before its font was known has these for those codes. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const STANDS_FOR_A_CODE = new RegExp(`[!-\\xff\\uf020-\\uf0ff${WINDOWS_1252}]`, "g");

/** The code that a character stands for in a symbol font, if it can stand for one. */
export function symbolCodeOf(character: string): number | undefined {
  if (character.length !== 1) return undefined;
  const unit = character.charCodeAt(0);
  if (unit <= 0xff || (unit & 0xff00) === PRIVATE_USE) return unit & 0xff;
  const index = WINDOWS_1252.indexOf(character);
  return index < 0 ? undefined : 0x80 + index;
}

/** What `text` shows in the font of that name. A glyph without a known equivalent stays as it is. */
export function mapSymbolFont(text: string, fontName: string | undefined): string {
  const font = symbolFontOf(fontName);
  if (!font) return text;
  // A real bullet is what writers give for the bullet of any font.
  const shown = (character: string): string | undefined =>
    character === "•" ? character : symbolText(font, symbolCodeOf(character) ?? 0);
  return text.replace(STANDS_FOR_A_CODE, (character) => shown(character) ?? character);
}
