import { WorkCost } from "@quern/core";
import { depthError } from "../host.js";
import { CLASSES, isDigit, isWhiteSpace, REGULAR } from "./characters.js";
import {
  ARRAY_END,
  ARRAY_START,
  DICT_END,
  DICT_START,
  END,
  KEYWORD,
  type Lexer,
  NAME,
  NUMBER,
  STRING,
  type Token,
} from "./lexer.js";
import { Dict, Ref, type Resolver, type Value } from "./objects.js";

/** The values of a huge object count as work, in batches, by the memory that one may take. */
const VALUES_IN_A_BATCH = 2 ** 16;
/** Keywords that show that an array or a dictionary was never closed. */
const OBJECT_ENDS: ReadonlySet<string> = new Set(["endobj", "stream", "endstream", "obj", "startxref"]);

/** Builds objects from tokens (7.3). Tokens that make no sense are passed over, as viewers do. */
export class ObjectParser {
  /** Applied once to each string, as it is read. */
  decrypt: ((bytes: Uint8Array) => Uint8Array) | undefined = undefined;
  #valueCount = 0;

  constructor(
    readonly lexer: Lexer,
    readonly resolver: Resolver,
  ) {}

  /** The value that starts with `token`. */
  read(token: Token = this.lexer.next(), depth = 0): Value {
    const { lexer } = this;
    if (depth === 0) this.#valueCount = 0;
    else if (++this.#valueCount % VALUES_IN_A_BATCH === 0)
      this.resolver.host?.countWork(VALUES_IN_A_BATCH * WorkCost.object);
    switch (token) {
      case NUMBER:
        return this.#readNumberOrRef();
      case NAME:
        return lexer.name();
      case STRING:
        return this.decrypt ? this.decrypt(lexer.string()) : lexer.string();
      case ARRAY_START:
        return this.#passesOver(depth + 1) ? null : this.#readArray(depth + 1);
      case DICT_START:
        return this.#passesOver(depth + 1) ? null : this.readDict(depth + 1);
      case KEYWORD: {
        const word = lexer.keyword();
        return word === "true" ? true : word === "false" ? false : null;
      }
      default:
        return null;
    }
  }

  /** The entries up to `>>`, or up to the keyword `until`. */
  readDict(depth: number, until?: string): Dict {
    const { lexer } = this;
    const entries = new Map<string, Value>();
    let contents: Uint8Array | undefined;
    for (let token = lexer.next(); token !== DICT_END && !this.#endsObject(token); token = lexer.next()) {
      if (token === KEYWORD && lexer.keyword() === until) break;
      if (token !== NAME) continue;
      const key = lexer.name();
      const first = lexer.next();
      if (first === DICT_END || this.#endsObject(first)) break;
      if (key === "Contents" && first === STRING) contents = lexer.string();
      else entries.set(key, this.read(first, depth));
    }
    // The value of a signature is not encrypted (7.6.2), and it may be a later entry that shows this to be one.
    if (contents)
      entries.set("Contents", this.decrypt && !entries.has("ByteRange") ? this.decrypt(contents) : contents);
    return new Dict(entries, this.resolver);
  }

  #readArray(depth: number): Value[] {
    const { lexer } = this;
    const items: Value[] = [];
    for (let token = lexer.next(); token !== ARRAY_END && !this.#endsObject(token); token = lexer.next()) {
      if (token === DICT_END) {
        lexer.position = lexer.start;
        break;
      }
      items.push(this.read(token, depth));
    }
    return items;
  }

  /** If the array or dictionary that has just started is too deep, this reports it and reads past its end. */
  #passesOver(depth: number): boolean {
    const { lexer } = this;
    const { host } = this.resolver;
    const error = host && depthError(depth, host);
    if (!error) return false;
    host.recover(error);
    for (let open = 1; open > 0; ) {
      const token = lexer.next();
      if (token === ARRAY_START || token === DICT_START) open++;
      else if (token === ARRAY_END || token === DICT_END) open--;
      else if (this.#endsObject(token)) break;
    }
    return true;
  }

  /** The keyword is left to be read again. */
  #endsObject(token: Token): boolean {
    if (token !== KEYWORD) return token === END;
    if (!OBJECT_ENDS.has(this.lexer.keyword())) return false;
    this.lexer.position = this.lexer.start;
    return true;
  }

  #readNumberOrRef(): number | Ref {
    const { lexer } = this;
    const { bytes, number } = lexer;
    let at = lexer.position;
    while (isWhiteSpace(bytes[at])) at++;
    if (!isDigit(bytes[at])) return number;
    let generation = 0;
    while (isDigit(bytes[at])) generation = generation * 10 + (bytes[at++] as number) - 0x30;
    while (isWhiteSpace(bytes[at])) at++;
    if (bytes[at] !== 0x52 || (CLASSES[bytes[at + 1] ?? 0] === REGULAR && !isDigit(bytes[at + 1]))) return number;
    lexer.position = at + 1;
    return new Ref(number, generation);
  }
}
