import { u16At } from "@quern/toolkit/bytes";

/** An ExtendedGUID as a small integer, which means something only within one file. 0 is the null id. */
export type Id = number;

/** The 16 bytes of a GUID as a string, fit for comparing and for maps. */
export type Guid = string;

export function guidAt(bytes: Uint8Array, at: number): Guid {
  const unit = (index: number): number => u16At(bytes, at + index);
  return String.fromCharCode(unit(0), unit(2), unit(4), unit(6), unit(8), unit(10), unit(12), unit(14));
}

/** Where each byte of the written form lies in the Windows layout, whose first three fields are little-endian. */
const BYTE_ORDER = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

export function parseGuid(text: string): Guid {
  const written = Buffer.from(text.replace(/[{}-]/g, ""), "hex");
  return guidAt(
    Uint8Array.from(BYTE_ORDER, (index) => written[index] ?? 0),
    0,
  );
}

/** As OneNote writes it in links, without the braces. */
export function formatGuid(guid: Guid): string {
  const stored = Buffer.from(guid, "utf16le");
  const hex = Buffer.from(BYTE_ORDER.map((index) => stored[index] ?? 0))
    .toString("hex")
    .toUpperCase();
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

const NULL_GUID = "\0".repeat(8);

/** Gives each ExtendedGUID of a file its Id. A GUID's number times 256 plus `n` makes a CompactID cheap to resolve. */
export class IdTable {
  readonly #bases = new Map<Guid, number>([[NULL_GUID, 0]]);
  readonly #large = new Map<string, Id>();

  /** The Id of (`guid`, 0). */
  base(guid: Guid): Id {
    let base = this.#bases.get(guid);
    if (base === undefined) {
      base = this.#bases.size * 256;
      this.#bases.set(guid, base);
    }
    return base;
  }

  of(guid: Guid, n: number): Id {
    if (n < 256) return this.base(guid) + n;
    const key = guid + n;
    let id = this.#large.get(key);
    if (id === undefined) {
      id = -1 - this.#large.size;
      this.#large.set(key, id);
    }
    return id;
  }
}
