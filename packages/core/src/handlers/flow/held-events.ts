import type { Attributes, ContentHandler } from "../../events/content-handler.js";

/** What an event costs in memory beside its text, in characters' worth. */
export const EVENT_WEIGHT = 32;

/** Text, or a tag: a start tag if it has attributes. */
type HeldEvent = string | { readonly name: string; readonly attributes: Attributes | undefined };

/** Events that wait until it is known where they belong. */
export class HeldEvents implements ContentHandler {
  #events: HeldEvent[] = [];
  /** How much it holds, in characters' worth of memory. */
  weight = 0;

  startElement(name: string, attributes: Attributes): void {
    this.weight += EVENT_WEIGHT;
    this.#events.push({ name, attributes });
  }

  characters(text: string): void {
    this.weight += EVENT_WEIGHT + text.length;
    this.#events.push(text);
  }

  endElement(name: string): void {
    this.weight += EVENT_WEIGHT;
    this.#events.push({ name, attributes: undefined });
  }

  /** Sends the events on, and forgets them. */
  release(target: ContentHandler): void {
    const events = this.#events;
    this.#events = [];
    this.weight = 0;
    for (const event of events) {
      if (typeof event === "string") target.characters(event);
      else if (event.attributes) target.startElement(event.name, event.attributes);
      else target.endElement(event.name);
    }
  }
}
