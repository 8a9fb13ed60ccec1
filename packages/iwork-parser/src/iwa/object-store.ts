import { accessBytes, attempt, type ParseContext, WorkCost, XhtmlWriter } from "@quern/core";
import { ZipArchive } from "@quern/toolkit/zip";
import type { Reading } from "../reading.js";
import { blocksOf, objectsOf, type StoredObject } from "./archive-file.js";
import { Message } from "./message.js";

/** Windows and the history of shared editing, which has a compression of its own. */
const NO_CONTENT = /\/(?:ViewState|OperationStorage|ActivityStream)[^/]*$/;

/** All the objects of a document, by id. */
export class ObjectStore {
  readonly #objects = new Map<number, StoredObject>();
  readonly #context: ParseContext;
  #hasWarned = false;

  /** For the metadata alone, `Document.iwa` is enough. */
  static async read({ zip, bundle, handler, context }: Reading): Promise<ObjectStore> {
    const store = new ObjectStore(context);
    const parts = bundle.form === "zip" ? ZipArchive.open(accessBytes(zip.read(bundle.index, context))) : zip;
    if (parts !== zip && parts.damage) context.warn("CORRUPT", parts.damage, bundle.index.name);
    for (const entry of parts.entries) {
      const { name } = entry;
      if (
        !name.endsWith(context.metadataOnly ? "/Document.iwa" : ".iwa") ||
        name.startsWith("__MACOSX/") ||
        NO_CONTENT.test(name)
      )
        continue;
      attempt(context, name, () => store.#add(parts.read(entry, context), name));
      if (!context.metadataOnly) await XhtmlWriter.on(handler).drain();
    }
    return store;
  }

  private constructor(context: ParseContext) {
    this.#context = context;
  }

  typeOf(id: number | undefined): number | undefined {
    return id === undefined ? undefined : this.#objects.get(id)?.type;
  }

  /** An empty message if there is no id, or, with a warning, no such object. Each reading counts as work. */
  get(id: number | undefined): Message {
    const object = id === undefined ? undefined : this.#objects.get(id);
    if (id && !object && !this.#hasWarned) {
      this.#hasWarned = true;
      this.#context.warn("CORRUPT", "it refers to objects that are missing from its index");
    }
    this.#context.countWork(WorkCost.object + (object?.bytes.length ?? 0));
    return new Message(object?.bytes);
  }

  /** The object that a field of `message` refers to. */
  follow(message: Message, field: number): Message {
    return this.get(message.reference(field));
  }

  /** The objects before any damage are kept. */
  #add(file: Uint8Array, name: string): void {
    const blocks: Uint8Array[] = [];
    attempt(this.#context, name, () => {
      for (const block of blocksOf(file)) {
        this.#context.countExpanded(block.length);
        blocks.push(block);
      }
    });
    for (const object of objectsOf(Buffer.concat(blocks))) {
      this.#context.countWork(WorkCost.heldObject);
      this.#objects.set(object.id, object);
    }
  }
}
