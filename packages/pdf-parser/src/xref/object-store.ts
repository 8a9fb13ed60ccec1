import { accessRange, QuernError, type RandomAccess } from "@quern/core";
import { RecentCache } from "@quern/pages/recent-cache";
import { applyFilters, filtersOf } from "../filters/filter-chain.js";
import type { Host } from "../host.js";
import { atOnce, type Steps } from "../steps.js";
import { Dict, type Direct, Ref, type Resolver, Stream, type Value } from "../syntax/objects.js";
import { FileReader } from "./file-reader.js";
import { type FileScan, scanFile } from "./file-scan.js";
import { ObjectStream, type SizedValue } from "./object-stream.js";
import { readXrefChain, type Xref } from "./xref-chain.js";
import type { XrefEntry } from "./xref-section.js";

const CACHED_OBJECTS = 512;
const CACHED_OBJECT_STREAM_BYTES = 4 * 2 ** 20;
const LARGE_OBJECT_BYTES = 16 * 1024;
const CACHED_LARGE_BYTES = 2 ** 20;
const LONGEST_REFERENCE_CHAIN = 32;
/** A smaller file is scanned in a moment. */
const SLOW_TO_SCAN_BYTES = 4 * 2 ** 20;
const SAMPLED_OBJECTS = 32;

export type Direction = "decrypt" | "encrypt";

/** Decrypts, unless told otherwise. */
export interface Cipher {
  readonly string: (ref: Ref, bytes: Uint8Array, direction?: Direction) => Uint8Array;
  stream(stream: Stream, bytes: Uint8Array, direction?: Direction): Uint8Array;
}

/** A file's objects by number, each read when it is first asked for. Wrong cross-reference data is rebuilt. */
export class ObjectStore implements Resolver {
  readonly #reader: FileReader;
  readonly #objects = new RecentCache<number, Direct>(CACHED_OBJECTS);
  /** The many small objects of a page must not push out a long list of pages or of structure elements. */
  readonly #large = new RecentCache<number, SizedValue>(CACHED_LARGE_BYTES, ({ size }) => size);
  readonly #containers = new RecentCache<number, ObjectStream>(CACHED_OBJECT_STREAM_BYTES, ({ data }) => data.length);
  /** The objects being read, each for the sake of the one before. */
  readonly #reading: number[] = [];
  #xref: Xref | undefined;
  #scan: FileScan | undefined;
  /** A scan that was made in case it is needed, and is not in use yet. */
  #spareScan: FileScan | undefined;
  /** After a scan, the container of each compressed object. It needs the key, so it is filled on first use. */
  #containerOf: Map<number, number> | undefined;
  #cipher: Cipher | undefined;
  #streamBytes = 0;
  #replaced: Map<number, Direct> | undefined;

  private constructor(
    readonly file: RandomAccess,
    readonly host: Host,
  ) {
    this.#reader = new FileReader(file, this, host);
  }

