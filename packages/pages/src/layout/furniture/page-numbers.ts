// How page numbers are written.

const NUMERAL = String.raw`\d{1,6}|[ivxlc]{1,7}`;
const PAGE = String.raw`(?:page|seite|p[aá]gina|pag\.|pg\.?|p\.|strona|strana|sida|side|sivu|стр\.|страница|第)`;
const OF = String.raw`(?:of|von|de|di|sur|van|av|z|из|/|\|)`;
const LABELLED = `${PAGE}:? ?(${NUMERAL})(?: ?${OF} ?(?:${NUMERAL}))?(?: ?[页頁])?`;
const BARE = String.raw`[-–—([] ?(${NUMERAL}) ?[-–—)\]]|(${NUMERAL})(?: ?${OF} ?\d{1,6})?|(?:[A-Z]{1,3}|\d{1,2}) ?[-–] ?(\d{1,4})`;
const WHOLE = new RegExp(`^(?:${LABELLED}|${BARE})$`, "i");
const AT_START = new RegExp(String.raw`^(?:${LABELLED}|(\d{1,6}))(?= )`, "i");
const AT_END = new RegExp(String.raw`(?<= )(?:${LABELLED}|(\d{1,6})(?: ?/ ?\d{1,6})?)$`, "i");
const ROMAN = /^(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$/;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100 };
/** The invoices of one batch have numbers that go up with the pages too. */
const NAMES_NUMBER = /(?:\b(?:no|nr|number|invoice|order)\.?|[#:№]) $/i;
const MAY_HAVE_NUMBER = /^(?:\S{0,9} ?\d|page )|(?:\d[ 页頁]*|page \w+(?: of \w+)?)$/i;
const LONGEST = 24;

/** What may be a page number, and where it is in its text. */
export interface PageNumber {
  readonly value: number;
  readonly start: number;
  readonly end: number;
  /** Whether it says what it is, as "Page 3" does. */
  readonly labelled: boolean;
}

/** The numbers that a text is, starts with or ends with. */
export function pageNumbersIn(text: string): PageNumber[] {
  if (text.length > LONGEST && !MAY_HAVE_NUMBER.test(text)) return [];
  const whole = text.length <= LONGEST ? WHOLE.exec(text) : null;
  const matches = whole ? [whole] : /\d|page/i.test(text) ? [AT_START.exec(text), AT_END.exec(text)] : [];
  const numbers: PageNumber[] = [];
  for (const match of matches) {
    const value = match ? valueOfNumeral(match.slice(1).find(Boolean) ?? "") : undefined;
    if (match && value !== undefined && !NAMES_NUMBER.test(text.slice(0, match.index)))
      numbers.push({ value, start: match.index, end: match.index + match[0].length, labelled: match[1] !== undefined });
  }
  return numbers;
}

function valueOfNumeral(numeral: string): number | undefined {
  if (/^\d/.test(numeral)) return Number(numeral);
  const letters = numeral.toLowerCase();
  if (!ROMAN.test(letters)) return undefined;
  const digits = Array.from(letters, (letter) => ROMAN_DIGITS[letter] ?? 0);
  return digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
}
