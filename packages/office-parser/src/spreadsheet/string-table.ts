import type { FontRun } from "./cell-fonts.js";

const BLOCK_STRINGS = 2048;

interface Block {
  readonly text: string;
  readonly ends: Uint32Array;
}

/**
 * A workbook's shared strings, the one part of it that must stay in memory. They are joined in blocks: a string of
 * its own takes several times the room of its letters, and may keep the XML that it was cut from alive.
 */
export class StringTable {
  readonly #blocks: Block[] = [];
  readonly #runs = new Map<number, readonly FontRun[]>();
  #latest: string[] = [];

  get size(): number {
    return this.#blocks.length * BLOCK_STRINGS + this.#latest.length;
  }

  /** The places where the font of a rich string changes. */
  runsOf(index: number): readonly FontRun[] | undefined {
    return this.#runs.size === 0 ? undefined : this.#runs.get(index);
  }

  add(text: string, runs?: readonly FontRun[]): void {
    const changes = runs?.filter(({ font }, at) => font !== runs[at - 1]?.font);
    if (changes?.length) this.#runs.set(this.size, changes);
    if (this.#latest.push(text) < BLOCK_STRINGS) return;
    const ends = new Uint32Array(BLOCK_STRINGS + 1);
    for (let at = 0; at < BLOCK_STRINGS; at++)
      ends[at + 1] = (ends[at] as number) + (this.#latest[at] as string).length;
    this.#blocks.push({ text: this.#latest.join(""), ends });
    this.#latest = [];
  }

  get(index: number): string | undefined {
    if (!(Number.isInteger(index) && index >= 0 && index < this.size)) return undefined;
    const at = index % BLOCK_STRINGS;
    const block = this.#blocks[(index - at) / BLOCK_STRINGS];
    return block ? block.text.slice(block.ends[at], block.ends[at + 1]) : this.#latest[at];
  }
}
