import { setTimeout as sleep } from "node:timers/promises";

/** How long a request waits for others to join it. */
const LINGER_MS = 10;

export interface Waiting<Ask, Answer> {
  readonly ask: Ask;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/** Gathers what many callers ask into few requests. One round is under way at a time, and the next gathers meanwhile. */
export class RequestBatcher<Ask, Answer> {
  readonly #settle: (round: Waiting<Ask, Answer>[]) => Promise<void>;
  readonly #waiting: Waiting<Ask, Answer>[] = [];
  #isBusy = false;

  /** `settle` resolves or rejects each of a round. What it throws goes to all that are left. */
  constructor(settle: (round: Waiting<Ask, Answer>[]) => Promise<void>) {
    this.#settle = settle;
  }

  add(ask: Ask): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ ask, resolve, reject });
      if (!this.#isBusy) void this.#work();
    });
  }

  async #work(): Promise<void> {
    this.#isBusy = true;
    while (this.#waiting.length > 0) {
      await sleep(LINGER_MS);
      const round = this.#waiting.splice(0);
      await this.#settle([...round]).catch((error: unknown) => {
        for (const each of round) each.reject(error);
      });
    }
    this.#isBusy = false;
  }
}
