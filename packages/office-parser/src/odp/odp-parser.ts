import { attempt, type Parser, XhtmlWriter } from "@quern/core";
import { DeckWriter, Slide } from "@quern/flow/deck-writer";
import type { XmlElement, XmlHandler } from "@quern/toolkit/xml";
import { OdfPackage } from "../odf/odf-package.js";
import { PageReader } from "./page-reader.js";

/** OpenDocument presentations, zipped or flat. */
export const parseOdp: Parser["parse"] = async (input, handler, metadata, context) => {
  const odf = await OdfPackage.open(input, metadata, context);
  if (context.metadataOnly) return;
  const out = XhtmlWriter.on(handler);
  const [deck, reader] = [new DeckWriter(out, context), new PageReader(odf)];
  const gathered: XmlElement[] = [];
  const body: XmlHandler = {
    open: (name, tag) => (name === "office:presentation" ? undefined : tag.collect()),
    element: (element) => gathered.push(element),
  };
  let hasStarted = false;
  const writeGathered = async (): Promise<void> => {
    for (const element of gathered.splice(0)) {
      if (element.name.endsWith("-decl")) reader.declare(element);
      if (element.name !== "draw:page") continue;
      hasStarted = true;
      const slide = new Slide();
      attempt(deck, undefined, () => reader.read(element, slide));
      await deck.write(slide, undefined, () => odf.embeds.flush(out));
    }
    context.check();
  };
  await odf.streamBody(body, writeGathered).catch((error: unknown) => {
    if (!hasStarted) throw error;
    deck.recover(error);
  });
  if (!hasStarted) odf.warnOfUnreadText();
  await odf.embedRest(out);
};
