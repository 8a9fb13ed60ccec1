import type { XhtmlWriter } from "@quern/core";
import { writeMath } from "@quern/equations/math";
import { StoredEquation } from "../model/equations.js";
import type { Ink, Paragraph, Run, Tag, TextRun } from "../model/types.js";
import { inkFile, type Targets } from "./page-files.js";

const PLAIN_CHECK_BOX = 3;
const SPACES_PER_TAB = 4;
const TYPED_INDENT = /^[ \t\u00a0]{0,200}/;
const MONOSPACED = /^(consolas|courier|lucida console|cascadia|menlo|monaco|source code)|\bmono\b/i;

/** Writes what stands inside a paragraph. */
export class InlineWriter {
  readonly #out: XhtmlWriter;
  readonly #targets: Targets;
  /** In a paragraph that shows indents: a tab for each level of its outline, and whether its line is still empty. */
  #outlineIndent: string | undefined;
  #isAtLineStart = false;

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

  /** `level` is how far it is indented in its outline. A heading has none, and no indents. */
  paragraph({ runs, tags }: Paragraph, level?: number): void {
    const out = this.#out;
    if (tags.length > 0) this.tags(tags, runs.map((run) => (run.kind === "text" ? run.text : "")).join(""));
    // A fixed-width font means code only where it stands out from the rest.
    const marksCode =
      runs.length > 1 && runs.some(isMonospaced) && runs.some((run) => !isBlank(run) && !isMonospaced(run));
    const depth = out.depth;
    let link: string | undefined;
    let afterWord = false;
    this.#outlineIndent = level === undefined ? undefined : "\t".repeat(level);
    this.#isAtLineStart = true;
    for (const run of runs) {
      if (run.kind !== "text") this.#isAtLineStart = false;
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
        const alone =
          level !== undefined && tags.length === 0 && runs.every((other) => other === run || isBlank(other));
        writeMath(out, StoredEquation.tree(run), alone ? "block" : "inline");
      }
    }
    this.#outlineIndent = undefined;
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
      this.#line(text.slice(start, end));
      this.#out.element("br");
      this.#isAtLineStart = true;
    }
    this.#line(start === 0 ? text : text.slice(start));
  }

  /** HTML and Markdown drop white space at the start of a line, so an indent is made of no-break spaces. */
  #line(text: string): void {
    if (!this.#isAtLineStart || this.#outlineIndent === undefined || text === "") {
      this.#out.characters(text);
      return;
    }
    const typed = TYPED_INDENT.exec(text)?.[0] ?? "";
    const width = (this.#outlineIndent + typed).replaceAll("\t", " ".repeat(SPACES_PER_TAB)).length;
    // One space is a slip of the hand more often than an indent.
    if (width > 1) this.#out.element("span", "\u00a0".repeat(width), { class: "line-indent", "data-typed": typed });
    else this.#out.characters(typed);
    this.#out.characters(text.slice(typed.length));
    this.#isAtLineStart = false;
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

export function isMonospaced(run: Run): boolean {
  return run.kind === "text" && run.format.font !== undefined && MONOSPACED.test(run.format.font);
}
