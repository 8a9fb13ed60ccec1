import { asBuffer } from "@quern/toolkit/bytes";
import { latin1 } from "../../syntax/characters.js";
import type { FontProgram } from "../font-program.js";
import { namedEncoding } from "../standard-fonts.js";

const ENTRY = /dup\s+(8#)?(\d{1,3})\s*\/([^\s/]{1,127})\s+put/g;

/** The encoding of a Type 1 font, which stands in the clear text before `eexec`. */
export function readType1(bytes: Uint8Array): FontProgram {
  const end = asBuffer(bytes).indexOf("currentfile eexec");
  const header = latin1(bytes, 0, end < 0 ? bytes.length : end);
  if (/\/Encoding\s+StandardEncoding/.test(header)) {
    return { nameOfCode: (code) => namedEncoding("StandardEncoding")?.[code] || undefined };
  }
  const names = new Map<number, string>();
  for (const [, octal, code = "", name = ""] of header.matchAll(ENTRY)) {
    names.set(Number.parseInt(code, octal ? 8 : 10), name);
  }
  return { nameOfCode: (code) => names.get(code) };
}
