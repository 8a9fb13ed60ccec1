// File nodes: [MS-ONESTORE] 2.4.3 and 2.5.
import { ByteReader } from "@quern/toolkit/bytes";
import { type Guid, guidAt, type Id, type IdTable } from "../store/ids.js";
import type { Chunk } from "./header.js";

export const NodeType = {
  rootSpace: 0x004,
  space: 0x008,
  revisionList: 0x010,
  oldRevisionStart: 0x01b,
  revisionEnd: 0x01c,
  revisionStart: 0x01e,
  revisionStartInContext: 0x01f,
  oldIdTableStart: 0x021,
  idTableStart: 0x022,
  idTableEntry: 0x024,
  idTableCopy: 0x025,
  idTableCopyRange: 0x026,
  oldObject: 0x02d,
  oldObjectLarge: 0x02e,
  oldObjectRevised: 0x041,
  oldObjectRevisedLarge: 0x042,
  oldRoot: 0x059,
  root: 0x05a,
  label: 0x05c,
  labelInContext: 0x05d,
  fileObject: 0x072,
  fileObjectLarge: 0x073,
  encryptionKey: 0x07c,
  referenceCounts: 0x084,
  fileDataList: 0x090,
  fileData: 0x094,
  object: 0x0a4,
  objectLarge: 0x0a5,
  objectGroup: 0x0b0,
  hashedChunk: 0x0c2,
  readOnlyObject: 0x0c4,
  readOnlyObjectLarge: 0x0c5,
  fragmentEnd: 0x0ff,
} as const;

/** One node, with a cursor at the start of its body. Read its fields in order. */
export class FileNode extends ByteReader {
  readonly type: number;
  readonly #header: number;
  readonly #start: number;

  constructor(fragment: Uint8Array, start: number, header: number) {
    super(fragment, "a file node", start + 4);
    this.type = header & 0x3ff;
    this.#header = header;
    this.#start = start;
  }

  /** Back to the start of the body. */
  rewind(): this {
    this.position = this.#start + 4;
    return this;
  }

  /** A FileNodeChunkReference, in the widths that the header names. A null reference has the length 0. */
  chunk(): Chunk {
    const offsetFormat = (this.#header >> 23) & 3;
    const lengthFormat = (this.#header >> 25) & 3;
    const offset = offsetFormat === 0 ? this.u64() : offsetFormat === 2 ? this.u16() : this.u32();
    const length =
      lengthFormat === 0 ? this.u32() : lengthFormat === 1 ? this.u64() : lengthFormat === 2 ? this.u8() : this.u16();
    return { offset: offsetFormat >= 2 ? offset * 8 : offset, length: lengthFormat >= 2 ? length * 8 : length };
  }

  guid(): Guid {
    return guidAt(this.bytes, this.skip(16));
  }

  /** An ExtendedGUID. */
  id(ids: IdTable): Id {
    return ids.of(this.guid(), this.u32());
  }

  string(): string {
    return Buffer.from(this.take(this.u32() * 2)).toString("utf16le");
  }
}
