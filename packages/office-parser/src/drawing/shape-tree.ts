import { altText, type Block, type Inline, inlineBlock } from "@quern/flow/blocks";
import { ifReadable } from "@quern/parts/readable";
import type { XmlElement } from "@quern/toolkit/xml";
import { equationOfFile } from "../ole/equation-object.js";
import { paragraphBlocks, type ShapeParagraph } from "../slides/paragraphs.js";
import type { Box } from "../slides/reading-order.js";
import { graphicBlocks } from "./graphic-data.js";
import { childNamed, linkOf, type SourcePart } from "./source-part.js";
import { readTextBody, type TextOptions } from "./text-body.js";

const SHAPES: ReadonlySet<string> = new Set(["sp", "cxnSp", "pic", "graphicFrame"]);
const HOLDERS = /^(grpSp|\w+Anchor)$/;

/** The shapes inside a shape tree or a drawing, in their order, out of any groups and anchors. */
export function shapesIn(parent: XmlElement | undefined): XmlElement[] {
  return membersOf(parent).flatMap((member) => (isGroup(member) ? shapesIn(member) : [member]));
}

export function isGroup({ local }: XmlElement): boolean {
  return HOLDERS.test(local);
}

/** The shapes and groups that are directly inside one. */
export function membersOf(parent: XmlElement | undefined): XmlElement[] {
  return (parent?.elements() ?? []).flatMap((child) => {
    if (SHAPES.has(child.local) || isGroup(child)) return [child];
    if (child.name !== "mc:AlternateContent") return [];
    // The fallback is a picture of an equation, or a notice that something cannot be shown.
    const chosen = membersOf(child.child("mc:Choice"));
    return chosen.length > 0 ? chosen : membersOf(child.child("mc:Fallback"));
  });
}

/** Where a shape or a group lies in the group around it (ECMA-376 part 1, 20.1.7.6). */
export function boxOf(shape: XmlElement): Box | undefined {
  const transform = childNamed(childNamed(shape, "spPr") ?? childNamed(shape, "grpSpPr") ?? shape, "xfrm");
  const [offset, extent] = [transform?.child("a:off"), transform?.child("a:ext")];
  if (!offset || !extent) return undefined;
  const [left, top] = [Number(offset.attr("x")), Number(offset.attr("y"))];
  return { left, top, right: left + Number(extent.attr("cx")), bottom: top + Number(extent.attr("cy")) };
}

/** A shape's non-visual properties: `nvSpPr`, `nvPicPr` and so on. */
export function identityOf(shape: XmlElement): XmlElement | undefined {
  return shape.elements().find(({ local }) => local.startsWith("nv"));
}

export function shapeParagraphs(shape: XmlElement, part: SourcePart, options: TextOptions = {}): ShapeParagraph[] {
  const body = childNamed(shape, "txBody");
  return body
    ? readTextBody(body, part, { ...options, link: linkOf(childNamed(identityOf(shape), "cNvPr"), part) })
    : [];
}

/** What a shape shows. Its pictures are queued for embedding. */
export function shapeBlocks(shape: XmlElement, part: SourcePart, options?: TextOptions): Block[] {
  if (shape.local === "pic") return [pictureBlock(shape, part)];
  const data = shape.child("a:graphic")?.child("a:graphicData");
  if (!data) return paragraphBlocks(shapeParagraphs(shape, part, options));
  const object = data.find("p:oleObj");
  const equation = equationOf(object, part);
  if (equation) return [inlineBlock(equation)];
  const preview = data.find("p:pic");
  if (object) part.opc.embedObject(part.name, object.attr("r:id"), preview?.find("a:blip")?.attr("r:embed"));
  return preview ? [pictureBlock(preview, part, shape)] : graphicBlocks(part.opc, part.name, data);
}

function pictureBlock(picture: XmlElement, part: SourcePart, described = picture): Block {
  const properties = childNamed(identityOf(described), "cNvPr");
  const blip = picture.find("a:blip");
  const source = part.opc.embed(part.name, blip?.attr("r:embed") ?? blip?.attr("r:link"));
  const alt = altText(properties?.attr("title"), properties?.attr("descr"));
  return inlineBlock({ kind: "image", source, alt, link: linkOf(properties, part) });
}

/** An object of Equation Editor or MathType is written as its equation. */
function equationOf(object: XmlElement | undefined, { opc, name }: SourcePart): Inline | undefined {
  const target = object?.attr("progId")?.startsWith("Equation.") ? opc.target(name, object.attr("r:id")) : undefined;
  return target === undefined ? undefined : ifReadable(() => equationOfFile(opc.bytes(target)));
}
