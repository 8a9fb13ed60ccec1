// Copies objects, with all that they refer to, from an open file into a new one.
import { createHash } from "node:crypto";
import {
  Dict,
  type Direct,
  filtersOf,
  NO_REFERENCES,
  Ref,
  Stream,
  type Value,
} from "@quern/pdf-parser/internal/objects";
import type { FileWriter } from "../writer/file-writer.js";
import { objectText } from "../writer/object-text.js";
import type { EditablePdf } from "./editable-pdf.js";
import { dataOf, type Part, piecesOf, sizeOf } from "./stream-data.js";
import { changed, type Entries, type Identity, identityOf } from "./values.js";

/** What is below these keys has no identity of its own, so equal copies can be one object. */
const SHARED_BELOW: ReadonlySet<string> = new Set(["Resources", "DR", "EF", "DestOutputProfile"]);
/** Lists in which a place means nothing, so that an item that is left out leaves no null behind. */
const CLOSED_UP: ReadonlySet<string> = new Set(["Annots", "Kids", "K", "Fields", "Next", "Ref"]);
/** Sharing follows references by recursion. Anything deeper is copied without it. */
const MAX_SHARING_DEPTH = 64;
/** A shared object is known by its text, or by a digest if that is longer than this. */
const MAX_UNHASHED_TEXT = 512;

/** A say in what is copied. Rules are asked about every dictionary, direct or not. */
export interface CopyRule {
  /** If true, the dictionary is left out, and references to it become null. */
  excludes?(dict: Dict): boolean;
  /** What to copy in its place. */
  rewrite?(dict: Dict): Dict;
}

export interface CopierOptions {
  /** The new file's shared objects, by their content. Without it, nothing is compared. */
  readonly shared: Map<string, Ref> | undefined;
  /** Whether the new file is encrypted just as this one is, so that a stream's own crypt filter still means something. */
  readonly keepsCryptFilters: boolean;
  /** The copy of an object that is written elsewhere; null if it is left out; undefined if the copier is to decide. */
  redirect(number: number): Ref | null | undefined;
}

export class Copier {
  readonly rules: CopyRule[] = [];
  readonly #pdf: EditablePdf;
  readonly #writer: FileWriter;
  readonly #options: CopierOptions;
  readonly #copies = new Map<number, Ref | null>();
  readonly #replacements = new Map<Identity, Entries>();
  /** Objects that have their new number, but are not yet written. */
  #due: [copy: Ref, object: Direct][] = [];
  /** Shared objects whose content is being copied. They get a number last, unless they turn out to be in a cycle. */
  readonly #open = new Set<number>();
  #streamBytes = 0;

  constructor(pdf: EditablePdf, writer: FileWriter, options: CopierOptions) {
    this.#pdf = pdf;
    this.#writer = writer;
    this.#options = options;
  }

  /** References to `original` are to lead to `copy`, which the caller writes. */
  assign(original: Ref | undefined, copy: Ref | null): void {
    if (original) this.#copies.set(original.number, copy);
  }

  /** Has `dict` copied with these changes, wherever it is met. Returns the value to copy for it. */
  replace(dict: Dict, changes: Entries): Value {
    this.#replacements.set(identityOf(dict), { ...this.#replacements.get(identityOf(dict)), ...changes });
    return dict.ref ?? dict;
  }

  /** The value as it stands in the new file. The objects that it refers to are written by `drain`. */
  copy(value: Value | undefined): Value {
    return this.#copy(value ?? null, false, 0);
  }

  /** As `copy`, for a font or another resource, which is stored once however many files bring it. */
  copyResource(value: Value | undefined): Value {
    return this.#copy(value ?? null, true, 0);
  }

  /** The copies of the items that are not left out. */
  copyAll(values: readonly Value[]): Value[] {
    return values.map((value) => this.copy(value)).filter((copy) => copy !== null);
  }

  /** Whether a reference leads to nothing that is copied. What refers on in the same way counts as nothing. */
  leavesOut(value: Value | undefined): boolean {
    const object = this.#pdf.dictAt(value);
    return !object || object.has("Obj") || this.#excludes(object);
  }

  copyDict(dict: Dict): Dict {
    return this.#copyEntries(this.#rewritten(dict), false, 0);
  }

  /** Writes all that was referred to so far. */
  *drain(): Generator<Part> {
    while (this.#due.length > 0) {
      const due = this.#due;
      this.#due = [];
      for (const [ref, original] of due) {
        const object = original instanceof Dict ? this.#rewritten(original) : original;
        this.#write(ref, this.#copyObject(object, false, 0), object);
        if (this.#writer.hasOutput) yield* this.#writer.drain();
      }
    }
    yield* this.#writer.drain();
  }

  #copy(value: Value, sharing: boolean, depth: number): Value {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Ref) return this.#copyReference(value, sharing, depth);
    if (!(value instanceof Dict)) return this.#copyObject(value, sharing, depth);
    if (value instanceof Stream) return value.ref ? this.#copyReference(value.ref, sharing, depth) : null;
    return this.#excludes(value) ? null : this.#copyEntries(this.#rewritten(value), sharing, depth);
  }

