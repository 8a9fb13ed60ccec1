import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../../events/content-handler.js";
import { BLOCK_ELEMENTS, DEEPEST_INDENT } from "../block-elements.js";
import { ListCounter } from "../list-counter.js";
import { headingLevel, languageOf } from "../roles.js";
import { BlockWriter } from "./block-writer.js";
import { escapeInline, escapeLineStart, escapeMath, fenceFor } from "./escape.js";
import { InlineBuffer } from "./inline-buffer.js";
import { type RowListener, TableWriter } from "./table-writer.js";

/** A block that grows past this is written in parts, so that memory stays bounded. */
const LONGEST_BLOCK = 2 ** 20;
const LINE_END = /[\r\n]/;
const NOTHING = (): void => {};

interface List {
  readonly counter: ListCounter;
  readonly nested: boolean;
  hasItems: boolean;
  /** An item is left only at the next one, so that what stands between them belongs to it, as browsers show it. */
  item: "none" | "open" | "ended";
}

interface CodeBlock {
  text: string;
  /** Kept apart, since looking at the end of a growing string copies all of it. */
  inLine: boolean;
  readonly language: string;
}

/** Turns events into GitHub Flavored Markdown, block by block. */
export class MarkdownWriter implements ContentHandler {
  readonly #blocks: BlockWriter;
  readonly #onRow: RowListener | undefined;
  readonly #inline = new InlineBuffer();
  /** What to do when each open element ends. */
  readonly #endings: (() => void)[] = [];
  readonly #lists: List[] = [];
  #skipping = false;
  #heading = 0;
  #code: CodeBlock | undefined;
  #table: TableWriter | undefined;
  #inCell = false;
  #inCellCode = false;
  /** What goes before the next block's text: a check box, and a marker that Markdown has no list for. */
  #checkBox = "";
  #label = "";

  readonly #endInline = (): void => this.#inline.close();

  readonly #endParagraph = (): void => this.#endBlock();

