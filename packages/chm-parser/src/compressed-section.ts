import { LZX_FRAME_BYTES, LzxDecoder } from "@quern/compression/lzx";
import type { RandomAccess } from "@quern/core";
import { ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";
import type { ExpansionContext } from "@quern/toolkit/expansion";
import { magicOf } from "./directory.js";

/** 16 MiB: topics are read in the order of the contents, not that of the section. */
const KEPT_FRAMES = 512;
/** LZX adds at most this to a frame. */
const LARGEST_PACKED_FRAME = LZX_FRAME_BYTES + 6144;

/** The MSCompressed section: one LZX stream that starts afresh at intervals, with a table of where its frames are. */
export class CompressedSection {
  readonly #decoder: LzxDecoder;
  readonly #framesPerReset: number;
  readonly #size: number;
  readonly #starts: Uint8Array;
  readonly #startBytes: number;
  readonly #kept = new Map<number, Uint8Array>();
  /** The frame that the decoder is ready for. */
  #next = -1;

  constructor(
    private readonly content: RandomAccess,
    controlData: Uint8Array,
    resetTable: Uint8Array,
    private readonly context: ExpansionContext,
  ) {
    const control = new ByteReader(controlData, "the compression settings", 8);
    // Version 1 counts in bytes, and version 2 in frames.
    const unit = control.u32() === 1 ? 1 : LZX_FRAME_BYTES;
    this.#framesPerReset = (control.u32() * unit) / LZX_FRAME_BYTES || Number.MAX_SAFE_INTEGER;
    if (magicOf(controlData.subarray(4)) !== "LZXC" || !Number.isInteger(this.#framesPerReset)) {
      throw corrupt("the help file's compression settings are damaged");
    }
    this.#decoder = new LzxDecoder(Math.log2(control.u32() * unit));
    const table = new ByteReader(resetTable, "the reset table", 4);
    const count = table.u32();
    this.#startBytes = table.u32();
    this.#starts = resetTable.subarray(table.u32()).subarray(0, count * this.#startBytes);
    this.#size = table.u64();
  }

  *chunks(offset: number, size: number): Generator<Uint8Array> {
    if (!(offset + size <= this.#size)) throw corrupt("it lies outside the compressed section");
    for (let at = offset; at < offset + size; ) {
      const index = Math.floor(at / LZX_FRAME_BYTES);
      const start = index * LZX_FRAME_BYTES;
      const chunk = this.#frame(index).subarray(at - start, offset + size - start);
      at += chunk.length;
      yield chunk;
    }
  }

  #frame(index: number): Uint8Array {
    const kept = this.#kept.get(index);
    if (kept) return kept;
    const reset = index - (index % this.#framesPerReset);
    const first = this.#next > reset && this.#next <= index ? this.#next : reset;
    // After a failure the decoder's state is of no use.
    this.#next = -1;
    for (let each = first; each <= index; each++) {
      if (each === reset) this.#decoder.reset();
      const frame = this.#decode(each);
      if (this.#kept.size >= KEPT_FRAMES) this.#kept.delete(this.#kept.keys().next().value as number);
      this.#kept.set(each, frame);
    }
    this.#next = index + 1;
    return this.#kept.get(index) as Uint8Array;
  }

  #decode(index: number): Uint8Array {
    const start = this.#startOf(index);
    if (start === undefined) throw corrupt("the help file's reset table is cut short");
    const packed = this.content.read(
      start,
      Math.min((this.#startOf(index + 1) ?? this.content.size) - start, LARGEST_PACKED_FRAME),
    );
    const length = Math.min(LZX_FRAME_BYTES, this.#size - index * LZX_FRAME_BYTES);
    this.context.countExpanded(length);
    return this.#decoder.decode(packed, length);
  }

  #startOf(index: number): number | undefined {
    const at = index * this.#startBytes;
    if (at >= this.#starts.length) return undefined;
    return u32At(this.#starts, at) + (this.#startBytes === 8 ? u32At(this.#starts, at + 4) * 2 ** 32 : 0);
  }
}
