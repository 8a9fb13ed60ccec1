import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import { readDeclarations } from "../css/declarations.js";
import { depthChange, HeldEvents, isBlankText, type TreeEvent, type TreeSink, tagEvent } from "../tree-events.js";

const LIST_STYLE = /mso-list:\s*(l\d+)\s+level([1-9])/i;
/** Web mail drops the `mso-` properties, and puts a prefix before each class. */
const LIST_CLASS = /MsoList(?:Paragraph|Bullet|Number)/i;
const MARKER_STYLE = /mso-list:\s*Ignore/i;
/** Word fills the space after a marker with no-break spaces in 7-point type. */
const SPACER_STYLE = /font(?:-size)?:[^;]*\b7(?:\.0)?pt/i;
const MAX_MARKER_EVENTS = 24;
const MAX_MARKER_LENGTH = 40;
const NUMBERED = /\p{N}|\p{L}[.)、]/u;

interface OpenList {
  readonly name: "ul" | "ol";
  readonly id: string | undefined;
  readonly level: number;
}

/** Word and Outlook write a list as paragraphs, each with its marker typed out. They become a list again. */
export function withWordLists(next: TreeSink): TreeSink {
  /** Each has an item open. */
  const lists: OpenList[] = [];
  /** The start of a paragraph, until its marker ends. */
  let start: HeldEvents | undefined;
  let markerDepth = 0;
  /** How many elements are open in the item. */
  let itemDepth = 0;

  const closeListsWhile = (isOver: (list: OpenList) => boolean): void => {
    for (let list = lists.at(-1); list && isOver(list); list = lists.at(-1)) {
      next(tagEvent("close", "li"));
      next(tagEvent("close", list.name));
      lists.pop();
    }
  };
  const startItem = ({ events, text, depth }: HeldEvents): void => {
    const [paragraph, ...marker] = events as [TreeEvent, ...TreeEvent[]];
    const [, id, digit = "1"] = LIST_STYLE.exec(styleOf(paragraph)) ?? [];
    const level = Number(digit);
    const font = marker.map((event) => readDeclarations(styleOf(event)).font).find(Boolean);
    const shown = mapSymbolFont(text.trim(), font);
    const name = NUMBERED.test(shown) ? "ol" : "ul";
    closeListsWhile((list) => list.level > level || (list.level === level && (list.id !== id || list.name !== name)));
    if (lists.at(-1)?.level === level) next(tagEvent("close", "li"));
    else {
      lists.push({ name, id, level });
      next(tagEvent("open", name));
    }
    next(tagEvent("open", "li", name === "ol" ? numberOf(shown) : undefined));
    for (const event of marker) if (event.kind !== "text" && event.kind !== "leaf") next(event);
    itemDepth = depth;
  };

  return (event) => {
    if (itemDepth > 0) {
      itemDepth += depthChange(event);
      if (itemDepth > 0) next(event);
    } else if (start) {
      start.add(event);
      const isMarker =
        event.kind === "open" && (MARKER_STYLE.test(styleOf(event)) || SPACER_STYLE.test(styleOf(event)));
      if (isMarker) markerDepth ||= start.depth;
      const isTooLong = start.events.length > MAX_MARKER_EVENTS || start.text.trim().length > MAX_MARKER_LENGTH;
      if (start.depth === 0 || isTooLong) {
        closeListsWhile(() => true);
        start.release(next);
      } else if (start.depth < markerDepth) startItem(start);
      else return;
      start = undefined;
    } else if (isListParagraph(event)) {
      start = new HeldEvents(event);
      markerDepth = 0;
    } else {
      if (lists.length > 0 && !isBlankText(event)) closeListsWhile(() => true);
      next(event);
    }
  };
}

function styleOf({ attributes }: TreeEvent): string {
  return attributes.get("style") ?? "";
}

function isListParagraph(event: TreeEvent): boolean {
  if (event.kind !== "open" || event.name !== "p") return false;
  return LIST_STYLE.test(styleOf(event)) || LIST_CLASS.test(event.attributes.get("class") ?? "");
}

function numberOf(marker: string): ReadonlyMap<string, string> {
  const value = /^(\d{1,9})\.$/.exec(marker)?.[1];
  return new Map([value ? ["value", value] : ["data-marker", marker]]);
}
