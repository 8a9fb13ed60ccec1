import { type Attributes, ContentHandlerDecorator } from "@quern/core";

/** A noncharacter, which stands for a "#" on its way through the Markdown handler. */
const STAND_IN = "\ufdd0";
const VERBATIM: ReadonlySet<string> = new Set(["pre", "code", "math"]);
/** Obsidian takes a word after "#" for a tag, unless it is all digits. */
const TAG_START = /(?<!\S)#(?=\d{0,20}[\p{L}\p{So}_/-]|$)/gu;

/** Keeps a word such as `#include` from becoming a tag. Code is no place for tags, and stays as it is. */
export class TagGuard extends ContentHandlerDecorator {
  #verbatimDepth = 0;
  #before = " ";

  /** Finishes the Markdown that was written behind a guard. */
  static escaped(markdown: string): string {
    return markdown.replaceAll(STAND_IN, "\\#");
  }

  override startElement(name: string, attributes: Attributes): void {
    if (VERBATIM.has(name)) this.#verbatimDepth++;
    this.#before = " ";
    super.startElement(name, attributes);
  }

  override endElement(name: string): void {
    if (VERBATIM.has(name)) this.#verbatimDepth--;
    super.endElement(name);
  }

  override characters(text: string): void {
    super.characters(
      this.#verbatimDepth > 0
        ? text
        : (this.#before + text).replace(TAG_START, (sign, at) => (at > 0 ? STAND_IN : sign)).slice(1),
    );
    this.#before = text.at(-1) ?? this.#before;
  }
}
