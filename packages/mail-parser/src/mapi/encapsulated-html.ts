import { codePageOfFontCharset, decode } from "@quern/toolkit/charset";

const TOKEN = /\\([a-z]{1,32})(-?\d{1,10})? ?|\\'([\da-f]{2})|\\(.)|([{}])|([^\\{}\r\n]+)/gis;
const SKIPPED = /^(fonttbl|colortbl|stylesheet|info|pict|object|pntext|listtext)$/;
const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    par: "\n",
    line: "\n",
    tab: "\t",
    lquote: "‘",
    rquote: "’",
    ldblquote: "“",
    rdblquote: "”",
    bullet: "•",
    endash: "–",
    emdash: "—",
    "~": "\xa0",
    _: "\u2011",
    "\n": "\n",
    "\r": "\n",
  }),
);

interface Group {
  /** In a destination that is no part of the HTML. */
  isSkipped: boolean;
  /** Between `\htmlrtf` and `\htmlrtf0`: there only for readers of RTF. */
  isRtfOnly: boolean;
  isTag: boolean;
  font: number | undefined;
  /** How many characters stand in for a `\u`. */
  fallbackLength: number;
}

/** What the RTF was made from, by the mark among its first control words ([MS-OXRTFEX] 2.2.3.1). */
export function originOfRtf(rtf: string): "html" | "text" | undefined {
  return /^[^{}]*\{[^{}]*?\\from(html|text)/.exec(rtf.slice(0, 256))?.[1] as "html" | "text" | undefined;
}

/** The HTML that Outlook wrapped in RTF ([MS-OXRTFEX] 2.2.3.2). `rtf` has a character for each byte. */
export function extractHtml(rtf: string): string {
  const reader = new HtmlExtractor();
  for (const [, word, number, hex, symbol, brace, text] of rtf.matchAll(TOKEN)) {
    if (word) reader.controlWord(word, number === undefined ? undefined : Number(number));
    else if (brace) reader.brace(brace);
    else if (symbol && !"\\{}".includes(symbol)) reader.controlWord(symbol, undefined);
    else reader.addBytes(hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (symbol ?? text ?? ""));
  }
  return reader.finish();
}

class HtmlExtractor {
  #html = "";
  /** Bytes that wait to be decoded together, since a character may take two. */
  #bytes = "";
  #bytesCodePage = 0;
  #codePage = 1252;
  readonly #fontCodePages = new Map<number | undefined, number | undefined>();
  readonly #outer: Group[] = [];
  #group: Group = { isSkipped: false, isRtfOnly: false, isTag: false, font: undefined, fallbackLength: 1 };
  #isOptional = false;
  #toSkip = 0;

  brace(brace: string): void {
    this.#toSkip = 0;
    if (brace === "{") this.#outer.push({ ...this.#group });
    else this.#group = this.#outer.pop() ?? this.#group;
  }

  controlWord(word: string, number: number | undefined): void {
    const group = this.#group;
    if (word === "htmltag") Object.assign(group, { isTag: true, isRtfOnly: false });
    else if (this.#isOptional || SKIPPED.test(word)) group.isSkipped = true;
    else if (word === "htmlrtf") group.isRtfOnly = number !== 0;
    else if (word === "ansicpg") this.#codePage = number || this.#codePage;
    else if (word === "f") group.font = number;
    else if (word === "fcharset")
      this.#fontCodePages.set(group.font, number ? codePageOfFontCharset(number) : undefined);
    else if (word === "uc") group.fallbackLength = number ?? 1;
    else if (word === "u") {
      this.#addText(String.fromCharCode(number ?? 0xfffd));
      this.#toSkip = group.fallbackLength;
    } else this.#addText(CHARACTERS.get(word) ?? "");
    this.#isOptional = word === "*";
  }

  addBytes(bytes: string): void {
    const kept = bytes.slice(Math.max(0, this.#toSkip));
    this.#toSkip -= bytes.length - kept.length;
    const { isSkipped, isRtfOnly, isTag, font } = this.#group;
    if (isSkipped || isRtfOnly) return;
    const codePage = (isTag ? undefined : this.#fontCodePages.get(font)) ?? this.#codePage;
    if (codePage !== this.#bytesCodePage) this.#flush();
    this.#bytesCodePage = codePage;
    this.#bytes += kept;
  }

  finish(): string {
    this.#flush();
    return this.#html;
  }

  #addText(text: string): void {
    if (!text || this.#group.isSkipped || this.#group.isRtfOnly) return;
    this.#flush();
    this.#html += text;
  }

  #flush(): void {
    if (this.#bytes) this.#html += decode(Buffer.from(this.#bytes, "latin1"), this.#bytesCodePage);
    this.#bytes = "";
  }
}
