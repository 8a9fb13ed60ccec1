import type { Attributes, XhtmlWriter } from "@quern/core";
import type { Attachment, Block, Image, ListMarker, OutlineElement, Paragraph, Table } from "../model/types.js";
import { InlineWriter, isBlank, isMonospaced } from "./inline-writer.js";
import { attachmentFile, pictureFile, type Targets } from "./page-files.js";

/** The page's title is the `h1`, so its headings move down a level. */
const HEADINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ h1: "h2", h2: "h3", h3: "h4", h4: "h5", h5: "h6", h6: "h6" }),
);
const RIGHT_TO_LEFT: Attributes = { dir: "rtl" };
const CAPTION: Attributes = { class: "caption" };
const INDENT: Attributes = { class: "indent" };

/** What neighbouring elements are gathered into. */
type Run = "ul" | "ol" | "pre" | "blockquote" | undefined;

/** Writes outlines and all that can stand in them. */
export class BlockWriter {
  readonly inline: InlineWriter;
  readonly #out: XhtmlWriter;
  readonly #targets: Targets;
  #previous: Block | undefined;

  constructor(out: XhtmlWriter, targets: Targets) {
    this.#out = out;
    this.#targets = targets;
    this.inline = new InlineWriter(out, targets);
  }

  /** `level` counts the indents that no list shows. */
  elements(elements: readonly OutlineElement[], level = 0): void {
    const out = this.#out;
    const depth = out.depth;
    let open: Run;
    let number: number | undefined;
    const pasted = pastedCode(elements);
    for (const element of elements) {
      const run = pasted.has(element) ? "pre" : runOf(element);
      const { list } = element;
      if (run !== open || (run === "ol" && list?.number !== (number ?? 0) + 1)) {
        out.closeTo(depth);
        if (run)
          out.startElement(run, run === "ol" && list?.number !== 1 ? { start: String(list?.number) } : undefined);
        open = run;
      }
      number = list?.number;
      if (run === "pre") this.#code(element, "");
      else this.#element(element, element.list ? 0 : level);
    }
    out.closeTo(depth);
  }

  block(block: Block, level = 0): void {
    if (block.kind === "paragraph") this.#paragraph(block, level);
    else if (block.kind === "table") this.#table(block);
    else if (block.kind === "image") this.#image(block);
    else if (block.kind === "attachment") this.#attachment(block);
    else {
      this.#out.startElement("p");
      this.inline.inkPicture(block);
      this.#out.endElement("p");
      this.inline.recognized(block.recognizedText, "handwriting");
    }
    if (block.kind !== "paragraph" || !block.runs.every(isBlank)) this.#previous = block;
  }

