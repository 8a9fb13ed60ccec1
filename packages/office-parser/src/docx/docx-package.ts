import { attempt, type ParseContext } from "@quern/core";
import { type Block, division } from "@quern/flow/blocks";
import { type NoteKind, Notes } from "@quern/flow/notes";
import { PageMargins } from "@quern/flow/page-margins";
import type { Relationship } from "@quern/parts/part-package";
import type { XmlElement } from "@quern/toolkit/xml";
import { Revisions } from "../flow/revisions.js";
import { equationOfFile } from "../ole/equation-object.js";
import type { OpcPackage } from "../ooxml/opc-package.js";
import { NumberFields } from "../word/number-fields.js";
import { readAltChunk } from "./alt-chunk.js";
import type { DocxDocument, References } from "./docx-document.js";
import { DocxNumbering } from "./docx-numbering.js";
import { DocxStory } from "./docx-story.js";
import { DocxStyles } from "./docx-styles.js";
import { integerOf, valueIn } from "./values.js";

type GraphicReader = (opc: OpcPackage, part: string, graphicData: XmlElement) => Block[];

const STORY_KIND = /^(header|footer|footnotes|endnotes|comments)$/;
const GRAPHIC_KIND = /^(chart|diagramData)/;

interface NotesPart {
  readonly part: string;
  /** By id. A note is taken out when it is read, so that none is written twice. */
  readonly unread: Map<string | undefined, XmlElement>;
}

/** The parts around a document's main one: styles, lists, headers, footers, notes and comments. */
export class DocxPackage implements DocxDocument {
  readonly styles = new DocxStyles(() => this.#opc.optionalXml(this.#partOf("styles")));
  readonly numbering = new DocxNumbering(this.styles, () => this.#opc.optionalXml(this.#partOf("numbering")));
  readonly notes = new Notes();
  readonly numberFields = new NumberFields();
  readonly margins = new PageMargins();
  readonly revisions: Revisions;
  readonly context: ParseContext;
  readonly #opc: OpcPackage;
  readonly #main: string;
  readonly #notesParts = new Map<NoteKind, NotesPart>();
  readonly #chunks = new Map<string | undefined, Block[]>();
  #isInNote = false;
  #readGraphic: GraphicReader | undefined;

  constructor(opc: OpcPackage, main: string) {
    this.#opc = opc;
    this.#main = main;
    this.context = opc.context;
    this.revisions = new Revisions(opc.context);
  }

  /** The code for charts and diagrams is large, and is loaded only for a document that has some. */
  async prepare(): Promise<void> {
    const related = (part: string): Relationship[] => [...this.#opc.relationships(part).values()];
    const stories = related(this.#main).filter(({ kind }) => STORY_KIND.test(kind));
    const parts = new Set([this.#main, ...stories.map(({ target }) => target)]);
    if ([...parts].some((part) => related(part).some(({ kind }) => GRAPHIC_KIND.test(kind)))) {
      this.#readGraphic = (await import("../drawing/graphic-data.js")).graphicBlocks;
    }
  }

  /** Reads the parts that `altChunk` elements inside a block of the body stand for, such as those in its cells. */
  async readChunksIn(elements: readonly XmlElement[]): Promise<void> {
    this.#chunks.clear();
    for (const chunk of elements.flatMap((each) => each.findAll("w:altChunk"))) {
      const id = chunk.attr("r:id");
      this.#chunks.set(id, await readAltChunk(this.#opc, this.#opc.target(this.#main, id)));
    }
  }

  story(part: string): DocxStory {
    return new DocxStory(this, this.#references(part));
  }

  /** All the headers or footers, in the order of their parts' numbers, which is that of the sections. */
  readMargins(kind: "header" | "footer"): Block[] {
    const parts = this.#opc.related(this.#main, kind).map(({ target }) => target);
    for (const part of [...new Set(parts)].sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
      const root = this.#opc.optionalXml(part);
      if (root) this.margins.add(kind, this.story(part).blocksIn(root));
    }
    return this.margins.take(kind);
  }

  readComments(): void {
    const part = this.#partOf("comments") ?? "";
    for (const comment of (part && this.#opc.optionalXml(part)?.elements("w:comment")) || []) {
      this.notes.addComment(comment.attr("w:author"), this.story(part).blocksIn(comment));
    }
  }

  /** The texts that a template offers for insertion (17.12). The prompts of content controls are kept there too. */
  readBuildingBlocks(): Block[] {
    const part = this.#opc.related(this.#main, "glossaryDocument")[0]?.target;
    if (part === undefined) return [];
    const story = new DocxPackage(this.#opc, part).story(part);
    const entries = this.#opc.optionalXml(part)?.findAll("w:docPart") ?? [];
    return entries
      .filter((entry) => entry.find("w:gallery")?.attr("w:val") !== "placeholder")
      .map((entry) => division("building-block", story.blocksIn(entry)));
  }

  /** A package that has lost its relationships still has the usual names. */
  #partOf(kind: string): string | undefined {
    const usual = `word/${kind}.xml`;
    return this.#opc.related(this.#main, kind)[0]?.target ?? (this.#opc.has(usual) ? usual : undefined);
  }

  #references(part: string): References {
    const opc = this.#opc;
    return {
      address: (id) => (id === undefined ? undefined : opc.relationships(part).get(id)?.target),
      embed: (id) => opc.embed(part, id),
      embedObject: (id, iconId) => opc.embedObject(part, id, iconId),
      equation(id) {
        const object = opc.target(part, id);
        return object === undefined ? undefined : attempt(opc.context, part, () => equationOfFile(opc.bytes(object)));
      },
      graphic: (data) => attempt(opc.context, part, () => this.#readGraphic?.(opc, part, data)) ?? [],
      note: (kind, id) => this.#readNote(kind, id),
      chunk: (id) => (part === this.#main ? this.#chunks.get(id) : undefined),
    };
  }

  #readNote(kind: NoteKind, id: string | undefined): Block[] {
    const { part, unread } = this.#notesParts.get(kind) ?? this.#openNotes(kind);
    const note = this.#isInNote ? undefined : unread.get(id);
    if (!note) return [];
    unread.delete(id);
    this.#isInNote = true;
    const blocks = this.story(part).blocksIn(note);
    this.#isInNote = false;
    return blocks;
  }

  #openNotes(kind: NoteKind): NotesPart {
    const part = this.#partOf(`${kind}s`);
    const notes = this.#opc.optionalXml(part)?.elements() ?? [];
    const opened = { part: part ?? "", unread: new Map(notes.map((note) => [note.attr("w:id"), note])) };
    this.#notesParts.set(kind, opened);
    const settings = this.#opc.optionalXml(this.#partOf("settings"))?.child(`w:${kind}Pr`);
    const numbering = this.notes.numbering[kind];
    numbering.format = valueIn(settings, "w:numFmt") ?? numbering.format;
    numbering.latest = (integerOf(valueIn(settings, "w:numStart")) ?? 1) - 1;
    return opened;
  }
}
