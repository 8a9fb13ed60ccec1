// Text is mostly drawn in order, or nearly so, and then insertion is several times faster than the built-in sort.

/** How many moves for each item are tried before the built-in sort takes over. */
const PATIENCE = 8;

/** A stable sort in place. */
function sort<T>(items: T[], precedes: (a: T, b: T) => boolean): T[] {
  let movesLeft = PATIENCE * items.length;
  for (let at = 1; at < items.length; at++) {
    if (movesLeft < 0) return items.sort((a, b) => (precedes(a, b) ? -1 : precedes(b, a) ? 1 : 0));
    const item = items[at] as T;
    let to = at;
    for (; to > 0 && precedes(item, items[to - 1] as T); to--) items[to] = items[to - 1] as T;
    items[to] = item;
    movesLeft -= at - to;
  }
  return items;
}

const isFurtherLeft = (a: { left: number }, b: { left: number }): boolean => a.left < b.left;
const startsHigher = (a: { top: number }, b: { top: number }): boolean => a.top < b.top;
const standsHigher = (a: { baseline: number }, b: { baseline: number }): boolean => a.baseline < b.baseline;

export function sortByLeft<T extends { left: number }>(items: T[]): T[] {
  return sort<T>(items, isFurtherLeft);
}

export function sortByTop<T extends { top: number }>(items: T[]): T[] {
  return sort<T>(items, startsHigher);
}

/** A sorted copy. */
export function fromTheTop<T extends { baseline: number }>(items: readonly T[]): T[] {
  return sort<T>(items.slice(), standsHigher);
}

/** Apart from `sort`, so that the engine can keep the numbers unboxed. */
export function sortNumbers(numbers: number[]): number[] {
  let movesLeft = PATIENCE * (numbers.length + 128);
  for (let at = 1; at < numbers.length; at++) {
    if (movesLeft < 0) return Array.from(new Float64Array(numbers).sort());
    const number = numbers[at] as number;
    let to = at;
    for (; to > 0 && number < (numbers[to - 1] as number); to--) numbers[to] = numbers[to - 1] as number;
    numbers[to] = number;
    movesLeft -= at - to;
  }
  return numbers;
}
