import type { Alphabet } from "./languages.js";

const COST = {
  foreignLetter: 8.5,
  /** For a capital that starts a word, and for each word in capitals; or once, for a text that is all in capitals. */
  capital: 1.5,
  textInCapitals: 2,
  /** For a sign that has come before, if it is all that the text has outside ASCII. A file that has one has many. */
  repeatedSign: 0.8,
  punctuation: 4,
  symbol: 6,
  rareSymbol: 10,
  notText: 16,
  /** Taken off for each common word of the language, up to `MOST_WORDS`. */
  commonWord: 1.5,
};
const MOST_WORDS = 3;
const PUNCTUATION = "‘’“”–—…€£°«»„\xa0،";
const SYMBOLS = "©®™•§±²³½¼¾×÷µ·¿¡ºª´¥¢№؟؛\xad";
const LETTER = /[\p{L}\p{M}\u200c]/u;

const HIGH_LETTER = "(?:(?![a-zA-Zªºµ])[\\p{L}\\p{M}])";

/** Gives a text's cost. A pattern with Unicode properties is slow to make, and most runs never guess a charset. */
type Rule = (text: string) => number;

function rule(source: string, cost: number, flags = ""): Rule {
  let pattern: RegExp | undefined;
  return (text) => {
    pattern ??= new RegExp(source, `gu${flags}`);
    return cost * (text.match(pattern)?.length ?? 0);
  };
}

/** What is unusual in any script. */
const SPELLING = [
  rule("\\p{Ll}(?=[^\\P{Lu}A-Z])|[^\\P{Ll}a-z](?=[A-Z])", 6),
  rule("\\p{Lu}[^\\P{Lu}A-Z](?=\\p{Ll})|[^\\P{Lu}A-Z]\\p{Lu}(?=\\p{Ll})", 3),
  rule("(?<=\\p{L})[^\\0-\\x7f\\p{L}\\p{M}’´–—…·\\xa0\\xad\\u200c](?=\\p{L})", 6),
  rule("(?<=\\p{L})[„¿¡£¥§±¢]|[”»…®™°²³€](?=\\p{L}\\p{L})", 3),
  rule("[ςךםןףץة](?=\\p{L})|(?<=\\p{L})[σכמנ] | [ьыъЬЫЪςךםןףץ\\p{M}]", 5),
  rule("(?<!\\p{L})’(?=\\p{L})|(?<=\\p{L})‘(?!\\p{L})|(?<=\\p{L})[—–…](?=\\p{Ll}{1,2} )", 2.5),
  // Quotation marks at the edges of words, and English contractions.
  rule("(?<= )[‘“„«](?=\\w)|(?<=\\w)[’”»](?= )|(?<=[a-zA-Z])’(?=(?:s|t|ll|ve|re|m|d) )", -2),
  // Signs where they belong: in units, beside numbers, or alone.
  rule(
    "(?<=[ ;\\d])µ(?=(?:[gmlLsFAVSW]|mol|Sv)\\b)|(?<=[ ;\\d])[×÷±§°£¥€½¼¾©](?=[ ;\\d]|[CF]\\b)|(?<=\\b[ckd]?m)[²³](?= )",
    -1.5,
  ),
  rule("(?<=\\p{L})µ|µ(?=\\p{L}{4})", 3),
  // A no-break space stands between words, so hardly before the last letter or two of one.
  rule("(?<=\\p{L})\\xa0(?=\\p{Ll}{1,2} )", 2),
  // A drawn line is one sign, repeated.
  rule("([\\u2500-\\u259f])(?=\\1)", -9),
];
const CAPITALS = [rule("(?<!\\p{Lu})(?=[A-Z]*[^\\P{Lu}A-Z])\\p{Lu}", COST.capital)];
const LATIN_SPELLING = [
  rule(`${HIGH_LETTER}(?=(?!\\p{M})${HIGH_LETTER})`, 1.3),
  rule(`${HIGH_LETTER}(?=${HIGH_LETTER}{2})`, 2),
  rule(`(?<!\\p{L})(?![àèéåíáÀÈÉ])${HIGH_LETTER}(?![\\p{L}\\p{M}])`, 4),
  rule(`(?<![\\p{L}\\p{M}])${HIGH_LETTER}`, 0.7),
  // Vowels and consonants take turns.
  rule("(?<=[aeiou])[àèìòùøåæõûêîě](?=[aeiou])|(?<=[b-df-hj-kmnp-tv-xz])[ñčřćńňğđ](?=[b-df-hj-kmnp-tv-xz])", 3, "i"),
];
const OTHER_SPELLING = [
  rule(`[a-zA-Z](?=${HIGH_LETTER})|${HIGH_LETTER}(?=[a-zA-Z])`, 5),
  rule(`(?<![\\p{L}\\p{M}])${HIGH_LETTER}(?![\\p{L}\\p{M}])`, 2),
];

