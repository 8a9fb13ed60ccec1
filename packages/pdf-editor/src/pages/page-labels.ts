// Page labels (12.4.2). Each page keeps the label that a viewer showed for it.
import { type Dict, latin1, treeEntries } from "@quern/pdf-parser/internal/objects";
import { bytesOf, dictOf, type Entries } from "../objects/values.js";
import type { FileWriter } from "../writer/file-writer.js";
import type { SourceDocument } from "./source-document.js";
import { writeNumberTree } from "./tree-writer.js";

interface Label {
  readonly style: string | undefined;
  /** With a character for each byte. */
  readonly prefix: string;
  readonly number: number;
}

/** The label of each page; undefined if the file has none. */
function labelsOf({ pdf, pages }: SourceDocument): Label[] | undefined {
  const ranges = new Map(treeEntries(pdf.catalog.dict("PageLabels"), "Nums"));
  if (ranges.size === 0) return undefined;
  let label: Label = { style: "D", prefix: "", number: 0 };
  return pages.map((_, index) => {
    const range = pdf.dictAt(ranges.get(index));
    label = range
      ? { style: range.name("S"), prefix: latin1(range.bytes("P") ?? bytesOf("")), number: range.number("St") ?? 1 }
      : { ...label, number: label.number + 1 };
    return label;
  });
}

export class PageLabels {
  readonly #ranges: [number, Dict][] = [];
  #last: Label | undefined;
  #count = 0;
  #isNeeded = false;

  constructor(readonly writer: FileWriter) {}

  addPage(source: SourceDocument, index: number): void {
    const labels = source.index(labelsOf);
    this.#isNeeded ||= labels !== undefined;
    const label = labels?.[index] ?? { style: "D", prefix: "", number: index + 1 };
    const { style, prefix, number } = label;
    const last = this.#last;
    if (!last || last.style !== style || last.prefix !== prefix || last.number + 1 !== number) {
      const range = dictOf({ S: style, P: prefix ? bytesOf(prefix) : null, St: number === 1 ? null : number });
      this.#ranges.push([this.#count, range]);
    }
    this.#last = label;
    this.#count++;
  }

  finish(): Entries {
    return this.#isNeeded ? { PageLabels: writeNumberTree(this.writer, this.#ranges) } : {};
  }
}
