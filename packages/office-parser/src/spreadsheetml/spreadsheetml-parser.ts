import { type Metadata, type ParseContext, type Parser, XhtmlWriter } from "@quern/core";
import { tolerant, xmlOptions } from "@quern/parts/parts";
import { streamXml } from "@quern/parts/stream-xml";
import { readXmlProperties } from "@quern/properties/properties";
import type { XmlElement, XmlHandler, XmlTag } from "@quern/toolkit/xml";
import { reportUnreadText, searchedText } from "../package/unread-text.js";
import { SheetPage } from "../spreadsheet/sheet-page.js";
import { attribute, type CellStyle, readStyles } from "./styles.js";
import { Worksheet } from "./worksheet.js";

const PREFIXES: ReadonlyMap<string, string> = new Map([
  ["urn:schemas-microsoft-com:office:spreadsheet", "ss"],
  ["urn:schemas-microsoft-com:office:office", "o"],
  ["urn:schemas-microsoft-com:office:excel", "x"],
  ["http://www.w3.org/TR/REC-html40", "html"],
]);
const READ_WHOLE: ReadonlySet<string> = new Set([
  ...["ss:Cell", "ss:Styles", "x:WorksheetOptions", "o:DocumentProperties", "o:CustomDocumentProperties"],
]);
/** A cell's value, in any namespace. The `Data` of a comment has no type. */
const CELL_VALUE = /<(?:\w{1,16}:)?Data\s[^<>]{0,200}Type=[^<>]{0,200}(?<!\/)>\s{0,80}[^<\s]/i;
/** Kept from the start of the input, which may be a stream that can be read only once. */
const KEPT_BYTES = 64 * 1024;

/** The XML Spreadsheet format of Excel 2002 and 2003. */
export const parseSpreadsheetMl: Parser["parse"] = async (input, handler, metadata, context) => {
  const reader = new WorkbookReader(XhtmlWriter.on(handler), metadata, context);
  // These files are often pasted together by scripts, which forget to escape.
  const options = tolerant(xmlOptions(PREFIXES, context), context);
  const start = await input.peek(KEPT_BYTES);
  try {
    await streamXml(input.chunks(), reader, options, () => reader.pause());
  } catch (error) {
    if (reader.sheetCount === 0) throw error;
    context.recover(error);
    reader.endSheet();
  }
  if (!reader.hasCells && !context.metadataOnly && CELL_VALUE.test(searchedText(start))) reportUnreadText(context);
};

class WorkbookReader implements XmlHandler {
  sheetCount = 0;
  hasCells = false;
  readonly #out: XhtmlWriter;
  readonly #metadata: Metadata;
  readonly #context: ParseContext;
  #styles: ReadonlyMap<string | undefined, CellStyle> = new Map();
  #sheet: Worksheet | undefined;

  constructor(out: XhtmlWriter, metadata: Metadata, context: ParseContext) {
    this.#out = out;
    this.#metadata = metadata;
    this.#context = context;
  }

  open(name: string, tag: XmlTag): void {
    if (READ_WHOLE.has(name)) tag.collect();
    else if (name === "ss:Row") this.#sheet?.startRow(tag);
    else if (name === "ss:Column") this.#sheet?.addColumn(tag);
    else if (name === "ss:Table") this.#sheet?.startTable(tag);
    else if (name === "ss:Worksheet") this.#startSheet(tag);
    else if (tag.depth > 1) tag.skip();
  }

  element(element: XmlElement): void {
    if (element.name === "ss:Cell") this.#sheet?.addCell(element);
    else if (element.name === "ss:Styles") this.#styles = readStyles(element);
    else if (element.name === "x:WorksheetOptions") this.#sheet?.addOptions(element);
    else readXmlProperties(element, this.#metadata);
  }

  close(name: string): void {
    if (name === "ss:Worksheet") this.endSheet();
  }

  async pause(): Promise<"stop" | undefined> {
    await (this.#sheet ? this.#sheet.page.table.pause() : this.#out.drain());
    return this.#context.metadataOnly && this.sheetCount > 0 ? "stop" : undefined;
  }

  endSheet(): void {
    const page = this.#sheet?.page;
    if (!page) return;
    this.#sheet = undefined;
    page.table.end();
    this.hasCells ||= page.hasCells;
    page.writeNotes();
    page.end();
    this.#context.progress("sheet", this.sheetCount);
  }

  #startSheet(tag: XmlTag): void {
    this.endSheet();
    this.sheetCount++;
    if (this.#context.metadataOnly) tag.skip();
    else
      this.#sheet = new Worksheet(new SheetPage(attribute(tag, "Name") ?? "", this.#out, this.#context), this.#styles);
  }
}
