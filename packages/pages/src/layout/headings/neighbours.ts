// What stands around a block that may be a heading.
import { type Block, isPlain, isText, type TextBlock } from "../blocks.js";
import { hasLeader } from "../leaders.js";
import type { Line } from "../line.js";
import { areCentred, widthOf } from "../line-fit.js";
import { endsSentence } from "../sentences.js";
import { LEAST_SPACE, MOST_LINES } from "./candidates.js";
import type { HeadingForm } from "./heading-form.js";

// In ems.
const NARROWEST_PROSE = 14;
/** How many blocks away running text is looked for. */
const REACH = 4;
/** More paragraphs than this in one bold style, one after the other, are an address or a list. */
const LONGEST_BOLD_STACK = 2;

export function isProse({ lines, first, last }: TextBlock): boolean {
  if (lines.length > MOST_LINES) return true;
  if (widthOf(first) < NARROWEST_PROSE) return false;
  return lines.length === 1 ? endsSentence(last) : !last.bold && (endsSentence(last) || !areCentred(first, last));
}

/** The place of one block among those of its page. */
export class Neighbours {
  readonly #blocks: readonly Block[];
  readonly #forms: readonly (HeadingForm | undefined)[];
  readonly #at: number;

  /** `forms` has the form of each block that may be a heading. */
  constructor(blocks: readonly Block[], forms: readonly (HeadingForm | undefined)[], at: number) {
    this.#blocks = blocks;
    this.#forms = forms;
    this.#at = at;
  }

  get before(): Block | undefined {
    return this.#at > 0 ? this.#blocks[this.#at - 1] : undefined;
  }

  /** The next block that a heading could head. */
  get after(): Block | undefined {
    for (let at = this.#at + 1; at < this.#blocks.length; at++) {
      const block = this.#blocks[at];
      if (!isText(block) || (block.role !== "footnote" && block.role !== "margin-note")) return block;
    }
    return undefined;
  }

  /** A line of the nearest paragraph of running text: after the block if there is one, or else before it. */
  get prose(): Line | undefined {
    for (const step of [1, -1]) {
      for (let at = this.#at + step; at >= 0 && Math.abs(at - this.#at) <= REACH; at += step) {
        const block = this.#blocks[at];
        if (isPlain(block) && isProse(block)) return block.lines[block.lines.length >> 1];
      }
    }
    return undefined;
  }

  /** Whether there is white space above the block, or a heading, which has its own. */
  get isSetOff(): boolean {
    const { spaceAbove, first } = this.#blocks[this.#at] as TextBlock;
    return spaceAbove > LEAST_SPACE * first.size || this.before?.kind === "heading";
  }

  get isBeforeNumberedHeading(): boolean {
    return this.#forms[this.#at + 1]?.number !== undefined;
  }

  get isAmongContents(): boolean {
    return [this.before, this.after].some((block) => isText(block) && hasLeader(block.last.text));
  }

  /** Whether the block is one of several short ones in the same type, one after the other. */
  get isInStack(): boolean {
    const [forms, at] = [this.#forms, this.#at];
    const form = forms[at] as HeadingForm;
    const isAlike = (other: HeadingForm | undefined): boolean =>
      other?.look === form.look &&
      other.number?.depth === form.number?.depth &&
      other.number?.family === form.number?.family &&
      !isProse(other.block);
    let [from, to] = [at, at];
    while (from > 0 && at - from <= LONGEST_BOLD_STACK && isAlike(forms[from - 1])) from--;
    while (to - at <= LONGEST_BOLD_STACK && isAlike(forms[to + 1])) to++;
    if (to - from + 1 <= (form.bold ? LONGEST_BOLD_STACK : 1)) return false;
    // The last may still head the text after it, if it stands clear of the others.
    const { after } = this;
    return !(form.bold && to === at && this.isSetOff && isPlain(after) && isProse(after));
  }
}
