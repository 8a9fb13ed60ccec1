// Reads the structure that Quern found out of its XHTML.
import { DomUtils, ElementType, parseDocument } from "htmlparser2";
import { emptyStructure, placeCells, type Structure } from "./structure.js";
import { lettersOf } from "./wording.js";

type Element = ReturnType<typeof DomUtils.findAll>[number];
type Node = Element["children"][number];

const LISTS = new Set(["ul", "ol"]);
const isElement = (node: Node): node is Element => node.type === ElementType.Tag;
const childrenOf = (element: Element): Element[] => element.children.filter(isElement);
const hasClass = (element: Element, name: string): boolean => element.attribs.class?.split(" ").includes(name) ?? false;

/** Without nested lists, which are scored by themselves. */
function textOf(node: Node, withLists = false): string {
  if (node.type === ElementType.Text) return node.data;
  if (!isElement(node) || (LISTS.has(node.name) && !withLists)) return "";
  if (node.name === "br") return " ";
  return (node.attribs["data-marker"] && withLists ? `${node.attribs["data-marker"]} ` : "").concat(
    ...node.children.map((child) => textOf(child, withLists)),
  );
}

function rowsOf(element: Element): Element[] {
  return childrenOf(element).flatMap((child) => (child.name === "tr" ? [child] : rowsOf(child)));
}

/** `paragraphs` gets every block that starts a text, of whichever kind: there only the break is scored. */
function collect(element: Element, page: number, depth: number, found: Structure): void {
  const { name, attribs } = element;
  if (name === "table") {
    const rows = rowsOf(element).map((row) =>
      childrenOf(row).map((cell) => ({
        text: textOf(cell, true),
        rowSpan: Number(cell.attribs.rowspan ?? 1),
        columnSpan: Number(cell.attribs.colspan ?? 1),
      })),
    );
    found.tables.push({ page, cells: placeCells(rows) });
    for (const caption of childrenOf(element)) if (caption.name === "caption") collect(caption, page, depth, found);
    return;
  }
  if (/^(?:h[1-6]|p|pre|li|caption)$/.test(name) && attribs["data-continues"] === undefined) {
    const text = textOf(element).trim();
    if (lettersOf(text)) {
      if (childrenOf(element)[0]?.name !== "p") found.paragraphs.push({ text, page });
      if (name === "li") found.items.push({ text, page, level: depth });
    }
    if (name.startsWith("h")) found.headings.push({ text, page, level: Number(name[1]) });
  }
  for (const child of childrenOf(element)) collect(child, page, depth + Number(LISTS.has(name)), found);
}

export function structureOfXhtml(xhtml: string): Structure {
  const found = emptyStructure();
  const pages = DomUtils.findAll(
    (element) => hasClass(element, "page"),
    parseDocument(xhtml, { xmlMode: true }).children,
  );
  for (const [index, page] of pages.entries()) collect(page, index + 1, 0, found);
  return found;
}
