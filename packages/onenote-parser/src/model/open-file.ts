import { attempt, Keys, type Limits, Metadata, type ParseContext, QuernError, type RandomAccess } from "@quern/core";
import { Rereading } from "@quern/toolkit/rereading";
import type { Cipher } from "../store/cipher.js";
import type { Id, IdTable } from "../store/ids.js";
import { type DamageReport, DEFAULT_CONTEXT, type ObjectStore } from "../store/object-store.js";
import { openStore } from "../store/open-store.js";
import { type GraphSurroundings, ObjectGraph } from "./object-graph.js";

/** Pages share their styles and much else, so a section is reread as much as another file of this many times its size. */
const SHARING = 4;

export interface Surroundings {
  readonly context: ParseContext;
  /** Its path in a notebook, if it is read as part of one. */
  readonly path?: string;
  readonly sideFile?: ((name: string) => RandomAccess) | undefined;
}

/** A section or a table of contents, open: its store, its key, and the place that warnings are about. */
export class OpenFile implements GraphSurroundings {
  readonly context: ParseContext;
  /** The page that is being read. */
  page: string | undefined;
  keepsContent = false;
  readonly #surroundings: Surroundings;
  readonly #rereading: Rereading;
  #store: ObjectStore | undefined;
  #cipher: { readonly keyData: Buffer; readonly cipher: Cipher } | undefined;

  private constructor(size: number, surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.context = surroundings.context;
    // The versions of a page really do share most of their objects.
    this.#rereading = new Rereading(this.context, this.context.options.onenote?.history ? Infinity : SHARING * size);
  }

  static async open(bytes: RandomAccess, surroundings: Surroundings): Promise<OpenFile> {
    const file = new OpenFile(bytes.size, surroundings);
    file.#store = await openStore(bytes, file.report);
    if (file.context.options.onenote?.verify) {
      const { verify } = await import("../revision-store/verify.js");
      const mismatch = (message: string): void => file.context.warn("CHECKSUM", message, surroundings.path);
      await attempt(file, undefined, async () => verify(file.store, mismatch, () => file.context.check()));
    }
    return file;
  }

  get store(): ObjectStore {
    return this.#store as ObjectStore;
  }

  get limits(): Limits {
    return this.context.limits;
  }

  get ids(): IdTable {
    return this.store.ids;
  }

  get encrypted(): boolean {
    return this.#cipher !== undefined;
  }

  readonly report: DamageReport = (error, item) => {
    this.context.recover(error, [this.#surroundings.path, this.page, item].filter(Boolean).join(": "));
  };

  /** Makes damage a warning. A missing or wrong password is no damage. */
  recover(error: unknown): void {
    if (error instanceof QuernError && error.code === "ENCRYPTED" && !this.encrypted) throw error;
    this.report(error);
  }

  async graph(space: Id, context: Id = DEFAULT_CONTEXT): Promise<ObjectGraph | undefined> {
    this.context.check();
    const revision = this.store.revision(space, context);
    const keyData = revision?.keyData();
    return revision && new ObjectGraph(revision, keyData && (await this.#cipherFor(keyData)), this);
  }

  countRead(bytes: number): void {
    this.#rereading.count(bytes);
  }

  sideFile(name: string): RandomAccess {
    if (this.#surroundings.sideFile) return this.#surroundings.sideFile(name);
    throw new QuernError(
      "UNSUPPORTED",
      "its bytes are in a file beside the section; name the section's folder with onenote.folder",
    );
  }

  async #cipherFor(keyData: Uint8Array): Promise<Cipher> {
    if (!this.#cipher?.keyData.equals(keyData)) {
      const { path } = this.#surroundings;
      const part = path
        ? new Metadata().set(Keys.resourceName, path.split("/").at(-1)).set(Keys.internalPath, path)
        : undefined;
      const [{ Cipher }, password] = await Promise.all([import("../store/cipher.js"), this.context.password(part)]);
      this.#cipher = {
        keyData: Buffer.from(keyData),
        cipher: new Cipher(keyData, password, () => this.context.check()),
      };
    }
    return this.#cipher.cipher;
  }
}
