// Finds pages, sections and phrases in the Markdown that Quern writes with page markers.
import { ToolError } from "./tool-error.js";

/** Outside code, the writer escapes whatever else would start a line like this. */
const STRUCTURE = /^(?:(`{3,}).*|<!-- page (\d+) -->|(#{1,6}) (.*))$/gm;
/** An escape, a link's target, or a mark of emphasis, code or a link. */
const MARKUP = /\\(\p{P}|\p{S})|\]\([^\s()]*\)|!?\[|<br>|<\/?\w+>|<!-- page \d+ -->|\\$|[*~`]/gmu;
const CONTEXT_CHARACTERS = 100;

interface Mark {
  readonly offset: number;
  readonly number: number;
}

export interface Section extends Mark {
  readonly level: number;
  readonly title: string;
  readonly page: number | undefined;
}

export interface Match {
  /** Of the start of its line. */
  readonly offset: number;
  readonly excerpt: string;
}

const plainOf = (markdown: string): string =>
  markdown.replace(MARKUP, (found, escaped?: string) => escaped ?? (found === "<br>" ? " " : ""));

export class MarkedText {
  readonly pages: Mark[] = [];
  readonly sections: Section[] = [];
  /** Where each code block starts and ends. */
  readonly #fences: number[] = [];

  constructor(readonly text: string) {
    let fence: string | undefined;
    for (const { 0: line, 1: ticks, 2: page, 3: hashes, 4: title = "", index: offset } of text.matchAll(STRUCTURE)) {
      if (fence ? line === fence : ticks && !line.slice(ticks.length).includes("`")) {
        fence = fence ? undefined : ticks;
        this.#fences.push(offset);
      } else if (fence) continue;
      else if (page) this.pages.push({ offset, number: Number(page) });
      else if (hashes) {
        const number = this.sections.length + 1;
        this.sections.push({
          offset,
          number,
          level: hashes.length,
          title: plainOf(title),
          page: this.pages.at(-1)?.number,
        });
      }
    }
  }

  pageAt(offset: number): number | undefined {
    return this.pages.findLast((page) => page.offset <= offset)?.number;
  }

  sectionAt(offset: number): Section | undefined {
    return this.sections.findLast((section) => section.offset <= offset);
  }

  /** `list` is such as `1-3,7,10-`. */
  ofPages(list: string): string {
    if (this.pages.length === 0)
      throw new ToolError("This document has no pages. Read it by section, or from its start.");
    const ranges = list.split(",").map((range) => {
      const [, first, dash, last] = /^\s*(\d+)\s*(-)?\s*(\d*)\s*$/.exec(range) ?? [];
      if (!first || (last && !dash)) throw new ToolError('pages must be a list such as "3" or "1-3,7,10-".');
      return [Number(first), dash ? Number(last || Infinity) : Number(first)] as const;
    });
    const texts = this.pages.flatMap(({ number, offset }, index) =>
      ranges.some(([first, last]) => first <= number && number <= last)
        ? [this.text.slice(offset, this.pages[index + 1]?.offset)]
        : [],
    );
    if (texts.length === 0) throw new ToolError(`It has no such page. Its last is page ${this.pages.at(-1)?.number}.`);
    return texts.join("");
  }

  /** With its subsections, after the marker of the page that it starts on. */
  ofSection(number: number): string {
    const section = this.sections[number - 1];
    if (!section) throw new ToolError(`It has ${this.sections.length} sections. describe_file gives their numbers.`);
    const next = this.sections.slice(number).find(({ level }) => level <= section.level);
    const text = this.text.slice(section.offset, next?.offset).replace(/<!-- page \d+ -->\s*$/, "");
    return section.page === undefined ? text : `<!-- page ${section.page} -->\n\n${text}`;
  }

  /** Where a phrase stands within one paragraph or table, whatever its letter case, spacing and emphasis. */
  *search(phrase: string): Generator<Match> {
    const words = phrase
      .trim()
      .split(/\s+/)
      .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
    const pattern = new RegExp(words.join("\\s+"), "giu");
    let fencesPassed = 0;
    for (let start = 0; start < this.text.length; ) {
      const blank = this.text.indexOf("\n\n", start);
      const end = blank < 0 ? this.text.length : blank + 2;
      while ((this.#fences[fencesPassed] ?? Infinity) <= start) fencesPassed++;
      const paragraph = this.text.slice(start, end);
      const plain = fencesPassed % 2 === 1 ? paragraph : plainOf(paragraph);
      // Both forms have the same lines.
      let [offset, lineEnd] = [start, plain.indexOf("\n")];
      for (const { 0: found, index } of plain.matchAll(pattern)) {
        for (; lineEnd >= 0 && lineEnd < index; lineEnd = plain.indexOf("\n", lineEnd + 1))
          offset = this.text.indexOf("\n", offset) + 1;
        yield { offset, excerpt: excerptOf(plain, index, index + found.length) };
      }
      start = end;
    }
  }
}

/** The text around a match, without the words or numbers that its ends would cut. */
function excerptOf(text: string, start: number, end: number): string {
  const [from, to] = [Math.max(0, start - CONTEXT_CHARACTERS), end + CONTEXT_CHARACTERS];
  const before = from > 0 ? `…${text.slice(from, start).replace(/^\S*\s/, "")}` : text.slice(0, start);
  const after = to < text.length ? `${text.slice(end, to).replace(/\s\S*$/, "")}…` : text.slice(end);
  return `${before}${text.slice(start, end)}${after}`.replace(/\s+/g, " ").trim();
}
