import { constants, inflateRawSync } from "node:zlib";
import { QuernError } from "@quern/core";
import { corrupt, u16At } from "@quern/toolkit/bytes";
import { LzxDecoder } from "../lzx.js";

const NONE = 0;
const MSZIP = 1;
const QUANTUM = 2;
const LZX = 3;
const MSZIP_SIGNATURE = 0x4b43;
const HISTORY_BYTES = 32768;

/** Unpacks the blocks of a folder, in order. */
export interface BlockDecoder {
  decode(packed: Uint8Array, length: number): Uint8Array;
  /** A decoder that goes on from here by itself. */
  copy(): BlockDecoder;
}

const STORED: BlockDecoder = { decode: (packed) => packed, copy: () => STORED };

/** [MS-MCI]: each block is a deflate stream of its own, which may refer to the blocks before. */
class MsZipDecoder implements BlockDecoder {
  constructor(private history: Uint8Array = new Uint8Array(1)) {}

  decode(packed: Uint8Array, length: number): Uint8Array {
    if (u16At(packed, 0) !== MSZIP_SIGNATURE) throw corrupt("an MSZIP block of the cabinet is damaged");
    let block: Uint8Array;
    try {
      const room = Math.max(length + 1, constants.Z_MIN_CHUNK);
      block = inflateRawSync(packed.subarray(2), { dictionary: this.history, chunkSize: room, maxOutputLength: room });
    } catch {
      throw corrupt("an MSZIP block of the cabinet is damaged");
    }
    this.history =
      block.length >= HISTORY_BYTES ? block : Buffer.concat([this.history, block]).subarray(-HISTORY_BYTES);
    return block;
  }

  copy(): BlockDecoder {
    return new MsZipDecoder(this.history);
  }
}

export function decoderFor(compression: number): BlockDecoder {
  const method = compression & 15;
  if (method === NONE) return STORED;
  if (method === MSZIP) return new MsZipDecoder();
  if (method === LZX) return new LzxDecoder(windowBitsOf(compression));
  if (method !== QUANTUM) throw corrupt(`the cabinet names an unknown compression method (${method})`);
  throw new QuernError("UNSUPPORTED", "it is packed with Quantum; unpack the cabinet with cabextract first");
}

/** About how much memory a copy of the folder's decoder takes. */
export function stateBytesOf(compression: number): number {
  return (compression & 15) === LZX ? 2 ** windowBitsOf(compression) : HISTORY_BYTES;
}

function windowBitsOf(compression: number): number {
  return (compression >> 8) & 31;
}
