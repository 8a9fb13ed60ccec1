import { attempt, type ParseContext, type XhtmlWriter } from "@quern/core";
import { type Block, division, textBlock } from "@quern/flow/blocks";
import { writeBlocks } from "@quern/flow/flow-writer";
import { commentBlock } from "@quern/flow/slide-comment";
import { addressName, type CellAddress, cellKey } from "./cell-address.js";
import { headerSections, sectionText } from "./header-footer.js";
import { SheetTable } from "./sheet-table.js";

export interface CellComment extends CellAddress {
  readonly author?: string | undefined;
  readonly text: string;
}

export type Margin = "header" | "footer";

/** One sheet in the output: its name, its table, what is drawn on it, then its comments, headers and footers. */
export class SheetPage {
  readonly table: SheetTable;
  readonly comments: CellComment[] = [];
  readonly #margins = { header: new Set<string>(), footer: new Set<string>() };
  readonly #out: XhtmlWriter;
  readonly #context: ParseContext;
  readonly #depth: number;
  #formulasWithoutResult = 0;
  #missingStrings = 0;

  constructor(
    readonly name: string,
    out: XhtmlWriter,
    context: ParseContext,
  ) {
    this.#out = out;
    this.#context = context;
    this.#depth = out.depth;
    out.startElement("div", { class: "page" });
    if (name) {
      out.element("div", "", { class: "page-info", "data-label": name });
      out.element("h1", name);
    }
    this.table = new SheetTable(out, context);
  }

  /** Adds a header or footer in Excel's notation, with its `&` codes. */
  addCodedMargin(margin: Margin, source: string): void {
    for (const section of headerSections(source, this.name)) this.addMargin(margin, section);
  }

  addMargin(margin: Margin, section: string): void {
    const text = sectionText(section, this.name);
    if (text) this.#margins[margin].add(text);
  }

  noteFormulaWithoutResult(): void {
    this.#formulasWithoutResult++;
  }

  noteMissingString(): void {
    this.#missingStrings++;
  }

  /** Runs one step of the sheet. Its failure is a warning, and costs that step alone. */
  async attempt(step: () => void | Promise<void>, part?: string): Promise<void> {
    const depth = this.#out.depth;
    const isDone = await attempt(this, part, async () => {
      await step();
      return true;
    });
    if (!isDone) this.#out.closeTo(depth);
  }

  recover(error: unknown, part?: string): void {
    this.#context.recover(error, part ? `${this.where}, ${part}` : this.where);
  }

  /** Runs the step that reads the cells, and ends the table. The rows before a failure are kept. */
  async readCells(step: () => void | Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      this.recover(error);
    }
    this.table.end();
  }

  /** Writes what is drawn on the sheet. */
  writeBlocks(blocks: readonly Block[]): void {
    writeBlocks(this.#out, blocks);
  }

  /** Writes the comments, headers and footers. */
  writeNotes(): void {
    this.comments.sort((a, b) => cellKey(a.row, a.column) - cellKey(b.row, b.column));
    this.writeBlocks(this.comments.map((comment) => commentBlock("comment", comment, addressName(comment))));
    const margins = Object.entries(this.#margins);
    this.writeBlocks(margins.map(([margin, sections]) => division(margin, [...sections].map(textBlock))));
  }

  end(): void {
    this.#out.closeTo(this.#depth);
    if (this.#formulasWithoutResult > 0) {
      const reason = `formulas without a saved result are shown as empty (${this.#formulasWithoutResult})`;
      this.#context.warn("NO_RESULT", `${reason}; open and save the workbook to calculate them`, this.where);
    }
    if (this.#missingStrings > 0) {
      const reason = `cells whose text is missing from the workbook are shown as empty (${this.#missingStrings})`;
      this.#context.warn("CORRUPT", reason, this.where);
    }
  }

  /** Whether any cell was found, even one that could not be shown. */
  get hasCells(): boolean {
    return !this.table.isEmpty || this.#missingStrings > 0;
  }

  /** For warnings. */
  get where(): string {
    return `sheet ${this.name}`.trimEnd();
  }
}
