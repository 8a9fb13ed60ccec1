import type { Appearance } from "./css/declarations.js";
import type { FlowWriter } from "./flow-writer.js";

const BOXES = /^(button|text|desc|label|output|rt|noscript|object|video|audio|canvas)$/;
/** Formatting elements may never be closed. */
const MAX_OPEN_FORMATTING = 32;

interface Entry {
  readonly name: string;
  readonly isBox: boolean;
  readonly isContainer: boolean;
}

/** Keeps apart the words on either side of an inline element that is drawn as a box, as a child of a flex box is. */
export class InlineBoxes {
  readonly #flow: FlowWriter;
  /** For each open element, its own entry and those of the formatting elements directly in it. */
  readonly #levels: Entry[][] = [[]];

  constructor(flow: FlowWriter) {
    this.#flow = flow;
  }

  open(name: string, appearance: Appearance): void {
    this.#levels.push([this.#start(name, appearance)]);
  }

  close(): void {
    if (this.#levels.pop()?.[0]?.isBox) this.#flow.space();
  }

  startFormatting(name: string, appearance: Appearance): void {
    const entry = this.#start(name, appearance);
    const level = this.#levels.at(-1);
    if (level && level.length < MAX_OPEN_FORMATTING) level.push(entry);
  }

  endFormatting(name: string): void {
    const level = this.#levels.at(-1) ?? [];
    const at = level.findLastIndex((entry) => entry.name === name);
    if (at >= 0 && level.splice(at, 1)[0]?.isBox) this.#flow.space();
  }

  #start(name: string, { display }: Appearance): Entry {
    const isItem = this.#levels.at(-1)?.at(-1)?.isContainer === true && name !== "sup" && name !== "sub";
    const isBox = isItem || display === "box" || display === "container" || BOXES.test(name);
    if (isBox) this.#flow.space();
    return { name, isBox, isContainer: display === "container" };
  }
}
