// Draws blocks as a transparent PDF page, which PDFium then paints over the document's own.
import type { Block, Box } from "@quern/core";

/** Red, green and blue from 0 to 1. */
const COLORS: Readonly<Record<string, string>> = {
  heading: "0.85 0.1 0.1",
  paragraph: "0.1 0.35 0.85",
  "list-item": "0 0.55 0.55",
  table: "0.1 0.6 0.1",
  code: "0.45 0.3 0.1",
  figure: "0.9 0.5 0",
  caption: "0.75 0.1 0.7",
  header: "0.45 0.45 0.45",
  footer: "0.45 0.45 0.45",
  "page-number": "0.45 0.45 0.45",
};
const OTHER_COLOR = "0.45 0.2 0.8";
// In points.
const LABEL_SIZE = 5.5;
const LABEL_HEIGHT = 6.5;
/** Every letter of Courier is 0.6 em wide. */
const LETTER_WIDTH = 0.6 * LABEL_SIZE;

/** One box of a block. */
interface Outline {
  readonly box: Box;
  readonly label: string;
  readonly color: string;
}

interface CellOutline {
  readonly box: Box;
  readonly isHeader: boolean;
}

interface PageMarks {
  readonly outlines: Outline[];
  readonly cells: CellOutline[];
}

/** The boxes of a document's blocks and cells, by page. */
export class BlockOverlay {
  readonly #pages = new Map<number, PageMarks>();

  constructor(blocks: readonly Block[]) {
    for (const [index, block] of blocks.entries()) if (block.path === "") this.#add(block, index + 1);
  }

  /** A PDF of one page of this size in points, with the marks of page `number`. */
  pdfOf(number: number, width: number, height: number): Uint8Array {
    const { outlines, cells } = this.#marksOf(number);
    const rectangle = ([left, top, right, bottom]: Box): string =>
      `${numerals(left, height - bottom, right - left, bottom - top)} re`;
    const content = [
      `q 0.4 w ${COLORS.table} RG ${COLORS.table} rg /Faint gs`,
      ...cells.map(({ box, isHeader }) => `${rectangle(box)} ${isHeader ? "B" : "S"}`),
      "0.7 w",
      ...outlines.map(({ box, color }) => `${color} RG ${color} rg ${rectangle(box)} B`),
      "Q",
      ...outlines.map(({ box, label, color }) => {
        const [left, top] = labelCorner(box, label, width);
        const background = rectangle([left, top, left + label.length * LETTER_WIDTH + 1, top + LABEL_HEIGHT]);
        const baseline = numerals(left + 0.5, height - top - 0.9 * LABEL_SIZE);
        return `${color} rg ${background} f 1 g BT /Label ${LABEL_SIZE} Tf ${baseline} Td (${label}) Tj ET`;
      }),
    ].join("\n");
    return pdfWith(content, width, height);
  }

  #add({ kind, level, places, cells = [] }: Block, order: number): void {
    const color = Object.hasOwn(COLORS, kind) ? (COLORS[kind] as string) : OTHER_COLOR;
    const name = `${kind}${level === undefined ? "" : ` ${level}`}`.replace(/[^\w -]/g, "?");
    for (const [part, { page, box }] of places.entries()) {
      const label = `${order}${places.length > 1 ? `.${part + 1}` : ""} ${name}`;
      if (box) this.#marksOf(page).outlines.push({ box, label, color });
    }
    for (const { place, header } of cells) {
      if (place?.box) this.#marksOf(place.page).cells.push({ box: place.box, isHeader: header });
    }
  }

  #marksOf(page: number): PageMarks {
    const marks = this.#pages.get(page) ?? { outlines: [], cells: [] };
    this.#pages.set(page, marks);
    return marks;
  }
}

/** A label stands on its box's top right corner, where it is least likely to hide the end of the line above. */
function labelCorner([left, top, right]: Box, label: string, pageWidth: number): [left: number, top: number] {
  const width = label.length * LETTER_WIDTH + 1;
  return [Math.max(0, Math.min(Math.max(left, right - width), pageWidth - width)), Math.max(0, top - LABEL_HEIGHT)];
}

/** PDF has no exponents. */
function numerals(...values: number[]): string {
  return values.map((value) => value.toFixed(2)).join(" ");
}

/** The least that is a PDF file (ISO 32000-2, 7.5). */
function pdfWith(content: string, width: number, height: number): Uint8Array {
  const resources =
    "/Font <</Label <</Type /Font /Subtype /Type1 /BaseFont /Courier-Bold>> >> /ExtGState <</Faint <</ca 0.1>> >>";
  const objects = [
    "<</Type /Catalog /Pages 2 0 R>>",
    "<</Type /Pages /Kids [3 0 R] /Count 1>>",
    `<</Type /Page /Parent 2 0 R /MediaBox [0 0 ${numerals(width, height)}] /Resources <<${resources}>> /Contents 4 0 R>>`,
    `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
  ];
  let file = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<</Size ${objects.length + 1} /Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + trailer, "latin1");
}
