import { QuernError } from "../errors.js";
import type { Attributes, ContentHandler } from "../events/content-handler.js";
import type { RunningHeads } from "./flow/running-head-filter.js";
import type { OutputStream } from "./stream-sink.js";
import { TextOutput } from "./text-output.js";

/** What a handler shows beside the content itself. */
export interface ContentOptions {
  /** Markdown: each running head or foot `"once"` unless given. Page numbers come only with `"all"`. */
  runningHeads?: RunningHeads | undefined;
  /** Markdown: a comment such as `<!-- page 3 -->` before each page, slide or sheet. */
  pageMarkers?: boolean | undefined;
  /** Markdown: start with the title, author, date and so on, as YAML. */
  frontMatter?: boolean | undefined;
  /** XHTML and HTML: keep each block's `data-box`, each page's `page-info` and each embedded document's path. */
  places?: boolean | undefined;
}

export interface TextHandlerOptions extends ContentOptions {
  /** Write here, with back-pressure, instead of collecting a string. */
  output?: OutputStream | undefined;
  /** After this many characters the parse ends with a LIMIT error. What was written until then stays. */
  writeLimit?: number | undefined;
}

/** A number is short for `{ writeLimit }`, and a stream for `{ output }`. */
export function optionsOf(given: TextHandlerOptions | OutputStream | number): TextHandlerOptions {
  if (typeof given === "number") return { writeLimit: given };
  return "write" in given || "getWriter" in given ? { output: given } : given;
}

/** What all handlers that produce text share: a string or a stream to write to, and a write limit. */
export abstract class TextHandler implements ContentHandler {
  readonly #output: TextOutput;
  readonly #limit: number;
  #written = 0;

  /** A number is short for `{ writeLimit }`, and a stream for `{ output }`. A negative limit means none, as in Tika. */
  constructor(given: TextHandlerOptions | OutputStream | number = {}) {
    const options = optionsOf(given);
    this.#output = new TextOutput(options.output);
    this.#limit = options.writeLimit !== undefined && options.writeLimit >= 0 ? options.writeLimit : Infinity;
  }

  abstract startElement(name: string, attributes: Attributes): void;
  abstract characters(text: string): void;
  abstract endElement(name: string): void;

  get writeLimitReached(): boolean {
    return this.#written > this.#limit;
  }

  endDocument(): void {
    this.#output.end();
  }

  drain(): Promise<void> {
    return this.#output.drain();
  }

  /** The text so far; empty when it went to a stream. */
  toString(): string {
    return this.#output.toString();
  }

  /** @internal Writes text that counts towards the limit, through `escaped` if given. */
  protected write(text: string, escaped?: (text: string) => string): void {
    const room = this.#limit - this.#written;
    if (room < 0) return;
    this.#written += text.length;
    const fitting = text.length <= room ? text : text.slice(0, room).replace(/[\ud800-\udbff]$/, "");
    this.#output.write(escaped ? escaped(fitting) : fitting);
    if (text.length <= room) return;
    throw new QuernError("LIMIT", `the text is longer than ${this.#limit} characters; raise the handler's writeLimit`);
  }

  /** @internal Writes markup, which does not count, so that a document that was cut short can still be closed. */
  protected writeMarkup(markup: string): void {
    this.#output.write(markup);
  }
}
