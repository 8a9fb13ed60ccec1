// Making and changing dictionaries and streams.
import { deflateSync } from "node:zlib";
import { Dict, NO_REFERENCES, Ref, type Resolver, Stream, type Value } from "@quern/pdf-parser/internal/objects";

/** An entry that is null or undefined is absent, as in a file (7.3.7). */
export type Entries = Readonly<Record<string, Value | undefined>>;

export function dictOf(
  entries: Entries | Iterable<readonly [string, Value]>,
  resolver: Resolver = NO_REFERENCES,
): Dict {
  const pairs = Symbol.iterator in entries ? entries : Object.entries(entries);
  const present = new Map<string, Value>();
  for (const [key, value] of pairs) if (value !== undefined && value !== null) present.set(key, value);
  return new Dict(present, resolver);
}

/** A copy of a dictionary or a stream, in which the named entries are set or removed. */
export function changed(dict: Dict, changes: Entries): Dict {
  const plain = new Dict(new Map(dict.entries), dict.resolver);
  for (const key of Object.keys(changes)) {
    const value = changes[key];
    if (value === undefined || value === null) plain.entries.delete(key);
    else plain.entries.set(key, value);
  }
  const copy =
    dict instanceof NewStream
      ? new NewStream(plain, dict.data)
      : dict instanceof Stream
        ? new Stream(plain, dict.start)
        : plain;
  copy.ref = dict.ref;
  return copy;
}

/** A stream that is not in the file. Its filters have been applied to `data`. */
export class NewStream extends Stream {
  constructor(
    dict: Dict,
    readonly data: Uint8Array,
  ) {
    super(dict, -1);
  }
}

export function compressedStream(
  entries: Entries,
  content: string | Uint8Array,
  resolver: Resolver = NO_REFERENCES,
): NewStream {
  const data = deflateSync(typeof content === "string" ? bytesOf(content) : content);
  return new NewStream(dictOf({ ...entries, Filter: "FlateDecode" }, resolver), data);
}

/** The bytes of a text that has a character for each. */
export function bytesOf(text: string): Buffer {
  return Buffer.from(text, "latin1");
}

/** Undefined for an empty list, so that its entry is left out. */
export function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** The same for every reading of one object, since the object layer may parse it more than once. */
export type Identity = number | Dict;

export function identityOf(value: Ref | Dict): Identity {
  return value instanceof Ref ? value.number : (value.ref?.number ?? value);
}

/** Adds `item` to the list under `key`. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