  readonly #endCell = (): void => {
    this.#endBlock();
    this.#inCell = false;
    this.#table?.endCell();
  };

  constructor(write: (text: string) => void, { onRow }: { onRow?: RowListener } = {}) {
    this.#onRow = onRow;
    this.#blocks = new BlockWriter(write);
  }

  startElement(name: string, attributes: Attributes): void {
    // In place first, so that the stack is right even if the write limit ends the parse here.
    const index = this.#endings.push(NOTHING) - 1;
    if (this.#skipping) return;
    if (this.#code) {
      if (name === "br" || (BLOCK_ELEMENTS.has(name) && this.#code.inLine)) this.characters("\n");
    } else if ((name === "td" || name === "th") && this.#table && !this.#inCell && this.#lists.length === 0) {
      // The cells of a large sheet come this way, without a closure each.
      this.#endBlock();
      this.#table.startCell(attributes);
      this.#inCell = true;
      this.#endings[index] = this.#endCell;
    } else if (name === "p" && !this.#inCell) {
      this.#endBlock();
      this.#endings[index] = this.#endParagraph;
    } else if (BLOCK_ELEMENTS.has(name) || name === "td" || name === "th") {
      this.#endBlock();
      const ending = this.#startBlock(name, attributes);
      this.#endings[index] = () => {
        this.#endBlock();
        ending();
      };
    } else this.#endings[index] = this.#startInline(name, attributes);
  }

  characters(text: string): void {
    if (this.#skipping || text === "") return;
    if (this.#code) {
      this.#code.text += text;
      this.#code.inLine = !text.endsWith("\n");
    } else if (this.#inCellCode) this.#inline.codeLines(text);
    else this.#inline.text(text);
    const held = this.#code?.text.length ?? this.#inline.weight;
    if (held < LONGEST_BLOCK) return;
    // Part at the end of a line, or failing that of a word, unless there is none for long.
    if (/\s$/.test(text.slice(-1)) || held > 4 * LONGEST_BLOCK) this.#endBlock();
  }

  endElement(): void {
    this.#endings.pop()?.();
  }

  endDocument(): void {
    this.#endBlock();
  }

  /** Writes lines that are Markdown already as a block, unless a cell, a heading or code is open. */
  writeBlock(lines: readonly string[]): void {
    if (this.#inCell || this.#heading || this.#code) return;
    this.#endBlock();
    this.#writeLines(lines);
  }

  #startInline(name: string, attributes: Attributes): () => void {
    if (name === "head") return this.#skip();
    if (name === "math" && attributes.alttext !== undefined) {
      if (attributes.display !== "block" || this.#inCell || this.#heading) this.#inline.math(attributes.alttext);
      else {
        this.#endBlock();
        this.#writeLines(["$$", escapeMath(attributes.alttext), "$$"]);
      }
      return this.#skip();
    }
    if (name === "span" && attributes.class === "line-indent") return this.#inline.startIndent();
    if (name === "br") this.#inline.text("\n");
    else if (name === "img") this.#inline.image(attributes);
    else if (name === "input" && attributes.type === "checkbox") {
      const checked = attributes.checked !== undefined;
      if (this.#inline.length > 0 || this.#checkBox) this.#inline.text(checked ? "☑ " : "☐ ");
      else this.#checkBox = checked ? "[x] " : "[ ] ";
    }
    this.#inline.open(name, attributes);
    return this.#endInline;
  }

  #startBlock(name: string, attributes: Attributes): () => void {
    if (name === "ul" || name === "ol") return this.#startList(name, attributes);
    if (name === "li") return this.#startItem(attributes);
    if (this.#inCell) return this.#startBlockInCell(name, attributes);
    if (headingLevel(name) > 0) {
      this.#heading = Number(name[1]);
      return () => {
        this.#heading = 0;
      };
    }
    switch (name) {
      case "blockquote":
        this.#blocks.enterQuote();
        return () => this.#blocks.leave();
      case "hr":
        this.#writeLines(["___"]);
        return NOTHING;
      case "pre":
        this.#code = {
          text: "",
          inLine: false,
          language: languageOf(attributes) ?? "",
        };
        return () => {
          this.#code = undefined;
        };
      default:
        return this.#startTablePart(name, attributes);
    }
  }

  #startTablePart(name: string, attributes: Attributes): () => void {
    const current = this.#table;
    if (name === "table") {
      current?.interrupt();
      const table = new TableWriter((line, startsTable) => this.#blocks.line(line, startsTable), this.#onRow);
      this.#table = table;
      return () => {
        this.#table = current;
        table.endRow();
        table.interrupt();
      };
    }
    if (current && name === "tr") return () => current.endRow();
    if (!current || (name !== "td" && name !== "th")) return NOTHING;
    current.startCell(attributes);
    this.#inCell = true;
    const outerLists = this.#lists.splice(0);
    return () => {
      this.#inCell = false;
      this.#lists.push(...outerLists);
      current.endCell();
    };
  }

  #startBlockInCell(name: string, { colspan, rowspan }: Attributes): () => void {
    if (name === "table" || name === "tr" || name === "td" || name === "th") {
      const spans = Object.entries({ colspan, rowspan }).filter(([, value]) => Number(value) > 1);
      this.#table?.addTag(`<${name}${spans.map(([key, value]) => ` ${key}="${Number(value)}"`).join("")}>`);
      return () => this.#table?.addTag(`</${name}>`);
    }
    this.#inline.open(name === "pre" ? "code" : headingLevel(name) > 0 ? "b" : "span", NO_ATTRIBUTES);
    if (name !== "pre") return this.#endInline;
    this.#inCellCode = true;
    return () => {
      this.#inCellCode = false;
      this.#endInline();
    };
  }

  #startList(name: string, attributes: Attributes): () => void {
    const outer = this.#lists.at(-1);
    // A list that starts with a list needs an item to hold it.
    if (outer?.item === "none" && !this.#inCell) {
      this.#blocks.enterItem("-", outer.nested);
      outer.item = "ended";
    }
    const counter = new ListCounter(name, attributes);
    const list: List = { counter, nested: outer !== undefined, hasItems: false, item: "none" };
    this.#lists.push(list);
    return () => {
      this.#lists.pop();
      this.#leaveEndedItem(list);
    };
  }

  #leaveEndedItem(list: List): void {
    if (list.item !== "ended") return;
    list.item = "none";
    if (this.#blocks.leave()) list.hasItems = true;
  }

  #startItem(attributes: Attributes): () => void {
    const list: List = this.#lists.at(-1) ?? {
      counter: new ListCounter("ul", NO_ATTRIBUTES),
      nested: false,
      hasItems: false,
      item: "open",
    };
    const marker = list.counter.next(attributes);
    if (this.#inCell) {
      this.#label = `${"&emsp;".repeat(Math.max(0, Math.min(this.#lists.length - 1, DEEPEST_INDENT)))}${marker === "-" ? "•" : escapeInline(marker)} `;
      return () => {
        this.#label = "";
      };
    }
    this.#leaveEndedItem(list);
    // An item outside a list, or directly inside another item, has no list to leave it later.
    const isStray = list.item === "open";
    // Markdown numbers a list by itself, in decimals. Any other marker is kept as text behind a bullet.
    const native = /^\d{1,9}[.)]$/.test(marker);
    this.#label = !native && list.counter.ordered && marker ? `${escapeInline(marker)} ` : "";
    // Only a bullet or the number 1 can start a list directly under a line of text.
    const tight = list.hasItems || (list.nested && (!native || Number.parseInt(marker, 10) === 1));
    this.#blocks.enterItem(native ? marker : "-", tight);
    list.item = "open";
    return () => {
      this.#label = "";
      this.#checkBox = "";
      if (isStray) this.#blocks.leave();
      else list.item = "ended";
    };
  }

  #skip(): () => void {
    this.#skipping = true;
    return () => {
      this.#skipping = false;
    };
  }

  #endBlock(): void {
    if (this.#code) this.#writeCode(this.#code);
    else if (this.#inline.length > 0) this.#writeInline();
  }

  #writeInline(): void {
    const markdown = this.#inline.take(this.#inCell).trim();
    if (!markdown) return;
    if (this.#label || this.#checkBox || this.#heading || LINE_END.test(markdown)) this.#writeMarkedLines(markdown);
    else if (this.#inCell) this.#table?.addBlock(markdown);
    else {
      this.#table?.interrupt();
      this.#blocks.line(escapeLineStart(markdown), true);
    }
  }

  /** A block that is more than one plain line: it has line breaks, a label or a check box, or is a heading. */
  #writeMarkedLines(markdown: string): void {
    const isTask = this.#checkBox !== "" && !this.#inCell && !this.#heading;
    const box = this.#checkBox && !isTask ? (this.#checkBox === "[x] " ? "☑ " : "☐ ") : "";
    const lines = (this.#label + box + markdown).split(/\r\n?|\n/).map((line) => line.trim());
    const task = isTask ? this.#checkBox : "";
    this.#label = "";
    this.#checkBox = "";

    if (this.#inCell) this.#table?.addBlock(lines.join("<br>"));
    else if (this.#heading) this.#writeLines([`${"#".repeat(this.#heading)} ${lines.join(" ").replace(/#$/, "\\#")}`]);
    else if (task && !this.#blocks.atItemStart) {
      // A check box exists only in a list item.
      this.#blocks.enterItem("-", false);
      this.#writeParagraph(lines, task);
      this.#blocks.leave();
    } else this.#writeParagraph(lines, task);
  }

  /** A line break is a backslash; an empty line parts the paragraph. */
  #writeParagraph(lines: readonly string[], task: string): void {
    this.#table?.interrupt();
    lines.forEach((line, index) => {
      if (!line) return;
      const text = (index === 0 ? task : "") + escapeLineStart(lines[index + 1] ? `${line}\\` : line);
      this.#blocks.line(text, !lines[index - 1]);
    });
  }

  #writeCode(code: CodeBlock): void {
    const { text, language } = code;
    code.text = "";
    code.inLine = false;
    if (text.trim() === "") return;
    const fence = fenceFor(text, 3);
    this.#writeLines([fence + language, ...text.replace(/\r?\n$/, "").split(/\r\n?|\n/), fence]);
  }

  #writeLines(lines: readonly string[]): void {
    this.#table?.interrupt();
    for (const [index, line] of lines.entries()) this.#blocks.line(line, index === 0);
  }
}
