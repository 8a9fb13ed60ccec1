import { type Attributes, type ContentHandler, ContentHandlerDecorator, QuernError } from "@quern/core";
import type { Failure, Outcome } from "./outcome.js";

const FRAME = new Set(["html", "head", "meta", "title", "body"]);

export interface WriteLimitSettings {
  readonly writeLimit?: number | undefined;
  /** True unless given. */
  readonly stopAtWriteLimit?: boolean | undefined;
}

/** A number of characters that several handlers share. Past it, content is dropped or the parse is stopped. */
export class WriteLimit {
  reached = false;
  readonly stopsTheParse: boolean;
  #left: number;

  constructor({ writeLimit = Infinity, stopAtWriteLimit = true }: WriteLimitSettings) {
    this.#left = writeLimit;
    this.stopsTheParse = stopAtWriteLimit;
  }

  /** A parse that the limit has stopped has not failed. */
  outcomeOf(failure: Failure | undefined): Outcome {
    if (!this.reached) return { failure };
    return { failure: this.stopsTheParse ? undefined : failure, warningCodes: ["WRITE_LIMIT_REACHED"] };
  }

  guard(handler: ContentHandler): ContentHandler {
    return this.#left === Infinity ? handler : new Guard(handler, this);
  }

  /** The part of `text` that still fits. */
  take(text: string): string {
    this.reached ||= text.length > this.#left;
    const fitting = this.reached ? text.slice(0, this.#left).replace(/[\ud800-\udbff]$/, "") : text;
    this.#left = Math.max(0, this.#left - text.length);
    return fitting;
  }
}

class Guard extends ContentHandlerDecorator {
  readonly #limit: WriteLimit;
  #inBody = false;
  #dropped = 0;

  constructor(handler: ContentHandler, limit: WriteLimit) {
    super(handler);
    this.#limit = limit;
  }

  override startElement(name: string, attributes: Attributes): void {
    if (this.#limit.reached && (this.#inBody || !FRAME.has(name))) this.#dropped++;
    else super.startElement(name, attributes);
    this.#inBody ||= name === "body";
  }

  override characters(text: string): void {
    const fitting = this.#inBody ? this.#limit.take(text) : text;
    if (fitting) super.characters(fitting);
    if (this.#limit.reached && this.#limit.stopsTheParse) throw new QuernError("LIMIT", "the write limit was reached");
  }

  override endElement(name: string): void {
    if (this.#dropped > 0) this.#dropped--;
    else super.endElement(name);
  }
}
