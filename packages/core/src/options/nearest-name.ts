/** A name counts as a misspelling of another if at most one in this many of its letters has to change. */
const LETTERS_PER_EDIT = 3;

/** The name that `given` most likely misspells, if any is near enough. Letter case, `-` and `_` make no difference. */
export function nearestName(given: string, names: readonly string[]): string | undefined {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  let nearest: string | undefined;
  let least = Math.floor(given.length / LETTERS_PER_EDIT) + 1;
  for (const name of names) {
    const distance = editDistance(fold(given), fold(name));
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest;
}

/** The optimal string alignment distance: insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const table = new Uint32Array((a.length + 1) * width);
  const at = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i * width + j] =
        i === 0 || j === 0
          ? i + j
          : Math.min(
              at(i - 1, j) + 1,
              at(i, j - 1) + 1,
              at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
              isSwap ? at(i - 2, j - 2) + 1 : Infinity,
            );
    }
  }
  return table.at(-1) ?? 0;
}
