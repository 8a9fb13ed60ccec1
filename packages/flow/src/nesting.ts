import { QuernError } from "@quern/core";

/** Far more than people put inside each other, and far less than the stack holds. */
const MAX_DEPTH = 48;

/** Bounds the depth of groups, tables and notes in a format where they refer to each other, and so may form a loop. */
export class Nesting {
  #depth = 0;

  within<T>(read: () => T): T {
    if (this.#depth >= MAX_DEPTH) throw new QuernError("CORRUPT", `its parts are nested more than ${MAX_DEPTH} deep`);
    this.#depth++;
    try {
      return read();
    } finally {
      this.#depth--;
    }
  }
}
