import { attempt, type Parser, XhtmlWriter } from "@quern/core";
import { titleBlock } from "@quern/flow/blocks";
import { append, DeckWriter, Slide } from "@quern/flow/deck-writer";
import { readOpcProperties } from "@quern/properties/opc-properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { shapeBlocks, shapeParagraphs } from "../drawing/shape-tree.js";
import type { SourcePart } from "../drawing/source-part.js";
import { OpcPackage } from "../ooxml/opc-package.js";
import { placeholderOf, roleOf } from "./placeholders.js";
import { SlideComments } from "./slide-comments.js";
import { shapesOfSlide, showsMasterShapes, type Template, Templates } from "./templates.js";

const USUAL_MAIN_PART = "ppt/presentation.xml";
const SLIDE_PART = /(?:^|\/)slides\/slide(\d+)\.xml$/i;

export const parsePptx: Parser["parse"] = async (input, handler, metadata, context) => {
  const opc = await OpcPackage.open(input, context);
  readOpcProperties(opc, metadata);
  if (context.metadataOnly) return;
  const out = XhtmlWriter.on(handler);
  const { main, slides } = listSlides(opc);
  const [deck, templates, comments] = [new DeckWriter(out, context), new Templates(opc), new SlideComments(opc, main)];
  for (const name of slides) {
    const slide = new Slide();
    attempt(deck, undefined, () => readSlide({ opc, name }, templates.layoutOf(name), slide));
    for (const { target } of opc.related(name, "notesSlide")) {
      attempt(deck, "notes", () => readShapes(opc.xml(target), { opc, name: target }, slide, "notes"));
    }
    append(slide.comments, comments.of(name));
    opc.embedRelated(name);
    await deck.write(slide, slides.length, () => opc.embeds.flush(out));
  }
  await opc.embedRest(out);
};

/** The slides in the order of the show. If the presentation part is lost, their names give the likeliest order. */
function listSlides(opc: OpcPackage): { main: string; slides: string[] } {
  try {
    const main = opc.mainPart(USUAL_MAIN_PART);
    const targets = (opc.wholeXml(main).child("p:sldIdLst")?.elements("p:sldId") ?? []).map((id) =>
      opc.target(main, id.attr("r:id")),
    );
    if (targets.includes(undefined)) throw corrupt("the list of slides names slides that it has no link to");
    return { main, slides: [...new Set(targets as string[])] };
  } catch (error) {
    const numberOf = (name: string): number => Number(SLIDE_PART.exec(name)?.[1]);
    const slides = opc.names.filter((name) => SLIDE_PART.test(name)).sort((a, b) => numberOf(a) - numberOf(b));
    if (slides.length === 0) throw error;
    opc.context.recover(error, "the order of the slides");
    return { main: USUAL_MAIN_PART, slides };
  }
}

function readSlide(part: SourcePart, layout: Template | undefined, slide: Slide): void {
  const root = part.opc.xml(part.name);
  if (layout && showsMasterShapes(root)) append(slide.master, layout.takeDrawn());
  readShapes(root, part, slide, "content", layout);
}

function readShapes(
  root: XmlElement,
  part: SourcePart,
  slide: Slide,
  into: "content" | "notes",
  layout?: Template,
): void {
  for (const shape of shapesOfSlide(root)) {
    const placeholder = placeholderOf(shape);
    const role = placeholder && roleOf(placeholder.type);
    if (role === "title" && into === "content" && shape.local === "sp") {
      slide.titles.push(titleBlock(shapeParagraphs(shape, part)));
    } else if (role === "hdr" || role === "ftr" || role === "dt") {
      append(role === "hdr" ? slide.headers : slide.footers, shapeBlocks(shape, part, { withoutFields: true }));
    } else if (role !== "sldNum" && role !== "sldImg") {
      const inherited = placeholder && layout?.listStyles.bind(layout, placeholder);
      append(slide[into], shapeBlocks(shape, part, { inherited }));
    }
  }
}
