import type { TagAttributes } from "./tag-reader.js";

/**
 * One step through a page. Blocks and plain inline elements `open` and `close` in order, while formatting elements may
 * overlap them. A `leaf` has no content. Nothing is open at the `end`.
 */
export interface TreeEvent {
  readonly kind: "open" | "close" | "leaf" | "start-formatting" | "end-formatting" | "text" | "end";
  readonly name: string;
  readonly attributes: TagAttributes;
  readonly text: string;
}

export type TreeSink = (event: TreeEvent) => void;

export const NO_ATTRIBUTES: TagAttributes = new Map();

export function tagEvent(kind: TreeEvent["kind"], name: string, attributes = NO_ATTRIBUTES): TreeEvent {
  return { kind, name, attributes, text: "" };
}

export function textEvent(text: string): TreeEvent {
  return { kind: "text", name: "", attributes: NO_ATTRIBUTES, text };
}

/** What the event adds to the number of open elements. */
export function depthChange({ kind }: TreeEvent): number {
  return kind === "open" ? 1 : kind === "close" ? -1 : 0;
}

export function isBlankText({ kind, text }: TreeEvent): boolean {
  return kind === "text" && text.trim() === "";
}

/** Events that wait for a verdict, from an element's start on. */
export class HeldEvents {
  readonly events: TreeEvent[] = [];
  /** How many of the held elements are open. */
  depth = 0;
  text = "";

  constructor(first: TreeEvent) {
    this.add(first);
  }

  add(event: TreeEvent): void {
    this.events.push(event);
    this.depth += depthChange(event);
    this.text += event.text;
  }

  release(next: TreeSink): void {
    for (const event of this.events) next(event);
  }
}
