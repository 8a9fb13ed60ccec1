import { type Block, division } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import type { SourcePart } from "../drawing/source-part.js";
import { readTextBody } from "../drawing/text-body.js";
import { paragraphBlocks, type ShapeParagraph } from "../slides/paragraphs.js";

const MAX_LEVEL = 8;

/** A diagram's data model (ECMA-376 part 1, 21.4.3) as the nested list that its text pane shows. */
export function smartArtBlock(model: XmlElement, part: SourcePart): Block {
  const points = model.child("dgm:ptLst")?.elements("dgm:pt") ?? [];
  const unvisited = new Map(points.map((point) => [point.attr("modelId"), point]));
  const children = childrenByParent(model);
  const paragraphs: ShapeParagraph[] = [];
  const documents = points.filter((point) => point.attr("type") === "doc");
  // After the tree come any points with text that it does not reach.
  const stack = [...documents, ...points].map((point) => ({ id: point.attr("modelId"), level: 0 })).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const point = unvisited.get(next.id);
    if (!point) continue;
    unvisited.delete(next.id);
    const lines = readTextBody(point.child("dgm:t"), part);
    for (const { inlines } of lines) paragraphs.push({ inlines, level: next.level, bullet: "bullet" });
    const level = Math.min(next.level + (lines.length > 0 ? 1 : 0), MAX_LEVEL);
    for (const id of children.get(next.id)?.toReversed() ?? []) stack.push({ id, level });
  }
  return division("diagram", paragraphBlocks(paragraphs));
}

/** The ids under each point, in order. A child comes between the labels of the lines that lead to it and from it. */
function childrenByParent(model: XmlElement): Map<string | undefined, (string | undefined)[]> {
  const connections = (model.child("dgm:cxnLst")?.elements("dgm:cxn") ?? [])
    .filter((connection) => (connection.attr("type") ?? "parOf") === "parOf")
    .sort((a, b) => Number(a.attr("srcOrd")) - Number(b.attr("srcOrd")));
  const children = new Map<string | undefined, (string | undefined)[]>();
  for (const connection of connections) {
    const siblings = children.get(connection.attr("srcId")) ?? [];
    siblings.push(connection.attr("parTransId"), connection.attr("destId"), connection.attr("sibTransId"));
    children.set(connection.attr("srcId"), siblings);
  }
  return children;
}
