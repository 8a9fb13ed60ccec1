import { QuernError } from "@quern/core";
import type { PagePick } from "./assembly.js";

/** Pages counted from 1, in the order wanted: `[3, 1, 2]`, or `"3,1-2"`. `"7-"` runs to the end, and `"last-1"` backwards. */
export type PdfPageList = string | number | readonly number[];

/** Degrees clockwise, a multiple of 90: for all pages, or for lists of the input's pages, as in `{ "1-3": 90 }`. */
export type PdfRotation = number | Readonly<Record<string, number>>;

const RANGE = /^(\d{1,15}|last|end)? ?(?:([-–]) ?(\d{1,15}|last|end)?)?$/i;

/** The indexes of the pages, in a document of `count`. */
export function pageIndexes(list: PdfPageList, count: number): number[] {
  const numberOf = (word: string): number => (/^\d/.test(word) ? Number(word) : count);
  return String(list)
    .split(",")
    .flatMap((part) => {
      const [, from, dash, to] = RANGE.exec(part.trim()) ?? [];
      if (!from && !to) {
        throw new QuernError("CONFIG", `${JSON.stringify(list)} is not a list of pages; give one such as 3,1-2,7-`);
      }
      const first = numberOf(from ?? "1");
      const last = dash ? numberOf(to ?? "last") : first;
      const missing = [first, last].find((number) => number < 1 || number > count);
      if (missing !== undefined) {
        throw new QuernError("CONFIG", `it has no page ${missing}; its pages are counted from 1 to ${count}`);
      }
      const step = last < first ? -1 : 1;
      return Array.from({ length: Math.abs(last - first) + 1 }, (_, at) => first - 1 + at * step);
    });
}

export function picksOf(count: number, list: PdfPageList | undefined, rotate: PdfRotation = 0): PagePick[] {
  const rotations = new Array<number>(count).fill(0);
  const all = [...rotations.keys()];
  const turns = typeof rotate === "object" && rotate !== null ? Object.entries(rotate) : [[undefined, rotate] as const];
  for (const [pages, degrees] of turns) {
    if (typeof degrees !== "number" || degrees % 90 !== 0) {
      throw new QuernError("CONFIG", `a page cannot be rotated by ${degrees}; give 90, 180, 270 or -90`);
    }
    for (const index of pages === undefined ? all : pageIndexes(pages, count)) rotations[index] = degrees;
  }
  const indexes = list === undefined ? all : pageIndexes(list, count);
  return indexes.map((index) => ({ index, rotation: rotations[index] ?? 0 }));
}
