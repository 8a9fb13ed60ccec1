import { QuernError } from "../errors.js";
import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../events/content-handler.js";
import { Keys } from "../metadata/keys.js";
import type { Metadata } from "../metadata/metadata.js";
import { BLOCK_ELEMENTS } from "./block-elements.js";
import { BodyContentHandler } from "./body-content-handler.js";
import { NEXT_PART } from "./flow/joined-block.js";
import type { RunningHeads } from "./flow/running-head-filter.js";

/** A passage of a document, for search and retrieval. */
export interface Chunk {
  /** Plain text, as `BodyContentHandler` writes it. */
  readonly text: string;
  /** The headings that it stands under, outermost first. */
  readonly headings: readonly string[];
  /** The pages, slides or sheets that it lies on, from 1. Empty if the document has none. */
  readonly pages: readonly number[];
  /** The embedded path; empty for the outermost document. */
  readonly path: string;
}

export interface ChunkOptions {
  /** The most characters in a chunk: 2,000 unless given. */
  size?: number | undefined;
  /** Each text `"once"` unless given; page numbers come only with `"all"`. */
  runningHeads?: RunningHeads | undefined;
  /** Receives each chunk as it is finished. Without it they are collected in `chunks`. */
  onChunk?: ((chunk: Chunk) => void) | undefined;
}

/** Where to part a block that is too long, best first. */
const BREAKS = [/^.*\n/s, /^.*(?:[.!?]["')\]]*\s|[。！？])/s, /^.*\s/s];
const LONGEST_HEADING = 500;

/** Hands over its text instead of keeping it. */
class TextTap extends BodyContentHandler {
  text = "";

  protected override write(text: string): void {
    this.text += text;
  }
}

/** Where the events stand in one document, which may be inlined in another. */
interface Place {
  readonly depth: number;
  path: string;
  /** By level, with gaps. */
  readonly headings: (string | undefined)[];
  page: number;
  pageDepth: number | undefined;
}

/** Cuts a document's text into chunks: before each heading, and between paragraphs or table rows when one is full. */
export class ChunkCutter implements ContentHandler {
  readonly #size: number;
  readonly #onChunk: (chunk: Chunk) => void;
  readonly #tap = new TextTap();
  readonly #outer: Place[] = [];
  #place: Place = { depth: 0, path: "", headings: [], page: 0, pageDepth: undefined };
  #depth = 0;
  #cells = 0;
  #heading: { readonly level: number; readonly depth: number; readonly isFileName: boolean; text: string } | undefined;
  #atEntryStart = false;
  #text = "";
  #pages = new Set<number>();
  #laterPages: number[] = [];
  #hasBody = false;

  constructor(size: number, onChunk: (chunk: Chunk) => void) {
    if (!(size >= 2)) throw new QuernError("CONFIG", "the size of a chunk must be 2 or more");
    this.#size = Math.floor(size);
    this.#onChunk = onChunk;
  }

  startDocument(metadata: Metadata): void {
    this.#place.path = metadata.get(Keys.embeddedPath) ?? "";
  }

  startElement(name: string, attributes: Attributes = NO_ATTRIBUTES): void {
    const depth = ++this.#depth;
    const isFileName = this.#atEntryStart && name === "h1";
    this.#atEntryStart = false;
    this.#tap.startElement(name, attributes);
    if (name === NEXT_PART && attributes["data-page"]) this.#laterPages.push(Number(attributes["data-page"]));
    if (name === "td" || name === "th") this.#cells++;
    if (this.#cells > 0 || !BLOCK_ELEMENTS.has(name)) return;
    this.#endBlock();
    if (/^h[1-6]$/.test(name) && !this.#heading) {
      const level = Number(name[1]);
      // A heading stays with its first subheading, but not with the next of its own rank.
      if (this.#hasBody || level <= this.#place.headings.length) this.#endChunk();
      this.#heading = { level, depth, isFileName, text: "" };
    } else if (attributes.class === "page") {
      this.#place.page = Number(attributes["data-page"]) || this.#place.page + 1;
      this.#place.pageDepth = depth;
    } else if (attributes.class === "package-entry") {
      this.#endChunk();
      this.#outer.push(this.#place);
      this.#place = { depth, path: this.#place.path, headings: [], page: 0, pageDepth: undefined };
      this.#atEntryStart = true;
    }
  }

  characters(text: string): void {
    this.#tap.characters(text);
    if (this.#heading && this.#heading.text.length < LONGEST_HEADING) this.#heading.text += text;
    if (this.#tap.text.length > 2 * this.#size) this.#tap.text = this.#addLong(this.#tap.text);
  }

  endElement(name: string): void {
    const depth = this.#depth--;
    this.#tap.endElement(name);
    if (name === "td" || name === "th") this.#cells--;
    if (this.#cells > 0 || !BLOCK_ELEMENTS.has(name)) return;
    if (this.#heading?.depth === depth) this.#enterSection(this.#heading);
    this.#endBlock();
    if (this.#heading?.depth === depth) this.#heading = undefined;
    if (this.#place.pageDepth === depth) this.#place.pageDepth = undefined;
    if (this.#place.depth !== depth) return;
    this.#endChunk();
    this.#place = this.#outer.pop() ?? this.#place;
  }

  endDocument(): void {
    this.#endBlock();
    this.#endChunk();
  }

  #enterSection({ level, text, isFileName }: { level: number; text: string; isFileName: boolean }): void {
    if (isFileName) this.#place.path += `/${text.split(/[/\\]/).at(-1)}`;
    else {
      this.#place.headings.length = level;
      this.#place.headings[level - 1] = text.slice(0, LONGEST_HEADING).replace(/\s+/g, " ").trim();
    }
  }

  #endBlock(): void {
    const block = this.#tap.text;
    this.#tap.text = "";
    if (block) this.#add(this.#addLong(block));
  }

  /** Makes chunks of the start of a block that no chunk could hold, and returns the rest. */
  #addLong(block: string): string {
    const end = block.trimEnd().length;
    let at = 0;
    while (end - at > this.#size) {
      if (this.#hasBody || this.#text.length > this.#size / 2) this.#endChunk();
      const room = block.slice(at, at + this.#size - this.#text.length);
      const part = BREAKS.map((pattern) => pattern.exec(room)?.[0] ?? "").find(
        ({ length }) => length > room.length / 2,
      );
      const taken = part ?? (room.replace(/[\ud800-\udbff]$/, "") || undefined);
      if (taken) this.#add(taken);
      this.#endChunk();
      at += taken?.length ?? 0;
    }
    return block.slice(at);
  }

  #add(block: string): void {
    if (this.#text.length + block.trimEnd().length > this.#size) this.#endChunk();
    this.#text += block;
    if (block.trim() === "") return;
    this.#hasBody ||= !this.#heading;
    if (this.#place.pageDepth !== undefined) this.#pages.add(this.#place.page);
    for (const page of this.#laterPages.splice(0)) this.#pages.add(page);
  }

  #endChunk(): void {
    const text = this.#text.trimEnd().replace(/^\n+/, "");
    const { path, headings } = this.#place;
    if (text)
      this.#onChunk({
        text,
        headings: headings.filter((each): each is string => Boolean(each)),
        pages: [...this.#pages],
        path,
      });
    this.#text = "";
    this.#pages = new Set();
    this.#hasBody = false;
  }
}
