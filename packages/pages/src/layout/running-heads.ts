import { RecentCache } from "../recent-cache.js";
import type { Block } from "./blocks.js";
import type { Line } from "./line.js";

const REMEMBERED_LINES = 256;
const LONGEST_HEAD = 200;

/** Lines that come again in the same place at the start or the end of pages, with at most their numbers changed. */
export class RunningHeads {
  readonly #counts = new RecentCache<string, number>(REMEMBERED_LINES);
  readonly #keys = new WeakMap<Line, string>();

  /** Only lines that are bold, or no smaller than `smallest`, are of interest. */
  note(blocks: readonly Block[], smallest: number): void {
    for (const block of blocks.length > 3 ? [blocks[0], blocks[1], blocks.at(-1)] : blocks) {
      const line = block?.kind === "paragraph" ? block.lines[0] : undefined;
      if (!line || line.text.length > LONGEST_HEAD || (!line.bold && line.size < smallest)) continue;
      const key = `${Math.round(line.baseline)} ${line.text.replace(/\d+/g, "")}`;
      this.#keys.set(line, key);
      this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    }
  }

  has(line: Line): boolean {
    return (this.#counts.get(this.#keys.get(line) ?? "") ?? 0) > 1;
  }
}
