import { BLOCKS, CELLS, ROW_GROUPS } from "../elements.js";
import { depthChange, HeldEvents, type TreeEvent, type TreeSink, tagEvent, textEvent } from "../tree-events.js";

/** What highlighters call the numbers beside code. */
const GUTTER_CLASS =
  /(?:^|[\s_-])(?:gutter|line-?nos?|line[-_]?num(?:ber)?s?|blob-num|lntd|lnt?|ln-numbers|nums)(?:\s|$)/i;
const ONLY_NUMBERS = /^[\d\s]*$/;
const MAX_HELD_EVENTS = 100_000;

/** Code beside a column of line numbers becomes one `pre`, and numbers inside a `pre` are dropped. */
export function withoutLineNumbers(next: TreeSink): TreeSink {
  const pass = withoutNumberSpans(next);
  /** A table, until its second cell starts. */
  let start: HeldEvents | undefined;
  let cells = 0;
  let listing: Listing | undefined;
  let openPres = 0;
  const read: TreeSink = (event) => {
    const startsTable = event.kind === "open" && event.name === "table";
    if (listing) {
      if (!listing.read(event)) listing = undefined;
    } else if (start) {
      if (event.kind === "open" && event.name === "td") cells++;
      const isUndecided = cells < 2 && start.depth > 0 && start.events.length < MAX_HELD_EVENTS;
      if (isUndecided && !startsTable && ONLY_NUMBERS.test(event.text)) return start.add(event);
      if (cells === 2 && hasGutter(start)) listing = new Listing(pass, openPres > 0);
      start.release(listing ? (held) => listing?.read(held) : track);
      start = undefined;
      read(event);
    } else if (startsTable) {
      start = new HeldEvents(event);
      cells = 0;
    } else track(event);
  };
  const track: TreeSink = (event) => {
    if (event.name === "pre") openPres += depthChange(event);
    pass(event);
  };
  return read;
}

/** Whether the first cell, which has nothing but digits, is called a gutter or is a `pre` of several numbers. */
function hasGutter({ events, text }: HeldEvents): boolean {
  const isNumbered = text.trim() !== "" || events.some(({ attributes }) => attributes.has("data-line-number"));
  if (isNumbered && events.some(({ name, attributes }) => name === "td" && isGutter(attributes))) return true;
  const numbers = text.trim().split(/\s+/).map(Number);
  const countsUp = numbers.length > 1 && numbers.every((number, at) => number === (numbers[0] as number) + at);
  return countsUp && events.some(({ name }) => name === "pre");
}

function isGutter(attributes: TreeEvent["attributes"]): boolean {
  return GUTTER_CLASS.test(attributes.get("class") ?? "");
}

/** A table whose rows each have line numbers, and then code: in a `pre`, or a line to each row or `div`. */
class Listing {
  readonly #next: TreeSink;
  readonly #isInPre: boolean;
  #depth = 0;
  #column = 0;
  #isInCell = false;
  #openPres = 0;
  #isLineEmpty = true;
  #isRowEmpty = true;

  constructor(next: TreeSink, isInPre: boolean) {
    this.#next = next;
    this.#isInPre = isInPre;
    if (!isInPre) next(tagEvent("open", "pre"));
  }

  /** False once the table has ended. */
  read(event: TreeEvent): boolean {
    const { kind, name } = event;
    this.#depth += depthChange(event);
    if (this.#depth === 0) {
      if (!this.#isInPre) this.#next(tagEvent("close", "pre"));
    } else if (name === "tr") {
      if (kind === "close" && (this.#isRowEmpty || !this.#isLineEmpty)) this.#write("\n");
      this.#column = 0;
      this.#isRowEmpty = true;
    } else if (CELLS.has(name)) {
      this.#isInCell = kind === "open";
      if (this.#isInCell) this.#column++;
    } else if (name !== "table" && !ROW_GROUPS.has(name) && this.#isInCell) this.#readInCell(event);
    return this.#depth > 0;
  }

  #readInCell(event: TreeEvent): void {
    const { kind, name, text } = event;
    if (this.#column === 1 && ONLY_NUMBERS.test(text)) return;
    if (name === "pre") this.#openPres += depthChange(event);
    if (kind === "text") {
      // Outside a pre, white space with a line end is only the layout of the page's source.
      if (this.#openPres > 0 || text.trim() !== "" || !text.includes("\n")) this.#write(text.replaceAll("\xa0", " "));
    } else if (name === "br") this.#write("\n");
    else if (name === "code") this.#next(event);
    else if (kind === "close" && BLOCKS.has(name) && !this.#isLineEmpty) this.#write("\n");
  }

  #write(text: string): void {
    this.#next(textEvent(text));
    this.#isLineEmpty = text.endsWith("\n");
    this.#isRowEmpty = false;
  }
}

const MAX_NUMBER_EVENTS = 8;

function withoutNumberSpans(next: TreeSink): TreeSink {
  let openPres = 0;
  let span: HeldEvents | undefined;
  const pass: TreeSink = (event) => {
    if (event.name === "pre") openPres += depthChange(event);
    next(event);
  };
  return (event) => {
    if (span) {
      span.add(event);
      if (span.depth > 0 && span.events.length < MAX_NUMBER_EVENTS) return;
      if (span.depth > 0 || !/^\s*\d+\s*$/.test(span.text)) span.release(pass);
      span = undefined;
    } else if (openPres > 0 && event.kind === "open" && event.name === "span" && isGutter(event.attributes)) {
      span = new HeldEvents(event);
    } else pass(event);
  };
}
