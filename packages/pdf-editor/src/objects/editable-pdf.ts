import { QuernError } from "@quern/core";
import {
  type Access,
  allows,
  Dict,
  type Direct,
  type Host,
  type ObjectStore,
  type PdfDocument,
  Ref,
  type Value,
} from "@quern/pdf-parser/internal/objects";
import { changed, compressedStream, dictOf, type Entries } from "./values.js";

type Permission = Parameters<typeof allows>[1];

/**
 * An open file with an overlay of changes. Whatever is read through it afterwards shows them, and the file stays as it
 * is. New objects have negative numbers, which cannot meet those of the file; a writer gives them real ones.
 */
export class EditablePdf {
  readonly store: ObjectStore;
  readonly host: Host;
  readonly access: Access | undefined;
  /** The file's trailer, with the changes. */
  readonly trailer: Dict;
  /** The new and the replaced objects. */
  readonly changes = new Map<number, { readonly ref: Ref; readonly object: Direct }>();
  #added = 0;

  constructor(readonly document: PdfDocument) {
    const { store, catalog } = document;
    this.store = store;
    this.host = store.host;
    this.access = document.access;
    this.trailer = store.trailer;
    // In a damaged file the catalog may have been found by other means, or not at all.
    this.trailer.entries.set("Root", catalog.ref ?? this.add(this.dict(catalog.entries)));
  }

  get catalog(): Dict {
    return this.trailer.dict("Root") ?? this.document.catalog;
  }

  /** A dictionary whose references lead into this file. */
  dict(entries: Parameters<typeof dictOf>[0] = {}): Dict {
    return dictOf(entries, this.store);
  }

  add(object: Direct): Ref {
    return this.put(new Ref(-++this.#added, 0), object);
  }

  addStream(entries: Entries, content: string | Uint8Array): Ref {
    return this.add(compressedStream(entries, content, this.store));
  }

  /** Replaces an object. Null removes it. */
  put(ref: Ref, object: Direct): Ref {
    if (object instanceof Dict) object.ref = ref;
    this.changes.set(ref.number, { ref, object });
    this.store.replace(ref.number, object);
    return ref;
  }

  /** The latest version of a dictionary that was read earlier. */
  current(dict: Dict): Dict {
    const latest = dict.ref && this.changes.get(dict.ref.number)?.object;
    return latest instanceof Dict ? latest : dict;
  }

  /** Sets or removes entries of an indirect dictionary. */
  update(dict: Dict, changes: Entries): void {
    if (!dict.ref) throw new QuernError("CORRUPT", "a page, field or widget is not an object of its own");
    this.put(dict.ref, changed(this.current(dict), changes));
  }

  /** Changes the dictionary under `key`, which may be indirect, direct or missing. */
  updateChild(parent: Dict, key: string, changes: Entries): void {
    const child = this.current(parent).dict(key) ?? this.dict();
    if (child.ref) this.update(child, changes);
    else this.update(parent, { [key]: changed(child, changes) });
  }

  /** The dictionary that a value is or refers to. One that cannot be read is a warning. */
  dictAt(value: Value | undefined): Dict | undefined {
    const object = this.resolve(value);
    return object instanceof Dict ? object : undefined;
  }

  /** Null, with a warning, for an object that cannot be read. Without `keep`, it stays out of the cache. */
  resolve(value: Value | undefined, keep = true): Direct {
    if (!(value instanceof Ref)) return value ?? null;
    try {
      return this.store.resolve(value, keep);
    } catch (error) {
      this.host.recover(error, `object ${value.number}`);
      return null;
    }
  }

  /** Refuses `action` unless the reader has one of the permissions. */
  require(action: string, ...permissions: Permission[]): void {
    if (permissions.some((permission) => allows(this.document.permissions, permission))) return;
    throw new QuernError("ENCRYPTED", `its permissions forbid ${action}; give the owner's password`);
  }

  requireOwner(action: string): void {
    if (!this.access || this.access.isOwner) return;
    const isForPasswords = this.trailer.dict("Encrypt")?.name("Filter") === "Standard";
    const needed = isForPasswords ? "the owner's password" : "the key of a recipient who has every right";
    throw new QuernError("ENCRYPTED", `${action} needs ${needed}`);
  }
}