  #copyObject(object: Direct, sharing: boolean, depth: number): Direct {
    if (Array.isArray(object)) return this.#copyItems(object, sharing, depth);
    return object instanceof Dict ? this.#copyEntries(object, sharing, depth) : object;
  }

  /** Most arrays hold only numbers, and serve as their own copies. */
  #copyItems(items: Value[], sharing: boolean, depth: number): Value[] {
    this.#pdf.host.countWork(items.length);
    let copies = items;
    for (let at = 0; at < items.length; at++) {
      const item = items[at] as Value;
      if (typeof item !== "object") continue;
      if (copies === items) copies = items.slice();
      copies[at] = this.#copy(item, sharing, depth + 1);
    }
    return copies;
  }

  #copyEntries(dict: Dict, sharing: boolean, depth: number): Dict {
    const isStream = dict instanceof Stream;
    const { entries } = isStream && !this.#options.keepsCryptFilters ? withoutCryptFilter(dict) : dict;
    this.#pdf.host.countWork(entries.size);
    const copies = new Map<string, Value>();
    entries.forEach((value, key) => {
      if (isStream && key === "Length") return;
      let copy = value;
      if (typeof value === "object") {
        const list = depth === 0 && CLOSED_UP.has(key) ? this.#pdf.resolve(value) : undefined;
        copy = Array.isArray(list)
          ? this.#copyItems(list, sharing, depth).filter((item) => item !== null)
          : this.#copy(value, sharing || SHARED_BELOW.has(key), depth + 1);
      }
      if (copy !== null) copies.set(key, copy);
    });
    return new Dict(copies, NO_REFERENCES);
  }

  #copyReference(ref: Ref, sharing: boolean, depth: number): Ref | null {
    const { number } = ref;
    let copy = this.#copies.get(number);
    if (copy === undefined) copy = this.#options.redirect(number);
    if (copy !== undefined) return copy;
    copy = this.#open.has(number) ? this.#writer.allocate() : this.#copyFirstTime(ref, sharing, depth);
    this.#copies.set(number, copy);
    return copy;
  }

  #copyFirstTime(ref: Ref, sharing: boolean, depth: number): Ref | null {
    // Resources are met again, by other pages and by the other parts of a split.
    const object = this.#pdf.resolve(ref, sharing);
    if (object === null || (object instanceof Dict && this.#excludes(object))) return null;
    const { shared } = this.#options;
    // Two layers of one name are still two layers.
    const isLayer = object instanceof Dict && object.entries.get("Type") === "OCG";
    if (sharing && shared && depth < MAX_SHARING_DEPTH && !isLayer) return this.#share(ref, object, shared, depth);
    const copy = this.#writer.allocate();
    this.#due.push([copy, object]);
    return copy;
  }

  /** What the object refers to is copied first, so that equal objects come to have equal text. */
  #share({ number }: Ref, original: Direct, shared: Map<string, Ref>, depth: number): Ref {
    const object = original instanceof Dict ? this.#rewritten(original) : original;
    this.#open.add(number);
    const content = this.#copyObject(object, true, depth + 1);
    this.#open.delete(number);
    const inCycle = this.#copies.get(number);
    if (inCycle) return this.#write(inCycle, content, object);

    const key = this.#fingerprint(objectText(content), object);
    const known = shared.get(key);
    if (known) return known;
    const copy = this.#write(this.#writer.allocate(), content, object);
    shared.set(key, copy);
    return copy;
  }

  #fingerprint(text: string, object: Direct): string {
    if (!(object instanceof Stream) && text.length <= MAX_UNHASHED_TEXT) return text;
    const hash = createHash("sha256").update(text, "latin1");
    if (object instanceof Stream) {
      hash.update("stream");
      for (const piece of piecesOf(this.#dataOf(object))) hash.update(piece);
    }
    // No object's text starts with a percent sign.
    return `%${hash.digest("base64")}`;
  }

  #write(ref: Ref, content: Direct, original: Direct): Ref {
    if (original instanceof Stream) this.#writer.writeStream(ref, content as Dict, () => this.#dataOf(original));
    else this.#writer.write(ref, content);
    return ref;
  }

  #dataOf(stream: Stream): Part {
    const { store, host } = this.#pdf;
    const data = dataOf(stream, store);
    // A stream is read once to compare it and once to write it. Any more bytes come from streams that overlap.
    this.#streamBytes += sizeOf(data);
    if (this.#streamBytes > 2 * store.file.size) host.countExpanded(sizeOf(data));
    return data;
  }

  #excludes(dict: Dict): boolean {
    for (const rule of this.rules) if (rule.excludes?.(dict)) return true;
    return false;
  }

  #rewritten(original: Dict): Dict {
    const changes = this.#replacements.get(identityOf(original));
    let dict = changes ? changed(original, changes) : original;
    for (const rule of this.rules) if (rule.rewrite) dict = rule.rewrite(dict);
    return dict;
  }
}

/** A crypt filter (7.4.10) names a part of the old file's encryption. */
function withoutCryptFilter(stream: Stream): Dict {
  if (!stream.items("Filter").some((name) => stream.resolver.resolve(name) === "Crypt")) return stream;
  const filters = filtersOf(stream).filter(({ name }) => name !== "Crypt");
  return changed(stream, {
    Filter: filters.map(({ name }) => name),
    DecodeParms: filters.length > 0 ? filters.map(({ parameters }) => parameters) : null,
    DP: null,
  });
}
