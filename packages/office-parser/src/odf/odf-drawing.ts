import { altText, type Block, division } from "@quern/flow/blocks";
import { resolvePart } from "@quern/parts/part-names";
import type { XmlElement } from "@quern/toolkit/xml";
import { unwrapOleFile } from "../ole/ole-object.js";
import { readObject } from "./odf-object.js";
import type { OdfPackage } from "./odf-package.js";
import type { OdfParagraph } from "./odf-paragraph.js";

export function isDrawing({ name }: XmlElement): boolean {
  return name.startsWith("draw:");
}

/** A frame, a shape or a group (ODF 1.3 part 3, 10). Pictures and formulas go into the paragraph, and text after it. */
export function readDrawing(drawing: XmlElement, paragraph: OdfParagraph, link: string | undefined): void {
  if (drawing.name === "draw:a" || drawing.name === "draw:g") {
    const target = drawing.attr("xlink:href") || link;
    for (const member of drawing.elements().filter(isDrawing)) readDrawing(member, paragraph, target);
    return;
  }
  const alt = altText(drawing.child("svg:title")?.text, drawing.child("svg:desc")?.text);
  const text: Block[] = [];
  const contents = drawing.name === "draw:frame" ? drawing.elements() : [drawing];
  // 10.4.2: a frame's children are alternatives, the best first.
  const shown = contents.find((content) => readContent(content, paragraph, text, { alt, link }));
  if (alt && shown?.name !== "draw:image") paragraph.add({ kind: "image", alt, link });
  paragraph.anchored.push(division("text-box", text));
}

/** True if it shows the frame, so that the alternatives after it are not needed. */
function readContent(
  content: XmlElement,
  paragraph: OdfParagraph,
  text: Block[],
  image: { alt: string; link: string | undefined },
): boolean {
  const { reader } = paragraph;
  switch (content.name) {
    case "draw:image":
      paragraph.add({ kind: "image", source: embedPicture(content, reader.odf), ...image });
      reader.blocksIn(content, text);
      return true;
    case "draw:object":
      return readObject(content, paragraph);
    case "draw:object-ole":
      embedOleObject(content, reader.odf);
      return false;
    case "draw:control":
      paragraph.add({ kind: "run", text: reader.controls.take(content), format: 0, link: image.link });
      return true;
    case "draw:plugin": {
      const part = partOf(content);
      if (part !== undefined && reader.odf.parts.find(part)) reader.odf.embed(part, "ATTACHMENT");
      return false;
    }
    case "table:table":
      reader.blocksOf(content, paragraph.anchored);
      return true;
    default:
      if (!isDrawing(content)) return false;
      for (const child of content.elements()) {
        if (content.name === "draw:text-box" || /^(text:|(table|loext):table$)/.test(child.name))
          reader.blocksOf(child, text);
      }
      return content.name === "draw:text-box";
  }
}

/** The part that an element refers to, unless it refers to something outside the package. */
export function partOf(element: XmlElement): string | undefined {
  const href = element.attr("xlink:href")?.replace(/^#/, "");
  return !href || /^(\.\.\/|\/|[a-z][\w+.-]*:)/i.test(href) ? undefined : resolvePart("", href);
}

function embedPicture(image: XmlElement, odf: OdfPackage): string | undefined {
  const base64 = image.child("office:binary-data")?.text;
  if (base64 === undefined) {
    const part = partOf(image);
    return part === undefined ? image.attr("xlink:href") : odf.embed(part);
  }
  const type = image.attr("draw:mime-type") ?? image.attr("loext:mime-type");
  const extension = /^image\/(?:x-)?(\w+)/.exec(type ?? "")?.[1]?.replace("jpeg", "jpg");
  const name = odf.nextName("image") + (extension ? `.${extension}` : "");
  odf.embeds.add(name, () => ({ name, role: "INLINE", source: Buffer.from(base64, "base64") }));
  return odf.context.addressOf(name);
}

function embedOleObject(object: XmlElement, odf: OdfPackage): void {
  const name = partOf(object) ?? odf.nextName("Object ");
  odf.embeds.add(name, () => {
    const bytes = odf.parts.find(name)?.bytes() ?? Buffer.from(object.text, "base64");
    return bytes.length > 0 ? unwrapOleFile(bytes, name) : undefined;
  });
}
