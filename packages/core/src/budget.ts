import { QuernError } from "./errors.js";
import { isFiller } from "./filler.js";
import { type Limits, limitError, repetitionError, repetitionRatio, workAllowance } from "./limits.js";
import { Tally } from "./tally.js";

const RATIO_FLOOR_BYTES = 32 * 2 ** 20;
/** Logs pack far better than documents do. Streamed bytes that are no mere filler may expand this many times as far. */
const STREAM_LEEWAY = 5;
const STEPS_BETWEEN_CHECKS = 2 ** 18;
/** A refusal can come after its work was done, so their number is bounded too. */
const MOST_REFUSALS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const TURN_MS = 20;

/** An embedded document that is being read. */
interface Scope {
  /** What each tally had kept when it began. */
  readonly start: readonly number[];
  refusal?: QuernError;
}

/**
 * What one parse may still spend, shared by all the documents in it. A failure here is final: it is thrown again
 * at every later check and at the end, so a parser that swallows it cannot hide it. A refusal, for expansion or work,
 * is the same for the innermost embedded document alone.
 */
export class Budget {
  failure: QuernError | undefined;
  /** The size of the outermost input, as far as it is known. */
  inputBytes = 0;

  readonly #signal: AbortSignal | undefined;
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #waiting = new Set<(error: QuernError) => void>();
  readonly #deadline: number;
  #controller: AbortController | undefined;
  #turnEnds: number;
  #besideInput = 0;
  #expandedBytes = 0;
  /** The part of the expanded bytes that the ratio overlooks. */
  #leeway = 0;
  readonly #expansion = new Tally(() => this.#ratioAllowance());
  readonly #characters = new Tally(() => this.#ratioAllowance() + this.#leeway);
  /** Characters and markup. */
  readonly #written = new Tally(() =>
    Math.max(RATIO_FLOOR_BYTES, (this.#allInput + this.#expandedBytes) * repetitionRatio(this.limits)),
  );
  readonly #work = new Tally(() => workAllowance(this.#allInput, this.limits));
  readonly #tallies = [this.#expansion, this.#characters, this.#written, this.#work];
  #nextCheck = STEPS_BETWEEN_CHECKS;
  readonly #scopes: Scope[] = [];
  #refusals = 0;
  #exhaustion: QuernError | undefined;
  #embedded = 0;
  readonly #embeddedBytes: number[] = [];

  constructor(
    readonly limits: Limits,
    signal?: AbortSignal,
  ) {
    const now = Date.now();
    this.#deadline = now + limits.timeMs;
    this.#turnEnds = now + TURN_MS;
    this.#signal = signal;
    if (signal?.aborted) this.#onAbort();
    signal?.addEventListener("abort", this.#onAbort);
    if (limits.timeMs <= LONGEST_TIMER_MS) this.#timer = setTimeout(() => this.#exceed("timeMs"), limits.timeMs);
  }

  /** Fires when the parse fails for good, whatever the reason. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.failure) this.#controller.abort(this.failure);
    return this.#controller.signal;
  }

  /** Ends the parse. Returns the error to throw, which is the first failure. */
  fail(error: QuernError): QuernError {
    if (this.failure) return this.failure;
    this.failure = error;
    this.#controller?.abort(error);
    for (const reject of this.#waiting) reject(error);
    return error;
  }

  /** Throws what has ended the parse, or the embedded document that is being read. */
  throwIfEnded(): void {
    const error = this.failure ?? this.#scopes.at(-1)?.refusal;
    if (error) throw error;
  }

  check(): void {
    this.throwIfEnded();
    if (Date.now() > this.#deadline) throw this.#exceed("timeMs");
  }

  /** Lets timers, aborts and other work run, if this parse has held the thread for a while. */
  async giveWay(): Promise<void> {
    if (Date.now() >= this.#turnEnds) {
      await new Promise((resume) => setImmediate(resume));
      this.#turnEnds = Date.now() + TURN_MS;
    }
    this.check();
  }

  /** Waits for `work`, but no longer than the parse lasts. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.failure) reject(this.failure);
      this.#waiting.add(reject);
      work.then(resolve, reject).finally(() => this.#waiting.delete(reject));
    });
  }

  noteInputSize(bytes: number): void {
    this.inputBytes = bytes;
    if (bytes + this.#besideInput > this.limits.inputBytes) throw this.#exceed("inputBytes");
  }

  countInput(bytes: number): void {
    this.#besideInput += bytes;
    this.noteInputSize(this.inputBytes);
  }

  countExpanded(bytes: number, content?: Uint8Array): void {
    this.check();
    if (this.#expandedBytes + bytes > this.limits.expandedBytes) throw this.#refuse("expandedBytes");
    const counted = content && !isFiller(content) ? bytes / STREAM_LEEWAY : bytes;
    if (!this.#expansion.add(counted, this.#isEmbedded)) throw this.#refuse("expansionRatio");
    this.#expandedBytes += bytes;
    this.#leeway += bytes - counted;
  }

  countWork(steps: number): void {
    if (!this.#work.add(steps, this.#isEmbedded)) throw this.#refuse("workRatio");
    if (this.#work.total < this.#nextCheck) return;
    this.#nextCheck = this.#work.total + STEPS_BETWEEN_CHECKS;
    this.check();
  }

  countCharacters(count: number): void {
    if (this.#characters.total + count > this.limits.outputCharacters) throw this.#exceed("outputCharacters");
    if (!this.#characters.add(count, this.#isEmbedded)) throw this.#refuse("expansionRatio");
    this.countMarkup(count);
  }

  /**
   * A small file can refer to one thing many times, which expands it without any decompression. Real files do far
   * less of that than they compress, so the output is also held to a share of the ratio, against all unpacked bytes.
   */
  countMarkup(count: number): void {
    if (!this.#written.add(count, this.#isEmbedded)) throw this.#refuseWith(repetitionError(this.limits));
  }

  /** Set once so many embedded documents have been refused that no more may be opened. */
  get exhaustion(): QuernError | undefined {
    return this.#exhaustion;
  }

  /** Reads an embedded document. Passing a limit of expansion or work meanwhile ends it alone, and is thrown from here. */
  async runEmbedded(read: () => Promise<void>): Promise<void> {
    const scope: Scope = { start: this.#tallies.map(({ kept }) => kept) };
    this.#scopes.push(scope);
    try {
      await read();
    } catch (error) {
      if (!scope.refusal) throw error;
    } finally {
      this.#scopes.splice(this.#scopes.lastIndexOf(scope), 1);
    }
    if (!scope.refusal) return;
    for (const [at, tally] of this.#tallies.entries()) tally.writeOffSince(scope.start[at] as number);
    if (++this.#refusals === MOST_REFUSALS) {
      const reason = `after ${MOST_REFUSALS} embedded documents that passed a limit, the rest are left out`;
      this.#exhaustion = new QuernError("LIMIT", `${reason}: ${scope.refusal.reason}`);
    }
    throw scope.refusal;
  }

  /** Returns the document's number, from 1. */
  countEmbedded(): number {
    if (++this.#embedded > this.limits.embeddedCount) throw this.#exceed("embeddedCount");
    return this.#embedded;
  }

  /** One stored file can be attached any number of times. Each level holds the bytes of the next, so each has its own sum. */
  countEmbeddedBytes(bytes: number, depth: number): void {
    const sum = (this.#embeddedBytes[depth] ?? 0) + bytes;
    this.#embeddedBytes[depth] = sum;
    // What was unpacked, or is part of the input, has been counted as that.
    if (sum - this.inputBytes - this.#expandedBytes > this.#ratioAllowance()) throw this.#refuse("expansionRatio");
  }

  release(): void {
    clearTimeout(this.#timer);
    this.#signal?.removeEventListener("abort", this.#onAbort);
  }

  get #allInput(): number {
    return this.inputBytes + this.#besideInput;
  }

  get #isEmbedded(): boolean {
    return this.#scopes.length > 0;
  }

  #ratioAllowance(): number {
    return Math.max(RATIO_FLOOR_BYTES, Math.max(1, this.#allInput) * this.limits.expansionRatio);
  }

  #refuse(name: keyof Limits): QuernError {
    return this.#refuseWith(limitError(name, this.limits));
  }

  #refuseWith(error: QuernError): QuernError {
    const scope = this.#scopes.at(-1);
    if (!scope || this.failure) return this.fail(error);
    scope.refusal ??= error;
    return scope.refusal;
  }

  #exceed(name: keyof Limits): QuernError {
    return this.fail(limitError(name, this.limits));
  }

  readonly #onAbort = (): void => {
    this.fail(new QuernError("ABORTED", "the parse was aborted", { cause: this.#signal?.reason }));
  };
}
