import type { Metadata, ParseContext, RandomAccess } from "@quern/core";
import { readOleProperties } from "@quern/properties/ole-properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { Ole2Storage } from "@quern/toolkit/ole2";
import { Rereading } from "@quern/toolkit/rereading";
import { readableRoot, salvageStream } from "../ole/loose-stream.js";
import { Fib } from "./fib.js";

import { Plc } from "./plc.js";

/** Gives the plain form of a stream, whose first `clearBytes` were never encrypted. */
export type Decrypt = (bytes: Uint8Array, clearBytes: number) => Uint8Array;

const AS_IT_IS: Decrypt = (bytes) => bytes;
const FIB_BYTES = 1024;
const NO_BYTES = new Uint8Array(0);

/** The three streams of a Word binary file ([MS-DOC] 2.1), decrypted. */
export class DocStreams {
  readonly main: Uint8Array;
  readonly fib: Fib;
  readonly tables: Uint8Array;
  readonly rereading: Rereading;
  readonly #decrypt: Decrypt;
  #data: Uint8Array | undefined;

  /** Asks for the password if there is one, and sets the document's properties. The streams are read by the call. */
  static async open(file: RandomAccess, metadata: Metadata, context: ParseContext): Promise<() => DocStreams> {
    const root = readableRoot(file);
    const main = root?.stream("WordDocument");
    if (!root || !main) return DocStreams.#salvage(file, context);
    const fib = new Fib(main.access().read(0, FIB_BYTES));
    let decrypt = AS_IT_IS;
    if (fib.isEncrypted) decrypt = await (await import("./doc-encryption.js")).unlockDoc(root, fib, metadata, context);
    else readOleProperties(root, metadata, context);
    return () => {
      if (main.isCutShort) context.warn("CORRUPT", "the file is cut short");
      return new DocStreams(root, decrypt(main.bytes(), fib.isOld ? 0x34 : 0x44), decrypt, context);
    };
  }

  static #salvage(file: RandomAccess, context: ParseContext): () => DocStreams {
    const main = salvageStream(file, "WordDocument", context);
    if (new Fib(main.read(0, FIB_BYTES)).isEncrypted) throw corrupt("it is encrypted, and cut short before its key");
    return () => new DocStreams(undefined, main.read(0, main.size), AS_IT_IS, context);
  }

  private constructor(
    readonly root: Ole2Storage | undefined,
    main: Uint8Array,
    decrypt: Decrypt,
    context: ParseContext,
  ) {
    this.main = main;
    this.fib = new Fib(main);
    this.#decrypt = decrypt;
    this.tables = this.fib.isOld ? main : decrypt(root?.stream(this.fib.tableName)?.bytes() ?? NO_BYTES, 0);
    this.rereading = new Rereading(
      context,
      main.length + this.tables.length + (root?.stream("Data")?.access().size ?? 0),
    );
  }

  /** Pictures, form fields and properties too large for their page. */
  get data(): Uint8Array {
    this.#data ??= this.fib.isOld ? this.main : this.#decrypt(this.root?.stream("Data")?.bytes() ?? NO_BYTES, 0);
    return this.#data;
  }

  /** One of `Table`, cut to the bytes that exist. */
  table(index: number): Uint8Array {
    const [offset, size] = this.fib.place(index);
    return this.tables.subarray(offset, offset + size);
  }

  plc(index: number, itemBytes: number): Plc {
    return new Plc(this.table(index), itemBytes);
  }
}
