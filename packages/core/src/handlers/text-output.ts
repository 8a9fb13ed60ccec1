import { constants } from "node:buffer";
import { QuernError } from "../errors.js";
import { type OutputStream, StreamSink } from "./stream-sink.js";

const BATCH_CHARACTERS = 32 * 1024;

/** Collects text in a string, or passes it to a stream in batches. */
export class TextOutput {
  readonly #sink: StreamSink | undefined;
  /** Without a stream: the batches so far, each in one piece. */
  #kept = "";
  #text = "";
  #ended = false;

  constructor(stream: OutputStream | undefined) {
    this.#sink = stream && new StreamSink(stream);
  }

  write(text: string): void {
    if (this.#kept.length + this.#text.length + text.length > constants.MAX_STRING_LENGTH) {
      throw new QuernError(
        "LIMIT",
        "the output is too long for one string; stream it: in the command use --chunks, or -t or --md without JSON, and in a program give the handler an output stream",
      );
    }
    this.#text += text;
    if (this.#text.length < BATCH_CHARACTERS) return;
    if (this.#sink) this.#send(this.#sink);
    else this.#keep();
  }

  /** The document is complete: the next `drain` waits until the stream has taken everything. */
  end(): void {
    this.#ended = true;
    if (this.#sink && this.#text) this.#send(this.#sink);
  }

  async drain(): Promise<void> {
    const mustWait = this.#sink?.congested || this.#ended;
    this.#ended = false;
    if (mustWait) await this.#sink?.settle();
  }

  toString(): string {
    return this.#sink ? "" : this.#kept + this.#text;
  }

  #keep(): void {
    // Reading a character makes the engine join the pieces, which the garbage collector would otherwise have to keep.
    this.#text.charCodeAt(0);
    this.#kept += this.#text;
    this.#text = "";
  }

  #send(sink: StreamSink): void {
    const text = this.#text;
    this.#text = "";
    sink.send(text);
  }
}
