import { findBody, kindOf, proseOf, sumProse } from "./find-body.js";
import type { PageFacts } from "./page-facts.js";
import { type Box, isInside, type PageTree } from "./page-tree.js";
import { findTeasers } from "./teasers.js";
import { type Cuts, trimArticle } from "./trim-article.js";

export interface Selection extends Cuts {
  readonly body: Box;
}

/** About a long sentence. With less running text, a page is an article only if it says so. */
const MIN_ARTICLE_PROSE = 80;
const MIN_HOLDER_LENGTH = 500;
const MIN_POSTS = 2;
/** A box with this share of links, outside a text that has most of the page's prose, is a menu. */
const MENU_LINK_SHARE = 0.6;
const TEXT_LINK_SHARE = 0.25;
const DOMINANT_SHARE = 0.8;

/** The part of a page that holds its content, and what to leave out of that. */
export function select(tree: PageTree, facts: PageFacts): Selection {
  trustHeadlineHolders(tree);
  const teasers = findTeasers(tree).filter((box) => !box.hint);
  for (const box of teasers) box.hint = "teaser";
  const prose = sumProse(tree);
  const body = findBody(tree, prose);
  const outward = ancestorsOf(body);
  const hasText = (prose.get(body) ?? 0) >= MIN_ARTICLE_PROSE && !outward.some(({ hint }) => hint === "teaser");
  if (facts.kind === "article" && body !== tree.root && (hasText || teasers.length === 0)) {
    return { body, ...trimArticle(tree, body, facts) };
  }
  const isThread =
    facts.kind === "discussion" ||
    outward.some((box) => postsIn(box, prose).some((post) => box === body || isInside(body, post)));
  const article = outward.find(({ name }) => name === "article");
  const isSigned = outward.slice(0, 3).some((box) => box !== tree.root && box.isSigned);
  if (hasText && !isThread && facts.kind !== "listing" && (article || isSigned)) {
    const whole = article ?? body;
    return { body: whole, ...trimArticle(tree, whole, facts) };
  }
  return withoutFurniture(tree, body, hasText && !isThread && facts.kind !== "listing");
}

/** What holds both the page's headline and a text is no furniture, even with a class such as `comments-open`. */
function trustHeadlineHolders({ boxes }: PageTree): void {
  const headline = boxes.find(({ name, length, linkLength }) => name === "h1" && length > linkLength);
  for (const box of headline ? ancestorsOf(headline) : []) {
    const hasText = box.length - box.linkLength >= MIN_HOLDER_LENGTH;
    if (hasText && box.hint !== "unseen" && !/^(aside|nav|footer)$/.test(box.name)) box.hint = undefined;
  }
}

/** From the box itself to the root. */
function ancestorsOf(box: Box): Box[] {
  const found = [];
  for (let each: Box | undefined = box; each; each = each.parent) found.push(each);
  return found;
}

/** The children of `parent` that are signed texts of one kind, as the posts of a forum are. */
function postsIn(parent: Box, prose: ReadonlyMap<Box, number>): Box[] {
  const texts = parent.children.filter((box) => box.isSigned && box.hint !== "label" && (prose.get(box) ?? 0) > 0);
  // Later classes mark odd and even posts, or the accepted answer.
  const familyOf = (box: Box): string => kindOf(box).split(" ", 2).join(" ");
  const counts = new Map<string, number>();
  for (const box of texts) counts.set(familyOf(box), (counts.get(familyOf(box)) ?? 0) + 1);
  return texts.filter((box) => (counts.get(familyOf(box)) ?? 0) >= MIN_POSTS);
}

/**
 * A page that is no article keeps all but its furniture. Comments, teasers and lists of links go only if `isOneText`:
 * elsewhere they are what the page is for.
 */
function withoutFurniture(tree: PageTree, densest: Box, isOneText: boolean): Selection {
  const isMain = ({ name, attributes }: Box): boolean => name === "main" || attributes.get("role") === "main";
  const main = tree.boxes.find((box) => isMain(box) && box.length > 0 && box.hint !== "unseen");
  const body = main ?? tree.root;
  let [inside, all] = [0, 0];
  for (const line of tree.lines) {
    if (!isInside(line, body)) continue;
    all += proseOf(line);
    if (isInside(line, densest)) inside += proseOf(line);
  }
  const isDominant = isOneText && inside >= all * DOMINANT_SHARE;
  const boxes = new Set<Box>();
  for (const box of tree.boxes) {
    if (box === body || !isInside(box, body)) continue;
    const { hint, name, length, linkLength, parent } = box;
    const isBeside = !isInside(box, densest);
    const isMenu = !main && isBeside && box.setting === undefined && linkLength > length * MENU_LINK_SHARE;
    const isBanner = !main && name === "header" && linkLength > length / 2;
    const isExtra = (isOneText && hint === "comments") || (isDominant && ((hint === "teaser" && isBeside) || isMenu));
    const holdsContent = isInside(densest, box) && (isOneText || length > body.length / 2);
    // Among the text, a name such as "print" or "next" is as likely that of a subject.
    const isText = !isBeside && name !== "nav" && length >= MIN_ARTICLE_PROSE && linkLength < length * TEXT_LINK_SHARE;
    const isCut = hint === "unseen" || (hint === "furniture" && name !== "form" && !isText) || isBanner || isExtra;
    if (boxes.has(parent as Box) || (isCut && !holdsContent)) boxes.add(box);
  }
  return { body, boxes, lines: new Set() };
}
