export interface CsvEvents {
  /** A part of the current value; never empty. */
  text(text: string): void;
  endValue(): void;
  /** Comes in place of the last value's `endValue`. */
  endRow(): void;
}

/** How a quote is written inside a quoted value. With `none`, a quote is a character like any other. */
export type Quoting = "doubled" | "backslash" | "none";

const QUOTE_OR_BACKSLASH = /["\\]/g;
const QUOTE = 0x22;
const NEWLINE = 0x0a;
const SPACE = 0x20;
const MOST_PADDING = 256;

/**
 * Reads RFC 4180 as leniently as a spreadsheet does: a quote is special only at the start of a value, or after
 * the spaces that people type behind a delimiter. Values are passed on in parts, so that no value, however long, is held.
 */
export class CsvReader {
  /** Closing quotes that neither a delimiter nor a line end followed: a sign of the wrong delimiter. */
  strayQuotes = 0;
  readonly #delimiter: number;
  readonly #quoting: Quoting;
  readonly #events: CsvEvents;
  #state: "row-start" | "value-start" | "bare" | "quoted" | "after-backslash" | "after-quote" = "row-start";
  /** Spaces at the start of a value, which are padding if a quote follows. */
  #spaces = 0;

  constructor(delimiter: string, quoting: Quoting, events: CsvEvents) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#quoting = quoting;
    this.#events = events;
  }

  get isInQuotes(): boolean {
    return this.#state === "quoted" || this.#state === "after-backslash";
  }

  write(text: string): void {
    for (let at = 0; at < text.length; ) {
      if (this.#state === "quoted") at = this.#readQuoted(text, at);
      else if (this.#state === "after-backslash") {
        const next = text.charAt(at++);
        this.#events.text(next === '"' || next === "\\" ? next : `\\${next}`);
        this.#state = "quoted";
      } else if (this.#quoting !== "none" && this.#state !== "bare" && text.charCodeAt(at) === QUOTE) {
        if (this.#state === "after-quote") this.#events.text('"');
        this.#state = "quoted";
        this.#spaces = 0;
        at++;
      } else if (this.#state === "value-start" && this.#isPadding(text.charCodeAt(at))) {
        this.#spaces++;
        at++;
      } else at = this.#readBare(text, at);
    }
  }

  end(): void {
    this.#passSpaces();
    if (this.#state !== "row-start") this.#events.endRow();
  }

  #isPadding(code: number): boolean {
    return code === SPACE && code !== this.#delimiter && this.#spaces < MOST_PADDING;
  }

  #passSpaces(): void {
    if (this.#spaces > 0) this.#events.text(" ".repeat(this.#spaces));
    this.#spaces = 0;
  }

  #readQuoted(text: string, start: number): number {
    QUOTE_OR_BACKSLASH.lastIndex = start;
    const quote =
      this.#quoting === "backslash" ? (QUOTE_OR_BACKSLASH.exec(text)?.index ?? -1) : text.indexOf('"', start);
    const end = quote < 0 ? text.length : quote;
    if (end > start) this.#events.text(text.slice(start, end));
    if (quote >= 0) this.#state = text.charCodeAt(quote) === QUOTE ? "after-quote" : "after-backslash";
    return end + 1;
  }

  #readBare(text: string, start: number): number {
    this.#passSpaces();
    const delimiter = this.#delimiter;
    let end = start;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (code === delimiter || code === NEWLINE) break;
    }
    if (end > start) {
      if (this.#state === "after-quote") this.strayQuotes++;
      this.#events.text(text.slice(start, end));
    }
    if (end === text.length) this.#state = "bare";
    else if (code === NEWLINE) {
      this.#state = "row-start";
      this.#events.endRow();
    } else {
      this.#state = "value-start";
      this.#events.endValue();
    }
    return end + 1;
  }
}
