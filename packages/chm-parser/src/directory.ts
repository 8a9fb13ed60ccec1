import { isUtf8 } from "node:buffer";
import type { RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";

const HEADER_BYTES = 84;
const LISTING_START = 20;
const INDEX_START = 8;
const DEEPEST_INDEX = 16;

/** A file inside a help file. */
export interface ChmEntry {
  /** From "/", or from "::" for the container's own files. */
  readonly name: string;
  /** 0 is stored and 1 is compressed. */
  readonly section: number;
  readonly offset: number;
  readonly size: number;
}

/** The ITSP directory: PMGL chunks list the files by name, and PMGI chunks index those. */
export class Directory {
  /** Why entries are missing from `entries`. */
  damage: string | undefined;
  readonly #start: number;
  readonly #chunkBytes: number;
  readonly #chunkCount: number;
  readonly #indexRoot: number;
  #byName: Map<string, ChmEntry> | undefined;

  /** Names should be UTF-8; those that are not are read in `codePage`. */
  constructor(
    private readonly data: RandomAccess,
    private readonly codePage: number,
  ) {
    const header = data.read(0, HEADER_BYTES);
    this.#start = u32At(header, 8);
    this.#chunkBytes = u32At(header, 16);
    this.#indexRoot = u32At(header, 28);
    if (magicOf(header) !== "ITSP" || this.#chunkBytes < 32) throw corrupt("the help file's directory is damaged");
    this.#chunkCount = Math.ceil((data.size - this.#start) / this.#chunkBytes);
  }

  get entries(): ChmEntry[] {
    return [...this.#all().values()];
  }

  /** Whatever the letter case. Until the whole listing has been needed, this reads only the chunks on the way. */
  find(name: string): ChmEntry | undefined {
    const key = name.toLowerCase();
    return (this.#byName ? undefined : this.#findByIndex(key)) ?? this.#all().get(key);
  }

  #findByIndex(key: string): ChmEntry | undefined {
    let chunk = this.#chunk(this.#indexRoot);
    for (let depth = 0; depth < DEEPEST_INDEX && magicOf(chunk) === "PMGI"; depth++) {
      const children = this.#records(chunk, INDEX_START, (name, reader) => ({ name, chunk: readNumber(reader) }));
      chunk = this.#chunk(children.findLast(({ name }) => name.toLowerCase() <= key)?.chunk ?? -1);
    }
    return this.#listed(chunk).find(({ name }) => name.toLowerCase() === key);
  }

  /** Every chunk is looked at, since the links between them are wrong in files from some compilers. */
  #all(): Map<string, ChmEntry> {
    if (this.#byName) return this.#byName;
    this.#byName = new Map();
    for (let index = 0; index < this.#chunkCount; index++) {
      const chunk = this.#chunk(index);
      if (!magicOf(chunk).startsWith("PMG")) this.#noteDamage();
      for (const entry of this.#listed(chunk)) this.#byName.set(entry.name.toLowerCase(), entry);
    }
    return this.#byName;
  }

  #listed(chunk: Uint8Array): ChmEntry[] {
    if (magicOf(chunk) !== "PMGL") return [];
    return this.#records(chunk, LISTING_START, (name, reader) => {
      return { name, section: readNumber(reader), offset: readNumber(reader), size: readNumber(reader) };
    });
  }

  /** A chunk's records end at its free space, or at the count in its last two bytes. */
  #records<T>(chunk: Uint8Array, start: number, read: (name: string, reader: ByteReader) => T): T[] {
    const end = Math.max(0, this.#chunkBytes - u32At(chunk, 4));
    const reader = new ByteReader(chunk.subarray(0, end), "a directory chunk", start);
    const count = u16At(chunk, this.#chunkBytes - 2) || Number.POSITIVE_INFINITY;
    const records: T[] = [];
    try {
      while (reader.remaining > 0 && records.length < count) {
        const name = reader.take(readNumber(reader));
        records.push(read(isUtf8(name) ? asBuffer(name).toString() : decode(name, this.codePage), reader));
      }
    } catch {
      this.#noteDamage();
    }
    return records;
  }

  #chunk(index: number): Uint8Array {
    return this.data.read(index < 0 ? -1 : this.#start + index * this.#chunkBytes, this.#chunkBytes);
  }

  #noteDamage(): void {
    this.damage = "a part of the help file's directory is damaged, so topics may be missing";
  }
}

export function magicOf(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("latin1", 0, 4);
}

/** Seven bits in each byte, from the most significant. */
function readNumber(reader: ByteReader): number {
  for (let value = 0; ; ) {
    const byte = reader.u8();
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
}
