// The encodings of [MS-FSSHTTPB] 2.2.1, read through a window so that large attachments are never touched.

import type { RandomAccess } from "@quern/core";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { type Guid, guidAt, type Id, type IdTable } from "../store/ids.js";

const WINDOW_BYTES = 2048;
const LONG_LENGTH = 0x7fff;

export const StreamType = {
  element: 0x01,
  blob: 0x02,
  dataLeftOut: 0x03,
  blobDeclaration: 0x05,
  storageRoot: 0x07,
  revisionRoot: 0x0a,
  cellManifest: 0x0b,
  revisionMapping: 0x0d,
  cellMapping: 0x0e,
  package: 0x15,
  objectData: 0x16,
  objectDeclaration: 0x18,
  revisionGroup: 0x19,
  revision: 0x1a,
  blobReference: 0x1c,
  fragment: 0x6a,
  file: 0x7a,
} as const;

/** Walks stream objects as one flat sequence; whatever of an object is not read is skipped by its length. */
export class StreamReader {
  /** Of the object that `next` found. */
  type = 0;
  isEnd = false;
  /** Where its own fields end. */
  end: number;
  position: number;
  #window: Uint8Array = new Uint8Array(0);
  #windowStart = 0;

  constructor(
    readonly file: RandomAccess,
    readonly ids: IdTable,
    start: number,
  ) {
    this.position = start;
    this.end = start;
  }

  next(): void {
    this.position = this.end;
    const first = this.#peek();
    const form = first & 3;
    const header = this.#unsigned(form === 1 ? 1 : form === 2 ? 4 : 2);
    this.isEnd = (form & 1) === 1;
    let length = 0;
    if (this.isEnd) this.type = header >> 2;
    else if (form === 0) {
      this.type = (header >> 3) & 0x3f;
      length = header >> 9;
    } else {
      this.type = (header >> 3) & 0x3fff;
      length = header >>> 17;
      if (length === LONG_LENGTH) length = this.compact();
    }
    this.end = this.position + length;
    // Zeros would read as an endless row of empty objects.
    if (this.type === 0) throw corrupt(`the package is damaged at offset ${this.position}`);
    if (this.end > this.file.size) throw corrupt("the file is cut off");
  }

  /** Moves to the next object inside the current element; false at the element's end. */
  nextInElement(): boolean {
    do this.next();
    while (this.isEnd && this.type !== StreamType.element);
    return !this.isEnd;
  }

  /** A compact unsigned 64-bit integer. */
  compact(): number {
    const first = this.#peek();
    if (first === 0 || first === 0x80) {
      this.position++;
      return first === 0 ? 0 : this.#unsigned(8);
    }
    const width = 32 - Math.clz32(first & -first);
    return width < 4 ? this.#unsigned(width) >> width : Math.floor(this.#unsigned(width) / 2 ** width);
  }

  guid(): Guid {
    const at = this.#take(16);
    return guidAt(this.#window, at);
  }

  /** An ExGuid: its number, then its GUID. */
  id(): Id {
    const n = this.idNumber();
    return n === undefined ? 0 : this.ids.of(this.guid(), n);
  }

  /** The number of an ExGuid, before its GUID; undefined for the null one, which has none. */
  idNumber(): number | undefined {
    const first = this.#peek();
    if ((first & 7) === 4) return this.#unsigned(1) >> 3;
    if ((first & 0x3f) === 0x20) return this.#unsigned(2) >> 6;
    if ((first & 0x7f) === 0x40) return this.#unsigned(3) >> 7;
    if (first !== 0 && first !== 0x80) throw corrupt(`the package is damaged at offset ${this.position}`);
    this.position++;
    return first === 0 ? undefined : this.#unsigned(4);
  }

  /** An array of ExGuids, each of `width` parts. */
  idArray(width: number): Id[] {
    const count = this.compact() * width;
    if (count > this.end - this.position) throw corrupt("an object has more references than it has room for");
    const ids: Id[] = [];
    while (ids.length < count) ids.push(this.id());
    return ids;
  }

  skipSerialNumber(): void {
    this.position += this.#peek() === 0 ? 1 : 25;
  }

  #peek(): number {
    const at = this.#take(1);
    this.position--;
    return this.#window[at] as number;
  }

  #unsigned(width: number): number {
    const at = this.#take(width);
    if (width === 2) return u16At(this.#window, at);
    if (width === 4) return u32At(this.#window, at);
    let value = 0;
    for (let index = width - 1; index >= 0; index--) value = value * 256 + (this.#window[at + index] as number);
    return value;
  }

  /** Moves past `count` bytes, and returns where they are in the window. */
  #take(count: number): number {
    let at = this.position - this.#windowStart;
    if (at < 0 || at + count > this.#window.length) {
      // A window that ends where a block of the file does is neither copied nor makes another block be read.
      this.#window = this.file.read(this.position, Math.max(count, WINDOW_BYTES - (this.position % WINDOW_BYTES)));
      this.#windowStart = this.position;
      at = 0;
      if (this.#window.length < count) throw corrupt("the file is cut off");
    }
    this.position += count;
    return at;
  }
}
