import type { RandomAccess } from "@quern/core";
import { asBuffer, corrupt, dateOfFileTime, u16At, u32At } from "../bytes.js";
import { CompoundFile } from "./compound-file.js";

const STORAGE = 1;
const STREAM = 2;
const NAME_BYTES = 64;

const opened = new WeakMap<RandomAccess, Ole2Storage>();

/** Whether these first bytes are those of an OLE2 compound file. */
export function isOle2(head: Uint8Array): boolean {
  return u32At(head, 0) === 0xe011cfd0 && u32At(head, 4) === 0xe11ab1a1;
}

/** The root storage, opened once for each `access`. Throws CORRUPT if there is no header or no directory. */
export function openOle2(access: RandomAccess): Ole2Storage {
  const known = opened.get(access);
  if (known) return known;
  if (!isOle2(access.read(0, 8))) throw corrupt("it is not an OLE2 compound file");
  const file = new CompoundFile(access);
  const record = file.record(0);
  if (!record) throw corrupt("the OLE2 directory is missing; the file may be cut short");
  const root = new Ole2Storage(file, record);
  opened.set(access, root);
  return root;
}

/** A file inside a compound file. */
export class Ole2Stream {
  readonly kind = "stream";
  readonly name: string;
  /** As the directory states it. In a damaged file `access` and `bytes` give less. */
  readonly size: number;
  readonly #file: CompoundFile;
  readonly #record: Uint8Array;
  #access: RandomAccess | undefined;

  /** @internal */
  constructor(file: CompoundFile, record: Uint8Array) {
    this.#file = file;
    this.#record = record;
    this.name = nameOf(record);
    this.size = file.sizeOf(record);
  }

  get isCutShort(): boolean {
    return this.access().size < this.size;
  }

  access(): RandomAccess {
    this.#access ??= this.#file.contentOf(this.#record);
    return this.#access;
  }

  /** May be the input's own memory: copy it before changing it. */
  bytes(): Uint8Array {
    return this.access().read(0, this.size);
  }
}

/** A folder inside a compound file. Names are looked up whatever their letter case. */
export class Ole2Storage {
  readonly kind = "storage";
  readonly name: string;
  readonly #file: CompoundFile;
  readonly #record: Uint8Array;
  #children: (Ole2Storage | Ole2Stream)[] | undefined;
  #byName: Map<string, Ole2Storage | Ole2Stream> | undefined;

  /** @internal */
  constructor(file: CompoundFile, record: Uint8Array) {
    this.#file = file;
    this.#record = record;
    this.name = nameOf(record);
  }

  /** In upper case without braces, such as `00020906-0000-0000-C000-000000000046`. Undefined if it is all zero. */
  get clsid(): string | undefined {
    const id = Buffer.from(this.#record.subarray(80, 96));
    if (id.every((byte) => byte === 0)) return undefined;
    const parts = [id.subarray(0, 4).reverse(), id.subarray(4, 6).reverse(), id.subarray(6, 8).reverse()];
    return [...parts, id.subarray(8, 10), id.subarray(10)].map((part) => part.toString("hex").toUpperCase()).join("-");
  }

  get created(): Date | undefined {
    return this.#timeAt(100);
  }

  get modified(): Date | undefined {
    return this.#timeAt(108);
  }

  /** In the file's order: shorter names first. No storage is ever its own descendant, but nesting may be deep. */
  get children(): readonly (Ole2Storage | Ole2Stream)[] {
    this.#children ??= this.#readChildren();
    return this.#children;
  }

  get(name: string): Ole2Storage | Ole2Stream | undefined {
    this.#byName ??= new Map(this.children.map((child) => [child.name.toUpperCase(), child]));
    return this.#byName.get(name.toUpperCase());
  }

  stream(name: string): Ole2Stream | undefined {
    const child = this.get(name);
    return child?.kind === "stream" ? child : undefined;
  }

  storage(name: string): Ole2Storage | undefined {
    const child = this.get(name);
    return child?.kind === "storage" ? child : undefined;
  }

  /** [MS-CFB] 2.6.4. The whole tree is walked, since many writers do not keep it sorted. */
  #readChildren(): (Ole2Storage | Ole2Stream)[] {
    const file = this.#file;
    const children: (Ole2Storage | Ole2Stream)[] = [];
    const pending: Uint8Array[] = [];
    const descend = (first: number): void => {
      for (let index = first; !file.claimed.has(index); ) {
        const record = file.record(index);
        if (!record) return;
        file.claimed.add(index);
        pending.push(record);
        index = u32At(record, 68);
      }
    };
    descend(u32At(this.#record, 76));
    for (let record = pending.pop(); record; record = pending.pop()) {
      if (record[66] === STREAM) children.push(new Ole2Stream(file, record));
      if (record[66] === STORAGE) children.push(new Ole2Storage(file, record));
      descend(u32At(record, 72));
    }
    return children;
  }

  #timeAt(offset: number): Date | undefined {
    return dateOfFileTime(u32At(this.#record, offset) + u32At(this.#record, offset + 4) * 2 ** 32);
  }
}

function nameOf(record: Uint8Array): string {
  const stated = u16At(record, NAME_BYTES);
  const name = asBuffer(record).toString("utf16le", 0, stated > 0 && stated < NAME_BYTES ? stated : NAME_BYTES);
  const end = name.indexOf("\0");
  return end < 0 ? name : name.slice(0, end);
}
