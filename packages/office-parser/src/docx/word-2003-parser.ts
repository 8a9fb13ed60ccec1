import type { Parser } from "@quern/core";
import { DocumentWriter } from "@quern/flow/document-writer";
import { Notes } from "@quern/flow/notes";
import { PageMargins } from "@quern/flow/page-margins";
import { tolerant, xmlOptions } from "@quern/parts/parts";
import { streamXml } from "@quern/parts/stream-xml";
import { readXmlProperties } from "@quern/properties/properties";
import { chunksOf } from "@quern/toolkit/expansion";
import type { XmlElement, XmlHandler } from "@quern/toolkit/xml";
import { Revisions } from "../flow/revisions.js";
import { OOXML_PREFIXES } from "../ooxml/namespaces.js";
import { warnOfUnreadBody } from "../package/unread-text.js";
import { NumberFields } from "../word/number-fields.js";
import { DocxNumbering } from "./docx-numbering.js";
import { DocxStory } from "./docx-story.js";
import { DocxStyles } from "./docx-styles.js";
import { Word2003Data } from "./word-2003-data.js";

const CONTAINERS = new Set(["w:wordDocument", "w:body", "wx:sect", "wx:sub-section"]);
const UNUSED = new Set(["w:fonts", "w:divs", "w:shapeDefaults", "w:docPr", "w:docSuppData"]);

/** Word 2003's XML, the ancestor of docx: the same paragraphs, with everything else in one file. */
export const parseWord2003: Parser["parse"] = async (input, handler, metadata, context) => {
  const head = new Map<string, XmlElement>();
  const styles = new DocxStyles(() => head.get("w:styles"));
  const [notes, margins] = [new Notes(), new PageMargins()];
  const numbering = new DocxNumbering(styles, () => head.get("w:lists"));
  const data = new Word2003Data(context);
  const story = new DocxStory(
    { styles, numbering, notes, margins, context, revisions: new Revisions(context), numberFields: new NumberFields() },
    data,
  );
  const writer = new DocumentWriter(handler, data.embeds, context);

  let inBody = false;
  const gathered: XmlElement[] = [];
  const events: XmlHandler = {
    open(name, tag) {
      inBody ||= name === "w:body";
      if (UNUSED.has(name)) tag.skip();
      else if (!CONTAINERS.has(name)) tag.collect();
    },
    element(element) {
      if (inBody) gathered.push(element);
      else if (element.name === "w:docOleData") data.defineObjects(element);
      else if (element.name.endsWith("DocumentProperties")) readXmlProperties(element, metadata);
      else head.set(element.name, element);
    },
  };
  const options = tolerant(xmlOptions(OOXML_PREFIXES, context), context);
  const file = await input.randomAccess();
  await streamXml(chunksOf(file), events, options, async () => {
    if (inBody && context.metadataOnly) return "stop";
    for (const element of gathered.splice(0)) if (writer.write(story.read(element, []))) await writer.pause();
    return context.check();
  });
  // Headers come after the text of their section, so they are known only now.
  await writer.end([...story.end([]), ...notes.take(), ...margins.take("header"), ...margins.take("footer")]);
  if (!writer.hasContent && !context.metadataOnly) warnOfUnreadBody(file, context);
};
