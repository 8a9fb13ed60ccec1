import { QuernError } from "@quern/core";
import { ByteReader, u32At } from "@quern/toolkit/bytes";
import { History } from "../history.js";
import { nextFrameMagic } from "../skippable-frames.js";
import type { StreamReader } from "../stream-reader.js";
import { STREAM_START, wrongChecksum } from "../unpacking.js";
import { XxHash64 } from "../xxhash.js";
import { LARGEST_BLOCK, LiteralsDecoder } from "./literals.js";
import { SequencesDecoder } from "./sequences.js";

const FRAME = 0xfd2fb528;
const HAS_CHECKSUM = 4;
const IS_SINGLE_SEGMENT = 32;
const RAW = 0;
const RUN = 1;
const COMPRESSED = 2;

/** All the frames of a Zstandard file (RFC 8878, 3.1). */
export async function* decodeZstd(input: StreamReader): AsyncGenerator<Uint8Array> {
  let isSound = true;
  for (let magic = await nextFrameMagic(input); magic !== undefined; magic = await nextFrameMagic(input)) {
    if (magic !== FRAME) throw input.damaged("a frame is missing");
    yield STREAM_START;
    const flags = (await input.take(5))[4] as number;
    const hash = flags & HAS_CHECKSUM ? new XxHash64() : undefined;
    for await (const block of decodeBlocks(input, await readWindowSize(input, flags))) {
      hash?.update(block);
      yield block;
    }
    if (hash && u32At(await input.take(4), 0) !== hash.digest()) isSound = false;
  }
  if (!isSound) throw wrongChecksum();
}

async function readWindowSize(input: StreamReader, flags: number): Promise<number> {
  const window = flags & IS_SINGLE_SEGMENT ? undefined : await takeNumber(input, 1);
  if ((await takeNumber(input, (1 << (flags & 3)) >> 1)) !== 0) {
    throw new QuernError(
      "UNSUPPORTED",
      "it needs the zstd dictionary that it was made with; unpack it with that first",
    );
  }
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : window === undefined ? 1 : 0;
  const size = (await takeNumber(input, sizeBytes)) + (sizeBytes === 2 ? 256 : 0);
  return window === undefined ? size : (8 + (window & 7)) * 2 ** (7 + (window >> 3));
}

async function* decodeBlocks(input: StreamReader, windowBytes: number): AsyncGenerator<Uint8Array> {
  const history = new History(windowBytes);
  const literals = new LiteralsDecoder();
  const sequences = new SequencesDecoder();
  for (let header = 0; (header & 1) === 0; ) {
    header = await takeNumber(input, 3);
    const [type, size] = [(header >> 1) & 3, header >> 3];
    if (size > LARGEST_BLOCK || type > COMPRESSED) throw input.damaged("a block's header is impossible");
    const data = await input.take(type === RUN ? 1 : size);
    history.reserve(LARGEST_BLOCK);
    if (type === RAW) history.append(data);
    else if (type === RUN) history.append(new Uint8Array(size).fill(data[0] as number));
    else {
      const reader = new ByteReader(data, "a zstd block");
      sequences.run(reader, literals.read(reader), history);
    }
    yield history.take();
  }
}

async function takeNumber(input: StreamReader, length: number): Promise<number> {
  return (await input.take(length)).reduceRight((high, low) => high * 256 + low, 0);
}
