import { altText, division, type Inline, plainParagraph } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import { EQUATION_PROGRAM } from "../ole/equation-object.js";
import { equationOfXml } from "../word/equation-xml.js";
import { chosenBranch } from "./alternate-content.js";
import type { DocxStory } from "./docx-story.js";

/** The alt text and the link of the shape that is being read. The first picture in it takes the alt text. */
interface Described {
  alt: string;
  link: string | undefined;
  /** The latest VML picture, which stands for an object that follows it. */
  pictureId?: string | undefined;
}

/** A DrawingML or VML drawing, or an OLE object. Pictures go into the paragraph, and text after it. */
export function readDrawing(drawing: XmlElement, story: DocxStory, link: string | undefined): void {
  const equation = equationOf(drawing, story);
  if (equation) story.builder.add(equation);
  else readShape(drawing, story, { alt: "", link });
}

function equationOf(drawing: XmlElement, { references }: DocxStory): Inline | undefined {
  const object = drawing.child("o:OLEObject");
  if (!object) return equationOfXml(drawing.child("v:shape")?.attr("equationxml"));
  return EQUATION_PROGRAM.test(object.attr("ProgID") ?? "")
    ? references.equation(object.attr("r:id") ?? object.attr("ObjectID"))
    : undefined;
}

function readShape(shape: XmlElement, story: DocxStory, described: Described): void {
  readParts(shape, story, described);
  if (described.alt) addImage(undefined, story, described);
}

function addImage(source: string | undefined, { builder }: DocxStory, described: Described): void {
  if (source !== undefined || described.alt)
    builder.add({ kind: "image", source, alt: described.alt, link: described.link });
  described.alt = "";
}

function readParts(parent: XmlElement, story: DocxStory, described: Described): void {
  const { builder, references } = story;
  for (const element of parent.children) {
    if (typeof element === "string") continue;
    switch (element.name) {
      case "wp:docPr":
      case "pic:cNvPr":
        described.alt ||= altText(element.attr("title"), element.attr("descr"));
        described.link = references.address(element.child("a:hlinkClick")?.attr("r:id")) ?? described.link;
        break;
      case "a:blip":
        addImage(references.embed(element.attr("r:embed") || element.attr("r:link")), story, described);
        break;
      case "v:imagedata":
        described.pictureId = element.attr("r:id");
        addImage(
          references.embed(element.attr("r:id") ?? element.attr("o:relid") ?? element.attr("src")),
          story,
          described,
        );
        break;
      case "o:OLEObject":
      case "w:objectEmbed":
        references.embedObject(element.attr("r:id") ?? element.attr("ObjectID"), described.pictureId);
        break;
      case "w:binData":
        references.define?.(element);
        break;
      case "w:txbxContent":
        builder.anchor([division("text-box", story.inner(element))]);
        break;
      case "v:textpath":
        builder.anchor([division("text-box", [plainParagraph(element.attr("string") ?? "")])]);
        break;
      case "a:p":
        builder.anchor([
          division("text-box", [
            plainParagraph(
              element
                .findAll("a:t")
                .map(({ text }) => text)
                .join(""),
            ),
          ]),
        ]);
        break;
      case "a:graphicData":
        if (/chart|diagram/.test(element.attr("uri") ?? "")) builder.anchor(references.graphic(element));
        else readParts(element, story, described);
        break;
      case "mc:AlternateContent":
        readParts(chosenBranch(element) ?? element, story, described);
        break;
      case "v:shapetype":
      case "a:extLst":
        break;
      default:
        if (element.name.startsWith("v:") && (element.attr("alt") || element.attr("href"))) {
          const alt = altText(element.attr("title"), element.attr("alt"));
          const own: Described = { alt, link: element.attr("href") ?? described.link };
          readShape(element, story, own);
          described.pictureId = own.pictureId;
        } else readParts(element, story, described);
    }
  }
}
