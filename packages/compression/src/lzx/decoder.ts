import { corrupt, u32At } from "@quern/toolkit/bytes";
import { type BlockCodes, LENGTH_SYMBOLS, LITERALS, readBlockCodes } from "./block-codes.js";
import { WordBits } from "./word-bits.js";

export const LZX_FRAME_BYTES = 32768;

const VERBATIM = 1;
const ALIGNED = 2;
const UNCOMPRESSED = 3;
const SHORTEST_MATCH = 2;
const CALL = 0xe8;
const CALLS_END = 2 ** 30;

/** [MS-PATCH] 2.1.6 and 2.6.2. */
const SLOTS_OF_WINDOW: Readonly<Record<number, number>> = { 15: 30, 16: 32, 17: 34, 18: 36, 19: 38, 20: 42, 21: 50 };
const FOOTER_BITS = Uint8Array.from({ length: 50 }, (_, slot) => Math.min(Math.max((slot >> 1) - 1, 0), 17));
const SLOT_BASES = Int32Array.from(FOOTER_BITS, (_, slot) =>
  FOOTER_BITS.subarray(0, slot).reduce((base, bits) => base + (1 << bits), 0),
);

/** LZX as cabinets and help files use it: one frame at a time, with state that runs on between frames. */
export class LzxDecoder {
  readonly #windowBits: number;
  readonly #window: Uint8Array;
  readonly #mainLengths: Uint8Array;
  readonly #lengthLengths = new Uint8Array(LENGTH_SYMBOLS);
  readonly #recent = Int32Array.of(1, 1, 1);
  #state = firstState();

  constructor(windowBits: number) {
    const slots = SLOTS_OF_WINDOW[windowBits];
    if (!slots) throw corrupt(`an LZX window of 2^${windowBits} bytes is impossible`);
    this.#windowBits = windowBits;
    this.#window = new Uint8Array(1 << windowBits);
    this.#mainLengths = new Uint8Array(LITERALS + slots * 8);
  }

  /** Starts a new stream. */
  reset(): void {
    this.#mainLengths.fill(0);
    this.#lengthLengths.fill(0);
    this.#recent.fill(1);
    this.#state = firstState();
  }

  /** A decoder that goes on from here by itself. */
  copy(): LzxDecoder {
    const copy = new LzxDecoder(this.#windowBits);
    copy.#window.set(this.#window);
    copy.#mainLengths.set(this.#mainLengths);
    copy.#lengthLengths.set(this.#lengthLengths);
    copy.#recent.set(this.#recent);
    copy.#state = { ...this.#state };
    return copy;
  }

  /** Decodes the next frame into new memory. `length` is 32,768 but for the last frame. */
  decode(packed: Uint8Array, length: number): Uint8Array {
    const state = this.#state;
    const start = state.position % this.#window.length;
    const end = start + length;
    if (length > LZX_FRAME_BYTES || end > this.#window.length) throw corrupt("an LZX frame has an impossible size");
    const bits = new WordBits(packed);
    if (state.position === 0) state.callRange = bits.read(1) ? (bits.read(16) << 16) | bits.read(16) : 0;

    for (let at = start; at < end; ) {
      while (state.blockLeft === 0) this.#startBlock(bits);
      const stop = Math.min(end, at + state.blockLeft);
      // A help file's last frame is padded, so its last match may run past the bytes that are wanted.
      const limit = Math.min(start + LZX_FRAME_BYTES, at + state.blockLeft);
      if (state.codes) this.#decodeTokens(bits, state.codes, at, stop, limit);
      else this.#window.set(bits.bytes(stop - at), at);
      state.blockLeft -= stop - at;
      at = stop;
    }
    // The byte that pads an uncompressed block may close this frame or open the next.
    if (state.blockLeft === 0 && bits.hasBytes) this.#skipPadding(bits);
    if (bits.isOverrun) throw corrupt("the LZX data is cut short");

    const frame = this.#window.slice(start, end);
    if (state.callRange && state.position < CALLS_END) restoreCalls(frame, state.position, state.callRange);
    state.position += length;
    return frame;
  }

  #startBlock(bits: WordBits): void {
    const state = this.#state;
    this.#skipPadding(bits);
    const type = bits.read(3);
    state.blockLeft = (bits.read(16) << 8) | bits.read(8);
    if (type === VERBATIM || type === ALIGNED) {
      state.codes = readBlockCodes(bits, type === ALIGNED, this.#mainLengths, this.#lengthLengths);
      return;
    }
    if (type !== UNCOMPRESSED) throw corrupt("the LZX data is damaged (a block has no known type)");
    bits.align();
    const offsets = bits.bytes(12);
    this.#recent.set([u32At(offsets, 0), u32At(offsets, 4), u32At(offsets, 8)]);
    state.codes = undefined;
    state.isPadded = state.blockLeft % 2 === 1;
  }

  #skipPadding(bits: WordBits): void {
    if (this.#state.isPadded) bits.bytes(1);
    this.#state.isPadded = false;
  }

  /** [MS-PATCH] 2.7. */
  #decodeTokens(bits: WordBits, codes: BlockCodes, start: number, end: number, limit: number): void {
    const window = this.#window;
    const mask = window.length - 1;
    for (let at = start; at < end; ) {
      const symbol = bits.symbol(codes.main);
      if (symbol < LITERALS) {
        window[at++] = symbol;
        continue;
      }
      const length = SHORTEST_MATCH + ((symbol & 7) === 7 ? 7 + bits.symbol(codes.length) : symbol & 7);
      const distance = this.#readDistance(bits, codes, (symbol - LITERALS) >> 3);
      const stop = at + length;
      if (stop > limit) throw corrupt("the LZX data is damaged (a match runs past its block)");
      if (length > 32 && distance >= length && distance <= at) window.copyWithin(at, at - distance, stop - distance);
      else for (; at < stop; at++) window[at] = window[(at - distance) & mask] as number;
      at = stop;
    }
  }

  #readDistance(bits: WordBits, { aligned }: BlockCodes, slot: number): number {
    const recent = this.#recent;
    let distance: number;
    if (slot < 3) {
      distance = recent[slot] as number;
      recent[slot] = recent[0] as number;
    } else {
      const width = FOOTER_BITS[slot] as number;
      const footer = aligned && width >= 3 ? (bits.read(width - 3) << 3) + bits.symbol(aligned) : bits.read(width);
      distance = (SLOT_BASES[slot] as number) + footer - 2;
      recent[2] = recent[1] as number;
      recent[1] = recent[0] as number;
    }
    recent[0] = distance;
    return distance;
  }
}

interface StreamState {
  /** Bytes decoded so far. */
  position: number;
  /** The size that call translation assumed, or 0 if there was none. */
  callRange: number;
  blockLeft: number;
  /** Undefined in an uncompressed block. */
  codes: BlockCodes | undefined;
  isPadded: boolean;
}

function firstState(): StreamState {
  return { position: 0, callRange: 0, blockLeft: 0, codes: undefined, isPadded: false };
}

/** [MS-PATCH] 2.2.2: the compressor made the targets of x86 calls absolute, in any kind of data. */
function restoreCalls(frame: Uint8Array, position: number, range: number): void {
  const view = new DataView(frame.buffer);
  for (let at = frame.indexOf(CALL); at >= 0 && at < frame.length - 10; at = frame.indexOf(CALL, at + 5)) {
    const target = view.getInt32(at + 1, true);
    if (target < -(position + at) || target >= range) continue;
    view.setInt32(at + 1, target >= 0 ? target - (position + at) : target + range, true);
  }
}
