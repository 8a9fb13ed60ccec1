import type { Attributes, ContentHandler } from "../../events/content-handler.js";
import { BLOCK_ELEMENTS } from "../block-elements.js";
import { ContentHandlerDecorator } from "../content-handler-decorator.js";
import { roleOf } from "../roles.js";
import { HeldEvents } from "./held-events.js";

/** What becomes of running heads and feet. Page numbers are kept only with `"all"`. */
export type RunningHeads = "once" | "all" | "none";

/** A head that weighs more than this is content, and passes without being compared. */
const MAX_HEAD_WEIGHT = 2 ** 16;
/** The texts that are remembered for one document, in characters. Further ones pass each time. */
const MAX_REMEMBERED = 2 ** 20;

const PAGE_NUMBER = /\bpage \d+|\b\d+(?= ?(?:of|\/) ?\d+(?![\d/]))/gi;

interface Head {
  readonly depth: number;
  readonly events: HeldEvents;
  /** Whether it is dropped whatever it says. */
  readonly isUnwanted: boolean;
  /** A head with a box was read off a printed page, where a page number may be a part of it. */
  readonly isPrinted: boolean;
  text: string;
}

interface SeenHeads {
  /** The depth of the element that holds the document. */
  readonly depth: number;
  readonly texts: Set<string>;
  characters: number;
}

/** Drops page numbers, and each running head or foot that its document has shown before. */
export class RunningHeadFilter extends ContentHandlerDecorator {
  readonly #keepsFirst: boolean;
  readonly #outer: SeenHeads[] = [];
  #seen: SeenHeads = { depth: 0, texts: new Set(), characters: 0 };
  #head: Head | undefined;
  #depth = 0;

  constructor(handler: ContentHandler, keep: "once" | "none") {
    super(handler);
    this.#keepsFirst = keep === "once";
  }

  override startElement(name: string, attributes: Attributes): void {
    const depth = ++this.#depth;
    if (!this.#head && attributes.class !== undefined && BLOCK_ELEMENTS.has(name)) this.#weigh(name, attributes, depth);
    const head = this.#head;
    if (!head) {
      this.handler.startElement(name, attributes);
      return;
    }
    head.events.startElement(name, attributes);
    if (name === "img") head.text += ` ${attributes.src ?? ""} ${attributes.alt ?? ""} `;
    else if (BLOCK_ELEMENTS.has(name) || name === "br" || name === "td") head.text += " ";
    this.#releaseIfLong(head);
  }

  override characters(text: string): void {
    const head = this.#head;
    if (!head) {
      this.handler.characters(text);
      return;
    }
    head.events.characters(text);
    head.text += text;
    this.#releaseIfLong(head);
  }

  override endElement(name: string): void {
    const depth = this.#depth--;
    const head = this.#head;
    if (!head) {
      if (this.#seen.depth === depth) this.#seen = this.#outer.pop() ?? this.#seen;
      this.handler.endElement(name);
      return;
    }
    head.events.endElement(name);
    if (head.depth !== depth) return;
    this.#head = undefined;
    if (!head.isUnwanted && this.#isNew(head)) head.events.release(this.handler);
  }

  #weigh(name: string, attributes: Attributes, depth: number): void {
    const role = roleOf(name, attributes);
    if (role === "header" || role === "footer" || role === "page-number") {
      const isUnwanted = role === "page-number" || !this.#keepsFirst;
      this.#head = { depth, events: new HeldEvents(), isUnwanted, isPrinted: "data-box" in attributes, text: "" };
    } else if (attributes.class === "package-entry") {
      this.#outer.push(this.#seen);
      this.#seen = { depth, texts: new Set(), characters: 0 };
    }
  }

  #releaseIfLong(head: Head): void {
    if (head.events.weight <= MAX_HEAD_WEIGHT) return;
    this.#head = undefined;
    head.events.release(this.handler);
  }

  /** "Page 3 of 9" repeats "Page 2 of 9" on paper, but "Invoice 1002" does not repeat "Invoice 1001". */
  #isNew({ text, isPrinted }: Head): boolean {
    const key = (isPrinted ? text.replace(PAGE_NUMBER, "") : text).replace(/\s+/g, " ").trim();
    const seen = this.#seen;
    if (seen.texts.has(key)) return false;
    seen.characters += key.length;
    if (seen.characters <= MAX_REMEMBERED) seen.texts.add(key);
    return true;
  }
}
