// What the words at the ends of a line say about the sentence that they are in.

const SENTENCE_ENDS = ".!?:;。！？：；؟।";
const CLOSERS = "\"'”’»)]）」』";
/** The marks of notes, as in "was issued.¹²", come after the stop. */
const NOTE_MARK = /[\d*†‡]/;
const [HYPHEN, SOFT_HYPHEN] = [0x2d, 0xad];
/** No sentence ends with these, so a line that does goes on, even with a name or a number. */
const UNFINISHED =
  /(?:\p{L},| (?:the|an?|of|to|in|on|at|by|for|from|with|as|than|that|is|are|was|were|der|die|des|von|de|la|le|les|el|del))$/u;
const LONGEST_FUNCTION_WORD = 6;
const SHORTEST_CUT_LINE = 30;
const LONGEST_NOTE_MARK = 3;

interface Words {
  readonly text: string;
}

/** The last character that is no closing bracket, quotation mark or mark of a note after a word's stop. */
export function finalCharacter({ text }: Words): string {
  let at = text.length - 1;
  while (at > 0 && at >= text.length - LONGEST_NOTE_MARK && NOTE_MARK.test(text.charAt(at))) at--;
  const followsWord = at < text.length - 1 && text.charAt(at) === "." && /[\p{Ll})”]/u.test(text.charAt(at - 1));
  if (followsWord) return ".";
  at = text.length - 1;
  while (at > 0 && CLOSERS.includes(text.charAt(at))) at--;
  return text.charAt(at);
}

export function endsSentence(line: Words): boolean {
  const unit = line.text.charCodeAt(line.text.length - 1);
  return !isSmallLatin(unit) && SENTENCE_ENDS.includes(finalCharacter(line));
}

export function startsInMidSentence({ text }: Words): boolean {
  const unit = text.charCodeAt(0);
  if (text.startsWith("(")) return /^\(\p{Ll}{2,}\b(?!\) )/u.test(text);
  return unit < 0x80 ? isSmallLatin(unit) : /^\p{Ll}/u.test(text);
}

/** Whether the words alone show that `line` goes on with the sentence of `above`. */
export function goesOn(above: Words, line: Words): boolean {
  if (startsInMidSentence(line)) return !endsSentence(above);
  if (above.text.length > SHORTEST_CUT_LINE && UNFINISHED.test(above.text.slice(-LONGEST_FUNCTION_WORD))) return true;
  const end = above.text.charCodeAt(above.text.length - 1);
  return end === SOFT_HYPHEN || (end === HYPHEN && /\p{L}{2}-$/u.test(above.text.slice(-3)));
}

function isSmallLatin(unit: number): boolean {
  return unit >= 0x61 && unit <= 0x7a;
}
