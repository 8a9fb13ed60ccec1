import { isUtf8 } from "node:buffer";
import { decode } from "@quern/toolkit/charset";

/** Stands for a font whose bytes are not those of any code page. */
export const SYMBOL_CODE_PAGE = 42;

const NOT_PLAIN = /[^\t -[\]-~]/;
const HIGH_BYTE = /[\x80-\xff]/;
const ESCAPE = /\\'([\da-fA-F]{0,2})|\\(.)|[\0\r\n]/gs;

/** The control words and symbols that are just a character. */
export const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    tab: "\t",
    line: "\n",
    emdash: "—",
    endash: "–",
    emspace: "\u2003",
    enspace: "\u2002",
    qmspace: "\u2005",
    bullet: "•",
    lquote: "‘",
    rquote: "’",
    ldblquote: "“",
    rdblquote: "”",
    zwj: "\u200d",
    zwnj: "\u200c",
    "~": "\u00a0",
    _: "\u2011",
    "\t": "\t",
  }),
);

/** The text of a TEXT token, without its first `skipped` bytes, which stand in for a Unicode character. */
export function decodeText(bytes: Buffer, start: number, end: number, codePage: number, skipped: number): string {
  const written = bytes.toString("latin1", start, end);
  if (!NOT_PLAIN.test(written)) return skipped > 0 ? written.slice(skipped) : written;
  const raw = written
    .replace(ESCAPE, (_all, hex?: string, escaped = "") =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : escaped,
    )
    .slice(skipped);
  if (codePage === SYMBOL_CODE_PAGE || !HIGH_BYTE.test(raw)) return raw;
  const encoded = Buffer.from(raw, "latin1");
  // Scripts and editors put UTF-8 into a template as it is.
  return decode(encoded, codePage === 1252 && HIGH_BYTE.test(written) && isUtf8(encoded) ? "utf-8" : codePage);
}
