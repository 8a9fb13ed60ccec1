import type { Attributes, ContentHandler } from "../../events/content-handler.js";
import { Keys } from "../../metadata/keys.js";
import type { Metadata } from "../../metadata/metadata.js";
import { BLOCK_ELEMENTS } from "../block-elements.js";
import { DocumentPosition, pageNumberOf } from "../document-position.js";
import { NEXT_PART } from "../flow/joined-block.js";
import { isPageInfo, placesOf } from "../places.js";
import { roleOf } from "../roles.js";
import type { Block, Page, Place } from "./block.js";
import { BlockContent } from "./block-content.js";
import { BlockScope } from "./block-scope.js";
import { TableReader } from "./table-reader.js";

/** A table or a text that weighs more, in characters, comes in pieces, so that memory stays bounded. */
const MAX_BLOCK_WEIGHT = 2 ** 20;
const CHECK_BOX = /^\[([ x])\] /;

type Unplaced = Omit<Block, "places" | "path">;

/** Turns events, whose continuations are already joined, into blocks. */
export class BlockBuilder implements ContentHandler {
  readonly #onBlock: (block: Block) => void;
  readonly #pages: Page[];
  #position = new DocumentPosition();
  readonly #content = new BlockContent(() => this.#position.path);
  #scope = new BlockScope(0);
  #depth = 0;
  /** The depth of the open `head`, cell or figure label, in which no block starts; or 0. */
  #leafDepth = 0;
  #table: TableReader | undefined;
  /** A figure that has given no block yet. */
  #emptyFigure: BlockScope | undefined;
  // What the next block gets.
  #earlierPlaces: Place[] = [];
  #marker: string | undefined;
  #continues = false;

  constructor(onBlock: (block: Block) => void, pages: Page[]) {
    this.#onBlock = onBlock;
    this.#pages = pages;
  }

  startDocument(metadata: Metadata): void {
    this.#position = new DocumentPosition(metadata.get(Keys.embeddedPath));
  }

