/**
 * A running total with an allowance, shared by a document and all that is in it. When an embedded document is refused,
 * what it used is written off, so that the rest can be read. Later embedded documents get back only half of what is
 * left of one more allowance each time, so any number of them together use at most two allowances.
 */
export class Tally {
  /** All that was counted, written off or not. */
  total = 0;
  #writtenOff = 0;
  #returnedToEmbedded = 0;
  /** The allowance when it was last asked for. It never shrinks, so it is asked for only when this is passed. */
  #allowed = 0;

  constructor(private readonly allowance: () => number) {}

  /** What the documents that were not refused have used. */
  get kept(): number {
    return this.total - this.#writtenOff;
  }

  /** Counts `amount` if it fits, and says whether it did. */
  add(amount: number, isEmbedded: boolean): boolean {
    const total = this.total + amount;
    if (total > this.#allowed && !this.#fits(total, isEmbedded)) return false;
    this.total = total;
    return true;
  }

  #fits(total: number, isEmbedded: boolean): boolean {
    this.#allowed = this.allowance();
    return total - (isEmbedded ? this.#returnedToEmbedded : this.#writtenOff) <= this.#allowed;
  }

  /** Writes off all that was counted since `kept` had this value. */
  writeOffSince(kept: number): void {
    const used = this.kept - kept;
    this.#writtenOff += used;
    this.#returnedToEmbedded += Math.min(used, (this.allowance() - this.#returnedToEmbedded) / 2);
  }
}
