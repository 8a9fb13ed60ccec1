// A parser for a format of ZIP and XML: the stories of an Adobe InDesign package (IDML), with their tables and footnotes.
// quern --plugin examples/idml-parser.js brochure.idml
import { Keys, XhtmlWriter } from "quern";
import { containerTypes, corrupt, parseXml, ZipArchive } from "quern/toolkit";

/** @import { ParseContext, Parser, Plugin } from "quern" */
/** @import { XmlElement } from "quern/toolkit" */

const IDML = "application/vnd.adobe.indesign-idml-package";
/** Names are reported with these prefixes, whichever the file uses. */
const PREFIXES = new Map([
  ["http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging", "idPkg"],
  ["http://purl.org/dc/elements/1.1/", "dc"],
  ["http://www.w3.org/1999/02/22-rdf-syntax-ns#", "rdf"],
]);

/** @type {Parser} */
const parser = {
  name: "idml",
  types: [IDML],
  async parse(input, handler, metadata, context) {
    const zip = ZipArchive.open(await input.randomAccess());
    if (zip.damage) context.warn("CORRUPT", zip.damage);
    try {
      const xmp = zip.find("META-INF/metadata.xml") && readPart(zip, "META-INF/metadata.xml", context);
      metadata.set(Keys.title, xmp?.find("dc:title")?.find("rdf:li")?.text);
    } catch (error) {
      context.recover(error, "the metadata");
    }
    if (context.metadataOnly) return;

    const out = XhtmlWriter.on(handler);
    const stories = readPart(zip, "designmap.xml", context).elements("idPkg:Story");
    // A set, since a crafted file could list one story any number of times.
    for (const name of new Set(stories.map((story) => story.attr("src") ?? ""))) {
      try {
        writeText(readPart(zip, name, context), out);
      } catch (error) {
        context.recover(error, name);
      }
      await out.drain();
    }
  },
};

/** @type {(zip: ZipArchive, name: string, context: ParseContext) => XmlElement} */
function readPart(zip, name, context) {
  const entry = zip.find(name);
  if (!entry) throw corrupt(`the package lacks ${name}`);
  return parseXml(zip.read(entry, context), {
    prefixes: PREFIXES,
    limits: context.limits,
    countWork: (steps) => context.countWork(steps),
  });
}

/**
 * The text of a story, a cell or a footnote. It lies in `Content` elements, and `Br` ends a paragraph.
 * @type {(parent: XmlElement, out: XhtmlWriter) => void}
 */
function writeText(parent, out) {
  let text = "";
  /** @type {XmlElement[]} */
  const footnotes = [];
  const endParagraph = () => {
    if (text.trim()) out.element("p", text);
    text = "";
    for (const footnote of footnotes.splice(0)) {
      out.startElement("div", { class: "footnote" });
      writeText(footnote, out);
      out.endElement("div");
    }
  };
  /** @param {XmlElement} element */
  const visit = (element) => {
    if (element.name === "Content") text += element.text;
    else if (element.name === "Br") endParagraph();
    else if (element.name === "Footnote") footnotes.push(element);
    else if (element.name === "Table") {
      endParagraph();
      writeTable(element, out);
    } else if (element.name !== "Note" && element.attr("ChangeType") !== "DeletedText")
      element.elements().forEach(visit);
  };
  parent.elements().forEach(visit);
  endParagraph();
}

/**
 * Cells come row by row, and are named "column:row".
 * @type {(table: XmlElement, out: XhtmlWriter) => void}
 */
function writeTable(table, out) {
  const outside = out.depth;
  out.startElement("table");
  let row;
  for (const cell of table.elements("Cell")) {
    const rowOfCell = cell.attr("Name")?.split(":")[1] ?? "";
    if (rowOfCell !== row) {
      out.closeTo(outside + 1);
      out.startElement("tr");
    }
    row = rowOfCell;
    out.startElement("td", { colspan: cell.attr("ColumnSpan") ?? "1", rowspan: cell.attr("RowSpan") ?? "1" });
    writeText(cell, out);
    out.endElement("td");
  }
  out.closeTo(outside);
}

/** @type {Plugin} */
export default {
  ...containerTypes([{ type: IDML, extensions: ["idml"], container: "zip", mimetype: IDML }]),
  parsers: [parser],
};
