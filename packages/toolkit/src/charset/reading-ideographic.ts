import type { Repertoire } from "./languages.js";

const COST = {
  punctuation: 4,
  kana: 4.6,
  halfWidthKana: 7.5,
  common: 5,
  hangul: 7.2,
  firstLevel: 8.2,
  other: 13,
  notText: 22,
  /** What an ASCII byte costs a single-byte reading, which does not count it, when here it is half of a character. */
  asciiByte: 3,
  insideLatinWord: 4,
};
const PUNCTUATION = /[\u3000-\u3002\u300a-\u3011\u30fb\uff01-\uff1f“”…]/;
const KANA = /[\u3041-\u30fc]/;
const INSIDE_LATIN_WORD = /[a-z][^\0-\x7f](?=[a-z ])|[A-Z][^\0-\x7f](?=[a-z])| [^\0-\x7f](?=[a-z])/g;

const firstLevels = new WeakMap<Repertoire, ReadonlySet<string>>();

/** How unlikely `text`, which is `bytes` in a charset for Chinese, Japanese or Korean, is in that language. */
export function ideographicCost(text: string, bytes: Uint8Array, repertoire: Repertoire): number {
  let cost = COST.insideLatinWord * (text.match(INSIDE_LATIN_WORD)?.length ?? 0);
  let asciiBytes = bytes.reduce((count, byte) => count + Number(byte < 0x80), 0);
  for (const character of text) {
    if (character < "\x80") asciiBytes--;
    else cost += characterCost(character, repertoire);
  }
  return cost - COST.asciiByte * asciiBytes;
}

function characterCost(character: string, repertoire: Repertoire): number {
  if (character === "\ufffd" || /[\p{Co}\x80-\x9f]/u.test(character)) return COST.notText;
  if (PUNCTUATION.test(character)) return COST.punctuation;
  if (repertoire.common.includes(character)) return COST.common;
  if (/JIS|JP/.test(repertoire.charset)) {
    if (KANA.test(character)) return COST.kana;
    if (/[\uff61-\uff9f]/.test(character)) return repertoire.charset === "EUC-JP" ? COST.other : COST.halfWidthKana;
  }
  if (!firstLevelOf(repertoire).has(character)) return COST.other;
  return repertoire.charset === "EUC-KR" ? COST.hangul : COST.firstLevel;
}

function firstLevelOf(repertoire: Repertoire): ReadonlySet<string> {
  const known = firstLevels.get(repertoire);
  if (known) return known;
  const [first, last] = repertoire.firstLevel;
  const lowestTrail = /Shift_JIS|Big5/.test(repertoire.charset) ? 0x40 : 0xa1;
  const bytes: number[] = [];
  for (let lead = first; lead <= last; lead++) {
    // A space after each pair, so that one which is no character does not shift the rest.
    for (let trail = lowestTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  }
  const level = new Set(new TextDecoder(repertoire.charset).decode(Uint8Array.from(bytes)));
  firstLevels.set(repertoire, level);
  return level;
}
