import { asBuffer, u16At } from "@quern/toolkit/bytes";
import { codePageOfFontCharset, codePageOfLcid, decode } from "@quern/toolkit/charset";
import { isSymbolFont, mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { DocStreams } from "./doc-streams.js";
import { Table } from "./fib.js";

const DOUBLE_BYTE_PAGES: readonly (number | undefined)[] = [932, 936, 949, 950, 1361];
const CHARSET_AT = 4;
const [NAME_AT, OLD_NAME_AT] = [40, 6];
const [MAC_CHARSET, MAC_ROMAN] = [256, 10_000];

/** The font table ([MS-DOC] 2.9.286), for what fonts do to the meaning of text. */
export class DocFonts {
  readonly #fonts: { readonly name: string; readonly charset: number }[] = [];
  /** Defined for an old file, whose text is not Unicode. */
  readonly #codePage: number | undefined;
  /** For the two-byte characters of a Far East file, where their own font does not tell. */
  readonly #doubleBytePage: number | undefined;

  constructor(streams: DocStreams) {
    const { isOld, language } = streams.fib;
    const table = asBuffer(streams.table(Table.fonts));
    for (let at = isOld ? 2 : 4; at < table.length; at += 1 + (table[at] as number)) {
      const names = table.toString(
        isOld ? "latin1" : "utf16le",
        at + (isOld ? OLD_NAME_AT : NAME_AT),
        at + 1 + (table[at] as number),
      );
      this.#fonts.push({ name: names.split("\0", 1)[0] ?? "", charset: table[at + CHARSET_AT] ?? 0 });
    }
    if (isOld) this.#codePage = u16At(streams.main, 0x14) === MAC_CHARSET ? MAC_ROMAN : codePageOfLcid(language);
    const pages = isOld ? [this.#codePage, ...this.#fonts.map(({ charset }) => codePageOfFontCharset(charset))] : [];
    this.#doubleBytePage = pages.find((page) => DOUBLE_BYTE_PAGES.includes(page));
  }

  /** What stored text shows in a font. */
  shown(text: string, index: number | undefined): string {
    const font = index === undefined ? undefined : this.#fonts[index];
    if (isSymbolFont(font?.name)) return mapSymbolFont(text, font?.name);
    if (this.#codePage === undefined) return text;
    const page = (font?.charset && codePageOfFontCharset(font.charset)) || this.#codePage;
    const widePage = DOUBLE_BYTE_PAGES.includes(page) ? page : this.#doubleBytePage;
    // Lead bytes start at 0x81. Under a lesser high byte, the low one is a character by itself.
    return text.replace(/([\0-\u80ff]+)|[^\0-\u80ff]+/g, (run, narrow?: string) => {
      if (narrow) return decode(Buffer.from(run, "latin1"), page);
      return widePage ? decode(Buffer.from(run, "utf16le").swap16(), widePage) : run;
    });
  }
}
