import type { Repertoire } from "./repertoires.js";

const COST = {
  punctuation: 4,
  kana: 4.6,
  commonest: 5,
  common: 6.6,
  firstLevel: 9.3,
  /** A few hundred syllables make up nearly all of Korean text. */
  otherHangul: 10.5,
  other: 13,
  notText: 22,
  /** What an ASCII byte costs a single-byte reading, which does not count it, when here it is half of a character. */
  asciiByte: 3,
  insideLatinWord: 4,
  /** Once, for a text that has half-width katakana at all; then for the commonest, and more for each later one. */
  halfWidthText: 3,
  halfWidthKana: 2.6,
  halfWidthRank: 0.05,
  misplacedKana: 8,
};
const PUNCTUATION = /[\u3000-\u3002\u300a-\u3011\u30fb\uff01-\uff1f“”…]/;
const KANA = /[\u3041-\u30fc]/;
/** Commonest first. */
const HALF_WIDTH_KANA = "ﾞﾝｼｲｳｶｰﾄｽﾀｸｺﾙｷﾗﾘﾌﾏｱﾟﾊﾃｻｯﾖｵﾛﾁﾐﾔﾚﾅｾﾋﾂﾑｹｮﾎﾉﾆﾒｴﾓﾕｭｿﾍﾜｬｨﾈｧｪｫﾇ･ｦ､｡｢｣ｩ";
/** A voicing mark on a kana that takes none, a small kana after the wrong one, or a word that starts with either. */
const MISPLACED_KANA =
  /(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬｭｮ]|(?<![ｦ-ﾟ])[ｧ-ｫｯｰﾝ]|[a-z][ｦ-ﾟ]|[ｦ-ﾟ][a-z]|(?<![ｦ-ﾟ])[｡-ﾟ](?![ｦ-ﾟ])|[ｦ-ﾟ]\p{sc=Han}[ｦ-ﾟ]/gu;
const INSIDE_LATIN_WORD =
  /[a-z][^\0-\x7f](?=[a-z ])|[A-Z][^\0-\x7f](?=[a-z])| [^\0-\x7f](?=[a-z])|[A-Z][^\0-\x7f](?=[A-Z])/g;

const firstLevels = new WeakMap<Repertoire, ReadonlySet<string>>();

/** How unlikely `text`, which is `bytes` in a charset for Chinese, Japanese or Korean, is in that language. */
export function ideographicCost(text: string, bytes: Uint8Array, repertoire: Repertoire): number {
  let cost = COST.insideLatinWord * (text.match(INSIDE_LATIN_WORD)?.length ?? 0);
  if (/[｡-ﾟ]/.test(text)) cost += COST.halfWidthText + COST.misplacedKana * (text.match(MISPLACED_KANA)?.length ?? 0);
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
  if (repertoire.commonest.includes(character)) return COST.commonest;
  if (repertoire.common.includes(character)) return COST.common;
  if (/JIS|JP/.test(repertoire.charset)) {
    if (KANA.test(character)) return COST.kana;
    const rank = HALF_WIDTH_KANA.indexOf(character);
    if (rank >= 0)
      return repertoire.charset === "EUC-JP" ? COST.firstLevel : COST.halfWidthKana + COST.halfWidthRank * rank;
  }
  if (!firstLevelOf(repertoire).has(character)) return COST.other;
  return repertoire.charset === "EUC-KR" ? COST.otherHangul : COST.firstLevel;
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
