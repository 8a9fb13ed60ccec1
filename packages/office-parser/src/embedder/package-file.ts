import {
  type DocumentInput,
  type EmbedderContext,
  type KeyChanges,
  type PreparedWrite,
  QuernError,
  type RandomAccess,
  type WriteOptions,
} from "@quern/core";
import { replaceEntries } from "@quern/file-writers/zip-editor";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlOptions } from "@quern/toolkit/xml";
import { ZipArchive } from "@quern/toolkit/zip";
import { applyChanges, type PropertyStore } from "./property-store.js";

export function encryptedError(): QuernError {
  return new QuernError(
    "ENCRYPTED",
    "its properties are encrypted, and Quern does not encrypt; remove the password, change them, and set it again",
  );
}

/** A ZIP package whose properties are to be changed. */
export class PackageFile {
  static async open(input: DocumentInput, context: EmbedderContext): Promise<PackageFile> {
    const file = await input.randomAccess();
    const zip = ZipArchive.open(file);
    if (zip.damage) throw corrupt(`${zip.damage}; open and save it before changing it`);
    return new PackageFile(file, zip, context);
  }

  private constructor(
    private readonly file: RandomAccess,
    readonly zip: ZipArchive,
    readonly context: EmbedderContext,
  ) {}

  get xmlOptions(): XmlOptions {
    return { limits: this.context.limits, countWork: (steps) => this.context.countWork(steps) };
  }

  /** A part's name as the archive spells it. */
  nameOf(part: string): string {
    return this.zip.find(part)?.name ?? part;
  }

  /** A part that fails its checksum is not given a new one. */
  read(part: string): Uint8Array | undefined {
    const entry = this.zip.find(part);
    const warn = (_code: string, message: string): never => {
      throw corrupt(message);
    };
    return entry && this.zip.read(entry, { countExpanded: (bytes) => this.context.countExpanded(bytes), warn });
  }

  /** `signatures` matches the parts that hold XML signatures, which list the parts that they cover. */
  prepare(store: PropertyStore, changes: KeyChanges, signatures: RegExp): PreparedWrite {
    const keys = applyChanges(store, changes);
    const parts = store.changedParts();
    const signed = this.zip.entries
      .filter(({ name }) => signatures.test(name))
      .flatMap(({ name }) => this.#referencesIn(name));
    if (signed.some((name) => parts.has(name))) this.#breakSignature();
    const pieces = parts.size > 0 ? replaceEntries(this.file, this.zip, parts) : [this.file];
    return { keys, parts: () => pieces };
  }

  /** Office signs only chosen relationships of the package, which a new one does not disturb. */
  #referencesIn(signature: string): string[] {
    const references = Buffer.from(this.read(signature) ?? [])
      .toString()
      .matchAll(/\sURI=["']\/?([^"'?]+)/g);
    return Array.from(references, ([, name = ""]) => this.nameOf(name)).filter((name) => !name.endsWith(".rels"));
  }

  #breakSignature(): void {
    const reason = "its digital signature covers its properties, and does not verify once they change";
    if (!(this.context.options as WriteOptions).allowLoss) {
      throw new QuernError(
        "UNSUPPORTED",
        `${reason}. Nothing was written; to change them anyway, set allowLoss (--allow-loss)`,
      );
    }
    this.context.warn("SIGNATURE", reason);
  }
}
