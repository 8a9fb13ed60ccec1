import type { Dict } from "../syntax/objects.js";
import { decodeText } from "../syntax/text-string.js";
import type { Mark } from "./mark.js";
import type { SpanCollector } from "./span-collector.js";

/** The open marked-content sequences (14.6) of one content stream. */
export class MarkedContent {
  readonly #collector: SpanCollector;
  readonly #owner: Dict;
  /** The mark that was in force before each. */
  readonly #outer: (Mark | undefined)[] = [];
  /** The depth of the sequence whose ActualText is in force, or 0. */
  #replacingAt = 0;

  /** `mark` is that of the content that draws this stream. */
  constructor(
    collector: SpanCollector,
    owner: Dict,
    public mark: Mark | undefined,
  ) {
    this.#collector = collector;
    this.#owner = owner;
  }

  begin(properties: Dict | undefined): void {
    this.#outer.push(this.mark);
    const id = properties?.number("MCID");
    if (id !== undefined) this.mark = { owner: this.#owner, id };
    this.#collector.setMark(this.mark);
    const replacement = this.#replacingAt === 0 ? properties?.bytes("ActualText") : undefined;
    if (!replacement) return;
    this.#replacingAt = this.#outer.length;
    this.#collector.startReplacement(decodeText(replacement));
  }

  /** Whether the innermost sequence has ActualText, for which no glyph has come yet. */
  get lacksGlyph(): boolean {
    return this.#replacingAt > 0 && this.#replacingAt === this.#outer.length && this.#collector.awaitsGlyph;
  }

  end(): void {
    if (this.#outer.length === 0) return;
    if (this.#outer.length === this.#replacingAt) {
      this.#replacingAt = 0;
      this.#collector.endReplacement();
    }
    this.mark = this.#outer.pop();
    this.#collector.setMark(this.mark);
  }

  endAll(): void {
    while (this.#outer.length > 0) this.end();
  }
}
