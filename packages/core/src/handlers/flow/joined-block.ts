import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../../events/content-handler.js";
import { BLOCK_ELEMENTS } from "../block-elements.js";

/**
 * An empty element that stands in a joined block where its next part begins, with that part's `data-page` and
 * `data-box`. A parser cannot write a name with a colon.
 */
export const NEXT_PART = "quern:next-part";

const FINAL_HYPHEN = /[-\u00ad\u2010]$/;
const isList = (name: string | undefined): boolean => name === "ul" || name === "ol";

/**
 * Writes the parts of one paragraph, listing, list or table as one element. The latest text and the end tags after it
 * are held back, since the next part may take a hyphen off that text, and go on inside those elements.
 */
export class JoinedBlock implements ContentHandler {
  readonly #target: ContentHandler;
  /** The elements that are open in the target, outermost first. */
  readonly #open: string[] = [];
  /** For each open element of the current part, how many of the target's stay open when it ends. */
  readonly #depthsAfter: number[] = [];
  /** How many of the target's elements are not due to be closed. */
  #depth = 0;
  #heldText = "";
  /** The start tag of a list that continues, until its first new item. */
  #laterList: { readonly name: string; readonly attributes: Attributes } | undefined;
  #page: Attributes = NO_ATTRIBUTES;
  /** Whether the latest tag opened an item that is the rest of an earlier one. */
  #atRestOfItem = false;
  #inRestOfItem = false;
  #isFirstPart = true;
  #repeatedRowDepth = 0;

  constructor(target: ContentHandler) {
    this.#target = target;
  }

  /** Whether an element of this name can be the next part. */
  accepts(name: string): boolean {
    return name === this.#open[0] || (isList(name) && isList(this.#open[0]));
  }

  /** In place of `startElement`, for the start tag of each part but the first. */
  startNextPart(name: string, attributes: Attributes, page: number | undefined): void {
    this.#page = page === undefined ? NO_ATTRIBUTES : { "data-page": String(page) };
    this.#isFirstPart = false;
    this.#depthsAfter.push(0);
    this.#depth = 1;
    if (isList(name)) {
      this.#laterList = { name, attributes };
      return;
    }
    if (name === "table") this.#flush();
    else this.#joinText(name === "pre" ? "line" : attributes["data-continues"]);
    this.#markPart(attributes);
  }

  startElement(name: string, attributes: Attributes): void {
    if (this.#repeatedRowDepth > 0 || this.#isRepeatedRow(name, attributes)) {
      this.#repeatedRowDepth++;
      return;
    }
    const atRestOfItem = this.#atRestOfItem;
    this.#atRestOfItem = false;
    if (atRestOfItem && name === "p") this.#depthsAfter.push(this.#open.lastIndexOf("li") + 1);
    else if (this.#laterList && name === "li" && this.#depthsAfter.length === 1) this.#startItem(attributes);
    else {
      // A list inside the rest of an item is at the level that its own part gives it.
      if (this.#inRestOfItem && isList(name) && this.#depthsAfter.length === 2) this.#depth = 2;
      this.#start(name, attributes);
    }
  }

  characters(text: string): void {
    if (this.#repeatedRowDepth > 0) return;
    // White space between the tags of a list would close the item that is about to go on.
    if (this.#laterList && this.#depthsAfter.length === 1 && text.trim() === "") return;
    this.#atRestOfItem = false;
    this.#flush();
    this.#heldText = text;
  }

  endElement(): void {
    this.#atRestOfItem = false;
    if (this.#repeatedRowDepth > 0) this.#repeatedRowDepth--;
    else this.#depth = this.#depthsAfter.pop() ?? 0;
    if (this.#depthsAfter.length < 2) this.#inRestOfItem = false;
  }

  /** Writes what was held back: no further part will come. */
  end(): void {
    this.#depth = 0;
    this.#flush();
  }

  #isRepeatedRow(name: string, attributes: Attributes): boolean {
    return name === "tr" && attributes.class === "repeated" && !this.#isFirstPart;
  }

  #start(name: string, attributes: Attributes): void {
    this.#flush();
    this.#depthsAfter.push(this.#depth++);
    this.#open.push(name);
    this.#target.startElement(name, attributes);
  }

  /** An item of a list that continues: the rest of the last item, or the first new one. */
  #startItem(attributes: Attributes): void {
    const lastItem = this.#open.lastIndexOf("li");
    if ("data-continues" in attributes && lastItem >= 0) {
      this.#depthsAfter.push(1);
      this.#depth = this.#open.findLastIndex((name) => BLOCK_ELEMENTS.has(name)) + 1;
      this.#joinText(attributes["data-continues"]);
      this.#markPart(attributes);
      // The list's `start` was this item's number, so the count simply goes on.
      this.#laterList &&= { name: this.#laterList.name, attributes: NO_ATTRIBUTES };
      this.#atRestOfItem = true;
      this.#inRestOfItem = true;
      return;
    }
    const list = this.#laterList;
    this.#laterList = undefined;
    if (list && list.name !== this.#open[0]) {
      this.end();
      this.#depthsAfter.pop();
      this.#start(list.name, list.attributes);
    }
    this.#flush();
    this.#markPart(NO_ATTRIBUTES);
    const start = list?.attributes.start;
    this.#start("li", start === undefined ? attributes : { value: start, ...attributes });
  }

  #joinText(how: string | undefined): void {
    const text = this.#heldText;
    if (how === "word") this.#heldText = text.trimEnd().replace(FINAL_HYPHEN, "");
    this.#flush();
    if (how === "word" || how === "direct") return;
    if (how === "line" ? !text.endsWith("\n") : !/\s$/.test(text)) this.#target.characters(how === "line" ? "\n" : " ");
  }

  #markPart({ "data-box": box }: Attributes): void {
    this.#target.startElement(NEXT_PART, box === undefined ? this.#page : { ...this.#page, "data-box": box });
    this.#target.endElement(NEXT_PART);
  }

  #flush(): void {
    const text = this.#heldText;
    this.#heldText = "";
    if (text) this.#target.characters(text);
    while (this.#open.length > this.#depth) this.#target.endElement(this.#open.pop() as string);
  }
}
