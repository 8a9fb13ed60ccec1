import { proseOf } from "./find-body.js";
import { comparable, hostOf, type PageFacts } from "./page-facts.js";
import { type Box, isInside, type Line, type PageTree } from "./page-tree.js";

/** What to leave out of a box. */
export interface Cuts {
  readonly boxes: ReadonlySet<Box>;
  readonly lines: ReadonlySet<Line>;
}

const MIN_TEXT_PARAGRAPHS = 3;
const TAIL_LINES = 4;
const MAX_LABEL_LENGTH = 30;
/** As in "Read more:". */
const TEASER_LABEL = /^[^:：.]{3,20}[:：]/;
const APPEAL = /^\W*(follow|subscribe|sign up|like us|join us|click here|get the latest)\b/i;
const LINK_LINE_SHARE = 0.75;
/** A line this long is the article's own even if it does not end as a sentence does. */
const PARAGRAPH_LENGTH = 100;
const SENTENCE_END = /[.!?:…。！？।؟]["'”’»)\]]*\s*$/;
const ADVERTISEMENT =
  /^\W*(advertisement|advert|sponsored|anzeige|werbung|publicit[éeà]|publicidade?|реклама|广告|広告)\W*$/i;

/** Leaves out of an article's body what is about the article, or leads away from it. */
export function trimArticle(tree: PageTree, body: Box, facts: PageFacts): Cuts {
  const boxes = new Set<Box>();
  for (const box of tree.boxes) {
    if (box === body || !isInside(box, body)) continue;
    const isCut =
      box.hint !== undefined && box.setting !== "quote" && !(box.hint === "label" && box.setting === "table");
    // An article inside another is a comment or a related one (HTML Standard 4.3.2).
    const isRelated =
      box.name === "article" && box.linkLength > 0 && body.name === "article" && box.length < body.length / 2;
    const isTitleBlock = box.name === "header" && facts.kind === "article" && box.parent?.name !== "section";
    if ((isCut && !isMisnamedText(box, body)) || isRelated || isTitleBlock || boxes.has(box.parent as Box))
      boxes.add(box);
  }
  const all = tree.lines.filter((line) => isInside(line, body) && !boxes.has(line.box));
  const captions = new Set<string>();
  const isRepeatedCaption = ({ box, text }: Line): boolean =>
    box.setting === "figure" && captions.size === captions.add(comparable(text)).size;
  let kept = all.filter((line) => !ADVERTISEMENT.test(line.text) && !isRepeatedCaption(line));
  // Documentation is also written in `article` elements, and its lists of links are content.
  if (facts.kind === "article")
    kept = withoutTeaserLines(
      kept.filter((line) => !isHeadline(line, facts)),
      facts,
    );
  const tail = Math.max(1, kept.length - TAIL_LINES);
  kept = kept.filter((line, at) => at < tail || !isAppeal(line));
  const [first, last] = [kept.findIndex(isRunningText), kept.findLastIndex(isRunningText)];
  if (first >= 0 && facts.kind === "article") {
    const usual = usualNames(kept);
    kept = kept.filter((line, at) => (at >= first && at <= last) || belongsAtEdge(line, usual));
  }
  while (kept.at(-1)?.box.setting === "heading") kept.pop();
  const keptSet = new Set(kept);
  return { boxes, lines: new Set(all.filter((line) => !keptSet.has(line))) };
}

/** Paragraphs that are much of the body are part of it, whatever their box is called: `read-more`, `with-ads`. */
function isMisnamedText({ name, hint, children, length, linkLength }: Box, body: Box): boolean {
  if (hint !== "furniture" || name !== "div" || linkLength > length * 0.1 || length < body.length / 3) return false;
  return children.filter((child) => child.name === "p" && !child.hint).length >= MIN_TEXT_PARAGRAPHS;
}

/** Drops the lines that lead to the site's other pages, and the heading or label that brings them in. */
function withoutTeaserLines(lines: readonly Line[], facts: PageFacts): Line[] {
  const leadsAway = lines.map((line) => isTeaserLine(line, facts));
  return lines.filter(({ box, length, text }, at) => {
    const isLabel = box.setting === "heading" || (length < MAX_LABEL_LENGTH && !/[.!?。]\W*$/.test(text));
    return !leadsAway[at] && !(isLabel && leadsAway[at + 1] && (leadsAway[at + 2] ?? true));
  });
}

function isTeaserLine({ length, linkLength, box, href, text }: Line, { host }: PageFacts): boolean {
  if (linkLength === 0 || box.setting === "code" || box.setting === "table" || box.setting === "quote") return false;
  const label = TEASER_LABEL.exec(text.trimStart())?.[0].length ?? 0;
  if (label > 0 && linkLength >= (length - label) * 0.9) return true;
  const target = hostOf(href);
  const isElsewhere =
    host !== undefined && target !== undefined && !target.endsWith(host) && !/[?&](url|u|text)=/.test(href ?? "");
  return !isElsewhere && linkLength > length * LINK_LINE_SHARE;
}

/** A line at the end that asks the reader to follow or to subscribe. */
function isAppeal({ text, length, linkLength }: Line): boolean {
  return linkLength > 0 && length < 2 * PARAGRAPH_LENGTH && APPEAL.test(text);
}

/** The headline is the document's title, and is in its metadata. */
function isHeadline({ box, text, length }: Line, { titles }: PageFacts): boolean {
  if (length > 2 * PARAGRAPH_LENGTH) return false;
  const line = comparable(text);
  const share = box.name === "h1" ? 0.3 : box.setting === "heading" ? 0.5 : 0.8;
  return titles.some((title) => line.length >= title.length * share && title.includes(line));
}

function isRunningText(line: Line): boolean {
  if (line.box.setting === "figure") return false;
  return proseOf(line) > 0 && (line.length >= PARAGRAPH_LENGTH || SENTENCE_END.test(line.text));
}

function usualNames(lines: readonly Line[]): ReadonlySet<Box | undefined> {
  return new Set(lines.filter(isRunningText).map(({ box }) => (box.name === "p" ? box.parent : box)));
}

/** Before the first paragraph and after the last, a short line stays if it stands where the paragraphs do. */
function belongsAtEdge({ box }: Line, holders: ReadonlySet<Box | undefined>): boolean {
  if (box.setting !== undefined) return true;
  return holders.has(box) || (box.name === "p" && holders.has(box.parent));
}
