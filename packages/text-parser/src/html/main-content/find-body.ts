import { type Hint, isCalledContent } from "./hints.js";
import { type Box, isInside, type Line, type PageTree } from "./page-tree.js";

/** A line up to this long is a label, unless it is code or stands in a list or a table. */
const LABEL_LENGTH = 25;
/** What is left of a score at each level where text branches. A parent wins only if its other children add a third. */
const DECAY = 0.75;
/** A child with this share of its parent's text is only wrapped by it. */
const WRAPPED_SHARE = 0.98;
const LINK_COST = 0.25;
/** What is left of the score of a box that has a hint, or lies in one. Wrappers of a whole page often have one. */
const TRUST: Readonly<Record<Hint, number>> = { unseen: 0.1, comments: 0.1, teaser: 0.2, furniture: 0.4, label: 0.5 };
const CALLED_CONTENT_BONUS = 1.3;
const ARTICLE_SHARE = 0.6;
const LAYOUT_CLASS = / (row|col|container|wrapper|clearfix) /;
const NOT_BODIES = /^(p|h[1-6]|pre|tr|tbody|thead|blockquote|figure|dd|dt)$/;

/** How much running text a line has. */
export function proseOf({ length, linkLength, box }: Line): number {
  if (box.setting === "heading" || linkLength > length * 0.7) return 0;
  const isTerse = box.setting === "code" || box.setting === "table" || box.setting === "list";
  return Math.max(length - linkLength - LABEL_LENGTH, isTerse ? (length - linkLength) / 2 : 0);
}

/** For each box, the running text in it but not in its parts that have a hint. */
export function sumProse({ boxes }: PageTree): Map<Box, number> {
  const sums = new Map<Box, number>();
  for (const box of boxes.toReversed()) {
    let sum = 0;
    for (const line of box.lines) sum += proseOf(line);
    for (const child of box.children) if (!child.hint) sum += sums.get(child) ?? 0;
    sums.set(box, sum);
  }
  return sums;
}

/** The box in which the page's running text is densest, widened to take in other parts of the same text. */
export function findBody(tree: PageTree, prose: ReadonlyMap<Box, number>): Box {
  const scores = new Map<Box, number>();
  for (const box of tree.boxes.toReversed()) {
    let score = 0;
    for (const line of box.lines) score += proseOf(line) - LINK_COST * line.linkLength;
    for (const child of box.children) {
      if (child.hint) continue;
      const isWrapper = child.children.some((inner) => inner.length >= child.length * WRAPPED_SHARE);
      const isPart = child.children.length === 0 || isWrapper || NOT_BODIES.test(child.name) || isList(child);
      score += (scores.get(child) ?? 0) * (isPart ? 1 : DECAY);
    }
    scores.set(box, score);
  }
  const trusts = new Map<Box | undefined, number>();
  let best = { box: tree.root, score: 0 };
  for (const box of tree.boxes) {
    const trust = Math.min(trusts.get(box.parent) ?? 1, box.hint ? TRUST[box.hint] : 1);
    trusts.set(box, trust);
    const score = (scores.get(box) ?? 0) * trust * (isCalledContent(box.classWords) ? CALLED_CONTENT_BONUS : 1);
    if (score > 0 && score >= best.score && !NOT_BODIES.test(box.name)) best = { box, score };
  }
  return narrowed(widened(best.box, prose), tree, prose);
}

/** An only `article` that has most of the text is taken at its word. */
function narrowed(body: Box, { boxes }: PageTree, prose: ReadonlyMap<Box, number>): Box {
  const [article, other] = boxes.filter((box) => box.name === "article" && !box.hint && isInside(box, body));
  return article && !other && (prose.get(article) ?? 0) >= (prose.get(body) ?? 0) * ARTICLE_SHARE ? article : body;
}

function isList({ name }: Box): boolean {
  return /^(ul|ol|li|dl|table|td)$/.test(name);
}

/** A text that advertisements or sections cut up lies in boxes of one kind, side by side. */
function widened(start: Box, prose: ReadonlyMap<Box, number>): Box {
  const proseIn = (box: Box): number => prose.get(box) ?? 0;
  let body = start;
  for (let part = start; part.parent && proseIn(part) <= proseIn(body) * 1.1; part = part.parent) {
    const kind = kindOf(part);
    const hasTwin = part.parent.children.some(
      (other) => other !== part && !other.hint && kindOf(other) === kind && proseIn(other) > LABEL_LENGTH,
    );
    if (hasTwin && part.name !== "article" && kind !== "div " && !LAYOUT_CLASS.test(part.classWords))
      body = part.parent;
  }
  return body;
}

/** Boxes of one kind have the same name and classes, but for numbers. */
export function kindOf({ name, attributes }: Box): string {
  return `${name} ${attributes.get("class")?.replace(/\d+/g, "").trim() ?? ""}`;
}
