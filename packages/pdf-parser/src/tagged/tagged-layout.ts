import type { Block } from "@quern/pages/layout/blocks";
import { hasRightToLeft, textOf } from "@quern/pages/layout/line";
import { layOut } from "@quern/pages/layout/page-layout";
import type { Span } from "@quern/pages/span";
import { rightToLeftBalance } from "@quern/pages/text/bidi";
import type { Mark } from "../content/mark.js";
import type { PageCanvas } from "../content/page-canvas.js";
import { PageElements } from "./page-elements.js";
import type { StructureTree } from "./structure-tree.js";
import { TaggedBlocks } from "./tagged-blocks.js";

/** A page's blocks by its structure elements. Undefined if they hold too little of its text to be trusted. */
export function layOutTagged(spans: readonly Span[], canvas: PageCanvas, tree: StructureTree): Block[] | undefined {
  const elements = new PageElements(tree);
  const untagged: Span[] = [];
  let balance = 0;
  let top = Infinity;
  for (const span of spans) {
    const content = elements.contentOf(span.mark as Mark | undefined);
    (content?.spans ?? untagged).push(span);
    balance += content ? span.text.length : -span.text.length / 4;
    if (content && span.angle === 0) top = Math.min(top, span.baseline);
  }
  if (balance < 0) return undefined;
  for (const image of canvas.images) elements.contentOf(image.mark)?.images.push(image);

  const rightToLeft = hasRightToLeft(spans) && rightToLeftBalance(textOf(spans)) > 0;
  // Running heads and page numbers are outside the tree. They are kept, before the page's text or after it.
  const isAbove = (span: Span): boolean => span.angle === 0 && span.baseline < top;
  const around = (part: readonly Span[]): Block[] =>
    layOut(part, canvas.paths, tree.host).map((block) =>
      block.kind === "paragraph" ? { kind: "paragraph", lines: block.lines, tagged: true } : block,
    );
  return [
    ...around(untagged.filter(isAbove)),
    ...new TaggedBlocks(tree, elements, rightToLeft).inside(elements.root),
    ...around(untagged.filter((span) => !isAbove(span))),
  ];
}
