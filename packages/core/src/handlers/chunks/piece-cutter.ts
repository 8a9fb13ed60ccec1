import type { Attributes, ContentHandler } from "../../events/content-handler.js";
import { Keys } from "../../metadata/keys.js";
import type { Metadata } from "../../metadata/metadata.js";
import { BLOCK_ELEMENTS } from "../block-elements.js";
import { BlockScope } from "../blocks/block-scope.js";
import { DocumentPosition, pageNumberOf } from "../document-position.js";
import { NEXT_PART } from "../flow/joined-block.js";
import { MarkdownWriter } from "../markdown/markdown-writer.js";
import { headingLevel } from "../roles.js";
import { TextWriter } from "../text/text-writer.js";
import type { Chunk } from "./chunk.js";
import { ChunkMerger } from "./chunk-merger.js";
import { ChunkPacker } from "./chunk-packer.js";
import type { ChunkSize } from "./chunk-size.js";
import { HeadingTrail } from "./heading-trail.js";
import type { Piece, Stretch } from "./piece.js";
import { TableHeadFinder } from "./table-head-finder.js";

/** A longer block is handed on in parts, so that memory stays bounded. */
const MAX_PIECE_LENGTH = 2 ** 16;
const FENCED = /^([^`]*`{3,}.*\n)([\s\S]*\n)(.*`{3,}\n)$/;
/** A caption above a table may be that of a figure above it. */
const FIGURE_CAPTION = /^\P{L}*(?:fig|abb|chart|graph|рис|图|図|그림)/iu;

/** Has a document written as text or Markdown, and cuts what is written into pieces: one for each block or row. */
export class PieceCutter implements ContentHandler {
  readonly #isMarkdown: boolean;
  readonly #writer: ContentHandler;
  readonly #merger: ChunkMerger;
  readonly #packer: ChunkPacker;
  #position = new DocumentPosition();
  #scope = new BlockScope(0);
  #depth = 0;
  #openCells = 0;
  #trail = new HeadingTrail();
  readonly #outerTrails: HeadingTrail[] = [];
  #heading: { readonly level: number; readonly depth: number; readonly isFileName: boolean } | undefined;
  #table: { readonly depth: number; readonly finder: TableHeadFinder; inHead: boolean } | undefined;
  #latest: Piece | undefined;
  /** The latest piece, if it is a caption that a table after it may have. */
  #freeCaption: Piece | undefined;
  // What the next piece gets.
  #text = "";
  #width: number | undefined;
  #earlierStretches: Stretch[] = [];
  #from = 0;
  #isRest = false;

  constructor(size: ChunkSize, onChunk: (chunk: Chunk) => void) {
    const write = (text: string): void => {
      this.#text += text;
    };
    const onRow = (line: string, width: number): void => {
      this.#text += `${line}\n`;
      this.#width = width;
    };
    this.#isMarkdown = size.isMarkdown;
    this.#writer = size.isMarkdown ? new MarkdownWriter(write, { onRow }) : new TextWriter(write);
    this.#merger = new ChunkMerger(size, onChunk);
    this.#packer = new ChunkPacker(size, (pieces) => this.#merger.add(pieces));
  }

  startDocument(metadata: Metadata): void {
    this.#position = new DocumentPosition(metadata.get(Keys.embeddedPath));
  }

  startElement(name: string, attributes: Attributes): void {
    const depth = ++this.#depth;
    this.#writer.startElement(name, attributes);
    if (this.#heading && !this.#heading.isFileName) this.#trail.startElement(name, attributes);
    const isBlock = this.#isBoundary(name);
    if (isBlock) this.#endPiece();
    this.#position.startElement(attributes);
    if (isBlock) this.#startBlock(name, attributes, depth);
    else if (name === NEXT_PART) this.#startNextPart(attributes);
    else if ((name === "td" || name === "th") && this.#openCells++ === 0) {
      this.#table?.finder.startCell(name === "th" || this.#table.inHead);
    }
  }

  characters(text: string): void {
    this.#writer.characters(text);
    if (this.#heading && !this.#heading.isFileName) this.#trail.characters(text);
    if (this.#openCells > 0) this.#table?.finder.characters(text);
    if (this.#text.length <= MAX_PIECE_LENGTH) return;
    this.#endPiece();
    // Markdown is written in whole blocks only.
    this.#isRest = !this.#isMarkdown;
  }

  endElement(name: string): void {
    const depth = this.#depth--;
    this.#writer.endElement(name);
    const heading = this.#heading;
    if (heading && !heading.isFileName) {
      if (heading.depth === depth) this.#trail.endHeading(heading.level);
      else this.#trail.endElement(name);
    }
    if (name === "td" || name === "th") this.#openCells--;
    else if (depth === this.#scope.depth) this.#endBlock(name, depth);
    this.#position.endElement();
    if (this.#position.embeddedDepth < this.#outerTrails.length) {
      this.#endDocument();
      this.#trail = this.#outerTrails.pop() as HeadingTrail;
    }
  }

  endDocument(): void {
    this.#writer.endDocument?.();
    this.#endPiece();
    this.#endDocument();
  }

  #isBoundary(name: string): boolean {
    return this.#openCells === 0 && !this.#heading && BLOCK_ELEMENTS.has(name);
  }

  #startBlock(name: string, attributes: Attributes, depth: number): void {
    this.#scope = this.#scope.enter(depth, name, attributes);
    const level = headingLevel(name);
    if (level > 0) {
      // A heading stays with its first subheading, but not with the next of its own rank.
      if (this.#packer.hasBody || level <= this.#trail.level) this.#packer.endSection();
      this.#heading = { level, depth, isFileName: this.#position.atAttachmentName };
    } else if (name === "table") {
      this.#table ??= { depth, finder: new TableHeadFinder(this.#freeCaption), inHead: false };
    } else if (name === "thead" && this.#table) this.#table.inHead = true;
    else if (attributes.class === "package-entry") {
      this.#endDocument();
      this.#outerTrails.push(this.#trail);
      this.#trail = new HeadingTrail();
    }
  }

  #endBlock(name: string, depth: number): void {
    const table = this.#table;
    const piece = this.#endPiece(name === "tr" ? table?.finder : undefined);
    if (table?.depth === depth) this.#table = undefined;
    else if (table && name === "thead") table.inHead = false;
    else if (table && name === "caption") table.finder.head.caption = piece ?? this.#freeCaption;
    this.#heading = undefined;
    this.#scope = this.#scope.outer ?? this.#scope;
  }

  /** In Markdown nothing of the block is written yet, so each part of it that is cut off has all of its places. */
  #startNextPart(attributes: Attributes): void {
    if (this.#scope.isInText) this.#earlierStretches.push(this.#stretch());
    this.#from = this.#text.length;
    this.#scope.moveTo(pageNumberOf(attributes), attributes["data-box"]);
  }

  #stretch(): Stretch {
    return { from: this.#from, page: this.#scope.partPage ?? this.#position.page, boxes: this.#scope.boxes };
  }

  /** `finder` is given at the end of a row. */
  #endPiece(finder?: TableHeadFinder): Piece | undefined {
    const piece = this.#text === "" ? undefined : this.#pieceOfText(finder);
    const isRest = this.#isRest;
    this.#text = "";
    this.#width = undefined;
    this.#earlierStretches = [];
    this.#from = 0;
    this.#isRest = false;
    finder?.endRow(isRest ? undefined : piece);
    if (!piece) return undefined;
    const endsTable = this.#latest?.table !== undefined && !this.#latest.table.caption;
    const isFree = piece.kind === "caption" && !endsTable && !FIGURE_CAPTION.test(piece.text);
    this.#freeCaption = isFree ? piece : undefined;
    this.#latest = piece;
    this.#packer.add(piece, isRest);
    return piece;
  }

  #pieceOfText(finder: TableHeadFinder | undefined): Piece {
    const { kind, role } = this.#scope;
    const [, opening, code, closing] = (this.#isMarkdown && kind === "code" && FENCED.exec(this.#text)) || [];
    return {
      text: code ?? this.#text,
      kind: this.#heading ? "heading" : finder ? "row" : role === "caption" ? "caption" : "text",
      headings: this.#trail.headings,
      path: this.#position.path,
      stretches: this.#text.trim() === "" ? [] : [...this.#earlierStretches, this.#stretch()],
      table: finder?.head,
      width: finder && this.#width,
      fences: opening && closing ? [opening, closing] : undefined,
    };
  }

  #endDocument(): void {
    this.#packer.endSection();
    this.#merger.end();
  }
}
