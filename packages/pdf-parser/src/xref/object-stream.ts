import { WorkCost } from "@quern/core";
import { Lexer } from "../syntax/lexer.js";
import { ObjectParser } from "../syntax/object-parser.js";
import { Dict, Ref, type Stream, type Value } from "../syntax/objects.js";
import { COST_OF_A_PARSED_BYTE } from "./file-reader.js";

/** With the bytes that it was written in. */
export interface SizedValue {
  readonly value: Value;
  readonly size: number;
}

/** The objects inside an object stream (7.5.7). It is decrypted as a whole, so its strings are not decrypted again. */
export class ObjectStream {
  readonly offsets = new Map<number, number>();
  readonly #parser: ObjectParser;

  constructor(
    stream: Stream,
    readonly data: Uint8Array,
  ) {
    const lexer = new Lexer(data);
    const first = stream.number("First") ?? 0;
    for (let left = stream.number("N") ?? 0; left > 0; left--) {
      const number = lexer.nextCount();
      const offset = lexer.nextCount();
      if (number === undefined || offset === undefined) break;
      this.offsets.set(number, first + offset);
    }
    stream.resolver.host?.countWork(this.offsets.size * WorkCost.item);
    this.#parser = new ObjectParser(lexer, stream.resolver);
  }

  /** Undefined if the stream does not hold that object. */
  read(number: number): SizedValue | undefined {
    const offset = this.offsets.get(number);
    if (offset === undefined || !Number.isInteger(offset) || offset < 0) return undefined;
    this.#parser.lexer.position = offset;
    const value = this.#parser.read();
    if (value instanceof Dict) value.ref = new Ref(number, 0);
    const size = this.#parser.lexer.position - offset;
    this.#parser.resolver.host?.countWork(Math.max(0, size) * COST_OF_A_PARSED_BYTE);
    return { value, size };
  }
}
