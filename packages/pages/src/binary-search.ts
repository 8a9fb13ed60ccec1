/** The index of the last of some sorted numbers that is not after `place`; -1 if there is none. */
export function indexIn(sorted: readonly number[], place: number): number {
  let after = 0;
  for (let end = sorted.length; after < end; ) {
    const half = (after + end) >> 1;
    if ((sorted[half] as number) <= place) after = half + 1;
    else end = half;
  }
  return after - 1;
}
