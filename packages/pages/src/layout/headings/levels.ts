// Gives headings their levels, by keeping the outline that leads to the latest.
import type { HeadingForm } from "./heading-form.js";
import { DECIMAL } from "./section-numbers.js";

const DEEPEST_LEVEL = 6;
/** Sizes within this ratio are one. */
const SAME_SIZE = 1.04;
/** Past this ratio, the size decides even against the numbers. */
const OTHER_SIZE = 1.25;
/** Named divisions, from the largest. */
const DIVISIONS = ["part", "chapter", "section"];
const BACK_MATTER = /^(?:references|bibliogra|acknowledge?ments?|appendi|annex|index|literatur|参考文献)/i;
const MOST_SERIES = 200;

/** What ranks a heading. It holds none of the heading's page. */
type Rank = Pick<
  HeadingForm,
  "size" | "bold" | "italic" | "capitals" | "color" | "number" | "statedLevel" | "followsHeading"
> & {
  readonly isBackMatter: boolean;
};

interface Section {
  readonly rank: Rank;
  readonly level: number;
}

export class Outline {
  /** The headings that the text so far stands under, from the outermost. */
  readonly #open: Section[] = [];
  /** The level of each series of numbered sections, such as "1", "2", "3" in one type. */
  readonly #series = new Map<string, number>();

  /** Sets the levels of headings that follow those given before. */
  add(headings: readonly HeadingForm[]): void {
    for (const heading of headings) {
      const { size, bold, italic, capitals, color, number, statedLevel, followsHeading, block } = heading;
      const isBackMatter = BACK_MATTER.test(heading.text);
      const rank = { size, bold, italic, capitals, color, number, statedLevel, followsHeading, isBackMatter };
      const series = number?.family === DECIMAL && !statedLevel ? `${number.depth} ${Math.round(size)} ${bold}` : "";
      const isFirst = this.#open.length === 0;
      let level = this.#closeToKin(rank) ?? this.#closeToLevel(this.#series.get(series)) ?? this.#closeByLooks(rank);
      // Text that starts in the middle of a chapter has its lesser headings first.
      if (isFirst && !statedLevel && !number && isOutranked(heading, headings)) level = 2;
      if (block.tag?.kind === "heading") level = block.tag.level;
      if (series && this.#series.size < MOST_SERIES) this.#series.set(series, level);
      this.#open.push({ rank, level });
      block.level = Math.min(DEEPEST_LEVEL, level);
    }
  }

  /** A numbered or bookmarked heading closes all that came after its like or its parent, whatever that looks like. */
  #closeToKin(rank: Rank): number | undefined {
    const at = this.#open.findLastIndex((section) => (byStatement(section.rank, rank) ?? -1) >= 0);
    const kin = this.#open[at];
    if (!kin) return undefined;
    const isSibling = byStatement(kin.rank, rank) === 0;
    this.#open.length = isSibling ? at : at + 1;
    return isSibling ? kin.level : this.#levelUnderOpen(rank);
  }

  /** "8 Conclusions" has the level of "7 Results", even if a heading between them was taken to close that. */
  #closeToLevel(level: number | undefined): number | undefined {
    while (level !== undefined && (this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
    return level;
  }

  #closeByLooks(rank: Rank): number {
    for (let last = this.#open.at(-1), isLatest = true; last; last = this.#open.at(-1), isLatest = false) {
      const order = byStatement(last.rank, rank) ?? (byLooks(last.rank, rank) || this.#amongLike(last, rank, isLatest));
      if (order > 0) break;
      this.#open.pop();
      if (order === 0) return last.level;
    }
    return this.#levelUnderOpen(rank);
  }

  /** For two headings in one type: 1 if the later is still under the earlier, -1 if above it, and 0 if it is its like. */
  #amongLike({ rank: earlier }: Section, later: Rank, isLatest: boolean): number {
    // A new kind of numbering starts a lower level.
    if (earlier.number && later.number) return 1;
    if (earlier.color !== later.color && earlier.color !== undefined && later.color !== undefined) {
      return this.#open.some(({ rank }) => rank.color === later.color && byLooks(rank, later) === 0) ? -1 : 1;
    }
    // "References" is the like of "7 Conclusions", but other words after "7.2" head a part of that.
    if (later.isBackMatter || later.number) return 0;
    return depthOf(earlier) > 1 || (isLatest && later.followsHeading) ? 1 : 0;
  }

  #levelUnderOpen(rank: Rank): number {
    return Math.max((this.#open.at(-1)?.level ?? 0) + 1, rank.statedLevel ?? depthOf(rank));
  }
}

function depthOf({ number }: Rank): number {
  return number?.family === DECIMAL ? number.depth : 0;
}

/** Whether several larger headings follow. One alone is more likely the title. */
function isOutranked({ size }: HeadingForm, headings: readonly HeadingForm[]): boolean {
  const larger = headings.filter((other) => other.size > SAME_SIZE * size);
  return new Set(larger.map((other) => other.size)).size < larger.length;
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
    if (first < 0) return undefined;
    return second >= 0 ? second - first : other.depth > 1 ? 1 : undefined;
  }
  // Steps that are numbered 1, 2, 3 in smaller type inside a section are no chapters.
  const mayBeSteps = one.family === DECIMAL && Math.min(one.depth, other.depth) === 1;
  const ratio = Math.max(a.size / b.size, b.size / a.size);
  if (one.depth === other.depth) return ratio < (mayBeSteps ? SAME_SIZE : OTHER_SIZE) ? 0 : undefined;
  const [upper, lower] = one.depth < other.depth ? [a, b] : [b, a];
  return mayBeSteps && lower.size > SAME_SIZE * upper.size ? undefined : other.depth - one.depth;
}

/** Positive if `a` is set as the greater heading, negative if `b` is, and 0 if they are set alike. */
function byLooks(a: Rank, b: Rank): number {
  const [larger, smaller] = a.size > b.size ? [a, b] : [b, a];
  if (larger.size <= SAME_SIZE * smaller.size) return emphasisOf(a) - emphasisOf(b);
  // Capitals are often set a size smaller than the plain letters of a lesser heading.
  const isOutweighed = larger.size < OTHER_SIZE * smaller.size && smaller.capitals && !larger.capitals && !larger.bold;
  return (isOutweighed ? smaller : larger) === a ? 1 : -1;
}

/** Capitals rank above bold, bold above plain, and plain above italic. */
function emphasisOf({ bold, italic, capitals }: Rank): number {
  return (capitals ? 4 : 0) + (bold ? 2 : 0) - (italic ? 1 : 0);
}
