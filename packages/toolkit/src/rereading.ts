import type { ParseContext } from "@quern/core";

/** A part may be read for its type, for its text, once more after damage, and as an attachment. */
const USUAL_READINGS = 4;
/** Writers seldom refer to one part many times, so a file may reread this much whatever its size. */
const USUAL_BYTES = 2 ** 20;
/** Past what is usual the file is a crafted one, and a high price has it refused early. */
const STEPS_PER_FURTHER_BYTE = 1024;
/** Starting on a part, however small, counts as reading this much. */
const OPENING_BYTES = 512;

/** Counts as work the reading of things to which any number of places in one document can refer. */
export class Rereading {
  readonly #context: Pick<ParseContext, "countWork">;
  #usualBytesLeft: number;

  /** `storedBytes` is the size of the data whose first readings are counted too. */
  constructor(context: Pick<ParseContext, "countWork">, storedBytes = 0) {
    this.#context = context;
    this.#usualBytesLeft = USUAL_BYTES + (storedBytes > 0 ? USUAL_BYTES + USUAL_READINGS * storedBytes : 0);
  }

  /** Call it before each reading. */
  count(bytes: number): void {
    this.#usualBytesLeft -= bytes;
    this.#context.countWork(this.#usualBytesLeft < 0 ? STEPS_PER_FURTHER_BYTE * bytes : bytes);
  }

  /** Gives a function to call at each reading of one part. Its first readings are not counted. */
  counterFor(size: number): () => void {
    let readings = 0;
    return () => {
      if (++readings > USUAL_READINGS) this.count(OPENING_BYTES + size);
    };
  }
}
