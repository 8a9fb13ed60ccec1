import type { XhtmlWriter } from "@quern/core";
import { writeMath } from "@quern/equations/math";
import { StoredEquation } from "../model/equations.js";
import type { Ink, Paragraph, Run, Tag, TextRun } from "../model/types.js";
import { inkFile, type Targets } from "./page-files.js";

const PLAIN_CHECK_BOX = 3;
const MONOSPACED = /^(consolas|courier|lucida console|cascadia|menlo|monaco|source code)|\bmono\b/i;

/** Writes what stands inside a paragraph. */
export class InlineWriter {
  readonly #out: XhtmlWriter;
  readonly #targets: Targets;

  constructor(out: XhtmlWriter, targets: Targets) {
    this.#out = out;
    this.#targets = targets;
  }

  /** A check box for each to-do tag, and the label of any other unless `text` already says it. */
  tags(tags: readonly Tag[], text = ""): void {
    for (const { label, checked, due } of tags) {
      if (checked === undefined) continue;
      const attributes = { type: "checkbox", disabled: "", title: label, ...(checked && { checked: "" }) };
      this.#out.element("input", "", due ? { ...attributes, "data-due": due.toISOString().slice(0, 10) } : attributes);
    }
    for (const { label, shape } of tags) {
      if (!label || shape === PLAIN_CHECK_BOX) continue;
      const said = text.includes(label);
      this.#out.element("span", said ? "" : `[${label}] `, { class: "tag", title: label });
    }
  }

  paragraph({ runs, tags }: Paragraph, mayBeDisplayed: boolean): void {
    const out = this.#out;
    if (tags.length > 0) this.tags(tags, runs.map((run) => (run.kind === "text" ? run.text : "")).join(""));
    // A fixed-width font means code only where it stands out from the rest.
    const marksCode =
      runs.length > 1 && runs.some(isMonospaced) && runs.some((run) => !isBlank(run) && !isMonospaced(run));
    const depth = out.depth;
    let link: string | undefined;
    let afterWord = false;
    for (const run of runs) {
      // Words of ink need not have a space stored between them.
      if (afterWord && run.kind === "ink" && run.recognizedText) out.characters(" ");
      afterWord = run.kind === "ink" && (afterWord || run.recognizedText !== undefined);
      const target = run.kind === "text" ? run.link : undefined;
      if (target !== link) {
        out.closeTo(depth);
        if (target !== undefined) out.startElement("a", { href: this.#targets.link(target) });
        link = target;
      }
      if (run.kind === "text") this.#text(run, marksCode && isMonospaced(run));
      else if (run.kind === "ink") this.#inkWord(run);
      else {
        const alone = mayBeDisplayed && tags.length === 0 && runs.every((other) => other === run || isBlank(other));
        writeMath(out, StoredEquation.tree(run), alone ? "block" : "inline");
      }
    }
    out.closeTo(depth);
  }

  inkPicture(ink: Ink): void {
    this.#out.element("img", "", { class: "ink", src: this.#targets.file(inkFile(ink)), alt: "" });
  }

  /** Text that OneNote recognised, as a paragraph of that class. */
  recognized(text: string | undefined, kind: "ocr" | "handwriting"): void {
    if (!text) return;
    this.#out.startElement("p", { class: kind });
    this.#lines(text);
    this.#out.endElement("p");
  }

  #inkWord(ink: Ink): void {
    this.inkPicture(ink);
    if (ink.recognizedText) this.#out.element("span", ink.recognizedText, { class: "handwriting" });
  }

  #lines(text: string): void {
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
      this.#out.characters(text.slice(start, end));
      this.#out.element("br");
    }
    this.#out.characters(start === 0 ? text : text.slice(start));
  }

  #text({ text, format, link }: TextRun, isCode: boolean): void {
    const out = this.#out;
    const depth = out.depth;
    if (format.highlight && format.highlight !== "#ffffff") out.startElement("mark");
    if (format.bold) out.startElement("b");
    if (format.italic) out.startElement("i");
    if (format.underline && link === undefined) out.startElement("u");
    if (format.strikethrough) out.startElement("s");
    if (format.superscript) out.startElement("sup");
    else if (format.subscript) out.startElement("sub");
    if (isCode) out.startElement("code");
    this.#lines(text);
    out.closeTo(depth);
  }
}

export function isBlank(run: Run): boolean {
  return run.kind === "text" && run.text.trim() === "";
}

function isMonospaced(run: Run): boolean {
  return run.kind === "text" && run.format.font !== undefined && MONOSPACED.test(run.format.font);
}
