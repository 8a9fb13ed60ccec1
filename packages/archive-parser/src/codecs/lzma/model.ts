import type { History } from "@quern/compression/history";
import { corrupt } from "@quern/toolkit/bytes";
import { EVEN_ODDS, type RangeDecoder } from "./range-decoder.js";

export const LONGEST_MATCH = 273;

/** Where each group of odds starts in the one table. */
const IS_MATCH = 0;
const IS_REPEAT = IS_MATCH + 12 * 16;
const IS_NOT_FIRST = IS_REPEAT + 12;
const IS_NOT_SECOND = IS_NOT_FIRST + 12;
const IS_NOT_THIRD = IS_NOT_SECOND + 12;
const IS_LONG_REPEAT = IS_NOT_THIRD + 12;
const SLOTS = IS_LONG_REPEAT + 12 * 16;
const NEAR_FOOTERS = SLOTS + 4 * 64;
const ALIGNED_BITS = NEAR_FOOTERS + 115;
const MATCH_LENGTHS = ALIGNED_BITS + 16;
const REPEAT_LENGTHS = MATCH_LENGTHS + 514;
const LITERALS = REPEAT_LENGTHS + 514;

/** States below this follow a literal. */
const AFTER_MATCH = 7;
const FIRST_FAR_SLOT = 14;
const END_MARKER = -1;

/** The adaptive state of an LZMA stream, as the LZMA SDK's specification describes it. */
export class LzmaModel {
  readonly #odds: Uint16Array;
  readonly #contextBits: number;
  readonly #literalMask: number;
  readonly #positionMask: number;
  /** The last four distances, each less one. */
  readonly #recent = new Int32Array(4);
  #state = 0;

  /** `properties` packs lc, lp and pb. */
  constructor(readonly properties: number) {
    if (properties >= 9 * 5 * 5) throw corrupt("the LZMA data is damaged (its properties are impossible)");
    const literalBits = Math.floor(properties / 9) % 5;
    this.#contextBits = properties % 9;
    this.#literalMask = (1 << literalBits) - 1;
    this.#positionMask = (1 << Math.floor(properties / 45)) - 1;
    this.#odds = new Uint16Array(LITERALS + (0x300 << (this.#contextBits + literalBits))).fill(EVEN_ODDS);
  }

  /** Decodes until `count` bytes are out (a match may add more) or the input is at `inputEnd`. True at an end marker. */
  decode(range: RangeDecoder, history: History, count: number, inputEnd: number): boolean {
    const odds = this.#odds;
    const recent = this.#recent;
    const shift = history.dropped % 16;
    for (const end = history.at + count; history.at < end && range.at <= inputEnd; ) {
      const state = this.#state;
      const position = history.at + shift;
      const phase = position & this.#positionMask;
      if (!range.bit(odds, IS_MATCH + state * 16 + phase)) {
        history.push(this.#literal(range, history, position));
        this.#state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
        continue;
      }
      const length = range.bit(odds, IS_REPEAT + state) ? this.#repeat(range, phase) : this.#match(range, phase);
      if (recent[0] === END_MARKER) return true;
      history.copy((recent[0] as number) + 1, length);
    }
    return false;
  }

  #literal(range: RangeDecoder, { bytes, at }: History, position: number): number {
    const odds = this.#odds;
    const previous = at > 0 ? (bytes[at - 1] as number) : 0;
    const context = ((position & this.#literalMask) << this.#contextBits) + (previous >> (8 - this.#contextBits));
    const base = LITERALS + 0x300 * context;
    // After a match, the byte that would have continued it guides the odds until a bit differs.
    let guide = this.#state < AFTER_MATCH ? 0 : 0x100;
    let expected = guide && (bytes[at - (this.#recent[0] as number) - 1] as number);
    let node = 1;
    while (node < 0x100) {
      expected <<= 1;
      const expectedBit = expected & guide;
      const bit = range.bit(odds, base + guide + expectedBit + node);
      node = (node << 1) | bit;
      guide &= bit ? expectedBit : ~expectedBit;
    }
    return node & 255;
  }

  #match(range: RangeDecoder, phase: number): number {
    const length = this.#length(range, MATCH_LENGTHS, phase);
    this.#state = this.#state < AFTER_MATCH ? 7 : 10;
    this.#promote(3, this.#distance(range, length));
    return length;
  }

  #repeat(range: RangeDecoder, phase: number): number {
    const odds = this.#odds;
    const state = this.#state;
    if (range.bit(odds, IS_NOT_FIRST + state)) {
      const rank = range.bit(odds, IS_NOT_SECOND + state) ? 2 + range.bit(odds, IS_NOT_THIRD + state) : 1;
      this.#promote(rank, this.#recent[rank] as number);
    } else if (!range.bit(odds, IS_LONG_REPEAT + state * 16 + phase)) {
      this.#state = state < AFTER_MATCH ? 9 : 11;
      return 1;
    }
    this.#state = state < AFTER_MATCH ? 8 : 11;
    return this.#length(range, REPEAT_LENGTHS, phase);
  }

  #promote(rank: number, distance: number): void {
    const recent = this.#recent;
    for (let at = rank; at > 0; at--) recent[at] = recent[at - 1] as number;
    recent[0] = distance;
  }

  #length(range: RangeDecoder, base: number, phase: number): number {
    const odds = this.#odds;
    if (!range.bit(odds, base)) return 2 + range.tree(odds, base + 2 + phase * 8, 3);
    if (!range.bit(odds, base + 1)) return 10 + range.tree(odds, base + 130 + phase * 8, 3);
    return 18 + range.tree(odds, base + 258, 8);
  }

  #distance(range: RangeDecoder, length: number): number {
    const slot = range.tree(this.#odds, SLOTS + Math.min(length - 2, 3) * 64, 6);
    if (slot < 4) return slot;
    const width = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << width;
    if (slot < FIRST_FAR_SLOT) return base + range.reverseTree(this.#odds, NEAR_FOOTERS + base - slot, width);
    return base | (range.direct(width - 4) << 4) | range.reverseTree(this.#odds, ALIGNED_BITS, 4);
  }
}
