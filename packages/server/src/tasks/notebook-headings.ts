import { type Attributes, ContentHandlerDecorator, Keys, type Metadata } from "@quern/core";

const HEADING = /^h([1-6])$/;
const DEEPEST = 6;

/**
 * A notebook's groups, sections and pages are all h1, and a section's name stands before its first page. This gives
 * each heading the level of its place, and moves such a name onto the page, so that an outline can be made of them.
 */
export class NotebookHeadings extends ContentHandlerDecorator {
  /** For each open element, the name that it was passed on with, and by how much the headings in it are lowered. */
  readonly #open: { name: string; shift: number; namesItself: boolean }[] = [];
  /** The names of groups and sections that wait for a page. */
  #waiting: { name: string; text: string }[] = [];
  #inName = false;
  #isNotebook = false;

  override startDocument(metadata: Metadata): void {
    this.#isNotebook = metadata.get(Keys.contentType)?.startsWith("application/onenote") ?? false;
    super.startDocument(metadata);
  }

  override startElement(given: string, attributes: Attributes): void {
    const parent = this.#open.at(-1);
    const shift = parent?.shift ?? 0;
    const isSection =
      this.#isNotebook && given === "section" && (attributes.class === "section" || attributes.class === "group");
    const isName = parent?.namesItself === true && given === "h1";
    // A sub-page's level is on its header, and holds for the rest of the page.
    if (this.#isNotebook && parent && given === "header") parent.shift += (Number(attributes["data-level"]) || 1) - 1;
    const level = Number(HEADING.exec(given)?.[1]) + shift - Number(isName);
    const name = level ? `h${Math.min(level, DEEPEST)}` : given;
    this.#open.push({ name, shift: (parent?.shift ?? 0) + Number(isSection), namesItself: isSection });
    if (isName) {
      this.#inName = true;
      this.#waiting.push({ name, text: "" });
      return;
    }
    if (!isSection && attributes.class !== "page") this.#writeWaiting();
    super.startElement(name, attributes);
  }

  override characters(text: string): void {
    const heading = this.#inName && this.#waiting.at(-1);
    if (heading) heading.text += text;
    else super.characters(text);
  }

  override endElement(given: string): void {
    const name = this.#open.pop()?.name ?? given;
    if (given === "body") this.#writeWaiting();
    if (this.#inName && given === "h1") this.#inName = false;
    else super.endElement(name);
  }

  #writeWaiting(): void {
    for (const { name, text } of this.#waiting) {
      super.startElement(name, {});
      super.characters(text);
      super.endElement(name);
    }
    this.#waiting = [];
  }
}
