import { isUtf8 } from "node:buffer";
import { decode, guessCharset } from "@quern/toolkit/charset";

const LEAST_FOREIGN_BYTES = 4;
const LINE_END = 10;

/**
 * For a field that is meant to be ASCII or Latin-1. Writers put UTF-8 and their own code pages there too. A
 * field is too short for a free guess, so another code page is considered only if most of its letters are not ASCII.
 */
export function charsetOfTag(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return "UTF-8";
  return looksForeign(bytes) ? guessCharset(bytes.map((byte) => byte || LINE_END)) : "windows-1252";
}

export function decodeTag(bytes: Uint8Array): string {
  return tidy(decode(bytes, charsetOfTag(bytes)));
}

/** Without the NULs and spaces that pad a field. */
export function tidy(text: string): string {
  return text.replaceAll("\0", "").trim();
}

function looksForeign(bytes: Uint8Array): boolean {
  const high = bytes.filter((byte) => byte >= 0x80).length;
  return high >= LEAST_FOREIGN_BYTES && high > bytes.filter((byte) => byte > 0x40 && byte < 0x7b).length;
}
