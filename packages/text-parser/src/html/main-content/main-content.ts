import { BLOCKS, CELLS } from "../elements.js";
import { scriptKindOf } from "../scripts.js";
import { type TreeEvent, type TreeSink, tagEvent } from "../tree-events.js";
import { readPageFacts } from "./page-facts.js";
import { type Box, buildPageTree, type Range } from "./page-tree.js";
import { altCleaner } from "./picture-text.js";
import { type Selection, select } from "./select.js";

/** About 200 MB of memory. The largest of real pages have a tenth as many. */
const MAX_EVENTS = 1_000_000;
/** A body of these kinds is written as itself. Any other gives only what is in it. */
const WRITTEN_BODIES = /^(table|ul|ol|dl)$/;

/** Holds a page until its end, and passes on its main content. A page too large to hold is passed on whole. */
export function mainContentOf(next: TreeSink, onTooLarge: () => void): TreeSink {
  let events: TreeEvent[] | undefined = [];
  return (event) => {
    if (!events) next(event);
    else if (event.kind === "end") {
      const page = events.splice(0);
      writeHead(page, next);
      const tree = buildPageTree(page);
      const facts = readPageFacts(page);
      const cleanAlt = altCleaner(tree.lines, facts.titles);
      writeSelection(page, select(tree, facts), (kept) => next(kept.name === "img" ? cleanAlt(kept) : kept));
      next(event);
    } else if (events.push(event) > MAX_EVENTS) {
      onTooLarge();
      for (const held of events) next(held);
      events = undefined;
    }
  };
}

/** What describes the page counts wherever it stands. */
function writeHead(events: readonly TreeEvent[], next: TreeSink): void {
  let openSvgs = 0;
  for (const [at, event] of events.entries()) {
    const { kind, name, attributes } = event;
    if (name === "svg") openSvgs += kind === "open" ? 1 : -1;
    if (kind === "leaf" && (name === "meta" || name === "html" || name === "base")) next(event);
    if (kind !== "open" || openSvgs > 0) continue;
    if (name === "title" || name === "style" || (name === "script" && scriptKindOf(attributes) === "linked-data")) {
      next(event);
      for (let inner = at + 1; events[inner]?.kind === "text"; inner++) next(events[inner] as TreeEvent);
      next(tagEvent("close", name));
    }
  }
}

function writeSelection(events: readonly TreeEvent[], { body, boxes, lines }: Selection, next: TreeSink): void {
  const isCut = new Uint8Array(events.length);
  const cut = ({ start, end }: Range, keepsElements: boolean): void => {
    for (let at = start; at <= end; at++) {
      const { kind } = events[at] as TreeEvent;
      if (!keepsElements || kind === "text" || kind === "leaf") isCut[at] = 1;
    }
  };
  // A cell stays, empty, so that the others keep their columns.
  for (const box of boxes) if (!boxes.has(box.parent as Box)) cut(CELLS.has(box.name) ? inside(box) : box, false);
  for (const line of lines) cut(line, true);

  /** Start tags wait for content, so that nothing is left of a block whose lines are all cut. */
  const waiting: TreeEvent[] = [];
  const flush = (): void => {
    for (const event of waiting.splice(0)) next(event);
  };
  let isInLine = false;
  let titleOrDataEnd = -1;
  const { start, end } = WRITTEN_BODIES.test(body.name) ? body : inside(body);
  for (let at = start; at <= end; at++) {
    const event = events[at] as TreeEvent;
    const { kind, name } = event;
    if (kind === "open" && name === "title") titleOrDataEnd = at + 1;
    if (kind === "end-formatting") next(event);
    else if (isCut[at] || (at === titleOrDataEnd && kind === "text")) {
      if (isInLine && kind === "open" && BLOCKS.has(name)) next(tagEvent("leaf", "p"));
      if (BLOCKS.has(name)) isInLine = false;
    } else if (kind === "open" && BLOCKS.has(name) && !CELLS.has(name) && name !== "pre") waiting.push(event);
    else if (kind === "close" && waiting.length > 0) {
      waiting.pop();
      if (isInLine) next(tagEvent("leaf", "p"));
      isInLine = false;
    } else if (kind === "start-formatting") next(event);
    else if (waiting.length === 0 || kind !== "text" || event.text.trim() !== "") {
      flush();
      next(event);
      if (BLOCKS.has(name)) isInLine = false;
      else if (kind === "text") isInLine ||= event.text.trim() !== "";
    }
  }
}

function inside({ start, end }: Range): Range {
  return { start: start + 1, end: end - 1 };
}
