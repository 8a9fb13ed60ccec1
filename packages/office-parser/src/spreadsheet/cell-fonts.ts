import { STRIKE, SUBSCRIPT, SUPERSCRIPT } from "@quern/flow/blocks";
import { isSymbolFont, mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { CellContent, CellRun } from "./sheet-table.js";

/** What a font does to the meaning of a cell's text. Bold, italic and underline are only its look. */
export interface CellFont {
  readonly format: number;
  /** Its name, if it has symbols in the place of letters. */
  readonly symbols: string | undefined;
}

/** A font that holds from a place in a text up to the next run. Undefined stands for the font of the cell. */
export interface FontRun {
  readonly start: number;
  font: CellFont | undefined;
}

export const PLAIN_FONT: CellFont = { format: 0, symbols: undefined };
const STRUCK_OUT = 0x08;
const Script = { raised: 1, lowered: 2 } as const;

/** Nearly all fonts are the one PLAIN_FONT, which readers test for. */
export function cellFont(format: number, name: string | undefined): CellFont {
  const kept = format & (STRIKE | SUBSCRIPT | SUPERSCRIPT);
  const symbols = isSymbolFont(name) ? name : undefined;
  return kept === 0 && symbols === undefined ? PLAIN_FONT : { format: kept, symbols };
}

/** From the fields that xls and xlsb share ([MS-XLS] 2.4.122). */
export function binaryFont(flags: number, script: number, name: string): CellFont {
  const place = script === Script.raised ? SUPERSCRIPT : script === Script.lowered ? SUBSCRIPT : 0;
  return cellFont((flags & STRUCK_OUT ? STRIKE : 0) | place, name);
}

/** The format of a vertical alignment as the XML formats spell it. */
export function scriptFormat(alignment = ""): number {
  return /^superscript$/i.test(alignment) ? SUPERSCRIPT : /^subscript$/i.test(alignment) ? SUBSCRIPT : 0;
}

/** What a text shows in the font of its cell and in those of its runs. */
export function textInFont(text: string, font: CellFont, runs?: readonly FontRun[]): CellContent {
  if (font === PLAIN_FONT && !runs) return text;
  const shown: CellRun[] = [];
  let [from, current] = [0, font];
  for (const next of [...(runs ?? []), { start: text.length, font }]) {
    const part = text.slice(from, next.start);
    if (part) shown.push({ text: mapSymbolFont(part, current.symbols), format: current.format });
    [from, current] = [Math.max(from, next.start), next.font ?? font];
  }
  return shown.some(({ format }) => format) ? shown : shown.map((run) => run.text).join("");
}

/** Digits stay digits in any font. A number format may show a symbol in their place, as `"ü";;"û"` does in Wingdings. */
export function valueInFont(text: string, font: CellFont): CellContent {
  if (font === PLAIN_FONT) return text;
  return textInFont(text, /\d|^(TRUE|FALSE|#.+)$/.test(text) ? cellFont(font.format, undefined) : font);
}
