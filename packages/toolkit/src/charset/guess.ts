import { isAscii } from "node:buffer";
import { asBuffer } from "../bytes.js";
import { byteOrderMark } from "./byte-order-mark.js";
import { guessEbcdic } from "./ebcdic.js";
import { guessLegacyCharset } from "./legacy-guess.js";
import { charsetName } from "./names.js";
import { countUtf8, guessWideCharset } from "./unicode-forms.js";

export interface CharsetVerdict {
  readonly charset: string;
  /** A charset that fits almost as well and gives another text. */
  readonly rival?: string;
}

const HEAD_BYTES = 4096;
const WIDE = /^UTF-(16|32)/;
const MULTI_BYTE = /^(Shift_JIS|EUC-|GB|Big5)/;
const ISO_2022_ESCAPE = /\x1b\$(?:[@B]|(\)C))/;

/** The charset that `bytes` are most likely in. ASCII counts as UTF-8. */
export function guessCharset(bytes: Uint8Array): string {
  return judgeCharset(bytes).charset;
}

/**
 * The charset of `bytes`, which may be only the start of a text. The `declared` one is believed unless the bytes
 * plainly contradict it, as they do when a file was saved again and kept its old declaration.
 */
export function judgeCharset(bytes: Uint8Array, declared?: string): CharsetVerdict {
  const head = bytes.subarray(0, HEAD_BYTES);
  const evident = byteOrderMark(bytes)?.charset ?? guessWideCharset(head);
  if (evident) return { charset: evident };
  const named = declared === undefined ? undefined : charsetName(declared);
  const narrow = named && !WIDE.test(named) ? named : undefined;
  if (isAscii(bytes)) {
    const designation = bytes.includes(0x1b) && ISO_2022_ESCAPE.exec(asBuffer(bytes).toString("latin1"));
    return { charset: designation ? (designation[1] ? "ISO-2022-KR" : "ISO-2022-JP") : (narrow ?? "UTF-8") };
  }
  if (isUtf8Despite(bytes, narrow)) return { charset: "UTF-8" };
  if (narrow && !/^(UTF-8|US-ASCII|ISO-2022-JP)$/.test(narrow)) return { charset: narrow };
  // A declaration that could be read bytewise disproves itself; one from outside the text does not.
  if (named && !narrow && !head.includes(0x3c)) return { charset: named };
  const ebcdic = guessEbcdic(head);
  return ebcdic ? { charset: ebcdic } : guessLegacyCharset(bytes);
}

function isUtf8Despite(bytes: Uint8Array, declared: string | undefined): boolean {
  const { valid, invalid } = countUtf8(bytes);
  if (declared === "UTF-8") return valid > 0 && valid >= invalid;
  // A character or two of Chinese or Japanese may be valid UTF-8 by chance.
  if (declared) return invalid === 0 && valid >= (MULTI_BYTE.test(declared) ? 4 : 1);
  return valid > 3 * invalid;
}
