import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { History } from "@quern/compression/history";
import { decodeLz4Block } from "@quern/compression/lz4";
import { decodeSnappyBlock } from "@quern/compression/snappy-block";
import { decodeChunks } from "@quern/compression/stream-reader";
import { collect } from "@quern/compression/unpacking";
import { type ParseContext, QuernError } from "@quern/core";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";

const Codec = { none: 0, snappy: 1, gzip: 2, lzo: 3, brotli: 4, hadoopLz4: 5, zstd: 6, lz4: 7 } as const;
const MAX_PAGE_BYTES = 2 ** 31;

/** Compression.md of parquet-format. `size` is what the page's header promises. */
export async function decompress(
  codec: number,
  packed: Uint8Array,
  size: number,
  context: ParseContext,
): Promise<Uint8Array> {
  if (codec === Codec.none || packed.length === 0) return packed;
  if (!(size >= 0 && size < MAX_PAGE_BYTES)) throw corrupt("a page has an impossible size");
  context.countExpanded(size);
  const bytes = await unpack(codec, packed, size);
  if (bytes.length !== size) throw corrupt("a page does not unpack to its size");
  return bytes;
}

async function unpack(codec: number, packed: Uint8Array, size: number): Promise<Uint8Array> {
  switch (codec) {
    case Codec.snappy:
      return decodeSnappyBlock(packed, size);
    case Codec.gzip:
    case Codec.brotli:
      try {
        return (codec === Codec.gzip ? gunzipSync : brotliDecompressSync)(packed, { maxOutputLength: size + 1 });
      } catch {
        throw corrupt("a page is damaged");
      }
    case Codec.zstd:
      return collect(
        decodeChunks([packed], "a page", (await import("@quern/compression/zstd/frames")).decodeZstd),
        size,
      );
    case Codec.hadoopLz4:
      return unpackLz4(hadoopBlocks(asBuffer(packed), size) ?? [packed], size);
    case Codec.lz4:
      return unpackLz4([packed], size);
    default:
      throw new QuernError(
        "UNSUPPORTED",
        `it is compressed with ${codec === Codec.lzo ? "LZO" : `the codec ${codec}`}, which Quern does not read`,
      );
  }
}

function unpackLz4(blocks: readonly Uint8Array[], size: number): Uint8Array {
  const history = new History(size);
  history.reserve(size);
  for (const block of blocks) decodeLz4Block(block, history, size - history.at);
  return history.bytes.subarray(0, history.at);
}

/** Hadoop puts both sizes before each block. Undefined for the writers that gave this codec's number to a bare block. */
function hadoopBlocks(packed: Buffer, size: number): Buffer[] | undefined {
  const blocks: Buffer[] = [];
  let [at, total] = [0, 0];
  while (at + 8 <= packed.length) {
    const end = at + 8 + packed.readUInt32BE(at + 4);
    total += packed.readUInt32BE(at);
    blocks.push(packed.subarray(at + 8, end));
    at = end;
  }
  return at === packed.length && total === size ? blocks : undefined;
}
