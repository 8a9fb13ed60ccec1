import { asBuffer } from "@quern/toolkit/bytes";
import { latin1 } from "../../syntax/characters.js";
import type { FontProgram } from "../font-program.js";
import { namedEncoding } from "../standard-fonts.js";

const ENTRY = /dup\s+(8#)?(\d{1,3})\s*\/([^\s/]{1,127})\s+put/g;

/** The name, weight and encoding of a Type 1 font, which stand in the clear text before `eexec`. */
export function readType1(bytes: Uint8Array): FontProgram {
  const end = asBuffer(bytes).indexOf("currentfile eexec");
  const header = latin1(bytes, 0, end < 0 ? bytes.length : end);
  const name = /\/FontName\s*\/([^\s/]{1,127})/.exec(header)?.[1];
  const bold = /\/Weight\s*\([\w -]{0,8}(?:bold|black|heavy|demi)/i.test(header);
  if (/\/Encoding\s+StandardEncoding/.test(header)) {
    return { name, bold, nameOfCode: (code) => namedEncoding("StandardEncoding")?.[code] || undefined };
  }
  const names = new Map<number, string>();
  for (const [, octal, code = "", glyph = ""] of header.matchAll(ENTRY)) {
    names.set(Number.parseInt(code, octal ? 8 : 10), glyph);
  }
  return { name, bold, nameOfCode: (code) => names.get(code) };
}
