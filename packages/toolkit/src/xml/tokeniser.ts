import type { OpenElements } from "./open-elements.js";
import { TagName } from "./tag-name.js";
import {
  APOSTROPHE,
  EQUALS,
  GREATER_THAN,
  LESS_THAN,
  NEEDS_DECODING,
  QUOTE,
  SLASH,
  SPACE,
  type Window,
} from "./window.js";

/** In place of a position: the token goes on in the next window. */
const INCOMPLETE = -1;
const [EXCLAMATION, QUESTION, LETTER_X, LETTER_N] = [0x21, 0x3f, 0x78, 0x6e];
const LONGEST_REFERENCE = 260;
const CDATA_END = "]]>";
const SECTIONS = Object.entries({ "<!--": "-->", "<?": "?>", "<![CDATA[": CDATA_END });
const DOCTYPE_TOKEN = /"[^"]*"?|'[^']*'?|<!--.*?(?:-->|$)|[[\]>]/gs;

const table = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
const STARTS_NAME = table(/[A-Za-z_:\x80-\xff]/);
const IN_NAME = table(/[\w:.\x80-\xff-]/);

/**
 * Finds the tags and the text in windows of UTF-8. The last byte of each window is a "<" that is not the document's:
 * it stops every loop, so that none needs a check of its own against the end.
 */
export class Tokeniser {
  readonly #elements: OpenElements;
  /** What ends the comment, instruction or CDATA section that the last window left open. */
  #sectionEnd = "";

  constructor(elements: OpenElements) {
    this.#elements = elements;
  }

  get isInSection(): boolean {
    return this.#sectionEnd !== "";
  }

  /** Returns how many bytes were used. The rest must be given again, with more behind them. */
  read(window: Window, isLast: boolean): number {
    const { bytes } = window;
    const end = bytes.length - 1;
    const elements = this.#elements;
    let at = this.#sectionEnd ? this.#readSection(window, 0, isLast) : 0;
    while (at < end && !this.#sectionEnd) {
      let byte = bytes[at] as number;
      if (byte !== LESS_THAN) {
        const start = at;
        let special = 0;
        for (; byte !== LESS_THAN; byte = bytes[++at] as number) special |= NEEDS_DECODING[byte] as number;
        const stop = at === end && special && !isLast ? wholeTextEnd(window, start, end) : at;
        if (elements.wantsText && stop > start)
          elements.text(special ? window.text(start, stop) : window.latin1.slice(start, stop));
        if (at === end) return stop;
      }
      const second = bytes[at + 1] as number;
      let next: number;
      if (STARTS_NAME[second]) next = this.#readStartTag(window, at);
      else if (second === SLASH) next = this.#readEndTag(window, at);
      else if (second === EXCLAMATION || second === QUESTION) next = this.#readDeclaration(window, at, isLast);
      else next = this.#malformed(window, at, at + 1);
      if (next === INCOMPLETE) break;
      at = next;
    }
    return at;
  }

