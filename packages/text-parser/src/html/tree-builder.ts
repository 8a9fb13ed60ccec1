import {
  BLOCKS,
  CELLS,
  FORMATTING,
  HEADINGS,
  IGNORED,
  INLINE_BLOCKS,
  ROW_GROUPS,
  TABLE_FRAME,
  UNRENDERED,
  VOID,
} from "./elements.js";
import { OpenElements } from "./open-elements.js";
import type { TagAttributes, TagEvents } from "./tag-reader.js";
import { NO_ATTRIBUTES, type TreeSink, tagEvent, textEvent } from "./tree-events.js";

/** Unclosed inline elements leave room for blocks. */
const DEEPEST_INLINE = 100;
const FOREIGN_ROOTS = ["svg", "math"];
const DEFINITIONS = ["dd", "dt"];
const ROW_HOLDERS = ["table", ...ROW_GROUPS];

/**
 * The tags that a browser implies or ignores (HTML Standard 13.2.6.4), in one pass and without a tree. What a browser
 * would move out of a table stays in place, in a cell of its own.
 */
export class TreeBuilder implements TagEvents {
  /** Whether blocks lay deeper than `deepest`. As in browsers, those are flattened. */
  hasFlattened = false;
  readonly #emit: TreeSink;
  readonly #stack = new OpenElements();
  readonly #deepest: number;
  #hasUnbrokenText = false;
  /** The prefix of the root in XHTML such as `<h:html>`. */
  #prefix = "";

  constructor(emit: TreeSink, deepest: number) {
    this.#deepest = deepest;
    this.#emit = emit;
  }

  get isInForeignContent(): boolean {
    return (this.#isOpen("svg") || this.#isOpen("math")) && !this.#isOpen("foreignobject");
  }

  startTag(written: string, attributes: TagAttributes, isSelfClosing: boolean): void {
    if (written.endsWith(":html")) this.#prefix = written.slice(0, -"html".length);
    const name = this.#localName(written);
    if (VOID.has(name) || IGNORED.has(name)) this.#startLeaf(name, attributes);
    else if (FORMATTING.has(name)) {
      if (!isSelfClosing) this.#emit(tagEvent("start-formatting", name, attributes));
    } else if (this.#makeRoom(name)) {
      const isOpened = this.#open(name, attributes);
      if (isOpened && isSelfClosing) this.#closeTo(this.#stack.depth - 1);
    }
  }

  endTag(written: string): void {
    const name = this.#localName(written);
    if (FORMATTING.has(name)) this.#emit(tagEvent("end-formatting", name));
    else if (name === "br") this.#startLeaf(name, NO_ATTRIBUTES);
    else if (HEADINGS.has(name)) this.#closeWithin(this.#stack.nearest(HEADINGS), this.#stack.top.scope);
    else if (!this.#isOpen(name)) {
      if (name === "p" && !this.#isInTableFrame()) this.#emit(tagEvent("leaf", "p"));
    } else this.#closeWithin(this.#stack.placeOf(name), this.#barrierOf(name));
  }

  text(text: string): void {
    if (this.#isInTableFrame()) {
      if (!/[^ \t\n\f]/.test(text)) return;
      this.#implyCell();
    }
    this.#hasUnbrokenText = true;
    this.#emit(textEvent(text));
  }

  end(): void {
    this.#closeTo(0);
    this.#emit(tagEvent("end", ""));
  }

  #localName(name: string): string {
    if (this.#prefix && name.startsWith(this.#prefix)) return name.slice(this.#prefix.length);
    return name.endsWith(":math") ? "math" : name;
  }

  #startLeaf(name: string, attributes: TagAttributes): void {
    if (name === "hr") this.#closeParagraph();
    if (this.#isInTableFrame()) {
      if (name !== "img") return;
      this.#implyCell();
    }
    this.#emit(tagEvent("leaf", name, attributes));
  }

  /** Closes and opens what `name` implies. False if the tag has no place here. */
  #makeRoom(name: string): boolean {
    if (!BLOCKS.has(name))
      return !this.#isInTableFrame() || name === "script" || name === "style" || name === "template";
    const stack = this.#stack;
    if (this.isInForeignContent) this.#closeWithin(stack.nearest(FOREIGN_ROOTS), stack.top.scope);
    if (name !== "table" && (CELLS.has(name) || TABLE_FRAME.has(name))) return this.#makeRoomInTable(name);
    if (this.#isInTableFrame()) {
      if (name !== "table") return false;
      this.endTag("table");
    }
    if (name === "li") this.#closeWithin(stack.placeOf(name), stack.top.itemScope);
    else if (name === "dd" || name === "dt") this.#closeWithin(stack.nearest(DEFINITIONS), stack.top.itemScope);
    else if (name === "option" || name === "optgroup") this.#closeWithin(stack.placeOf("option"), stack.top.block);
    if (!INLINE_BLOCKS.has(name)) this.#closeParagraph();
    if (HEADINGS.has(name) && HEADINGS.has(this.#stack.top.name)) this.#closeTo(this.#stack.depth - 1);
    return true;
  }

  #makeRoomInTable(name: string): boolean {
    if (!this.#isOpen("table")) {
      this.#emit(textEvent(" "));
      return false;
    }
    const isCell = name === "td" || name === "th";
    this.#closeTo(this.#stack.nearest(isCell ? TABLE_FRAME : name === "tr" ? ROW_HOLDERS : ["table"]) + 1);
    if (isCell && this.#stack.top.name !== "tr") this.#open("tr", NO_ATTRIBUTES);
    return true;
  }

  #implyCell(): void {
    this.#makeRoomInTable("td");
    this.#open("td", NO_ATTRIBUTES);
  }

  #closeParagraph(): void {
    this.#closeWithin(this.#stack.placeOf("p"), this.#stack.top.scope);
  }

