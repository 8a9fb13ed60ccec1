import { STEP_BYTES } from "@quern/compression/history";
import type { StreamReader } from "@quern/compression/stream-reader";

const FIRST_WIDTH = 9;
const WIDEST = 16;
const CLEAR = 256;
const CAN_CLEAR = 0x80;
/** Codes come in groups of eight, each of which may stand for up to 64 KiB. */
const GROUP_OUTPUT_BYTES = 8 << WIDEST;

/** The LZW of Unix compress. It has no checksum and no end marker. */
export async function* decodeCompress(input: StreamReader): AsyncGenerator<Uint8Array> {
  const flags = (await input.take(3))[2] as number;
  const widest = flags & 31;
  if (widest < FIRST_WIDTH || widest > WIDEST) throw input.damaged("its code size is impossible");
  const table = new StringTable(widest, (flags & CAN_CLEAR) !== 0);
  for (let hasMore = true; hasMore || input.bytes.length > 0; ) {
    hasMore = await input.fill(WIDEST);
    const { bytes } = input;
    let at = 0;
    while (at + (hasMore ? table.width : 1) <= bytes.length && table.size < STEP_BYTES && table.isSound) {
      const group = bytes.subarray(at, at + table.width);
      at += group.length;
      table.decodeGroup(group);
    }
    input.consume(at);
    yield table.take();
    if (!table.isSound) throw input.damaged("a code is used before it is defined");
  }
}

class StringTable {
  width = FIRST_WIDTH;
  size = 0;
  isSound = true;
  readonly #output = new Uint8Array(STEP_BYTES + GROUP_OUTPUT_BYTES);
  readonly #prefixes = new Uint16Array(1 << WIDEST);
  readonly #suffixes = new Uint8Array(1 << WIDEST).map((_, code) => code);
  readonly #lengths = new Uint16Array(1 << WIDEST).fill(1);
  #next: number;
  #previous = -1;
  #previousStart = 0;

  constructor(
    private readonly widest: number,
    private readonly canClear: boolean,
  ) {
    this.#next = canClear ? CLEAR + 1 : CLEAR;
  }

  /** When the width changes, the rest of the group is padding. */
  decodeGroup(group: Uint8Array): void {
    const { width } = this;
    for (let bit = 0; bit + width <= group.length * 8 && this.width === width && this.isSound; bit += width) {
      const at = bit >> 3;
      const code =
        (((group[at] as number) | ((group[at + 1] ?? 0) << 8) | ((group[at + 2] ?? 0) << 16)) >> (bit & 7)) &
        ((1 << width) - 1);
      if (code === CLEAR && this.canClear) {
        [this.width, this.#next, this.#previous] = [FIRST_WIDTH, CLEAR + 1, -1];
        return;
      }
      this.isSound = code < this.#next || (code === this.#next && this.#previous >= 0);
      if (this.isSound) this.#write(code);
    }
  }

  take(): Uint8Array {
    const output = this.#output.slice(0, this.size);
    this.size = 0;
    return output;
  }

  #write(code: number): void {
    const added = this.#previous >= 0 && this.#next < 1 << this.widest ? this.#next++ : 0;
    if (added) {
      this.#prefixes[added] = this.#previous;
      this.#lengths[added] = (this.#lengths[this.#previous] as number) + 1;
      // Right if `code` is the new string itself; otherwise it is put right below.
      this.#suffixes[added] = this.#previousStart;
    }
    const start = this.size;
    this.size += this.#lengths[code] as number;
    for (let at = this.size - 1, link = code; at >= start; at--, link = this.#prefixes[link] as number) {
      this.#output[at] = this.#suffixes[link] as number;
    }
    this.#previous = code;
    this.#previousStart = this.#output[start] as number;
    if (added) this.#suffixes[added] = this.#previousStart;
    if (this.#next >= 1 << this.width && this.width < this.widest) this.width++;
  }
}
