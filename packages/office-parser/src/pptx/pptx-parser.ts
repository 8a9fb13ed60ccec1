import { attempt, type Parser, XhtmlWriter } from "@quern/core";
import { type Block, titleBlock } from "@quern/flow/blocks";
import { append, DeckWriter, Slide } from "@quern/flow/deck-writer";
import { readOpcProperties } from "@quern/properties/opc-properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { boxOf, isGroup, membersOf, shapeBlocks, shapeParagraphs } from "../drawing/shape-tree.js";
import type { SourcePart } from "../drawing/source-part.js";
import { OpcPackage } from "../ooxml/opc-package.js";
import { inReadingOrder, type PlacedBlocks } from "../slides/reading-order.js";
import { type Placeholder, placeholderOf, roleOf } from "./placeholders.js";
import { SlideComments } from "./slide-comments.js";
import { shapeTreeOf, showsMasterShapes, type Template, Templates } from "./templates.js";

const USUAL_MAIN_PART = "ppt/presentation.xml";
const SLIDE_PART = /(?:^|\/)slides\/slide(\d+)\.xml$/i;

export const parsePptx: Parser["parse"] = async (input, handler, metadata, context) => {
  const opc = await OpcPackage.open(input, context);
  readOpcProperties(opc, metadata);
  if (context.metadataOnly) return;
  const out = XhtmlWriter.on(handler);
  const { main, slides, firstNumber } = listSlides(opc);
  const [deck, templates, comments] = [new DeckWriter(out, context), new Templates(opc), new SlideComments(opc, main)];
  for (const [index, name] of slides.entries()) {
    const slide = new Slide();
    attempt(deck, undefined, () => readSlide({ opc, name }, templates.layoutOf(name), slide, firstNumber + index));
    for (const { target } of opc.related(name, "notesSlide")) {
      attempt(deck, "notes", () =>
        append(slide.notes, readShapes(shapeTreeOf(opc.xml(target)), { part: { opc, name: target }, slide })),
      );
    }
    append(slide.comments, comments.of(name));
    opc.embedRelated(name);
    await deck.write(slide, slides.length, () => opc.embeds.flush(out));
  }
  if (!deck.hasContent) opc.warnOfUnreadText(opc.names.filter((name) => SLIDE_PART.test(name)));
  await opc.embedRest(out);
};

/** The slides in the order of the show. If the presentation part is lost, their names give the likeliest order. */
function listSlides(opc: OpcPackage): { main: string; slides: string[]; firstNumber: number } {
  try {
    const main = opc.mainPart(USUAL_MAIN_PART);
    const root = opc.wholeXml(main);
    const first = Number.parseInt(root.attr("firstSlideNum") ?? "", 10);
    const targets = (root.child("p:sldIdLst")?.elements("p:sldId") ?? []).map((id) =>
      opc.target(main, id.attr("r:id")),
    );
    if (targets.includes(undefined)) throw corrupt("the list of slides names slides that it has no link to");
    return { main, slides: [...new Set(targets as string[])], firstNumber: first >= 0 ? first : 1 };
  } catch (error) {
    const numberOf = (name: string): number => Number(SLIDE_PART.exec(name)?.[1]);
    const slides = opc.names.filter((name) => SLIDE_PART.test(name)).sort((a, b) => numberOf(a) - numberOf(b));
    if (slides.length === 0) throw error;
    opc.context.recover(error, "the order of the slides");
    return { main: USUAL_MAIN_PART, slides, firstNumber: 1 };
  }
}

/** A slide or its notes page, which has no number or layout. */
interface Surroundings {
  readonly part: SourcePart;
  readonly slide: Slide;
  readonly number?: number;
  readonly layout?: Template | undefined;
}

function readSlide(part: SourcePart, layout: Template | undefined, slide: Slide, number: number): void {
  const root = part.opc.xml(part.name);
  if (layout && showsMasterShapes(root)) append(slide.master, layout.takeDrawn());
  append(slide.content, readShapes(shapeTreeOf(root), { part, slide, number, layout }));
}

/** The members of a group stay together. A damaged shape costs only itself. */
function readShapes(group: XmlElement | undefined, around: Surroundings): Block[] {
  const { part, layout } = around;
  const place = (member: XmlElement): PlacedBlocks => {
    if (isGroup(member)) return { box: boxOf(member), blocks: readShapes(member, around) };
    const placeholder = placeholderOf(member);
    const blocks = attempt(part.opc.context, part.name, () => readShape(member, placeholder, around)) ?? [];
    return { box: boxOf(member) ?? (placeholder && layout?.boxOf(placeholder)), blocks };
  };
  return inReadingOrder(membersOf(group).map(place));
}

/** Gives what a shape adds to the content. A title, a header, a footer and a number go to their own places. */
function readShape(
  shape: XmlElement,
  placeholder: Placeholder | undefined,
  { part, slide, number, layout }: Surroundings,
): Block[] {
  const role = placeholder && roleOf(placeholder.type);
  if (role === "title" && number !== undefined && shape.local === "sp") {
    slide.titles.push(titleBlock(shapeParagraphs(shape, part)));
  } else if (role === "hdr" || role === "ftr" || role === "dt") {
    append(role === "hdr" ? slide.headers : slide.footers, shapeBlocks(shape, part, { withoutFields: true }));
  } else if (role === "sldNum") {
    if (shape.find("a:t")) slide.number ??= number;
  } else if (role !== "sldImg") {
    const blocks = shapeBlocks(shape, part, { inherited: placeholder && layout?.listStyles.bind(layout, placeholder) });
    if (!placeholder || !layout?.isCaption(placeholder)) return blocks;
    return blocks.map((block) => (block.kind === "paragraph" ? { ...block, role: "caption" } : block));
  }
  return [];
}