  #open(name: string, attributes: TagAttributes): boolean {
    const isTablePart = name !== "table" && (CELLS.has(name) || TABLE_FRAME.has(name));
    const changesContent = UNRENDERED.has(name) || FOREIGN_ROOTS.includes(name);
    const mustOpen = isTablePart || (changesContent && !this.#isOpen(name));
    const { depth, top } = this.#stack;
    const isBlock = BLOCKS.has(name);
    if (!mustOpen && (depth >= this.#deepest || (!isBlock && depth - top.block > DEEPEST_INLINE))) {
      if (isBlock) this.#flatten();
      return false;
    }
    this.#stack.push(name);
    this.#emit(tagEvent("open", name, attributes));
    return true;
  }

  /** All that is left of the block is a break in the text. */
  #flatten(): void {
    if (this.#hasUnbrokenText) this.#emit(tagEvent("leaf", "p"));
    this.#hasUnbrokenText = false;
    this.hasFlattened = true;
  }

  /** The place that the end tag of `name` does not reach past. */
  #barrierOf(name: string): number {
    const stack = this.#stack;
    if (name === "template" || name === "xml" || name === "svg") return -1;
    if (CELLS.has(name) || TABLE_FRAME.has(name)) return stack.placeOf("table");
    if (name === "li") return Math.max(stack.top.scope, stack.placeOf("ul"), stack.placeOf("ol"));
    return BLOCKS.has(name) || name === "object" ? stack.top.scope : stack.top.block;
  }

  #closeWithin(place: number, barrier: number): void {
    if (place >= 0 && place >= barrier) this.#closeTo(place);
  }

  #closeTo(depth: number): void {
    while (this.#stack.depth > depth) this.#emit(tagEvent("close", this.#stack.pop()));
  }

  #isOpen(name: string): boolean {
    return this.#stack.placeOf(name) >= 0;
  }

  #isInTableFrame(): boolean {
    return TABLE_FRAME.has(this.#stack.top.name);
  }
}
