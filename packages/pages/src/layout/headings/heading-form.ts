// How a block that may be a heading is set.
import type { FontStyle } from "../../font-style.js";
import type { TextBlock } from "../blocks.js";
import { type SectionNumber, sectionNumberOf } from "./section-numbers.js";

/** A heading may have a word or a number in another font. So much of it must have its own weight, slant and font. */
const MAIN_SHARE = 0.7;
const UNIFORM_SHARE = 0.9;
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
  /** Whether nearly all its letters are in `style`. */
  readonly uniform: boolean;
  /** Undefined if it has several, or is a link. */
  readonly color: number | undefined;
  readonly capitals: boolean;
  readonly centred: boolean;
  /** The same for all blocks that are set alike. */
  readonly look: string;
  /** The level that the file gives it, in a tag or a bookmark. */
  statedLevel: number | undefined = undefined;
  /** Whether the block right before it is a heading. */
  followsHeading = false;

  /** `main` is the part of it whose type counts. */
  constructor(
    readonly block: TextBlock,
    main: TextBlock = block,
  ) {
    const { first, column } = main;
    this.text = block.text;
    this.number = sectionNumberOf(this.text);
    this.title = this.text.slice(this.number?.length ?? 0);
    const letters = lettersOf(main);
    this.size = first.size;
    this.style = first.style;
    // A line that ends in plain type is a paragraph with bold words at its start.
    const isMostly = (count: number): boolean => count > 0 && count >= MAIN_SHARE * letters.all && !letters.endsPlain;
    this.bold =
      letters.all > 0 ? isMostly(letters.bold) : this.number !== undefined && first.spans[0]?.style.bold === true;
    this.italic = isMostly(letters.italic);
    this.uniform = letters.all > 0 && letters.own >= UNIFORM_SHARE * (letters.all + letters.typed);
    const color = first.spans[0]?.color;
    this.color = first.spans.every((span) => span.color === color && span.link === undefined) ? color : undefined;
    this.capitals = isInCapitals(this.title) || (this.uniform && first.style.smallCaps);
    const before = (first.start - column.start) / first.size;
    const after = (column.end - first.end) / first.size;
    this.centred = before > LEAST_INSET && Math.abs(before - after) < CENTRING_TOLERANCE;
    this.look = `${first.style.name} ${Math.round(2 * this.size)} ${this.bold} ${this.capitals} ${this.color}`;
  }
}

/** How many letters a block has: in all, bold, italic, in its main font, and apart from those in a typewriter font. */
interface Letters {
  all: number;
  bold: number;
  italic: number;
  own: number;
  typed: number;
  endsPlain: boolean;
}

function lettersOf({ lines, first }: TextBlock): Letters {
  const letters = { all: 0, bold: 0, italic: 0, own: 0, typed: 0, endsPlain: false };
  for (const { spans } of lines) {
    for (const { text, style, shift } of spans) {
      if (shift !== 0 || style.mathematical || !/\p{L}{2}|\p{Lo}/u.test(text)) continue;
      // Few typewriter fonts have a bold face.
      if (style.monospaced && !style.bold) {
        letters.typed += text.length;
        continue;
      }
      letters.all += text.length;
      if (style.bold) letters.bold += text.length;
      if (style.italic) letters.italic += text.length;
      if (style.name === first.style.name) letters.own += text.length;
      letters.endsPlain = !style.bold && !style.italic;
    }
  }
  return letters;
}

function isInCapitals(text: string): boolean {
  return !/\p{Ll}/u.test(text) && (text.match(/\p{Lu}/gu)?.length ?? 0) >= FEWEST_CAPITALS;
}
