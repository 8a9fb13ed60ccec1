// The stage that gives headings their levels, by keeping the outline that leads to the latest.
import type { HeadingForm } from "./heading-form.js";
import { DECIMAL, type SectionNumber } from "./section-numbers.js";

const DEEPEST_LEVEL = 6;
/** Sizes within this ratio are one. */
const SAME_SIZE = 1.04;
/** Larger than this ratio, the size decides even against the numbers. */
const OTHER_SIZE = 1.25;
const BACK_MATTER = /^(?:references|bibliogra|acknowledge?ments?|appendi|annex|index|literatur|参考文献)/i;
/** Named divisions, from the largest. */
const DIVISIONS = ["part", "chapter", "section"];

/** What ranks a heading. */
type Rank = Pick<HeadingForm, "size" | "bold" | "italic" | "capitals" | "centred" | "statedLevel"> & {
  readonly number: SectionNumber | undefined;
  readonly isBackMatter: boolean;
};

export class Outline {
  /** The headings that the text so far stands under, from the outermost. */
  readonly #open: { readonly rank: Rank; readonly level: number }[] = [];
  #hasStarted = false;

  /** Sets the levels of headings that follow those given before. */
  add(headings: readonly HeadingForm[]): void {
    for (const heading of headings) {
      const { size, bold, italic, capitals, centred, statedLevel, number, block } = heading;
      const rank = {
        size,
        bold,
        italic,
        capitals,
        centred,
        statedLevel,
        number,
        isBackMatter: BACK_MATTER.test(heading.text),
      };
      const sibling = this.#closeBefore(rank);
      const parent = this.#open[this.#open.length - 1];
      let level = sibling ?? Math.max((parent?.level ?? 0) + 1, statedLevel ?? depthOf(rank));
      // Text that starts in the middle of a chapter has its lesser headings first.
      if (!this.#hasStarted && !statedLevel && !number && isOutranked(heading, headings)) level = 2;
      if (block.tag?.kind === "heading") level = block.tag.level;
      this.#hasStarted = true;
      this.#open.push({ rank, level });
      block.level = Math.min(DEEPEST_LEVEL, level);
    }
  }

  /** Closes the sections that a heading ends. Returns the level of the one that is its like, if any. */
  #closeBefore(rank: Rank): number | undefined {
    const open = this.#open;
    // A numbered or bookmarked heading closes all that its own kind has opened, whatever came between.
    const kin = open.findLastIndex(
      (other) => byStatement(other.rank, rank) !== undefined && (byStatement(other.rank, rank) as number) >= 0,
    );
    if (kin >= 0) {
      const { rank: other, level } = open[kin] as { rank: Rank; level: number };
      const isSibling = byStatement(other, rank) === 0;
      const goesBelow = !isSibling && !(rank.statedLevel && other.statedLevel) && depthOf(rank) <= 1;
      if (!goesBelow) {
        open.length = isSibling ? kin : kin + 1;
        return isSibling ? level : undefined;
      }
    }
    for (let last = open[open.length - 1]; last; last = open[open.length - 1]) {
      const order = byStatement(last.rank, rank) ?? byLooks(last.rank, rank);
      if (order > 0) return undefined;
      open.pop();
      if (order === 0) return last.level;
    }
    return undefined;
  }
}

function depthOf({ number }: Rank): number {
  return number?.family === DECIMAL ? number.depth : 0;
}

function isOutranked(heading: HeadingForm, others: readonly HeadingForm[]): boolean {
  return others.some(
    (other) =>
      other.size > SAME_SIZE * heading.size && others.some((like) => like !== other && like.size === other.size),
  );
}

/** By what the file or the numbers say: positive if `a` is above `b`, and undefined if they say nothing. */
function byStatement(a: Rank, b: Rank): number | undefined {
  const [one, other] = [a.number, b.number];
  const areDecimal = one?.family === DECIMAL && other?.family === DECIMAL;
  if (a.statedLevel && b.statedLevel && (a.statedLevel !== b.statedLevel || !areDecimal))
    return b.statedLevel - a.statedLevel;
  if (!one || !other) return undefined;
  if (one.family !== other.family) {
    const [first, second] = [DIVISIONS.indexOf(one.family), DIVISIONS.indexOf(other.family)];
    return first >= 0 && second >= 0 ? second - first : first >= 0 && other.depth > 1 ? 1 : undefined;
  }
  // Steps that are numbered 1, 2, 3 inside a section are no chapters.
  const ratio = Math.max(a.size / b.size, b.size / a.size);
  if (one.depth === other.depth) return ratio < SAME_SIZE || (one.depth > 1 && ratio < OTHER_SIZE) ? 0 : undefined;
  const [upper, lower] = one.depth < other.depth ? [a, b] : [b, a];
  return lower.size > SAME_SIZE * upper.size && upper.number?.depth === 1 ? undefined : other.depth - one.depth;
}

/** Positive if `a`, which came first, is above `b`. */
function byLooks(a: Rank, b: Rank): number {
  if (a.size > SAME_SIZE * b.size || b.size > SAME_SIZE * a.size) {
    // Capitals are often set a size smaller than the small letters of a lesser heading.
    const [larger, smaller] = a.size > b.size ? [a, b] : [b, a];
    const isOutweighed =
      larger.size < OTHER_SIZE * smaller.size && smaller.capitals && !larger.capitals && !larger.bold;
    return (isOutweighed ? smaller : larger) === a ? 1 : -1;
  }
  const emphasis = emphasisOf(a) - emphasisOf(b);
  if (emphasis !== 0) return emphasis;
  // In one type, a new kind of numbering starts a lower level, and "References" is the like of "7 Conclusions".
  if (a.number && b.number) return 1;
  return depthOf(a) > 1 && !b.isBackMatter ? 1 : 0;
}

function emphasisOf({ bold, italic, capitals }: Rank): number {
  return (capitals ? 4 : 0) + (bold ? 2 : 0) - (italic ? 1 : 0);
}
