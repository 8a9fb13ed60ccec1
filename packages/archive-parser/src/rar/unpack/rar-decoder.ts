import { History, STEP_BYTES } from "@quern/compression/history";
import type { StreamReader } from "@quern/compression/stream-reader";
import { HighBits } from "../../codecs/bit-readers.js";
import { type BlockFilter, FilterQueue } from "./filter-queue.js";

const LONGEST_MATCH = 8192;
/** More than the largest thing that is read in one go, which is the program of a filter. */
const TOKEN_BYTES = 96 * 1024;

/** What the two generations of RAR compression share. One decoder serves all the files of a solid run. */
export abstract class RarDecoder {
  protected readonly history: History;
  readonly #recent = [0, 0, 0, 0];
  #lastLength = 0;
  #filters = new FilterQueue();
  #fileStart = 0;

  constructor(dictionaryBytes: number) {
    this.history = new History(dictionaryBytes);
  }

  /** The next file. It is read up to its end mark, since that says how the file after it starts. */
  async *decode(input: StreamReader, size: number): AsyncGenerator<Uint8Array> {
    const { history } = this;
    const bits = new HighBits(input);
    history.take();
    this.#fileStart = history.dropped + history.at;
    this.#filters = new FilterQueue();
    this.startFile();
    for (let isEnded = size === 0 && !(await input.fill(1)), left = size; !isEnded; ) {
      await bits.refill(2 * TOKEN_BYTES);
      history.reserve(STEP_BYTES + LONGEST_MATCH);
      for (const end = history.at + STEP_BYTES; !isEnded && history.at < end && bits.has(TOKEN_BYTES); ) {
        isEnded = !this.step(bits);
      }
      for (const chunk of this.#filters.pass(history.take())) {
        if (left > 0) yield chunk.subarray(0, left);
        left -= chunk.length;
      }
      isEnded ||= left < 0 || (left === 0 && bits.isAtEnd);
      if (isEnded && left > 0 && Number.isFinite(left)) throw input.cutShort();
    }
  }

  protected abstract startFile(): void;

  /** Decodes one literal, match or header. False at the end of the file. */
  protected abstract step(bits: HighBits): boolean;

  protected match(distance: number, length: number): void {
    this.#promote(3, distance);
    this.#lastLength = length;
    this.history.copy(distance, length);
  }

  /** A match at one of the last four distances. */
  protected matchRecent(rank: number, length: number): void {
    this.#promote(rank, this.#recent[rank] as number);
    this.#lastLength = length;
    this.matchAgain();
  }

  protected matchAgain(): void {
    if (this.#lastLength > 0) this.history.copy(this.#recent[0] as number, this.#lastLength);
  }

  /** For the block that starts `ahead` bytes from here. */
  protected addFilter(ahead: number, length: number, filter: BlockFilter): void {
    this.#filters.add(this.history.dropped + this.history.at - this.#fileStart + ahead, length, filter);
  }

  #promote(rank: number, distance: number): void {
    const recent = this.#recent;
    for (let at = rank; at > 0; at--) recent[at] = recent[at - 1] as number;
    recent[0] = distance;
  }
}
