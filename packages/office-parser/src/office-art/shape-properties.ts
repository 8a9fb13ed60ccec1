import { type ArtRecord, wideText } from "@quern/office-art/records";
import { u16At, u32At } from "@quern/toolkit/bytes";
import { readHyperlink } from "./hyperlink.js";

/** [MS-ODRAW] 2.3. */
export const Property = {
  textId: 0x080,
  wordArt: 0x0c0,
  picture: 0x104,
  objectId: 0x10b,
  fillPicture: 0x186,
  name: 0x380,
  description: 0x381,
  hyperlink: 0x382,
  table: 0x39f,
} as const;

const ENTRY_BYTES = 6;
const ID_MASK = 0x3fff;
const HAS_DATA = 0x8000;
const CLSID_BYTES = 16;
const ARRAY_HEADER_BYTES = 6;
const SHORT_ELEMENTS = 0xfff0;
/** Properties that hold an IMsoArray. Some writers leave the array's header out of its size. */
const ARRAYS: ReadonlySet<number> = new Set([
  0x145, 0x146, 0x151, 0x152, 0x155, 0x156, 0x157, 0x197, 0x1cf, 0x383, 0x3a0,
]);

/** The option tables (OfficeArtFOPT) of one shape. */
export class ShapeProperties {
  readonly #values = new Map<number, number | Uint8Array>();

  add({ instance: count, data }: ArtRecord): void {
    const tableEnd = Math.min(count * ENTRY_BYTES, data.length);
    let next = tableEnd;
    for (let at = 0; at + ENTRY_BYTES <= tableEnd; at += ENTRY_BYTES) {
      const id = u16At(data, at) & ID_MASK;
      const value = u32At(data, at + 2);
      if (u16At(data, at) & HAS_DATA) {
        const size = ARRAYS.has(id) ? arraySize(data, next, value) : value;
        this.#values.set(id, data.subarray(next, next + size));
        next += size;
      } else this.#values.set(id, value);
    }
  }

  number(id: number): number | undefined {
    const value = this.#values.get(id);
    return typeof value === "number" ? value : undefined;
  }

  bytes(id: number): Uint8Array | undefined {
    const value = this.#values.get(id);
    return typeof value === "number" ? undefined : value;
  }

  text(id: number): string {
    return wideText(this.bytes(id));
  }

  /** Where a click on the shape leads. */
  get hyperlink(): string | undefined {
    const bytes = this.bytes(Property.hyperlink);
    return bytes && readHyperlink(bytes.subarray(CLSID_BYTES));
  }
}

function arraySize(data: Uint8Array, at: number, stated: number): number {
  const elementBytes = u16At(data, at + 4);
  const elements = u16At(data, at) * (elementBytes === SHORT_ELEMENTS ? 4 : elementBytes);
  return stated > 0 && stated === elements ? stated + ARRAY_HEADER_BYTES : stated;
}
