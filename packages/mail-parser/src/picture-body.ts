const MARKUP = /<(style|title|script)\b.*?(?:<\/\1>|$)|<!--.*?(?:-->|$)|<[^<>]*>|&#?\w+;/gis;
/** What mail programs put in a plain body for a picture or a link. */
const STAND_INS = /\[[^[\]\n]*\]|<[^<>\n]*>|\b(?:https?|cid):\S+/g;
const NOT_LETTERS = /[^a-z\d\x80-\uffff]+/gi;
/** A line such as "View in your browser. Unsubscribe." is shorter than this. */
const MAX_INCIDENTAL_LETTERS = 100;

/** Whether an HTML body is a picture with next to no words, while the plain body has at least twice as many. */
export function isPictureOfPlainBody(html: string, plain: () => string): boolean {
  if (!/<img\b|background/i.test(html)) return false;
  let letters = 0;
  let at = 0;
  for (const { 0: markup, index } of html.matchAll(MARKUP)) {
    letters += countLetters(html.slice(at, index));
    if (letters > MAX_INCIDENTAL_LETTERS) return false;
    at = index + markup.length;
  }
  return countLetters(plain().replace(STAND_INS, "")) > 2 * (letters + countLetters(html.slice(at)));
}

function countLetters(text: string): number {
  return text.replace(NOT_LETTERS, "").length;
}
