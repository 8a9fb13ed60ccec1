// The one writer of the JSON that `quern --blocks`, batch runs and the server give. schemas/blocks.json describes it.
import type { Block, Page } from "./handlers/blocks/block.js";
import type { ParseResult } from "./parse/options.js";

const VERSION = 1;
const BATCH_CHARACTERS = 2 ** 15;

/** Streams one JSON object, on one line unless `pretty`: the blocks as they come, and then what is known only at the end. */
export class BlocksJson {
  readonly #write: (text: string) => void;
  readonly #indent: number | undefined;
  #text = `{"version":${VERSION},"blocks":[`;
  #separator = "";
  #hasWritten = false;

  constructor(write: (text: string) => void, pretty = false) {
    this.#write = write;
    this.#indent = pretty ? 2 : undefined;
  }

  /** For the `onBlock` of a `BlockContentHandler`. */
  readonly add = (block: Block): void => {
    this.#text += this.#separator + (this.#indent ? "\n" : "") + JSON.stringify(block, undefined, this.#indent);
    this.#separator = ",";
    if (this.#text.length >= BATCH_CHARACTERS) this.#flush();
  };

  end(pages: readonly Page[], { type, name, metadata, warnings }: ParseResult): void {
    this.#close({ pages, type: String(type), name, metadata, warnings });
  }

  /** After a failure, closes the object with an `error`, so that it is still JSON. Returns false if none was begun. */
  abandon(pages: readonly Page[], error: { code: string; message: string }): boolean {
    if (!this.#hasWritten) return false;
    this.#close({ pages, error: { code: error.code, message: error.message } });
    return true;
  }

  #close(rest: object): void {
    this.#text += `],${JSON.stringify(rest, undefined, this.#indent).slice(1)}`;
    this.#flush();
  }

  #flush(): void {
    const text = this.#text;
    this.#text = "";
    this.#hasWritten = true;
    this.#write(text);
  }
}
