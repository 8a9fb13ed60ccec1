import { decode, judgeCharset } from "@quern/toolkit/charset";
import { decodeQuotedPrintable } from "./transfer-encoding.js";

const WORD = /=\?([^?\s*]*)(?:\*[^?\s]*)?\?([bq])\?([^?]*)\?=/gi;
const RUN_OF_WORDS = new RegExp(`${WORD.source}(?:\\s*${WORD.source})*`, "gi");

/** Decodes the words of RFC 2047. Neighbours in one charset are joined first, since mailers split characters. */
export function decodeWords(text: string): string {
  if (!text.includes("=?")) return text;
  return text.replace(RUN_OF_WORDS, (run) => {
    const groups: { charset: string; pieces: Uint8Array[] }[] = [];
    for (const [, label = "", encoding = "", data = ""] of run.matchAll(WORD)) {
      const charset = label.toLowerCase();
      const bytes = /b/i.test(encoding)
        ? Buffer.from(data, "base64")
        : decodeQuotedPrintable(Buffer.from(data.replaceAll("_", "=20")));
      const last = groups.at(-1);
      // Each ISO-2022 word returns to ASCII, and two escapes in a row are an error.
      if (last?.charset === charset && !charset.includes("2022")) last.pieces.push(bytes);
      else groups.push({ charset, pieces: [bytes] });
    }
    return groups.map(({ charset, pieces }) => decodeLabelled(Buffer.concat(pieces), charset)).join("");
  });
}

/** Labels in mail are often missing, unknown or wrong. */
export function decodeLabelled(bytes: Uint8Array, label: string | undefined): string {
  return decode(bytes, judgeCharset(bytes, label).charset);
}
