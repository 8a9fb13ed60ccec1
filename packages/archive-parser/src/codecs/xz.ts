import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import type { StreamReader } from "@quern/compression/stream-reader";
import { STREAM_START, wrongChecksum } from "@quern/compression/unpacking";
import { QuernError } from "@quern/core";
import { ByteReader, u32At } from "@quern/toolkit/bytes";
import { Crc64 } from "../checksums/crc64.js";
import { LONGEST_VARINT, readVarint } from "../varint.js";
import * as branch from "./branch-filters.js";
import { decodeLzma2 } from "./lzma/lzma2.js";

const MAGIC = "\xfd7zXZ\0";
const HEADER_BYTES = 12;
const FOOTER_BYTES = 12;
const HAS_PACKED_SIZE = 0x40;
const HAS_UNPACKED_SIZE = 0x80;
const DELTA = 3;
const LZMA2 = 0x21;

const BRANCH_FILTERS: Readonly<Record<number, () => branch.Filter>> = {
  4: branch.x86Filter,
  5: () => branch.powerPcFilter,
  7: () => branch.armFilter,
  8: () => branch.thumbFilter,
  9: () => branch.sparcFilter,
  10: () => branch.arm64Filter,
};

interface Check {
  update(bytes: Uint8Array): unknown;
  digest(): Buffer;
}

const CHECKS: Readonly<Record<number, () => Check>> = {
  1: crc32Check,
  4: () => new Crc64(),
  10: () => createHash("sha256"),
};

/** All the streams of an xz file (The .xz File Format, sections 2 to 5). */
export async function* decodeXz(input: StreamReader): AsyncGenerator<Uint8Array> {
  let isSound = true;
  while (await input.continuesWith(MAGIC)) {
    yield STREAM_START;
    const checkType = ((await input.take(HEADER_BYTES))[7] as number) & 15;
    while (!(await input.startsWith("\0"))) {
      const start = input.position;
      const check = CHECKS[checkType]?.();
      for await (const chunk of await openBlock(input)) {
        if (chunk.length > 0) check?.update(chunk);
        yield chunk;
      }
      await input.take((start - input.position) & 3);
      const stated = await input.take(checkType && 4 << Math.floor((checkType - 1) / 3));
      if (check && !check.digest().equals(stated)) isSound = false;
    }
    await skipIndex(input);
    await input.take(FOOTER_BYTES);
  }
  if (!isSound) throw wrongChecksum();
}

async function openBlock(input: StreamReader): Promise<AsyncIterable<Uint8Array>> {
  await input.fill(1);
  const header = await input.take(((input.bytes[0] ?? 0) + 1) * 4);
  if (crc32(header.subarray(0, -4)) !== u32At(header, header.length - 4))
    throw input.damaged("a block's header is wrong");
  const reader = new ByteReader(header, "an xz block's header", 1);
  const flags = reader.u8();
  if (flags & HAS_PACKED_SIZE) readVarint(reader);
  if (flags & HAS_UNPACKED_SIZE) readVarint(reader);
  const filters = Array.from({ length: (flags & 3) + 1 }, () => ({
    id: readVarint(reader),
    properties: reader.take(readVarint(reader)),
  }));
  const last = filters.pop();
  if (last?.id !== LZMA2) throw input.damaged("a block is not packed with LZMA2");
  return filters.reduceRight<AsyncIterable<Uint8Array>>(
    (chunks, { id, properties }) => {
      if (id === DELTA) return branch.filtered(chunks, branch.deltaFilter((properties[0] ?? 0) + 1));
      const filter = BRANCH_FILTERS[id];
      if (!filter) throw new QuernError("UNSUPPORTED", `it uses xz filter ${id}; pack it again without that filter`);
      return branch.filtered(chunks, filter(), u32At(properties, 0));
    },
    decodeLzma2(input, last.properties[0] ?? 0),
  );
}

async function skipIndex(input: StreamReader): Promise<void> {
  const start = input.position;
  const takeNumber = async (): Promise<number> => {
    await input.fill(LONGEST_VARINT);
    const reader = new ByteReader(input.bytes, input.what);
    const value = readVarint(reader);
    input.consume(reader.position);
    return value;
  };
  input.consume(1);
  for (let fields = 2 * (await takeNumber()); fields > 0; fields--) await takeNumber();
  await input.take(((start - input.position) & 3) + 4);
}

function crc32Check(): Check {
  const digest = Buffer.alloc(4);
  return { update: (bytes) => digest.writeUInt32LE(crc32(bytes, digest.readUInt32LE())), digest: () => digest };
}