const letterCosts = new WeakMap<Alphabet, ReadonlyMap<string, number>>();

/** Bytes as one single-byte code page reads them. */
export class AlphabeticReading {
  readonly #letters = new Map<string, number>();
  #signsCost = 0;
  readonly #spellingCosts = new Map<boolean, number>();

  constructor(readonly text: string) {
    const counts = new Map<string, number>();
    for (const character of text) if (character > "\x7f") counts.set(character, (counts.get(character) ?? 0) + 1);
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    for (const [character, count] of counts) {
      if (LETTER.test(character) && !SYMBOLS.includes(character)) this.#letters.set(character, count);
      else this.#signsCost += signCost(character, count, total);
    }
    const capitals = /[^\P{Ll}a-zµß]/u.test(text) ? Number.POSITIVE_INFINITY : COST.textInCapitals;
    this.#signsCost += costOf(text, SPELLING) + Math.min(capitals, costOf(text, CAPITALS));
  }

  costIn(alphabet: Alphabet, words: ReadonlySet<string>): number {
    const costs = costsOfLetters(alphabet);
    let cost = this.#signsCost + (alphabet.rarity ?? 0) + this.#spellingCost(alphabet.words !== undefined);
    for (const [letter, count] of this.#letters) cost += count * (costs.get(letter) ?? COST.foreignLetter);
    const known = alphabet.words?.split(" ").filter((word) => words.has(word)).length ?? 0;
    return cost - COST.commonWord * Math.min(known, MOST_WORDS);
  }

  #spellingCost(isLatin: boolean): number {
    const cost = this.#spellingCosts.get(isLatin) ?? costOf(this.text, isLatin ? LATIN_SPELLING : OTHER_SPELLING);
    this.#spellingCosts.set(isLatin, cost);
    return cost;
  }
}

/** Frequencies fall off with rank: steeply among the few accented letters, gently in a whole alphabet. */
function costsOfLetters(alphabet: Alphabet): ReadonlyMap<string, number> {
  const known = letterCosts.get(alphabet);
  if (known) return known;
  const letters = [...alphabet.letters];
  const weights = letters.map((_, rank) =>
    alphabet.words ? 1 / (rank + 2) : Math.exp((-3.5 * rank) / letters.length),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  const costs = new Map<string, number>();
  for (const [rank, letter] of letters.entries()) {
    const cost = Math.log(total / (weights[rank] as number));
    // Two letters may have one capital, as the sigmas do.
    const capital = letter.toUpperCase();
    costs.set(capital, Math.min(cost, costs.get(capital) ?? cost)).set(letter, cost);
  }
  letterCosts.set(alphabet, costs);
  return costs;
}

function signCost(sign: string, count: number, total: number): number {
  const repeats = (count - 1) * (COST.repeatedSign + Math.log(total / count));
  if (PUNCTUATION.includes(sign)) return COST.punctuation + repeats;
  if (SYMBOLS.includes(sign)) return COST.symbol + repeats;
  return count * (sign < "\xa0" || sign === "\ufffd" || /\p{Co}/u.test(sign) ? COST.notText : COST.rareSymbol);
}

function costOf(text: string, rules: readonly Rule[]): number {
  return rules.reduce((sum, costByRule) => sum + costByRule(text), 0);
}
