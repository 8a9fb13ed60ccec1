import { indexIn } from "@quern/pages/binary-search";

export const COST_OF_A_RANGE = 32;

export interface Range<T> {
  readonly low: number;
  readonly high: number;
  readonly value: T;
}

/** Ranges of codes. Where they overlap, the one that starts last counts, and of equals the one added last. */
export class RangeMap<T> {
  readonly ranges: Range<T>[] = [];
  /** The codes at which another range comes to count, and those ranges. */
  #starts: number[] = [];
  #owners: Range<T>[] = [];
  #indexed = 0;

  add(low: number, high: number, value: T): void {
    if (low <= high) this.ranges.push({ low, high, value });
  }

  find(code: number): Range<T> | undefined {
    if (this.#indexed !== this.ranges.length) this.#index();
    const at = indexIn(this.#starts, code);
    const range = at < 0 ? undefined : this.#owners[at];
    return range && range.high >= code ? range : undefined;
  }

  #index(): void {
    const open: Range<T>[] = [];
    const starts: number[] = [];
    const owners: Range<T>[] = [];
    const closeBefore = (code: number): void => {
      while (open.length > 0 && (open.at(-1) as Range<T>).high < code) {
        const { high } = open.pop() as Range<T>;
        while (open.length > 0 && (open.at(-1) as Range<T>).high <= high) open.pop();
        if (open.length === 0) return;
        starts.push(Math.min(high + 1, code));
        owners.push(open.at(-1) as Range<T>);
      }
    };
    for (const range of this.ranges.sort((a, b) => a.low - b.low)) {
      closeBefore(range.low);
      open.push(range);
      starts.push(range.low);
      owners.push(range);
    }
    closeBefore(Infinity);
    this.#starts = starts;
    this.#owners = owners;
    this.#indexed = this.ranges.length;
  }
}