  #readStartTag(window: Window, start: number): number {
    const { bytes } = window;
    let at = start + 1;
    let byte = bytes[at] as number;
    let hash = 0;
    for (; IN_NAME[byte]; byte = bytes[++at] as number) hash = (Math.imul(hash, 31) + byte) | 0;
    const nameEnd = at;
    let attributesEnd = at;
    let mayDeclare = false;
    for (;;) {
      while (byte <= SPACE) byte = bytes[++at] as number;
      if (!STARTS_NAME[byte]) break;
      if (byte === LETTER_X && bytes[at + 3] === LETTER_N) mayDeclare = true;
      while (IN_NAME[byte]) byte = bytes[++at] as number;
      while (byte <= SPACE) byte = bytes[++at] as number;
      if (byte !== EQUALS) return this.#readDamagedTag(window, start, nameEnd, attributesEnd, at);
      do byte = bytes[++at] as number;
      while (byte <= SPACE);
      if (byte !== QUOTE && byte !== APOSTROPHE) return this.#readDamagedTag(window, start, nameEnd, attributesEnd, at);
      const quote = byte;
      do byte = bytes[++at] as number;
      while (byte !== quote && byte !== LESS_THAN);
      // XML forbids "<" in a value, but some writers leave it unescaped.
      if (byte === LESS_THAN) at = window.latin1.indexOf(String.fromCharCode(quote), at);
      if (at < 0) return INCOMPLETE;
      attributesEnd = ++at;
      byte = bytes[at] as number;
    }
    const isEmpty = byte === SLASH;
    if (isEmpty) byte = bytes[++at] as number;
    if (byte !== GREATER_THAN) return this.#readDamagedTag(window, start, nameEnd, attributesEnd, at);
    this.#elements.open(TagName.at(bytes, start + 1, nameEnd, hash), window, nameEnd, attributesEnd, mayDeclare);
    if (isEmpty) this.#elements.close();
    return at + 1;
  }

  /** A tag that is sound up to `damageAt` keeps the attributes before that, if it ends before the next tag starts. */
  #readDamagedTag(window: Window, start: number, nameEnd: number, attributesEnd: number, damageAt: number): number {
    const { bytes } = window;
    let at = damageAt;
    while (bytes[at] !== GREATER_THAN && bytes[at] !== LESS_THAN) at++;
    if (bytes[at] === LESS_THAN) return this.#malformed(window, start, at);
    const name = TagName.at(bytes, start + 1, nameEnd, 0);
    this.#elements.fail(`the start tag <${name.written.slice(0, 80)}> is damaged`);
    this.#elements.open(name, window, nameEnd, attributesEnd, true);
    if (bytes[at - 1] === SLASH) this.#elements.close();
    return at + 1;
  }

  #readEndTag(window: Window, start: number): number {
    const { bytes } = window;
    const { current } = this.#elements;
    const nameStart = start + 2;
    if (current.depth > 0) {
      const nameEnd = nameStart + current.name.bytes.length;
      if (nameEnd < bytes.length && bytes[nameEnd] === GREATER_THAN && current.name.isAt(bytes, nameStart, nameEnd)) {
        this.#elements.close();
        return nameEnd + 1;
      }
    }
    let at = nameStart;
    while (bytes[at] !== GREATER_THAN && bytes[at] !== LESS_THAN) at++;
    if (bytes[at] === LESS_THAN) return this.#malformed(window, start, at);
    const written = window.decode(nameStart, at).trim();
    if (current.depth > 0 && written === current.name.written) this.#elements.close();
    else this.#elements.closeOther(written);
    return at + 1;
  }

  #readDeclaration(window: Window, start: number, isLast: boolean): number {
    const { latin1 } = window;
    for (const [opening, ending] of SECTIONS) {
      if (!latin1.startsWith(opening, start)) continue;
      this.#sectionEnd = ending;
      return this.#readSection(window, start + opening.length, isLast);
    }
    const keywordEnd = start + "<!DOCTYPE".length;
    if (keywordEnd >= latin1.length && !isLast) return INCOMPLETE;
    if (latin1.slice(start, keywordEnd).toUpperCase() !== "<!DOCTYPE") return this.#malformed(window, start, start + 1);
    let inSubset = false;
    DOCTYPE_TOKEN.lastIndex = keywordEnd;
    for (let token = DOCTYPE_TOKEN.exec(latin1); token; token = DOCTYPE_TOKEN.exec(latin1)) {
      if (token[0] === "[" || token[0] === "]") inSubset = token[0] === "[";
      if (token[0] !== ">" || inSubset) continue;
      window.entities.declare(window.decode(keywordEnd, token.index));
      return token.index + 1;
    }
    return INCOMPLETE;
  }

  #readSection(window: Window, start: number, isLast: boolean): number {
    const ending = this.#sectionEnd;
    const found = window.latin1.indexOf(ending, start);
    const end = window.bytes.length - 1;
    const stop =
      found >= 0 ? found : isLast ? end : wholeCharacterEnd(window, start, Math.max(start, end - ending.length));
    if (ending === CDATA_END && stop > start) this.#elements.text(window.decode(start, stop));
    if (found < 0) return stop;
    this.#sectionEnd = "";
    return found + ending.length;
  }

  /** What starts at `start` is no markup, as the byte at `at` shows, unless that is just the window's end. */
  #malformed(window: Window, start: number, at: number): number {
    if (at >= window.bytes.length - 1) return INCOMPLETE;
    this.#elements.fail('there is a "<" that starts no tag');
    this.#elements.text("<");
    return start + 1;
  }
}

/** Where text that runs to the end of a window can be cut without parting a reference or a character. */
function wholeTextEnd(window: Window, start: number, end: number): number {
  const tail = window.latin1.slice(Math.max(start, end - LONGEST_REFERENCE), end);
  const reference = /&[^\s&;]*$/.exec(tail)?.[0];
  return reference ? end - reference.length : wholeCharacterEnd(window, start, end);
}

/** Keeps back a last character that may be incomplete, and a CR that a line feed may follow. */
function wholeCharacterEnd({ bytes }: Window, start: number, end: number): number {
  let at = end;
  while (at > start && at > end - 3 && ((bytes[at - 1] as number) & 0xc0) === 0x80) at--;
  const byte = at > start ? (bytes[at - 1] as number) : 0;
  return byte >= 0xc0 || (byte === 0x0d && at === end) ? at - 1 : end;
}
