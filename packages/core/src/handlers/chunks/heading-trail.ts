import type { Attributes } from "../../events/content-handler.js";
import { TextWriter } from "../text/text-writer.js";

const MAX_HEADING_LENGTH = 500;

/** The headings that the text stands under. */
export class HeadingTrail {
  /** Outermost first. */
  headings: readonly string[] = [];
  /** By level, with gaps. */
  readonly #byLevel: (string | undefined)[] = [];
  #text = "";
  readonly #writer = new TextWriter((text) => {
    if (this.#text.length < MAX_HEADING_LENGTH) this.#text += text;
  });

  /** The level of the latest heading, or 0. */
  get level(): number {
    return this.#byLevel.length;
  }

  /** These three take the events inside a heading. Its pictures and check boxes are no part of its name. */
  startElement(name: string, attributes: Attributes): void {
    this.#writer.startElement(name === "img" || name === "input" ? "span" : name, attributes);
  }

  characters(text: string): void {
    this.#writer.characters(text);
  }

  endElement(name: string): void {
    this.#writer.endElement(name);
  }

  endHeading(level: number): void {
    this.#writer.restart();
    this.#byLevel.length = level;
    this.#byLevel[level - 1] = this.#text.slice(0, MAX_HEADING_LENGTH).replace(/\s+/g, " ").trim();
    this.#text = "";
    this.headings = this.#byLevel.filter((each): each is string => Boolean(each));
  }
}
