// An IWA file is a row of Snappy blocks. Unpacked, it is a row of objects: each a TSP.ArchiveInfo, then its messages.
// Apple publishes no specification. The names of messages and fields are those that the programs carry within them.
import { decodeSnappyBlock } from "@quern/compression/snappy-block";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import type { Program } from "../bundle.js";
import { Message, readVarint } from "./message.js";

const ARCHIVE_INFO = { identifier: 1, messageInfos: 2 };
const MESSAGE_INFO = { type: 1, length: 3 };
export const DOCUMENT_ID = 1;
const PAGES_DOCUMENT = 10000;
/** Numbers and Keynote give their root the same type. Only that of Keynote has a show. */
const KEYNOTE_SHOW = 2;

export interface StoredObject {
  readonly id: number;
  readonly type: number;
  readonly bytes: Uint8Array;
}

export function* blocksOf(file: Uint8Array): Generator<Uint8Array> {
  const reader = new ByteReader(file, "a part of its index");
  while (reader.remaining > 0) {
    const header = reader.u32();
    if ((header & 0xff) !== 0) throw corrupt("a part of its index has a block of no known kind");
    yield decodeSnappyBlock(reader.take(header >>> 8));
  }
}

/** An object's first message is its own. Any others are changes for other versions of the program. */
export function* objectsOf(unpacked: Uint8Array): Generator<StoredObject> {
  const reader = new ByteReader(unpacked, "a part of its index");
  while (reader.remaining > 0) {
    const info = new Message(reader.take(readVarint(reader)));
    const [first] = info.messages(ARCHIVE_INFO.messageInfos).map((each) => ({
      id: info.integer(ARCHIVE_INFO.identifier) ?? 0,
      type: each.integer(MESSAGE_INFO.type) ?? 0,
      bytes: reader.take(each.integer(MESSAGE_INFO.length) ?? 0),
    }));
    if (first && first.type !== 0) yield first;
  }
}

export function programOfRoot(type: number, root: Message): Program {
  return type === PAGES_DOCUMENT ? "pages" : root.has(KEYNOTE_SHOW) ? "keynote" : "numbers";
}

/** From the start of `Document.iwa`. */
export function programOfDocument(head: Uint8Array): Program | undefined {
  const [block] = blocksOf(head);
  for (const { id, type, bytes } of block ? objectsOf(block) : []) {
    if (id === DOCUMENT_ID) return programOfRoot(type, new Message(bytes));
  }
  return undefined;
}
