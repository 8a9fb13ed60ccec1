// How a block that may be a heading is set.
import type { FontStyle } from "../../font-style.js";
import type { TextBlock } from "../blocks.js";
import { type SectionNumber, sectionNumberOf } from "./section-numbers.js";

/** A heading may have a word or a number in another font. So much of it must be in its own. */
const MAIN_SHARE = 0.7;
/** In ems. */
const CENTRING_TOLERANCE = 1;
const LEAST_INSET = 1.5;
/** A shorter word in capitals may be an acronym. */
const FEWEST_CAPITALS = 6;

export class HeadingForm {
  readonly text: string;
  readonly number: SectionNumber | undefined;
  /** The text after the number. */
  readonly title: string;
  /** Those of most of its letters. */
  readonly size: number = 0.5;
  readonly style: FontStyle;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Whether most of its letters are in `style`. */
  readonly uniform: boolean;
  readonly capitals: boolean;
  readonly centred: boolean;
  /** The level that the file gives it, in a tag or a bookmark. */
  statedLevel: number | undefined = undefined;

  constructor(readonly block: TextBlock) {
    const { first, column } = block;
    this.text = block.text;
    this.number = sectionNumberOf(this.text);
    this.title = this.text.slice(this.number?.length ?? 0);
    let [all, bold, italic, main, typed] = [0, 0, 0, 0, 0];
    let endsPlain = false;
    for (const { spans } of block.lines) {
      for (const { text, style, shift } of spans) {
        if (shift !== 0 || style.mathematical || !/\p{L}{2}|\p{Lo}/u.test(text)) continue;
        // Few typewriter fonts have a bold face.
        if (style.monospaced && !style.bold) typed += text.length;
        else {
          all += text.length;
          if (style.bold) bold += text.length;
          if (style.italic) italic += text.length;
          if (style.name === first.style.name) main += text.length;
          endsPlain = !style.bold && !style.italic;
        }
      }
    }
    this.size = first.size;
    this.style = first.style;
    this.bold =
      all > 0
        ? bold >= MAIN_SHARE * all && !endsPlain
        : typed > 0 && this.number !== undefined && first.spans[0]?.style.bold === true;
    this.italic = all > 0 && italic >= MAIN_SHARE * all && !endsPlain;
    this.uniform = all > 0 && main >= 0.9 * all && typed === 0;
    this.capitals = isInCapitals(this.title) || (this.uniform && first.style.smallCaps);
    const [before, after] = [(first.start - column.start) / first.size, (column.end - first.end) / first.size];
    this.centred = before > LEAST_INSET && Math.abs(before - after) < CENTRING_TOLERANCE;
  }
}

function isInCapitals(text: string): boolean {
  return !/\p{Ll}/u.test(text) && (text.match(/\p{Lu}/gu)?.length ?? 0) >= FEWEST_CAPITALS;
}
