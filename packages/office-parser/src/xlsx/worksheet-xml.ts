import type { XmlElement, XmlHandler, XmlTag } from "@quern/toolkit/xml";
import { parseAddress, parseRange } from "../spreadsheet/cell-address.js";
import type { SheetPage } from "../spreadsheet/sheet-page.js";
import type { CellReader } from "./cell-reader.js";
import type { SheetPart } from "./sheet-part.js";
import { readFont, unescapeText } from "./string-item.js";

/** Reads what follows a worksheet's cells: merged ranges and links as events, and margins and objects as trees. */
export class SheetSurroundings implements XmlHandler {
  readonly #part: SheetPart;
  readonly #page: SheetPage;

  constructor(part: SheetPart, page: SheetPage) {
    this.#part = part;
    this.#page = page;
  }

  open(name: string, tag: XmlTag): void {
    const { table } = this.#page;
    if (name === "drawing") this.#part.namesDrawing = true;
    if (name === "mergeCell" || name === "hyperlink") {
      const range = parseRange(tag.attr("ref") ?? "");
      if (range && name === "mergeCell") table.merges.add(range);
      else if (range) table.links.add(range, this.#part.linkTarget(tag.attr("r:id")), tag.attr("location"));
    } else if (tag.depth > 1 && name !== "mergeCells" && name !== "hyperlinks") tag.skip();
  }

  element(element: XmlElement): void {
    for (const object of element.findAll("oleObject")) {
      this.#part.opc.embedObject(this.#part.name, object.attr("r:id"), object.child("objectPr")?.attr("r:id"));
    }
    for (const { name, text } of element.name === "headerFooter" ? element.elements() : []) {
      this.#page.addCodedMargin(name.endsWith("Header") ? "header" : "footer", unescapeText(text));
    }
  }
}

/** Reads a worksheet's cells, and collects what does not have to be known before them. */
export class SheetCells implements XmlHandler {
  readonly #cells: CellReader;
  readonly #surroundings: SheetSurroundings;
  #reading: "value" | "formula" | undefined;

  constructor(cells: CellReader, surroundings: SheetSurroundings) {
    this.#cells = cells;
    this.#surroundings = surroundings;
  }

  open(name: string, tag: XmlTag): void {
    const cells = this.#cells;
    switch (name) {
      case "c": {
        cells.startCell();
        const address = parseAddress(tag.attr("r") ?? "");
        if (address) cells.moveTo(address);
        cells.type = tag.attr("t");
        if (cells.type === "e") cells.richValue = Number(tag.attr("vm"));
        cells.style = Number(tag.attr("s") ?? 0);
        break;
      }
      case "v":
      case "t":
        this.#reading = "value";
        break;
      case "f":
        this.#reading = "formula";
        cells.formula = "";
        break;
      case "row":
        cells.startRow(Number.parseInt(tag.attr("r") ?? "", 10));
        break;
      case "is":
        [cells.type, cells.value] = ["inlineStr", ""];
        break;
      case "rPr":
      case "headerFooter":
      case "oleObjects":
        tag.collect();
        break;
      case "drawing":
        this.#surroundings.open(name, tag);
        break;
      case "r":
        cells.startRun();
        break;
      case "sheetData":
        break;
      default:
        if (tag.depth > 1) tag.skip();
    }
  }

  text(text: string): void {
    if (this.#reading === "value") this.#cells.value += text;
    else if (this.#reading === "formula") this.#cells.formula += text;
  }

  close(name: string): void {
    this.#reading = undefined;
    if (name === "c") this.#cells.endCell();
  }

  element(element: XmlElement): void {
    if (element.name === "rPr") this.#cells.setRunFont(readFont(element));
    else this.#surroundings.element(element);
  }
}
