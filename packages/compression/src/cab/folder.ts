import { type ParseContext, QuernError, type RandomAccess, WorkCost } from "@quern/core";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { type BlockDecoder, decoderFor, stateBytesOf } from "./block-decoders.js";
import type { FolderRecord } from "./listing.js";

export type CabinetContext = Pick<ParseContext, "countExpanded" | "countWork" | "warn">;

const BLOCK_HEADER_BYTES = 8;
/** Any number of folders can share blocks that give next to nothing, so finding one smaller than this is work. */
const LEAST_BLOCK_BYTES = 1024;
const STEPS_PER_SMALL_BLOCK = 4 * WorkCost.part;
/** Each folder sets up a window, which is far less work than filling it. */
const WINDOW_BYTES_PER_STEP = 4;
/** 16 MiB of unpacked blocks. */
const KEPT_BLOCKS = 512;
const CHECKPOINT_BYTES = 32 * 2 ** 20;
const LEAST_BLOCKS_BETWEEN_CHECKPOINTS = 32;

/**
 * One compressed stream of a cabinet, readable at any offset. Recent blocks are kept, and in a folder too large
 * for that, so are copies of the decoder at intervals: going back never means starting again.
 */
export class Folder {
  readonly #access: RandomAccess;
  readonly #record: FolderRecord;
  readonly #context: CabinetContext;
  /** For each block met so far and the one after, where it starts in the cabinet and in the unpacked folder. */
  readonly #packedStarts: number[];
  readonly #starts = [0];
  readonly #kept = new Map<number, Uint8Array>();
  readonly #checkpoints: BlockDecoder[] = [];
  readonly #interval: number;
  #decoder: BlockDecoder;
  #nextBlock = 0;
  #damage: { readonly block: number; readonly error: unknown } | undefined;

  constructor(access: RandomAccess, record: FolderRecord, context: CabinetContext) {
    if (record.isContinued) throw new QuernError("UNSUPPORTED", "it starts in the previous cabinet of a set");
    this.#access = access;
    this.#record = record;
    this.#context = context;
    this.#packedStarts = [record.start];
    this.#decoder = decoderFor(record.compression);
    context.countWork(stateBytesOf(record.compression) / WINDOW_BYTES_PER_STEP);
    const spread = Math.ceil((record.blocks * stateBytesOf(record.compression)) / CHECKPOINT_BYTES);
    this.#interval = Math.max(spread, LEAST_BLOCKS_BETWEEN_CHECKPOINTS);
  }

  *chunks(start: number, length: number): Generator<Uint8Array> {
    for (let at = start; at < start + length; ) {
      const index = this.#blockAt(at);
      const blockStart = this.#starts[index] as number;
      const chunk = this.#block(index).subarray(at - blockStart, start + length - blockStart);
      at += chunk.length;
      yield chunk;
    }
  }

  #blockAt(offset: number): number {
    const starts = this.#starts;
    while ((starts.at(-1) as number) <= offset) {
      const at = this.#packedStarts.at(-1) as number;
      const header = this.#access.read(at, BLOCK_HEADER_BYTES);
      if (starts.length > this.#record.blocks || header.length < BLOCK_HEADER_BYTES) throw cutShort();
      if (u16At(header, 6) < LEAST_BLOCK_BYTES) this.#context.countWork(STEPS_PER_SMALL_BLOCK);
      this.#packedStarts.push(at + BLOCK_HEADER_BYTES + this.#record.blockReserve + u16At(header, 4));
      starts.push((starts.at(-1) as number) + u16At(header, 6));
    }
    let low = 0;
    for (let high = starts.length - 1; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }

  #block(index: number): Uint8Array {
    const kept = this.#kept.get(index);
    if (kept) return kept;
    if (this.#damage && index >= this.#damage.block) throw this.#damage.error;
    const nearest = Math.min(Math.floor(index / this.#interval), this.#checkpoints.length - 1);
    if (index < this.#nextBlock || nearest * this.#interval > this.#nextBlock) {
      this.#decoder = (this.#checkpoints[nearest] as BlockDecoder).copy();
      this.#nextBlock = nearest * this.#interval;
    }
    while (this.#nextBlock <= index) this.#advance();
    return this.#kept.get(index) as Uint8Array;
  }

  #advance(): void {
    const index = this.#nextBlock++;
    const isKeptWhole = this.#record.blocks <= KEPT_BLOCKS;
    if (!isKeptWhole && index === this.#checkpoints.length * this.#interval)
      this.#checkpoints.push(this.#decoder.copy());
    if (this.#kept.size === KEPT_BLOCKS) this.#kept.delete(this.#kept.keys().next().value as number);
    try {
      const block = this.#unpack(index);
      this.#kept.delete(index);
      this.#kept.set(index, block);
    } catch (error) {
      this.#damage = { block: index, error };
      throw error;
    }
  }

  /** [MS-CAB] 2.4. */
  #unpack(index: number): Uint8Array {
    const [start, end] = this.#packedStarts.slice(index, index + 2) as [number, number];
    const whole = this.#access.read(start, end - start);
    if (whole.length < end - start) throw cutShort();
    const packed = whole.subarray(BLOCK_HEADER_BYTES + this.#record.blockReserve);
    const length = u16At(whole, 6);
    this.#context.countExpanded(Math.max(length, packed.length));
    const stated = u32At(whole, 0);
    // Writers disagree on whether the reserved bytes count.
    const covers = (bytes: Uint8Array): boolean => (checksum(packed) ^ checksum(bytes)) >>> 0 === stated;
    if (stated !== 0 && !covers(whole.subarray(4, 8)) && !covers(whole.subarray(4, whole.length - packed.length))) {
      this.#context.warn("CORRUPT", "a block of the cabinet has a wrong checksum, so its content may be damaged");
    }
    const block = this.#decoder.decode(packed, length);
    if (block.length !== length) throw corrupt("a block of the cabinet has the wrong size");
    return block;
  }
}

function cutShort(): QuernError {
  return corrupt("the cabinet is cut short, or goes on in the next cabinet of a set");
}

/** [MS-CAB] 3.1: whole words are little-endian, and the bytes left over big-endian. */
function checksum(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wordsEnd = bytes.length & ~3;
  let sum = bytes.subarray(wordsEnd).reduce((rest, byte) => (rest << 8) | byte, 0);
  for (let at = 0; at < wordsEnd; at += 4) sum ^= view.getInt32(at, true);
  return sum;
}
