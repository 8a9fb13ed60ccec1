import { SEARCHED_BYTES } from "../package/unread-text.js";
import { CLOSE, END, OPEN, RtfScanner, TEXT, WORD } from "./rtf-scanner.js";
import { decodeText } from "./rtf-text.js";

const WINDOWS_LATIN = 1252;
const PARAGRAPH_ENDS = new Set(["par", "cell"]);
const TRACKED_CHANGES = new Set(["deleted", "revised"]);

/**
 * Whether the file plainly has text, in whatever destination: letters or digits, then the end of a paragraph with no
 * brace between. Font names, properties and the digits of pictures end with their group instead.
 */
export function plainlyHasText(bytes: Buffer): boolean {
  const scanner = new RtfScanner(bytes.subarray(0, SEARCHED_BYTES));
  let hasLetters = false;
  for (let token = scanner.next(); token !== END; token = scanner.next()) {
    if (token === OPEN || token === CLOSE) hasLetters = false;
    else if (token === TEXT) {
      hasLetters ||= /[\p{L}\p{N}]/u.test(decodeText(bytes, scanner.start, scanner.position, WINDOWS_LATIN, 0));
    } else if (token === WORD) {
      // Such text may have been left out on purpose.
      if (TRACKED_CHANGES.has(scanner.word)) return false;
      if (hasLetters && PARAGRAPH_ENDS.has(scanner.word)) return true;
    }
  }
  return false;
}
