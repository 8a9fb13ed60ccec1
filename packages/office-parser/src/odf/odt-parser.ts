import type { Parser } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { DocumentWriter } from "@quern/flow/document-writer";
import { PageMargins } from "@quern/flow/page-margins";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { chartBlock } from "../chart/chart.js";
import { BlockStream } from "../package/block-stream.js";
import { readMathMl } from "./mathml.js";
import { readChart } from "./odf-object.js";
import { OdfPackage } from "./odf-package.js";
import { shownMargin } from "./odf-styles.js";
import { OdfText } from "./odf-text.js";

const CONTAINERS = new Set(["office:text", "office:drawing", "text:section", "table:table"]);
const TABLE_PART = /^table:(table-(row|header|column)|title$|desc$)/;

/** OpenDocument text, drawings, charts and formulas. */
export const parseOdt: Parser["parse"] = async (input, handler, metadata, context) => {
  const odf = await OdfPackage.open(input, metadata, context);
  if (context.metadataOnly) return;
  const text = new OdfText(odf);
  const writer = new DocumentWriter(handler, odf.embeds, context);
  const body = new BlockStream(CONTAINERS);
  let margins: PageMargins | undefined;
  const writeGathered = async (): Promise<void> => {
    for (const element of body.take()) {
      if (element === "table:table" && writer.write(text.tables.endLong())) await writer.pause();
      if (typeof element === "string") continue;
      if (!margins) {
        margins = readMargins(text);
        writer.write(margins.take("header"));
      }
      if (writer.write(blocksOf(element, text))) await writer.pause();
    }
    context.check();
  };
  await odf.streamBody(body, writeGathered).catch((error) => {
    if (!margins) throw error;
    context.recover(error, "content.xml");
  });
  if (odf.hasBody && !body.hasStarted && !margins) throw corrupt("its content has no body");
  await writer.end([...text.tables.endLong(), ...text.notes.take(), ...(margins?.take("footer") ?? [])]);
  if (!writer.hasContent) odf.warnOfUnreadText();
  await odf.embedRest(handler);
};

function blocksOf(element: XmlElement, text: OdfText): Block[] {
  if (TABLE_PART.test(element.name)) return text.tables.addToLong(element);
  if (element.name === "office:chart") return [chartBlock(readChart(element))];
  if (element.local !== "math") return text.blocksOf(element);
  const inlines = [{ kind: "math", equation: readMathMl(element), isDisplayed: true } as const];
  return [{ kind: "paragraph", role: "p", item: undefined, inlines }];
}

function readMargins({ odf, notes }: OdfText): PageMargins {
  const margins = new PageMargins();
  const text = new OdfText(odf, odf.masterStyles, notes);
  for (const margin of [...odf.masterPages.values()].flatMap((page) => page.elements())) {
    const kind = shownMargin(margin);
    if (kind) margins.add(kind, text.blocksIn(margin));
  }
  return margins;
}
