import { DEEPEST_INDENT } from "../block-elements.js";

/** A quote or a list item: what starts its first line, and what starts the others. */
interface Container {
  first: string | undefined;
  readonly rest: string;
  /** Whether its first line may directly follow the line before. */
  readonly tight: boolean;
  /** Undefined for a quote. */
  readonly marker: string | undefined;
}

const NO_MARKERS: readonly (string | undefined)[] = [];
const NUMBERED = /^(\d+)([.)])$/;

/** Lays out finished lines: inside their quotes and list items, with empty lines between blocks. */
export class BlockWriter {
  readonly #write: (text: string) => void;
  readonly #containers: Container[] = [];
  /** For each depth of containers, the marker of the latest block at that depth, if it was a list item. */
  #latestMarkers = NO_MARKERS;
  #started = false;

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  /** Whether the next line is the first of a list item. */
  get atItemStart(): boolean {
    const first = this.#containers.at(-1)?.first;
    return first !== undefined && first !== "> ";
  }

  enterQuote(): void {
    this.#containers.push({ first: "> ", rest: "> ", tight: false, marker: undefined });
  }

  enterItem(wanted: string, tight: boolean): void {
    const [, number] = NUMBERED.exec(wanted) ?? [];
    const [, before, delimiterBefore] = (number && NUMBERED.exec(this.#latestMarker ?? "")) || [];
    // A reader numbers an item itself, one higher than the last. Only another delimiter makes it start a new list.
    const jumps = before !== undefined && Number(number) !== Number(before) + 1;
    const marker = before === undefined ? wanted : `${number}${jumps === (delimiterBefore === ".") ? ")" : "."}`;
    this.#containers.push({ first: `${marker} `, rest: " ".repeat(marker.length + 1), tight: tight && !jumps, marker });
  }

  /** Returns whether anything was written inside. */
  leave(): boolean {
    return this.#containers.pop()?.first === undefined;
  }

  /** Writes a line, as the first of a new block or as a further one of the last. */
  line(text: string, startsBlock: boolean): void {
    const followsBlock = this.#started && startsBlock;
    this.#started = true;
    if (this.#containers.length > 0) this.#lineInContainers(text, startsBlock, followsBlock);
    else {
      if (startsBlock) this.#latestMarkers = NO_MARKERS;
      this.#write(followsBlock ? `\n${text}\n` : `${text}\n`);
    }
  }

  #lineInContainers(text: string, startsBlock: boolean, followsBlock: boolean): void {
    let prefix = "";
    let gap: string | undefined;
    // Of those that are too deep, only the innermost is shown.
    const all = this.#containers;
    for (const container of all.length > DEEPEST_INDENT ? [...all.slice(0, DEEPEST_INDENT), ...all.slice(-1)] : all) {
      if (container.first !== undefined) gap ??= container.tight ? "" : `${prefix.trimEnd()}\n`;
      prefix += container.first ?? container.rest;
      container.first = undefined;
    }
    if (startsBlock) this.#latestMarkers = all.map(({ marker }) => marker);
    const lead = followsBlock ? (gap ?? `${prefix.trimEnd()}\n`) : "";
    this.#write(`${lead}${text ? prefix + text : prefix.trimEnd()}\n`);
  }

  /** The marker of the item that directly precedes the next block. In a container that is still empty, none does. */
  get #latestMarker(): string | undefined {
    return this.#containers.at(-1)?.first === undefined ? this.#latestMarkers[this.#containers.length] : undefined;
  }
}
