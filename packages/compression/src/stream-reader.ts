import { QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";

const NO_BYTES: Uint8Array = new Uint8Array(0);

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/**
 * A window on a stream, so that decoding can be synchronous between calls of `fill`. Bytes from it are valid only
 * until the next call, since the stream's producer may use its buffer again.
 */
export class StreamReader {
  /** The bytes at hand that have not been consumed. */
  bytes: Uint8Array = NO_BYTES;
  /** How many have been consumed. */
  position = 0;
  #failure: QuernError | undefined;
  readonly #source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;

  /** `what` names the data in errors, as in "the tar archive". */
  constructor(
    chunks: Chunks,
    readonly what: string,
  ) {
    this.#source = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /**
   * Brings at least `count` bytes to hand. False if the stream ends first. If it fails first, the bytes that it
   * did give come before the error.
   */
  async fill(count: number): Promise<boolean> {
    const parts: Uint8Array[] = [];
    let last = this.bytes;
    for (let total = last.length; total < count; total += last.length) {
      if (last.length > 0) parts.push(Buffer.from(last));
      last = (await this.#next()) ?? NO_BYTES;
      if (last === NO_BYTES) break;
    }
    const { buffer, byteOffset, length } = parts.length === 0 ? last : Buffer.concat([...parts, last]);
    // Always a plain Uint8Array, so that decoding loops see one shape.
    this.bytes = new Uint8Array(buffer, byteOffset, length);
    if (this.#failure && length === 0 && count > 0) throw this.#failure;
    return length >= count;
  }

  /** Up to `count` of the bytes at hand. */
  consume(count: number): Uint8Array {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(taken.length);
    this.position += taken.length;
    return taken;
  }

  /** Exactly `count` bytes, or a CORRUPT error. */
  async take(count: number): Promise<Uint8Array> {
    if (this.bytes.length < count && !(await this.fill(count))) throw this.cutShort();
    return this.consume(count);
  }

  /** Exactly `count` bytes in pieces, or all that are left. */
  async *stream(count: number = Number.POSITIVE_INFINITY): AsyncGenerator<Uint8Array> {
    for (const end = this.position + count; this.position < end; ) {
      if (await this.fill(1)) yield this.consume(end - this.position);
      else if (Number.isFinite(count)) throw this.cutShort();
      else return;
    }
  }

  /** False if the stream ends first. */
  async skipTo(position: number): Promise<boolean> {
    while (this.position < position) {
      if (this.bytes.length === 0 && !(await this.fill(1))) return false;
      this.consume(position - this.position);
    }
    return true;
  }

  /** Whether the next bytes are those of `magic`, a character for each. Consumes nothing. */
  async startsWith(magic: string): Promise<boolean> {
    await this.fill(magic.length);
    return String.fromCharCode(...this.bytes.subarray(0, magic.length)) === magic;
  }

  /** False if only zeros are left. */
  async skipZeros(): Promise<boolean> {
    while (await this.fill(1)) {
      const padding = this.bytes.findIndex((byte) => byte !== 0);
      this.consume(padding < 0 ? this.bytes.length : padding);
      if (padding >= 0) return true;
    }
    return false;
  }

  /** After one compressed stream: whether another follows. Zeros between them are padding; anything else is damage. */
  async continuesWith(magic: string): Promise<boolean> {
    if (!(await this.skipZeros())) return false;
    if (await this.startsWith(magic)) return true;
    throw this.damaged("other bytes follow its end");
  }

  cutShort(): Error {
    return this.#failure ?? corrupt(`${this.what} is cut short`);
  }

  damaged(detail: string): Error {
    return corrupt(`${this.what} is damaged (${detail})`);
  }

  async close(): Promise<void> {
    await this.#source.return?.();
  }

  async #next(): Promise<Uint8Array | undefined> {
    try {
      const step = await this.#source.next();
      return step.done ? undefined : step.value;
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      this.#failure = error;
      return undefined;
    }
  }
}

/** Unpacks what `input` has next. It may refer to `input.bytes` in what it yields. */
export type Decoder = (input: StreamReader) => AsyncIterable<Uint8Array>;

/** Runs `decoder` over `packed`, and releases `packed` however that ends. */
export async function* decodeChunks(packed: Chunks, what: string, decoder: Decoder): AsyncGenerator<Uint8Array> {
  const input = new StreamReader(packed, what);
  try {
    yield* decoder(input);
  } finally {
    await input.close();
  }
}
