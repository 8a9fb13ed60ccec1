import { QuernError } from "@quern/core";
import { charsetName, createDecoder } from "../charset.js";
import type { XmlHandler, XmlOptions } from "./contracts.js";
import { DECLARATION_BYTES, encodingOf } from "./encoding.js";
import { Entities } from "./entities.js";
import { OpenElements } from "./open-elements.js";
import { Tokeniser } from "./tokeniser.js";
import { LESS_THAN, Window } from "./window.js";

const WINDOW_BYTES = 64 * 1024;
const LONGEST_TAG_BYTES = 2 ** 27;
const SENTINEL = Uint8Array.of(LESS_THAN);

/** Pushes the events of one document to a handler, synchronously, as its chunks are written. */
export class XmlReader {
  /** Known once the first bytes have been read. */
  encoding: string | undefined;
  readonly #givenEncoding: string | undefined;
  /** @internal */
  readonly entities: Entities;
  /** @internal */
  readonly elements: OpenElements;
  readonly #tokeniser: Tokeniser;
  #decoder: ReturnType<typeof createDecoder> | undefined;
  #head: Uint8Array | undefined;
  #highSurrogate = "";
  /** UTF-8 that the tokeniser has not used yet. */
  #waiting: Uint8Array[] = [];
  #waitingBytes = 0;
  /** An unfinished tag is tried again only when twice as much is there, so that a huge one costs linear time. */
  #retryAt = 0;

  constructor(handler: XmlHandler, options: XmlOptions = {}) {
    this.#givenEncoding = options.encoding;
    this.entities = new Entities(options);
    this.elements = new OpenElements(handler, options);
    this.#tokeniser = new Tokeniser(this.elements);
  }

  write(chunk: Uint8Array | string): void {
    if (typeof chunk === "string") this.#writeText(chunk);
    else if (this.#decoder) this.#writeText(this.#decoder.write(chunk));
    else if (this.encoding) this.#writeUtf8(chunk);
    else {
      this.#head = this.#head ? Buffer.concat([this.#head, chunk]) : chunk;
      if (this.#head.length >= DECLARATION_BYTES) this.#start(this.#head);
    }
  }

  /** Throws if the document is incomplete. */
  end(): void {
    if (this.#head) this.#start(this.#head);
    if (this.#decoder) this.#writeText(this.#decoder.end());
    if (this.#waitingBytes > 0) this.#tokenise(true);
    this.elements.end(this.#waitingBytes > 0 || this.#tokeniser.isInSection);
  }

  #start(head: Uint8Array): void {
    const encoding = encodingOf(head, this.#givenEncoding);
    if (encoding !== "utf-8") {
      if (!charsetName(encoding))
        throw new QuernError("UNSUPPORTED", `the XML is in the unknown encoding "${encoding}"`);
      this.#decoder = createDecoder(encoding);
    }
    this.encoding = encoding;
    this.#head = undefined;
    this.write(head);
  }

  #writeText(more: string): void {
    const text = this.#highSurrogate + more;
    this.#highSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : "";
    this.#writeUtf8(Buffer.from(this.#highSurrogate ? text.slice(0, -1) : text));
  }

  #writeUtf8(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += WINDOW_BYTES) {
      const piece = bytes.subarray(at, at + WINDOW_BYTES);
      this.#waiting.push(piece);
      this.#waitingBytes += piece.length;
      if (this.#waitingBytes >= this.#retryAt) this.#tokenise(false);
    }
  }

  #tokenise(isLast: boolean): void {
    const bytes = Buffer.concat([...this.#waiting, SENTINEL]);
    const used = this.#tokeniser.read(new Window(bytes, this.entities), isLast);
    this.#waiting = [bytes.subarray(used, -1)];
    this.#waitingBytes = bytes.length - 1 - used;
    this.#retryAt = this.#waitingBytes * 2;
    if (this.#waitingBytes > LONGEST_TAG_BYTES) {
      throw new QuernError(
        "LIMIT",
        `an XML tag is longer than ${LONGEST_TAG_BYTES} bytes; the file is damaged or hostile`,
      );
    }
  }
}
