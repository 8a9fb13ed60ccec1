import type { Span } from "@quern/pages/span";
import type { Tag } from "@quern/pages/tags";
import type { Mark } from "../content/mark.js";
import type { PlacedImage } from "../content/page-canvas.js";
import { PageElements } from "./page-elements.js";
import type { StructureTree } from "./structure-tree.js";
import { TagReader } from "./tag-reader.js";

/** Tags that hold less of a page's text are not to be trusted. */
const LEAST_TAGGED_SHARE = 0.2;

/** A page's tags, and its spans with the text that the tags give them. */
export function tagsOf(
  spans: readonly Span[],
  images: readonly PlacedImage[],
  tree: StructureTree,
): { readonly tags: readonly Tag[]; readonly spans: readonly Span[] } | undefined {
  const elements = new PageElements(tree);
  let [tagged, all] = [0, 0];
  for (const span of spans) {
    const content = elements.contentOf(span.mark as Mark | undefined);
    content?.spans.push(span);
    all += span.text.length;
    if (content) tagged += span.text.length;
  }
  if (tagged < LEAST_TAGGED_SHARE * all) return undefined;
  for (const image of images) elements.contentOf(image.mark)?.images.push(image);

  const reader = new TagReader(tree, elements);
  const tags = reader.read();
  const { replaced } = reader;
  return {
    tags,
    spans:
      replaced.size === 0 ? spans : spans.flatMap((span) => (replaced.has(span) ? (replaced.get(span) ?? []) : span)),
  };
}
