import { Tokenizer } from "htmlparser2";
import { RAW_TEXT } from "./elements.js";
import { ScriptEscapes } from "./script-escapes.js";
import { scriptKindOf } from "./scripts.js";
import { NO_ATTRIBUTES } from "./tree-events.js";

export type TagAttributes = ReadonlyMap<string, string>;

export interface TagEvents {
  startTag(name: string, attributes: TagAttributes, isSelfClosing: boolean): void;
  endTag(name: string): void;
  text(text: string): void;
  /** Inside SVG and MathML, CDATA sections count and no element holds raw text. */
  readonly isInForeignContent: boolean;
}

const LONGEST_HELD = 64 * 1024;

/** Tags and text as they are written, from htmlparser2's tokenizer, which only reports offsets. */
export class TagReader {
  readonly #tokenizer: Tokenizer;
  /** The source from `#offset` on: all that a later token may still refer to. */
  #source = "";
  #offset = 0;
  #reportedTo = 0;
  #held = "";
  /** Text and entities since the last tag, which are reported as one. */
  #text = "";
  readonly #events: TagEvents;
  #isInScript = false;
  #isAtEnd = false;
  #endsInComment = false;

  constructor(events: TagEvents, isXhtml: boolean) {
    this.#events = events;
    let isScriptRead = false;
    let tag = "";
    let attributes: Map<string, string> | undefined;
    let name = "";
    let value = "";
    const slice = (start: number, end: number): string => {
      this.#reportedTo = end;
      return this.#source.slice(start - this.#offset, end - this.#offset);
    };
    const pass = (_start: number, end: number): void => {
      this.#reportedTo = end;
    };
    const escapes = new ScriptEscapes();
    const startTag = (isSelfClosing: boolean): void => {
      if (this.#isInScript) return void (tag === "script" && escapes.readStartTag());
      this.#isInScript = tag === "script" && !isSelfClosing && !events.isInForeignContent;
      isScriptRead = this.#isInScript && scriptKindOf(attributes ?? NO_ATTRIBUTES) !== undefined;
      this.#reportText();
      events.startTag(tag, attributes ?? NO_ATTRIBUTES, isSelfClosing);
    };
    const endTag = (written: string): void => {
      if (this.#isInScript && !(written === "script" && escapes.readEndTag())) return;
      this.#isInScript = false;
      this.#reportText();
      events.endTag(written);
    };
    this.#tokenizer = new Tokenizer(
      // A browser takes the rest of the page for the text of a `<script/>` or a `<title/>`. Its author did not mean that.
      { recognizeSelfClosing: true },
      {
        onopentagname(start, end) {
          tag = slice(start, end).toLowerCase();
          attributes = undefined;
        },
        onattribname(start, end) {
          name = slice(start, end).toLowerCase();
          value = "";
        },
        onattribdata(start, end) {
          value += slice(start, end);
        },
        onattribentity(codePoint) {
          value += String.fromCodePoint(codePoint);
        },
        onattribend() {
          attributes ??= new Map();
          if (!attributes.has(name)) attributes.set(name, value);
        },
        onopentagend: () => startTag(false),
        onselfclosingtag: () =>
          startTag(isXhtml || events.isInForeignContent || tag === "svg" || tag === "math" || RAW_TEXT.has(tag)),
        onclosetag: (start, end) => endTag(slice(start, end).toLowerCase()),
        // At the end of a file that is cut inside a tag, the tokenizer reports text from offset -1.
        ontext: (start, end) => {
          if (start < 0) return;
          if (this.#isInScript) escapes.read(slice(start, end));
          if (!this.#isInScript || isScriptRead) this.#text += slice(start, end);
        },
        ontextentity: (codePoint) => {
          this.#text += String.fromCodePoint(codePoint);
        },
        oncdata: (start, end, tail) => {
          if (isXhtml || events.isInForeignContent) this.#text += slice(start, end - tail);
        },
        oncomment: (start, end) => {
          this.#endsInComment = this.#isAtEnd;
          pass(start, end);
        },
        ondeclaration: pass,
        onprocessinginstruction: pass,
        onend() {},
        isInForeignContext: () => events.isInForeignContent,
      },
    );
  }

  /** Pieces are cut after a tag, so that an entity is seldom split. */
  write(piece: string): void {
    const text = this.#held + piece;
    const cut = text.lastIndexOf(">") + 1;
    this.#held = text.length - cut > LONGEST_HELD ? "" : text.slice(cut);
    this.#feed(text.slice(0, text.length - this.#held.length));
  }

  /** Returns what the page ends in, if that hides the rest of it. */
  end(): "script" | "comment" | undefined {
    this.#feed(this.#held);
    this.#isAtEnd = true;
    this.#tokenizer.end();
    this.#reportText();
    return this.#isInScript ? "script" : this.#endsInComment ? "comment" : undefined;
  }

  #feed(text: string): void {
    this.#source = this.#source.slice(this.#reportedTo - this.#offset) + text;
    this.#offset = this.#reportedTo;
    this.#tokenizer.write(text);
    this.#reportText();
  }

  #reportText(): void {
    if (this.#text) this.#events.text(this.#text);
    this.#text = "";
  }
}
