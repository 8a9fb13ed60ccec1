import type { Attributes } from "../../events/content-handler.js";
import { escapeProse } from "./bare-urls.js";
import { escapeInline, escapeMath, escapeTarget, fenceFor } from "./escape.js";

/** A style that text can have: an emphasis, code, or a link to `target`. */
interface Mark {
  readonly tag: string;
  readonly target?: string;
}

interface Span {
  /** Plain text, or finished Markdown if `literal`. */
  text: string;
  readonly literal: boolean;
  readonly marks: readonly Mark[];
}

const TAGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ b: "strong", strong: "strong", i: "em", em: "em", cite: "em", s: "del", del: "del", strike: "del" },
    ...{ code: "code", tt: "code", kbd: "code", samp: "code", sub: "sub", sup: "sup", u: "u", ins: "u", mark: "mark" },
  }),
);
const ALONE: ReadonlyMap<string, readonly Mark[]> = new Map([...TAGS.values()].map((tag) => [tag, [{ tag }]]));
const DELIMITERS: Readonly<Record<string, string>> = { strong: "**", em: "*", del: "~~" };
const SPAN_WEIGHT = 64;
const LINE_END = /\r\n?|\n/;
const CODE_INDENT = /^[ \t\u00a0]{1,200}(?=\S)/;
const WORD = /[\p{L}\p{N}]/u;

/**
 * The inline content of one block. Styles are kept per span and turned into Markdown at the end, so that
 * neighbours merge, white space stays outside delimiters, and a style can reach across blocks.
 */
export class InlineBuffer {
  #spans: Span[] = [];
  #marks: readonly Mark[] = [];
  readonly #outer: (readonly Mark[])[] = [];
  #isInIndent = false;
  length = 0;

  /** How much it holds, in characters' worth of memory. */
  get weight(): number {
    return this.length + SPAN_WEIGHT * this.#spans.length;
  }

