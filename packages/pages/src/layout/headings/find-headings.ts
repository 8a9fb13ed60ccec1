// The stage that tells headings from paragraphs. It weighs their looks, the file's tags and its bookmarks.
import type { Box } from "../../geometry.js";
import type { Bookmark } from "../../tags.js";
import { type Block, isText } from "../blocks.js";
import type { PageContent } from "../page.js";
import { BookmarkIndex } from "./bookmarks.js";
import { isSentence, mayBeHeading } from "./candidates.js";
import { withoutFrontMatter } from "./front-matter.js";
import { HeadingForm } from "./heading-form.js";
import { LARGER, looksLikeHeading, MUCH_LARGER, type Surroundings, scaleOf } from "./heading-looks.js";
import { Outline } from "./levels.js";
import { isProse, Neighbours } from "./neighbours.js";
import { RepeatedHeadings } from "./repeats.js";
import { DECIMAL } from "./section-numbers.js";
import { withChapterLabelsJoined, withStackedLinesJoined } from "./stacked-lines.js";

const MOST_LOOKS = 200;

/** Finds the headings of one document, page by page. */
export class HeadingFinder {
  readonly #bookmarks: BookmarkIndex;
  readonly #repeats = new RepeatedHeadings();
  readonly #outline = new Outline();
  /** Those of the headings so far. */
  readonly #looks = new Set<string>();
  /** Whether the file's tags mark headings, so that what they call a paragraph mostly is one. */
  #tagsHeadings = false;
  #isTitlePage = true;

  constructor(bookmarks: readonly Bookmark[]) {
    this.#bookmarks = new BookmarkIndex(bookmarks);
  }

  /** Call for each page as it is read, some pages ahead of `find`. */
  note({ tags }: PageContent): void {
    this.#tagsHeadings ||= tags?.some(({ kind }) => kind === "heading") === true;
  }

  /** The blocks, with some paragraphs made headings. `rules` are in the frame of their text. */
  find(given: readonly Block[], page: number, bodySize: number, rules: readonly Box[]): Block[] {
    const blocks = withStackedLinesJoined(given, bodySize);
    const forms = blocks.map((block, at) =>
      mayBeHeading(block, at > 0 ? blocks[at - 1] : undefined, bodySize) ? new HeadingForm(block) : undefined,
    );
    const found: HeadingForm[] = [];
    for (let at = 0; at < forms.length; at++) {
      const form = forms[at];
      if (!form) continue;
      const neighbours = new Neighbours(blocks, forms, at);
      if (!this.#isHeading(form, { neighbours, bodySize, rules, isKnownLook: this.#looks.has(form.look) })) continue;
      form.block.kind = "heading";
      form.followsHeading = neighbours.before?.kind === "heading";
      if (this.#looks.size < MOST_LOOKS) this.#looks.add(form.look);
      found.push(form);
    }
    const kept = this.#isTitlePage ? withoutFrontMatter(found, blocks) : found;
    if (kept !== found) for (const form of found) if (!kept.includes(form)) form.block.kind = "paragraph";
    this.#isTitlePage &&= !blocks.some(isText);
    this.#outline.add(this.#repeats.without(withChapterLabelsJoined(blocks, kept, bodySize), page));
    return blocks;
  }

  #isHeading(form: HeadingForm, around: Surroundings): boolean {
    const { block, number, bold } = form;
    const { tag } = block;
    if (tag?.kind === "heading") {
      form.statedLevel = tag.level;
      // Writers give a paragraph the style of a heading and then undo its looks.
      return bold || !(block.lines.length > 1 && isProse(block) && isSentence(form)) || scaleOf(form, around) >= LARGER;
    }
    const looksIt = looksLikeHeading(form, around);
    if (!this.#bookmarks.isEmpty && this.#isBookmarked(form, looksIt, around)) return true;
    if (!looksIt || !tag) return looksIt;
    const scale = scaleOf(form, around);
    if (this.#tagsHeadings) return scale >= MUCH_LARGER || (bold && (scale >= LARGER || number?.family === DECIMAL));
    return !tag.item || bold || scale >= LARGER;
  }

  /** A bookmark confirms a heading and sets its level. One that is due makes a heading of what only stands out a little. */
  #isBookmarked(form: HeadingForm, looksIt: boolean, around: Surroundings): boolean {
    const { neighbours } = around;
    const standsOut = looksIt || form.bold || form.capitals || form.italic || form.size > around.bodySize + 0.5;
    const bookmark = standsOut || (form.number && neighbours.isSetOff) ? this.#bookmarks.find(form.text) : undefined;
    if (!bookmark || !(looksIt || (bookmark.isDue && !neighbours.isInStack && !neighbours.isAmongContents)))
      return false;
    this.#bookmarks.pass(bookmark);
    if (!this.#tagsHeadings) form.statedLevel = bookmark.level;
    return true;
  }
}