  /** `file` starts at the header. With `indexed` false it need have no cross-reference data, as FDF need not. */
  static *open(file: RandomAccess, host: Host, indexed = true): Steps<ObjectStore> {
    const store = new ObjectStore(file, host);
    try {
      if (indexed) store.#xref = readXrefChain(store.#reader);
      else store.#scan = yield* scanFile(store.#reader);
    } catch (error) {
      if (!(error instanceof QuernError) || (error.code !== "CORRUPT" && error.code !== "UNSUPPORTED")) throw error;
      yield* store.rebuild(error.reason);
    }
    // A wrong offset is otherwise met in the middle of a page, where the scan cannot be interrupted.
    if (file.size > SLOW_TO_SCAN_BYTES && store.#sampleHasWrongOffset())
      store.#spareScan = yield* scanFile(store.#reader);
    return store;
  }

  /** The file's own cross-reference data; undefined once it was found wrong. */
  get xref(): Xref | undefined {
    return this.#scan ? undefined : this.#xref;
  }

  get trailer(): Dict {
    return new Dict(new Map([...(this.#scan?.trailer ?? []), ...(this.#xref?.trailer.entries ?? [])]), this);
  }

  get cipher(): Cipher | undefined {
    return this.#cipher;
  }

  decryptWith(cipher: Cipher): void {
    this.#cipher = cipher;
    this.#forget();
  }

  /** Finds the objects by scanning, because of `damage`. False if that was done before. */
  *rebuild(damage: string): Steps<boolean> {
    if (this.#scan) return false;
    this.host.repaired(damage, "the objects were found by scanning the file");
    this.#scan = this.#spareScan ?? (yield* scanFile(this.#reader));
    this.#forget();
    return true;
  }

  /** After a rebuild, and once the key is known: finds the container of each compressed object. */
  *indexContainers(): Steps<void> {
    if (this.#containerOf || !this.#scan) return;
    const { objectStreams, offsets } = this.#scan;
    const containerOf = new Map<number, number>();
    this.#containerOf = containerOf;
    if (!this.#cipher && this.trailer.has("Encrypt")) return;
    for (const number of objectStreams) {
      try {
        // Not by `resolve`, which may be in the middle of reading this very container.
        const stream = this.#reader.objectAt(offsets.get(number) ?? -1)?.value;
        if (!(stream instanceof Stream)) continue;
        const container = this.#containers.set(number, new ObjectStream(stream, this.decode(stream)));
        for (const inner of container.offsets.keys()) containerOf.set(inner, number);
      } catch (error) {
        this.host.recover(error, `object ${number}`);
      }
      yield;
    }
  }

  /** Without `keep`, the object stays out of the cache: for the many that are needed once. */
  resolve(value: Value | undefined, keep = true): Direct {
    if (!(value instanceof Ref)) return value ?? null;
    const { number } = value;
    const known = this.#objects.get(number);
    if (known !== undefined) return known;
    if (this.#reading.length > LONGEST_REFERENCE_CHAIN || this.#reading.includes(number)) return null;
    this.#reading.push(number);
    try {
      const object = this.resolve(this.#read(number));
      return object === null || !keep ? object : this.#objects.set(number, object);
    } finally {
      this.#reading.pop();
    }
  }

  /** For editing: from now on `object` is what references to `number` give, whatever the file holds. */
  replace(number: number, object: Direct): void {
    this.#replaced ??= new Map();
    this.#replaced.set(number, this.#objects.set(number, object));
  }

  /** After a rebuild, shows `visit` every dictionary of that /Type, by number. */
  *visitScanned(type: string, visit: (dict: Dict) => void): Steps<void> {
    yield* this.indexContainers();
    const numbers = new Float64Array([
      ...(this.#scan?.offsets.keys() ?? []),
      ...(this.#containerOf?.keys() ?? []),
    ]).sort();
    for (const [at, number] of numbers.entries()) {
      if (number === numbers[at - 1]) continue;
      yield;
      try {
        const object = this.resolve(new Ref(number, 0));
        if (object instanceof Dict && object.name("Type") === type) visit(object);
      } catch (error) {
        this.host.recover(error, `object ${number}`);
      }
    }
  }

  /** A stream's bytes as they stand in the file. Nothing is read, and nothing is counted. */
  stored(stream: Stream): RandomAccess {
    return accessRange(this.file, stream.start, this.#reader.lengthOf(stream));
  }

  /** A stream's bytes, decrypted but with its filters not applied. */
  encoded(stream: Stream): Uint8Array {
    const length = this.#reader.lengthOf(stream);
    // One stream may be named many times over.
    this.#streamBytes += length;
    if (this.#streamBytes > this.file.size) this.host.countWork(length);
    const bytes = this.file.read(stream.start, length);
    return this.#cipher ? this.#cipher.stream(stream, bytes) : bytes;
  }

  decode(stream: Stream): Uint8Array {
    return applyFilters(this.encoded(stream), filtersOf(stream), this.host);
  }

  /** As `decode`, but a stream that is stored as it is stays in the file. */
  access(stream: Stream): Uint8Array | RandomAccess {
    if (this.#cipher || stream.has("Filter")) return this.decode(stream);
    return this.stored(stream);
  }

  #forget(): void {
    this.#objects.clear();
    this.#large.clear();
    this.#containers.clear();
    this.#containerOf = undefined;
  }

  #read(number: number): Value {
    const replaced = this.#replaced?.get(number);
    if (replaced !== undefined) return replaced;
    const large = this.#large.get(number);
    if (large) return large.value;
    const entry = this.#scan ? this.#scannedEntry(number) : this.#xref?.entry(number);
    if (!entry || entry.kind === "free") return null;
    const object =
      entry.kind === "compressed" ? this.#container(entry.container)?.read(number) : this.#plain(number, entry.offset);
    if (object && object.size >= LARGE_OBJECT_BYTES) this.#large.set(number, object);
    if (object) return object.value;
    const damage = `object ${number} is not where the cross-reference table says`;
    return atOnce(this.rebuild(damage)) ? this.#read(number) : null;
  }

  /** Bytes that were added or lost move all the objects after them, so a few objects tell. */
  #sampleHasWrongOffset(): boolean {
    const { xref } = this;
    if (!xref) return false;
    for (let number = xref.size - 1; number > 0; number -= Math.ceil(xref.size / SAMPLED_OBJECTS)) {
      try {
        const entry = xref.entry(number);
        if (entry?.kind !== "plain") continue;
        if (this.#reader.parseAt(entry.offset, ({ lexer }) => lexer.nextCount()) !== number) return true;
      } catch (error) {
        // Damage is reported if the object is ever needed.
        if (!(error instanceof QuernError) || error.code !== "CORRUPT") throw error;
      }
    }
    return false;
  }

  #plain(number: number, offset: number): SizedValue | undefined {
    const object = this.#reader.objectAt(offset, this.#cipher?.string);
    return object?.ref.number === number ? { value: object.value, size: object.end - offset } : undefined;
  }

  #container(number: number): ObjectStream | undefined {
    const known = this.#containers.get(number);
    if (known) return known;
    const stream = this.resolve(new Ref(number, 0));
    if (!(stream instanceof Stream)) return undefined;
    return this.#containers.set(number, new ObjectStream(stream, this.decode(stream)));
  }

  /** Of two definitions, the later in the file counts. */
  #scannedEntry(number: number): XrefEntry | undefined {
    const offset = this.#scan?.offsets.get(number);
    if (!this.#containerOf) atOnce(this.indexContainers());
    const container = this.#containerOf?.get(number);
    if (container !== undefined && (this.#scan?.offsets.get(container) ?? 0) > (offset ?? -1)) {
      return { kind: "compressed", container };
    }
    return offset === undefined ? undefined : { kind: "plain", offset };
  }
}