  #element({ list, content, children }: OutlineElement, level: number): void {
    const out = this.#out;
    const depth = out.depth;
    if (list) out.startElement("li", markerAttributes(list));
    for (const block of content) this.block(block, level);
    if (children.length > 0) {
      // A list shows its own indentation.
      if (!list && !children.every((child) => child.list)) out.startElement("section", INDENT);
      this.elements(children, list ? 0 : level + 1);
    }
    out.closeTo(depth);
  }

  #code(line: OutlineElement, indent: string): void {
    this.#out.characters(`${indent}${textOf(line)}\n`);
    for (const child of line.children) this.#code(child, `${indent}    `);
  }

  #paragraph(paragraph: Paragraph, level: number): void {
    const { style, runs, tags, rightToLeft } = paragraph;
    if (tags.length === 0 && runs.every(isBlank)) return;
    const out = this.#out;
    const depth = out.depth;
    const heading = HEADINGS.get(style);
    // OneNote puts a citation under a screen clipping, and under a picture or a table that was pasted.
    const isCaption = style === "cite" && (this.#previous?.kind === "image" || this.#previous?.kind === "table");
    const direction = rightToLeft ? RIGHT_TO_LEFT : undefined;
    out.startElement(heading ?? "p", isCaption ? { ...CAPTION, ...direction } : direction);
    if (style === "cite" || style === "code") out.startElement(style);
    this.inline.paragraph(paragraph, heading ? undefined : level);
    out.closeTo(depth);
  }

  #table({ rows, tags }: Table): void {
    this.#previous = undefined;
    const out = this.#out;
    if (tags.length > 0) {
      out.startElement("p");
      this.inline.tags(tags);
      out.endElement("p");
    }
    out.startElement("table");
    for (const row of rows) {
      out.startElement("tr");
      for (const { elements } of row) {
        out.startElement("td");
        this.elements(elements);
        this.#previous = undefined;
        out.endElement("td");
      }
      out.endElement("tr");
    }
    out.endElement("table");
  }

  #image(image: Image): void {
    const { content, preview, recognizedText, video, printoutPage } = image;
    const out = this.#out;
    const folded = this.#targets.foldsRecognizedText;
    const original = content && this.#targets.file(pictureFile(image, content, "INLINE"));
    const src = preview ? this.#targets.file(pictureFile(image, preview, "RENDERING")) : original;
    out.startElement("p");
    this.inline.tags(image.tags);
    if (image.link) out.startElement("a", { href: this.#targets.link(image.link) });
    const page = printoutPage !== undefined && { class: "printout", "data-printout-page": String(printoutPage) };
    out.element("img", "", {
      ...(src && { src }),
      alt: folded ? `${altTextOf(image)} ${recognizedText ?? ""}` : altTextOf(image),
      ...page,
    });
    out.endElement("p");
    if (video) {
      out.startElement("p", { class: "video" });
      out.element("a", video, { href: video });
      out.endElement("p");
    }
    if (!folded) this.inline.recognized(recognizedText, "ocr");
  }

  #attachment(attachment: Attachment): void {
    const { name, content, recording, tags } = attachment;
    const out = this.#out;
    out.startElement("div", { class: "embedded", id: name, ...(recording && { "data-recording": recording }) });
    this.inline.tags(tags, name);
    if (content) out.startElement("a", { href: this.#targets.file(attachmentFile(attachment, content)) });
    out.characters(name);
    out.endElement("div");
  }
}

function runOf(element: OutlineElement): Run {
  if (element.list) return element.list.number === undefined ? "ul" : "ol";
  const [block] = element.content;
  if (block?.kind !== "paragraph") return undefined;
  return block.style === "blockquote" ? "blockquote" : block.style === "code" && isCode(element) ? "pre" : undefined;
}

/** Neighbouring lines in a fixed-width font, of which some are indented, are code whatever their style. */
function pastedCode(elements: readonly OutlineElement[]): ReadonlySet<OutlineElement> {
  const code = new Set<OutlineElement>();
  let lines: OutlineElement[] = [];
  for (const element of [...elements, undefined]) {
    if (element && isCode(element, isFixedWidth)) lines.push(element);
    else if (lines.length > 0) {
      const shown = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
      if (shown.some(isIndented)) for (const line of shown) code.add(line);
      lines = [];
    }
  }
  return code;
}

const isFixedWidth = ({ style, runs }: Paragraph): boolean =>
  style === "p" && runs.every((run) => isBlank(run) || isMonospaced(run));
const textOf = ({ content }: OutlineElement): string =>
  (content[0] as Paragraph).runs.map((run) => (run.kind === "text" ? run.text : "")).join("");
const hasText = (line: OutlineElement): boolean => textOf(line).trim() !== "" || line.children.some(hasText);
const isIndented = (line: OutlineElement): boolean =>
  line.children.some(hasText) || /^[ \t\u00a0]{1,200}\S/m.test(textOf(line));

/** Whether it and all under it is nothing but text that looks like code. */
function isCode(
  { list, content, children }: OutlineElement,
  looksRight = ({ style }: Paragraph): boolean => style === "code",
): boolean {
  const [block] = content;
  if (list || content.length !== 1 || block?.kind !== "paragraph" || !looksRight(block)) return false;
  return (
    block.tags.length === 0 &&
    block.runs.every((run) => run.kind === "text" && (!run.link || run.link === run.text)) &&
    children.every((child) => isCode(child, looksRight))
  );
}

function markerAttributes({ text, number }: ListMarker): Attributes | undefined {
  return number === undefined || text === `${number}.` ? undefined : { "data-marker": text };
}

/** OneNote fills an empty alt text with a label and the text that it recognised, which is written once already. */
function altTextOf({ altText = "", recognizedText }: Image): string {
  const squeezed = (text: string): string => text.replace(/\s+/g, "");
  if (!altText || !recognizedText) return altText;
  const repeated = squeezed(altText.replace(/^[^:：\n]{10,60}[:：]\s*/, "")).slice(0, 200);
  const recognized = squeezed(recognizedText);
  return (repeated && recognized.startsWith(repeated)) || squeezed(altText) === recognized ? "" : altText;
}
