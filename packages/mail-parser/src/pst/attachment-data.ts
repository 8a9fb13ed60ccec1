import { createRequire } from "node:module";
import { inflateSync } from "node:zlib";
import type { ParseContext } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { PSTAttachment, PSTFile } from "pst-extractor";
import type * as Streams from "pst-extractor/dist/PSTNodeInputStream.class.js";
import { Id } from "../mapi/property-ids.js";

// The package is optional, and a static import would make it part of the build.
const { PSTNodeInputStream } = createRequire(import.meta.url)(
  "pst-extractor/dist/PSTNodeInputStream.class.js",
) as typeof Streams;

/** The OST of Outlook 2013, which may compress any block by itself. */
const COMPRESSING_VERSION = 36;
const LARGEST_BLOCK = 2 ** 16;

type Descriptor = ConstructorParameters<typeof PSTNodeInputStream>[1];

/** Protected members of pst-extractor's objects. */
interface RawAttachment {
  readonly pstFile: PSTFile;
  readonly pstTableItems: ReadonlyMap<
    number,
    { isExternalValueReference: boolean; entryValueReference: number; data: Buffer }
  > | null;
  readonly localDescriptorItems: ReadonlyMap<number, Descriptor> | null;
}
interface RawStream {
  readonly indexItems: readonly { readonly size: number }[];
}

/**
 * The library's own stream inflates whatever starts like zlib, in any kind of file, and goes by the first two blocks
 * for all the others.
 */
class StoredStream extends PSTNodeInputStream {}
Object.assign(StoredStream.prototype, { detectZlib(): void {} });

/** The bytes of an attached file; undefined if it has none. */
export function attachmentData(attachment: PSTAttachment, context: ParseContext): Uint8Array | undefined {
  const { pstFile, pstTableItems, localDescriptorItems } = attachment as unknown as RawAttachment;
  const item = pstTableItems?.get(Id.attachData);
  if (!item?.isExternalValueReference) return item?.data;
  const descriptor = localDescriptorItems?.get(item.entryValueReference);
  if (!descriptor) return undefined;
  const stream = new StoredStream(pstFile, descriptor);
  const { indexItems } = stream as unknown as RawStream;
  const sizes = indexItems.length > 0 ? indexItems.map(({ size }) => size) : [stream.length.toNumber()];
  const blocks = sizes.map((size) => {
    const stored = Buffer.alloc(size);
    stream.readBlock(stored);
    const block = pstFile.pstFileType === COMPRESSING_VERSION ? inflatedBlock(stored) : stored;
    // A block may be named many times over.
    context.countExpanded(block.length);
    return block;
  });
  const data = Buffer.concat(blocks);
  if (indexItems.length > 0 && data.length !== stream.length.toNumber())
    throw corrupt("its blocks do not add up to its size");
  return data;
}

/** Nothing that the library keeps of a block says whether it is compressed, but zlib's checksum does. */
function inflatedBlock(stored: Buffer): Buffer {
  try {
    return stored[0] === 0x78 ? inflateSync(stored, { maxOutputLength: LARGEST_BLOCK }) : stored;
  } catch {
    return stored;
  }
}
