import { HeldEvents, type TreeEvent, type TreeSink, tagEvent, textEvent } from "../tree-events.js";

const MARKER_CLASS = /(?:^|\s)(?:page-?num(?:ber)?|pageno)(?:\s|$)/i;
/** "12", "xiv", "[Pg 12]", "{A-3}". A marker with other text was left open, or is misused. */
const PAGE_LABEL = /^\W{0,3}(?:\p{L}{1,8}[. -]{0,2})?(?:\d{1,5}[a-z]?|\b[ivxlc]{1,8})\W{0,3}$/iu;
const MAX_MARKER_EVENTS = 12;
const MAX_WAITING_LABELS = 1000;
/** A paragraph may stand after these, whatever holds them. */
const FOLLOWED_BY_BLOCKS = /^(p|h[1-6]|div|section|blockquote|table|pre)$/;
const PAGE_BREAK = new Map([["role", "doc-pagebreak"]]);

/**
 * An e-book marks where each printed page began, often inside a sentence or a word (EPUB 3 Structural Semantics,
 * `pagebreak`). The number becomes a paragraph of its own after the block that it stood in.
 */
export function withPageNumbersApart(next: TreeSink): TreeSink {
  let marker: HeldEvents | undefined;
  const labels: string[] = [];
  const writeLabels = (): void => {
    for (const label of labels.splice(0)) {
      next(tagEvent("open", "p", PAGE_BREAK));
      next(textEvent(label));
      next(tagEvent("close", "p"));
    }
  };
  const pass: TreeSink = (event) => {
    if (event.kind === "end") writeLabels();
    next(event);
    if (labels.length > 0 && event.kind === "close" && FOLLOWED_BY_BLOCKS.test(event.name)) writeLabels();
  };
  return (event) => {
    if (!marker) {
      if (isMarker(event) && labels.length < MAX_WAITING_LABELS) marker = new HeldEvents(event);
      else pass(event);
      return;
    }
    marker.add(event);
    const { kind, name } = marker.events[0] as TreeEvent;
    const isWhole =
      marker.depth === 0 && event.name === name && event.kind === (kind === "open" ? "close" : "end-formatting");
    if (!isWhole && event.kind !== "end" && marker.events.length < MAX_MARKER_EVENTS) return;
    const label = marker.text.trim();
    if (isWhole && PAGE_LABEL.test(label)) {
      labels.push(label);
      if (FOLLOWED_BY_BLOCKS.test(name)) writeLabels();
    } else marker.release(pass);
    marker = undefined;
  };
}

function isMarker({ kind, name, attributes }: TreeEvent): boolean {
  if (attributes.size === 0 || (kind !== "open" && kind !== "start-formatting")) return false;
  if (name !== "span" && name !== "a" && name !== "div" && name !== "p") return false;
  if (attributes.get("role") === "doc-pagebreak" || attributes.get("epub:type")?.includes("pagebreak")) return true;
  return name === "span" && MARKER_CLASS.test(attributes.get("class") ?? "");
}