  /** Every inline element is opened and closed here, whether it means a style or not. */
  open(name: string, { href }: Attributes): void {
    this.#outer.push(this.#marks);
    const tag = name === "a" && href ? "a" : TAGS.get(name);
    if (!tag) return;
    if (this.#marks.length === 0) {
      this.#marks = ALONE.get(tag) ?? [{ tag, target: href }];
      return;
    }
    if (this.#marks.some((mark) => mark.tag === tag)) return;
    const marks = [...this.#marks, tag === "a" ? { tag, target: href } : { tag }];
    // Nothing has a meaning inside code, so it is always innermost.
    this.#marks = marks.sort((a, b) => Number(a.tag === "code") - Number(b.tag === "code"));
  }

  close(): void {
    this.#marks = this.#outer.pop() ?? [];
  }

  /** Markdown drops white space at the start of a line, so the no-break spaces of an indent become entities. Gives its end. */
  startIndent(): () => void {
    this.#isInIndent = true;
    return () => {
      this.#isInIndent = false;
    };
  }

  text(text: string): void {
    if (this.#isInIndent && /^\u00a0+$/.test(text)) {
      this.#literal("&nbsp;".repeat(text.length));
      return;
    }
    this.length += text.length;
    const last = this.#spans.at(-1);
    if (last && !last.literal && sameMarks(last.marks, this.#marks)) last.text += text;
    else this.#spans.push({ text, literal: false, marks: this.#marks });
  }

  /** Code where no code block can stand, as in a cell. Its lines keep their indents. */
  codeLines(text: string): void {
    for (const line of text.split(/(?<=\n)/)) {
      const startsLine = this.#spans.at(-1)?.text.endsWith("\n") ?? true;
      const indent = (startsLine && CODE_INDENT.exec(line)?.[0]) || "";
      if (indent) this.#literal("&nbsp;".repeat(indent.replaceAll("\t", "    ").length));
      this.text(line.slice(indent.length));
    }
  }

  image({ src, alt = "" }: Attributes): void {
    const words = alt.replace(/\s+/g, " ").trim();
    if (src) this.#literal(`![${escapeInline(words)}](${escapeTarget(src)})`);
    else this.text(words);
  }

  math(latex: string): void {
    const escaped = escapeMath(latex);
    if (escaped) this.#literal(`$${escaped}$`);
  }

  /** The Markdown, with "\n" for each line break. Leaves the buffer empty and the styles open. */
  take(inCell: boolean): string {
    if (this.#spans.length === 0) return "";
    const { text, literal, marks } = this.#spans[0] as Span;
    const isPlain = this.#spans.length === 1 && !literal && marks.length === 0;
    const markdown = isPlain ? escapeProse(text, false) : render(this.#spans, 0, this.#spans.length, 0, inCell);
    this.#spans = [];
    this.length = 0;
    return markdown;
  }

  #literal(text: string): void {
    this.length += text.length;
    this.#spans.push({ text, literal: true, marks: this.#marks.filter(({ tag }) => tag !== "code") });
  }
}

function sameMark(a: Mark | undefined, b: Mark | undefined): boolean {
  return a?.tag === b?.tag && a?.target === b?.target;
}

function sameMarks(a: readonly Mark[], b: readonly Mark[]): boolean {
  return a === b || (a.length === b.length && a.every((mark, index) => sameMark(mark, b[index])));
}

/** Renders the spans from `from` up to `to`, which share their first `level` marks. */
function render(spans: readonly Span[], from: number, to: number, level: number, inCell: boolean): string {
  let done = "";
  let latest = "";
  for (let start = from, end = from + 1; start < to; start = end++) {
    const { text, literal, marks } = spans[start] as Span;
    const mark = marks[level];
    const before = latest.slice(-1);
    let part: string;
    if (mark) {
      while (end < to && sameMark(spans[end]?.marks[level], mark)) end++;
      const inner =
        mark.tag === "code"
          ? spans.slice(start, end).reduce((code, span) => code + span.text, "")
          : render(spans, start, end, level + 1, inCell);
      part = wrapLines(mark, inner, before, end < to ? firstOf(spans[end] as Span, level) : "", inCell);
    } else if (literal) {
      // Two formulas side by side would read as one `$$`.
      part = before === "$" ? ` ${text}` : text;
    } else if (marks.some(({ tag }) => tag === "a")) part = escapeInline(text);
    else part = escapeProse(text, level > 0 || end < to);
    // Directly before a link, an exclamation mark would make it an image.
    done += before === "!" && part.startsWith("[") ? `${latest.slice(0, -1)}\\!` : latest;
    latest = part;
  }
  return done + latest;
}

/** What a span will start with, as far as a delimiter before it is concerned. */
function firstOf({ text, literal, marks }: Span, level: number): string {
  return literal || (marks.length > level && text.trim()) ? "*" : (text[0] ?? "");
}

/** A style does not reach across an empty line, so each line is wrapped by itself. */
function wrapLines(mark: Mark, inner: string, before: string, after: string, inCell: boolean): string {
  if (!LINE_END.test(inner)) return wrap(mark, inner, before, after, inCell);
  const lines = inner.split(LINE_END);
  const last = lines.length - 1;
  return lines.map((line, at) => wrap(mark, line, at === 0 ? before : "", at === last ? after : "", inCell)).join("\n");
}

function wrap({ tag, target }: Mark, line: string, before: string, after: string, inCell: boolean): string {
  const core = line.trim();
  if (!core) return line;
  const lead = line.slice(0, line.length - line.trimStart().length);
  const trail = line.slice(line.trimEnd().length);
  const delimiter = DELIMITERS[tag];
  let wrapped: string;
  if (target !== undefined) wrapped = `[${core}](${escapeTarget(target)})`;
  else if (tag === "code") wrapped = codeSpan(core, lead ? "" : before, inCell);
  else if (delimiter && delimits(lead || before, core[0]) && delimits(trail || after, core.at(-1)) && nests(core)) {
    wrapped = delimiter + core + delimiter;
  } else wrapped = `<${tag}>${core}</${tag}>`;
  return lead + wrapped + trail;
}

/** Whether a delimiter between these two characters is sure to count as one. Otherwise an HTML tag is used. */
function delimits(outside: string, inside = ""): boolean {
  if (outside.trim() === "") return true;
  return /^[.,;:!?()"'/“”‘’„«»–—…、。，：；（）「」-]$/.test(outside) || (WORD.test(outside) && WORD.test(inside));
}

/** Delimiters of one kind inside a word, inside delimiters of that kind, are ambiguous. */
function nests(core: string): boolean {
  return !/[^\s*\\]\*+[^\s*]/.test(core);
}

function codeSpan(code: string, before: string, inCell: boolean): string {
  if (before === "`" || (inCell && code.includes("\\|"))) return `<code>${escapeInline(code)}</code>`;
  const fence = fenceFor(code, 1);
  const pad = code.startsWith("`") || code.endsWith("`") ? " " : "";
  return fence + pad + (inCell ? code.replaceAll("|", "\\|") : code) + pad + fence;
}
