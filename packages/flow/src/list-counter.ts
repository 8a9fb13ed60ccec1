/** The deepest level that any of the formats has. */
const LAST_LEVEL = 9;

export function listLevel(stored: number): number {
  return Math.min(Math.max(Math.trunc(stored) || 0, 0), LAST_LEVEL);
}

/** Numbers the items of one list. An item starts the levels below it again. */
export class ListCounter {
  /** The latest number of each level, down to that of the latest item. */
  readonly values: (number | undefined)[] = [];

  /** `start` is the number of a level's first item, and `restart` the number that this item has whatever came before. */
  next(level: number, start = 1, restart?: number): number {
    const before = this.values[level];
    const value = restart ?? (before === undefined ? start : before + 1);
    this.values.length = level;
    this.values[level] = value;
    return value;
  }

  /** Starts `level` and those below it again. */
  reset(level = 0): void {
    this.values.length = Math.min(this.values.length, level);
  }
}
