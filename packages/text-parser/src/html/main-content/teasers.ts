import { kindOf } from "./find-body.js";
import type { Box, Line, PageTree } from "./page-tree.js";

const MIN_TEASERS = 3;
const MAX_TEASER_LENGTH = 500;
const MIN_HEADLINE_LENGTH = 15;

/** Short boxes of one kind, side by side, each with a linked headline of its own: they lead to other pages. */
export function findTeasers({ boxes }: PageTree): Box[] {
  const headed = new Set<Box>();
  const teasers: Box[] = [];
  for (const box of boxes.toReversed()) {
    const byKind = new Map<string, Box[]>();
    if (box.lines.some(isLinkedHeadline)) headed.add(box);
    for (const child of box.children) {
      if (!headed.has(child)) continue;
      headed.add(box);
      if (child.length > MAX_TEASER_LENGTH || child.children.length === 0 || child.name === "tr") continue;
      const kind = child.name === "article" ? child.name : kindOf(child);
      if (!byKind.get(kind)?.push(child)) byKind.set(kind, [child]);
    }
    for (const group of byKind.values()) if (group.length >= MIN_TEASERS) for (const each of group) teasers.push(each);
  }
  return teasers;
}

function isLinkedHeadline({ length, linkLength }: Line): boolean {
  return length >= MIN_HEADLINE_LENGTH && linkLength >= length * 0.9;
}
