import { isUtf8 } from "node:buffer";
import { asBuffer } from "../bytes.js";

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;
/** What is left of a character where a sample was cut. */
const CUT_SEQUENCE = /[\xc2-\xf4][\x80-\xbf]{0,2}$/;
const ENOUGH_SEQUENCES = 2000;
const CONTROL = /[\0-\x07\x0e-\x19\x1c-\x1f]/g;
const RARE_IN_TEXT = /[^\t-\r -~\xa0-\u1fff\u2010-\u203a\u20ac\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff00-\uffef]/g;

/** How many multi-byte characters are right as UTF-8, and how many bytes are wrong. */
export function countUtf8(bytes: Uint8Array): { valid: number; invalid: number } {
  const isValid = isUtf8(bytes);
  const counts = { valid: 0, invalid: 0 };
  const latin1 = asBuffer(bytes).toString("latin1");
  const cut = isValid ? 0 : (CUT_SEQUENCE.exec(latin1.slice(-3))?.[0].length ?? 0);
  for (const [, stray] of latin1.slice(0, latin1.length - cut).matchAll(UTF8_SEQUENCE)) {
    counts[stray === undefined ? "valid" : "invalid"]++;
    if (counts.valid + counts.invalid >= (isValid ? 16 : ENOUGH_SEQUENCES)) break;
  }
  return counts;
}

/** UTF-16 and UTF-32 without a byte-order mark, which read bytewise are full of control characters. */
export function guessWideCharset(head: Uint8Array): string | undefined {
  const bytes = asBuffer(head).subarray(0, head.length & ~1);
  const narrow = bytes.toString("latin1");
  const controls = narrow.length - narrow.replace(CONTROL, "").length;
  if (controls <= narrow.length / 50) return undefined;
  if (/^(?:[^\0].[\0-\x02]\0|\0[^\0][\0-\x02]\0)+.{0,2}$/s.test(narrow) && narrow.includes("\0\0")) return "UTF-32LE";
  if (/^(?:\0[\0-\x02].[^\0]|\0[\0-\x02][^\0]\0)+.{0,2}$/s.test(narrow) && narrow.includes("\0\0")) return "UTF-32BE";
  const little = plausibility(bytes.toString("utf16le"));
  const big = plausibility(Buffer.from(bytes).swap16().toString("utf16le"));
  return Math.max(little, big) <= 0 ? undefined : little >= big ? "UTF-16LE" : "UTF-16BE";
}

/** Above 0 if the text starts as markup, or has some ASCII and hardly any rare character; the more from the first alphabets, the higher. */
function plausibility(text: string): number {
  if (/^\s*<(?:\?xml |!doctype |html)/i.test(text)) return Infinity;
  const rare = text.length - text.replace(RARE_IN_TEXT, "").length;
  const alphabetic = text.replace(/[^\t-\r -~\u0370-\u06ff\u0e00-\u0e7f\u3001-\u30ff]/g, "").length;
  return rare > text.length / 10 || alphabetic < text.length / 100 ? 0 : alphabetic - rare;
}
