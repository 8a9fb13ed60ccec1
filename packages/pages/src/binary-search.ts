import { firstAbove } from "@quern/binary-search";

/** The index of the last of some sorted numbers that is not after `place`; -1 if there is none. */
export function indexIn(sorted: readonly number[], place: number): number {
  return firstAbove(sorted, place) - 1;
}