  startElement(name: string, attributes: Attributes): void {
    const depth = ++this.#depth;
    const table = this.#table;
    if (this.#leafDepth === 0) {
      if (table && (name === "td" || name === "th")) {
        this.#endText();
        this.#position.startElement(attributes);
        this.#leafDepth = depth;
        table.startCell(name, attributes, this.#page);
        return;
      }
      if (name === "head" || this.#isFigureLabel(name, attributes)) this.#leafDepth = depth;
      else if (BLOCK_ELEMENTS.has(name)) {
        this.#startBlock(name, attributes, depth);
        return;
      }
    }
    this.#position.startElement(attributes);
    if (name === NEXT_PART) this.#startNextPart(attributes);
    this.#content.startElement(name, attributes);
  }

  characters(text: string): void {
    this.#content.characters(text);
    const { weight } = this.#content;
    if (weight < MAX_BLOCK_WEIGHT || this.#table?.inCell) return;
    // Part after a word, unless there is none for long.
    if (weight < 2 * MAX_BLOCK_WEIGHT && !/\s/.test(text.slice(-1))) return;
    this.#endText();
    this.#continues = true;
  }

  endElement(name: string): void {
    const depth = this.#depth--;
    if (depth === this.#scope.depth) this.#endBlock(name);
    else if (depth === this.#leafDepth && this.#table?.inCell) this.#table.endCell(this.#content);
    else this.#content.endElement(name);
    if (depth === this.#leafDepth) this.#leafDepth = 0;
    this.#position.endElement();
  }

  endDocument(): void {
    this.#endText();
  }

  get #page(): number | undefined {
    return this.#scope.partPage ?? this.#position.page;
  }

  #isFigureLabel(name: string, attributes: Attributes): boolean {
    return name === "p" && this.#scope.role === "figure" && roleOf(name, attributes) === undefined;
  }

  #startBlock(name: string, attributes: Attributes, depth: number): void {
    this.#endText();
    this.#position.startElement(attributes);
    const outer = this.#scope;
    const scope = outer.enter(depth, name, attributes);
    this.#scope = scope;
    if (scope.role === "figure" && outer.role !== "figure") this.#emptyFigure = scope;
    if (this.#position.atAttachmentName) {
      scope.kind = "attachment";
      scope.level = undefined;
    } else if (name === "li") this.#marker = scope.list?.next(attributes) ?? "-";
    else if (name === "tr") this.#table?.startRow();
    else if (name === "table") this.#table ??= new TableReader(scope);
    else if (attributes.class === "page" || isPageInfo(attributes)) this.#notePage(attributes);
  }

  #endBlock(name: string): void {
    this.#endText();
    const scope = this.#scope;
    const table = this.#table;
    if (table?.scope === scope) {
      this.#endTable(table);
      this.#table = undefined;
    } else if (table && name === "tr" && table.weight >= MAX_BLOCK_WEIGHT) this.#endTable(table);
    // A drawing without labels is still something to point at.
    if (this.#emptyFigure === scope && scope.boxes) this.#write({ kind: "figure", text: "" }, scope);
    if (name === "li") this.#marker = undefined;
    this.#continues = false;
    this.#scope = scope.outer ?? scope;
  }

  #startNextPart(attributes: Attributes): void {
    const scope = this.#scope;
    if (this.#content.weight > 0 || (this.#table?.weight ?? 0) > 0) {
      this.#earlierPlaces.push(...placesOf(this.#page, scope.boxes));
    }
    scope.moveTo(pageNumberOf(attributes), attributes["data-box"]);
  }

  /** The pages are those of the outermost document. */
  #notePage(attributes: Attributes): void {
    const number = this.#position.page;
    if (number === undefined || this.#position.embeddedDepth > 0) return;
    if (isPageInfo(attributes)) this.#pages.pop();
    const page: Page = { number };
    if (attributes["data-label"]) page.label = attributes["data-label"];
    for (const side of ["width", "height"] as const) {
      const length = Number(attributes[`data-${side}`]);
      if (length > 0 && Number.isFinite(length)) page[side] = length;
    }
    this.#pages.push(page);
  }

  #endText(): void {
    const content = this.#content;
    if (content.isEmpty) return;
    const scope = this.#scope;
    const kind = this.#kindOfText();
    const { startsWithCheckBox } = content;
    const written = content.takeText();
    const block: Unplaced = { kind, text: kind === "code" ? written.replace(/\r?\n$/, "") : written.trim() };
    content.moveReferencesTo(block);
    if (!block.pictures && block.text.trim() === "") return;
    if (scope.level !== undefined && kind === scope.kind) block.level = scope.level;
    if (this.#marker) block.marker = this.#marker;
    this.#marker = undefined;
    const checkBox = startsWithCheckBox && CHECK_BOX.exec(block.text);
    if (checkBox) {
      block.checked = checkBox[1] === "x";
      block.text = block.text.slice(checkBox[0].length);
    }
    if (scope.language) block.language = scope.language;
    if (this.#continues) block.continues = true;
    this.#write(block, scope);
  }

  #kindOfText(): string {
    const { kind, role } = this.#scope;
    const { hasProse, hasFormula, hasPictures } = this.#content;
    if (kind !== undefined && kind !== "quote") return kind;
    if (role !== undefined) return role;
    if (!hasProse && (hasFormula || hasPictures)) return hasFormula ? "formula" : "figure";
    return kind ?? "paragraph";
  }

  #endTable(table: TableReader): void {
    const block = table.take();
    if (block) this.#write(block, table.scope);
  }

  #write(unplaced: Unplaced, { role, partPage, boxes }: BlockScope): void {
    const block = unplaced as Block;
    if (role !== undefined && role !== block.kind) block.role = role;
    if (block.kind === "figure") this.#emptyFigure = undefined;
    block.places = placesOf(partPage ?? this.#position.page, boxes);
    if (this.#earlierPlaces.length > 0) {
      const all = [...this.#earlierPlaces.splice(0), ...block.places];
      // Parts without boxes on one page are one place.
      block.places = all.filter(({ page, box }, index) => box || page !== all[index - 1]?.page);
    }
    block.path = this.#position.path;
    this.#onBlock(block);
  }
}
