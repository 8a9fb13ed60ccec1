import { asBuffer } from "../bytes.js";

const MOST_BYTES = 2048;
const LONGEST_WORD = 512;
const LEAD_IN = 8;
const WORDS_BYTES = 4096;

/** What tells legacy charsets apart, without all the ASCII around it. */
export interface Evidence {
  /** The words with bytes above ASCII, each once, between spaces. */
  readonly excerpt: Uint8Array;
  /** The ASCII words near the first of them, in lower case. */
  readonly words: ReadonlySet<string>;
}

export function gatherEvidence(bytes: Uint8Array): Evidence {
  const text = asBuffer(bytes).toString("latin1");
  // No second byte of a character is below "0", so a word can end at any such byte.
  const word = new RegExp(`[\\x80-\\xff][0-\\xff]{0,${LONGEST_WORD}}`, "g");
  const found = new Map<string, string>();
  let size = 0;
  let first = -1;
  for (let match = word.exec(text); match && size < MOST_BYTES; match = word.exec(text)) {
    if (first < 0) first = match.index;
    const whole =
      (/[0-\x7f]*$/.exec(text.slice(Math.max(0, match.index - LEAD_IN), match.index))?.[0] ?? "") + match[0];
    // The rows of a table repeat a value beside other numbers, which is no new evidence.
    const key = whole.replace(/^.*?([A-Za-z]*[\x80-\xff])/, "$1").replace(/[0-?]+/g, "0");
    if (!found.has(key)) size += whole.length;
    found.set(key, found.get(key) ?? whole);
    // A word that is cut may be cut inside a character, so its rest is passed over.
    while (text.charCodeAt(word.lastIndex) >= 0x30) word.lastIndex++;
  }
  const near = text.slice(Math.max(0, first - WORDS_BYTES / 2), first + WORDS_BYTES);
  return {
    excerpt: Buffer.from(` ${[...found.values()].join(" ")} `, "latin1"),
    words: new Set(near.toLowerCase().split(/[^a-z\x80-\xff]+/)),
  };
}
