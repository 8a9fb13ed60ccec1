import { codePageOfFontCharset, codePageOfLcid } from "@quern/toolkit/charset";
import { isSymbolFont } from "@quern/toolkit/symbol-fonts";
import { CLOSE, END, OPEN, type RtfScanner, TEXT, WORD } from "./rtf-scanner.js";
import { SYMBOL_CODE_PAGE } from "./rtf-text.js";

const UTF8 = 65_001;
const SYMBOL_CHARSET = 2;

/** Windows 3 and 95 had a font for each script, as in "Arial Cyr". */
const BY_LAST_WORD = new Map(
  Object.entries({ CE: 1250, Cyr: 1251, Greek: 1253, Tur: 1254, "(Hebrew)": 1255, "(Arabic)": 1256, Baltic: 1257 }),
);

interface Font {
  name: string;
  codePage: number | undefined;
}

/** The code page of the document, and those of its fonts. */
export class RtfFonts {
  /** As the header states it, or else by the document's language. */
  stated: number | undefined;
  #byLanguage = 1252;
  usual = 0;
  readonly #fonts = new Map<number, Font>();

  get codePage(): number {
    return this.stated ?? this.#byLanguage;
  }

  setLanguage(lcid: number): void {
    this.#byLanguage = codePageOfLcid(lcid);
  }

  /** The rest of `\fonttbl`. Each font may have a group of its own, or just end with a semicolon. */
  readTable(scanner: RtfScanner): void {
    let font: Font = { name: "", codePage: undefined };
    for (let depth = 1; depth > 0; ) {
      const token = scanner.next();
      if (token === END) return;
      if (token === OPEN) depth++;
      else if (token === CLOSE) depth--;
      else if (token === TEXT && !font.name) {
        font.name = scanner.bytes.toString("latin1", scanner.start, scanner.position).replace(/;.*/s, "").trim();
        if (isSymbolFont(font.name)) font.codePage = SYMBOL_CODE_PAGE;
        font.codePage ??= BY_LAST_WORD.get(font.name.slice(font.name.lastIndexOf(" ") + 1));
      } else if (token === WORD && scanner.word === "*" && depth > 1) {
        scanner.skipGroup();
        depth--;
      } else if (token === WORD && scanner.word === "f") {
        font = { name: "", codePage: undefined };
        this.#fonts.set(scanner.parameter, font);
      } else if (token === WORD && scanner.word === "cpg") font.codePage = scanner.parameter;
      else if (token === WORD && scanner.word === "fcharset") {
        font.codePage ??=
          scanner.parameter === SYMBOL_CHARSET ? SYMBOL_CODE_PAGE : codePageOfFontCharset(scanner.parameter);
      }
    }
  }

  codePageOf(font: number | undefined): number {
    const own = this.#fonts.get(font ?? this.usual)?.codePage;
    return own === undefined || (this.codePage === UTF8 && own === 1252) ? this.codePage : own;
  }

  nameOf(font: number | undefined): string | undefined {
    return this.#fonts.get(font ?? this.usual)?.name;
  }
}
