import type { Attributes } from "../../events/content-handler.js";
import { ContentHandlerDecorator } from "../content-handler-decorator.js";
import { headingLevel } from "../roles.js";
import { EVENT_WEIGHT } from "./held-events.js";

/** How far ahead the verdict on a table may wait, in characters' worth of memory. */
const MAX_HELD_WEIGHT = 2 ** 18;
/** A page's layout with several columns has at most a head, a body and a foot. */
const MAX_FRAME_ROWS = 3;
/** A heading and this many blocks in one cell are a section. With fewer it may be a column's title. */
const MIN_SECTION_BLOCKS = 2;
const CONTENT_BLOCKS: ReadonlySet<string> = new Set(["p", "li", "pre", "table"]);
const TABLE_PARTS: ReadonlySet<string> = new Set(["table", "thead", "tbody", "tfoot", "tr", "td", "th"]);

/** What a table has shown of itself so far. */
class TableEvidence {
  /** Undefined until it is known. */
  isFrame: boolean | undefined;
  #rows = 0;
  #columns = 0;
  #cells = 0;
  #cellsInRow = 0;
  #blocksInCell = 0;
  #cellHasHeading = false;
  #hasHeaderCell = false;
  #hasHeading = false;
  #hasSection = false;
  #hasTable = false;

  note(name: string): void {
    if (name === "tr") {
      this.#rows++;
      this.#cellsInRow = 0;
    } else if (name === "td" || name === "th") {
      this.#cells++;
      this.#columns = Math.max(this.#columns, ++this.#cellsInRow);
      this.#hasHeaderCell ||= name === "th";
      this.#blocksInCell = 0;
      this.#cellHasHeading = false;
    } else if (headingLevel(name) > 0) {
      this.#hasHeading = true;
      this.#cellHasHeading = true;
    } else if (CONTENT_BLOCKS.has(name)) {
      this.#blocksInCell++;
      this.#hasTable ||= name === "table";
      this.#hasSection ||= this.#cellHasHeading && (name === "table" || this.#blocksInCell >= MIN_SECTION_BLOCKS);
    }
  }

  /** Whether no later row could make it a frame. */
  get holdsData(): boolean {
    return (this.#hasHeaderCell && this.#cells > 1) || (this.#columns > 1 && this.#rows > MAX_FRAME_ROWS);
  }

  framesContent(isComplete: boolean): boolean {
    // A first cell that is only one long text may still be followed by a thousand rows.
    if (this.#cells === 1 && (isComplete || this.#blocksInCell > 1)) return true;
    if (this.#columns === 1) return this.#hasHeading || this.#hasTable;
    return this.#hasSection || (isComplete && this.#rows === 1 && this.#hasTable);
  }
}

interface HeldTag {
  readonly name: string;
  /** Undefined in an end tag. */
  readonly attributes: Attributes | undefined;
  readonly table: TableEvidence | undefined;
}

/** Makes `div`s of a table that has one cell or only lays out a page, so that its headings and inner tables survive. */
export class FrameUnwrapper extends ContentHandlerDecorator {
  readonly #outer: (TableEvidence | undefined)[] = [];
  #table: TableEvidence | undefined;
  #undecided = 0;
  #held: (HeldTag | string)[] = [];
  #heldWeight = 0;

  override startElement(name: string, attributes: Attributes): void {
    const outer = this.#table;
    if (outer && outer.isFrame === undefined) {
      outer.note(name);
      if (outer.holdsData) this.#decide(outer, false);
    }
    if (name === "table") {
      this.#outer.push(outer);
      this.#table = new TableEvidence();
      this.#undecided++;
    }
    if (this.#undecided > 0) this.#hold({ name, attributes, table: this.#table }, 0);
    else this.handler.startElement(nameIn(this.#table, name), attributes);
  }

  override characters(text: string): void {
    if (this.#undecided > 0) this.#hold(text, text.length);
    else this.handler.characters(text);
  }

  override endElement(name: string): void {
    const table = this.#table;
    if (table && name === "table") {
      this.#table = this.#outer.pop();
      if (table.isFrame === undefined) this.#decide(table, table.framesContent(true));
    }
    if (this.#undecided > 0) this.#hold({ name, attributes: undefined, table }, 0);
    else this.handler.endElement(nameIn(table, name));
  }

  #hold(event: HeldTag | string, characters: number): void {
    this.#held.push(event);
    this.#heldWeight += EVENT_WEIGHT + characters;
    if (this.#heldWeight <= MAX_HELD_WEIGHT) return;
    for (const table of [...this.#outer, this.#table]) {
      if (table && table.isFrame === undefined) this.#decide(table, table.framesContent(false));
    }
  }

  #decide(table: TableEvidence, isFrame: boolean): void {
    table.isFrame = isFrame;
    if (--this.#undecided > 0) return;
    const held = this.#held;
    this.#held = [];
    this.#heldWeight = 0;
    for (const event of held) {
      if (typeof event === "string") this.handler.characters(event);
      else if (event.attributes) this.handler.startElement(nameIn(event.table, event.name), event.attributes);
      else this.handler.endElement(nameIn(event.table, event.name));
    }
  }
}

function nameIn(table: TableEvidence | undefined, name: string): string {
  return table?.isFrame && TABLE_PARTS.has(name) ? "div" : name;
}
