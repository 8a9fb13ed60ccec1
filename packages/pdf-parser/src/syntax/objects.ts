// The object types of ISO 32000-2, 7.3.
import { WorkCost } from "@quern/core";
import type { Host } from "../host.js";

/** A name is a `string` with a character for each byte, and a PDF string is a `Uint8Array`. */
export type Direct = null | boolean | number | string | Uint8Array | Value[] | Dict;
export type Value = Direct | Ref;

const FEW_ITEMS = 8;
const SHORT_TEXT = 64;

export class Ref {
  constructor(
    readonly number: number,
    readonly generation: number,
  ) {}
}

export interface Resolver {
  /** The parse whose limits apply to these objects. */
  readonly host?: Host;
  /** The object that `value` refers to; null if there is none. */
  resolve(value: Value | undefined, keep?: boolean): Direct;
}

/** For objects outside any file's numbering, such as those in a content stream. */
export const NO_REFERENCES: Resolver = { resolve: (value) => (value instanceof Ref ? null : (value ?? null)) };

/** A dictionary. Its getters follow references, and give undefined for a value of another type. */
export class Dict {
  /** Set when it is an indirect object. */
  ref: Ref | undefined = undefined;

  constructor(
    /** As written, with references unresolved, so that the dictionary can be written again. */
    readonly entries: Map<string, Value>,
    readonly resolver: Resolver,
  ) {}

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): Direct {
    const value = this.entries.get(key);
    return this.#paidFor(value instanceof Ref ? this.resolver.resolve(value) : (value ?? null));
  }

  /** The number of the object that the entry refers to, without reading that object. */
  objectNumber(key: string): number | undefined {
    const value = this.entries.get(key);
    return value instanceof Ref ? value.number : undefined;
  }

  number(key: string): number | undefined {
    const value = this.get(key);
    return typeof value === "number" ? value : undefined;
  }

  name(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === "string" ? value : undefined;
  }

  bytes(key: string): Uint8Array | undefined {
    const value = this.get(key);
    return value instanceof Uint8Array ? value : undefined;
  }

  dict(key: string): Dict | undefined {
    const value = this.get(key);
    return value instanceof Dict ? value : undefined;
  }

  stream(key: string): Stream | undefined {
    const value = this.get(key);
    return value instanceof Stream ? value : undefined;
  }

  /** The items of an array, unresolved. Many entries may hold one item in place of an array of one. */
  items(key: string): Value[] {
    const value = this.get(key);
    return Array.isArray(value) ? value : value === null ? [] : [this.entries.get(key) ?? null];
  }

  /** The items, resolved. */
  list(key: string): Direct[] {
    const items = this.items(key);
    if (items.length > FEW_ITEMS) this.resolver.host?.countWork(items.length * WorkCost.item);
    return items.map((item) => this.#paidFor(this.resolver.resolve(item)));
  }

  dicts(key: string): Dict[] {
    return this.list(key).filter((item) => item instanceof Dict);
  }

  /** An array of at least `count` numbers. */
  numbers(key: string, count = 1): number[] | undefined {
    const items = this.list(key);
    return items.length >= count && items.every((item) => typeof item === "number") ? items : undefined;
  }

  /** Many objects may share one long text, and each use goes through it. */
  #paidFor(value: Direct): Direct {
    const isLong = (typeof value === "string" || value instanceof Uint8Array) && value.length > SHORT_TEXT;
    if (isLong) this.resolver.host?.countWork(value.length);
    return value;
  }
}

export const EMPTY_DICT: Dict = new Dict(new Map(), NO_REFERENCES);

/** A stream's dictionary, and the place of its bytes. They are read by `ObjectStore.decode`. */
export class Stream extends Dict {
  constructor(
    dict: Dict,
    /** The file offset of the first byte. */
    readonly start: number,
  ) {
    super(dict.entries, dict.resolver);
  }
}

/** The nearest dictionary that has `key`, from `dict` up its chain of parents (7.7.3.4, 12.7.4.1). */
export function holderOf(dict: Dict, key: string): Dict {
  const DEEPEST_CHAIN = 64;
  let holder: Dict | undefined = dict;
  for (let depth = 0; holder && depth < DEEPEST_CHAIN; depth++, holder = holder.dict("Parent")) {
    if (holder.get(key) !== null) return holder;
  }
  return EMPTY_DICT;
}
