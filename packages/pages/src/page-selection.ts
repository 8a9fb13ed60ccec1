import { QuernError } from "@quern/core";

/** The pages that the caller wants, counted from 1. */
export class PageSelection {
  readonly #ranges: (readonly [first: number, last: number])[];

  /** `option` is what the caller knows `pages` as. */
  constructor(option: string, pages: string | number | readonly number[] = "1-") {
    this.#ranges = String(pages)
      .split(",")
      .map((part) => {
        const [, from, dash, to] = /^(\d{0,15}) ?([-–]?) ?(\d{0,15})$/.exec(part.trim().replace(/\s+/g, " ")) ?? [];
        const first = Number(from || 1);
        const last = dash ? Number(to || Infinity) : first;
        if ((from || to) && first >= 1 && last >= first && (dash || !to)) return [first, last];
        throw new QuernError(
          "CONFIG",
          `${option} cannot be ${JSON.stringify(pages)}; give pages from 1, such as [1, 3] or "1-3,7,10-"`,
        );
      });
  }

  /** Whether any page from `first` to `last` is wanted. */
  hasAny(first: number, last = first): boolean {
    return this.#ranges.some(([from, to]) => from <= last && to >= first);
  }

  /** How many pages of a document of `count` are wanted. */
  countIn(count: number): number {
    let reached = 0;
    let wanted = 0;
    for (const [first, last] of this.#ranges.toSorted((a, b) => a[0] - b[0])) {
      wanted += Math.max(0, Math.min(last, count) - Math.max(first - 1, reached));
      reached = Math.max(reached, Math.min(last, count));
    }
    return wanted;
  }

  /** The highest page that was named. */
  get highest(): number {
    return this.#ranges.reduce((most, [first, last]) => Math.max(most, last === Infinity ? first : last), 0);
  }
}
