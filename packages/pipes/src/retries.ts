import { setTimeout as sleep } from "node:timers/promises";
import { QuernError } from "@quern/core";

/** A failure of a store that may pass. `afterMs` is the wait that the store asked for, if it did. */
export class RetryLater extends QuernError {
  readonly afterMs: number | undefined;

  constructor(reason: string, options: { afterMs?: number | undefined; cause?: unknown } = {}) {
    super("IO", reason, options);
    this.afterMs = options.afterMs;
  }

  /** A store may bring its own copy of Quern. */
  static override [Symbol.hasInstance](value: unknown): value is RetryLater {
    return value instanceof QuernError && "afterMs" in value;
  }
}

/** The whole store is overloaded or restarting. Every request to it slows down, and is repeated for minutes. */
export class SlowDown extends RetryLater {}

const DEFAULT_RETRIES = 5;
const SLOW_DOWN_FOR_MS = 300_000;
const LONGEST_PAUSE_MS = 8000;
/** The space between requests after a `SlowDown`. It doubles with each pause, and shrinks with each success. */
const SLOW_GAP = { firstMs: 10, longestMs: 250, decay: 0.9 };
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;
const LONGEST_ASKED_WAIT_MS = 3_600_000;

/** A stream's failure arrives wrapped. */
export function retryLaterOf(error: unknown): RetryLater | undefined {
  if (error instanceof RetryLater) return error;
  return error instanceof Error ? retryLaterOf(error.cause) : undefined;
}

const backOffOf = (round: number, longestMs: number): number =>
  Math.min(longestMs, FIRST_WAIT_MS * 2 ** round) * (0.5 + Math.random() / 2);

/** Spaces the requests to one store, and repeats those whose failure is transient. */
export class RequestPolicy {
  readonly #retries: number | undefined;
  readonly #gapMs: number;
  readonly #patienceMs: number;
  #nextTurn = 0;
  #pausedUntil = 0;
  #slowGapMs = 0;
  #pausesInARow = 0;
  #lastSlowedAt = -1;

  /**
   * A request fails at once if the store asks for a longer wait than `patienceMs`. If `retries` is given, it also bounds
   * the repeats after a `SlowDown`.
   */
  constructor(retries?: number, perSecond = Infinity, patienceMs = LONGEST_ASKED_WAIT_MS) {
    if (!((retries ?? 0) >= 0 && perSecond > 0))
      throw new QuernError("CONFIG", "retries must be 0 or more, and requestsPerSecond above 0");
    this.#retries = retries;
    this.#gapMs = 1000 / perSecond;
    this.#patienceMs = patienceMs;
  }

  async attempt<T>(request: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    let slowedSince: number | undefined;
    for (let retry = 0; ; ) {
      await this.#takeTurn(signal);
      const started = performance.now();
      try {
        const answer = await request();
        this.#pausesInARow = 0;
        this.#slowGapMs = this.#slowGapMs < 1 ? 0 : this.#slowGapMs * SLOW_GAP.decay;
        return answer;
      } catch (error) {
        const passing = retryLaterOf(error);
        if (!passing || (passing.afterMs ?? 0) > this.#patienceMs) throw error;
        // RetryLater's own instanceof test takes in all its kinds.
        const isOverload = passing.constructor === SlowDown;
        if (isOverload) slowedSince ??= started;
        const isSpent =
          isOverload && this.#retries === undefined
            ? performance.now() - (slowedSince as number) > SLOW_DOWN_FOR_MS
            : retry++ >= (this.#retries ?? DEFAULT_RETRIES);
        if (isSpent) throw error;
        // Retry-After speaks for the whole store, so every request waits.
        this.#pause(passing.afterMs ?? 0);
        if (!isOverload) await sleep(backOffOf(retry - 1, LONGEST_WAIT_MS), undefined, { signal });
        // Requests that were under way together are refused together, and count as one.
        else if (started > this.#lastSlowedAt) this.#slowDown();
      }
    }
  }

  #slowDown(): void {
    this.#lastSlowedAt = performance.now();
    this.#pause(backOffOf(this.#pausesInARow++, Math.min(LONGEST_PAUSE_MS, this.#patienceMs)));
    this.#slowGapMs = Math.min(SLOW_GAP.longestMs, Math.max(SLOW_GAP.firstMs, 2 * this.#slowGapMs));
    this.#nextTurn = Math.min(this.#nextTurn, this.#pausedUntil);
  }

  #pause(ms: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + ms);
  }

  async #takeTurn(signal: AbortSignal | undefined): Promise<void> {
    do {
      const now = performance.now();
      const turn = Math.max(now, this.#nextTurn, this.#pausedUntil);
      this.#nextTurn = turn + Math.max(this.#gapMs, this.#slowGapMs);
      if (turn > now) await sleep(Math.ceil(turn - now), undefined, { signal });
    } while (this.#pausedUntil > performance.now());
  }
}
