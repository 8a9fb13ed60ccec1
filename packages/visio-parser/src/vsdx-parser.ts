// Visio 2013 and later, after [MS-VSDX].
import { Keys, Metadata, type Parser, WorkCost } from "@quern/core";
import { type Block, inlineBlock, textBlock } from "@quern/flow/blocks";
import { CanvasWriter } from "@quern/flow/canvas-writer";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { Notes } from "@quern/flow/notes";
import { inReadingOrder } from "@quern/flow/placed-blocks";
import { baseName } from "@quern/parts/part-names";
import { openPackage, type PartPackage } from "@quern/parts/part-package";
import { readOpcProperties } from "@quern/properties/opc-properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { atPin, textBlocks } from "./shape-text.js";

const PREFIXES: ReadonlyMap<string, string> = new Map([
  ["http://schemas.openxmlformats.org/officeDocument/2006/relationships", "r"],
]);

/** A page or a master, as its list gives it. */
interface Sheet {
  readonly id: string | undefined;
  readonly name: string | undefined;
  readonly part: string | undefined;
}

/** What a master's shapes say, by their ids. The first is also under `undefined`. */
type MasterTexts = ReadonlyMap<string | undefined, string>;

export const parseVsdx: Parser["parse"] = async (input, handler, metadata, context) => {
  const opc = await openPackage(input, context, PREFIXES);
  readOpcProperties(opc, metadata);
  const main = [...opc.related("", "document").map(({ target }) => target), "visio/document.xml"].find((name) =>
    opc.has(name),
  );
  if (!main) throw corrupt("its main part (visio/document.xml) is missing");
  const [pages, masters] = [sheetsOf(opc, main, "pages"), sheetsOf(opc, main, "masters")];
  // All that a stencil has is its masters.
  const sheets = context.type.essence.includes("stencil") || pages.length === 0 ? masters : pages;
  metadata.set(Keys.pageCount, sheets.length);
  if (context.metadataOnly) return;

  const drawing = new Drawing(opc, masters);
  const comments = sheets === pages ? commentsByPage(opc, main) : undefined;
  const writer = new CanvasWriter(handler, drawing.embeds, context);
  for (const { id, name, part } of sheets) {
    await writer.writePage(name, sheets.length, () => {
      if (!part) throw corrupt("its part is missing");
      return drawing.shapes(opc.xml(part), part, undefined).concat(comments?.get(id)?.take() ?? []);
    });
  }
  for (const { target } of opc.related("", "thumbnail")) drawing.embed(target, "THUMBNAIL");
  await writer.end();
};

const children = (parent: XmlElement | undefined, local: string): XmlElement[] =>
  parent?.elements().filter((each) => each.local === local) ?? [];
const child = (parent: XmlElement | undefined, local: string): XmlElement | undefined => children(parent, local)[0];

function sheetsOf(opc: PartPackage, main: string, kind: "pages" | "masters"): Sheet[] {
  const list = opc.related(main, kind)[0]?.target ?? `visio/${kind}/${kind}.xml`;
  if (!opc.has(list)) return [];
  return children(opc.optionalXml(list), kind === "pages" ? "Page" : "Master").map((sheet) => ({
    id: sheet.attr("ID"),
    name: sheet.attr("Name") ?? sheet.attr("NameU"),
    part: opc.target(list, child(sheet, "Rel")?.attr("r:id")),
  }));
}

function commentsByPage(opc: PartPackage, main: string): Map<string | undefined, Notes> {
  const root = opc.optionalXml(opc.related(main, "comments")[0]?.target);
  const authors = new Map(
    children(child(root, "AuthorList"), "AuthorEntry").map((each) => [each.attr("ID"), each.attr("Name")]),
  );
  const byPage = new Map<string | undefined, Notes>();
  for (const entry of children(child(root, "CommentList"), "CommentEntry")) {
    const notes = byPage.get(entry.attr("PageID")) ?? new Notes();
    byPage.set(entry.attr("PageID"), notes);
    notes.addComment(authors.get(entry.attr("AuthorID")), [textBlock(entry.text)]);
  }
  return byPage;
}

class Drawing {
  readonly embeds: EmbedQueue;
  readonly #opc: PartPackage;
  readonly #masterParts: ReadonlyMap<string | undefined, string | undefined>;
  readonly #masters = new Map<string, MasterTexts>();

  constructor(opc: PartPackage, masters: readonly Sheet[]) {
    this.embeds = new EmbedQueue(opc.context);
    this.#opc = opc;
    this.#masterParts = new Map(masters.map(({ id, part }) => [id, part]));
  }

  /** The shapes of a page or a group. One without a text of its own shows that of its master (2.2.5.4.1). */
  shapes(parent: XmlElement, part: string, groupMaster: MasterTexts | undefined): Block[] {
    const shapes = children(child(parent, "Shapes"), "Shape").filter((shape) => shape.attr("Del") !== "1");
    return inReadingOrder(
      shapes.map((shape) => {
        const [masterId, masterShape] = [shape.attr("Master"), shape.attr("MasterShape")];
        const master = masterId === undefined ? groupMaster : this.#master(masterId);
        const inherited = (masterId ?? masterShape) === undefined ? undefined : master?.get(masterShape);
        const text = child(shape, "Text")?.text ?? inherited ?? "";
        this.#opc.context.countWork(WorkCost.object + text.length);
        const cells = children(shape, "Cell");
        const [x = 0, y = 0] = ["PinX", "PinY"].map((name) =>
          Number(cells.find((cell) => cell.attr("N") === name)?.attr("V")),
        );
        return atPin(x, y, textBlocks(text).concat(this.#foreign(shape, part), this.shapes(shape, part, master)));
      }),
    );
  }

  embed(part: string, role: "INLINE" | "ATTACHMENT" | "THUMBNAIL"): void {
    this.embeds.add(part, () => ({
      name: baseName(part),
      role,
      source: this.#opc.part(part).source,
      metadata: new Metadata().set(Keys.internalPath, part),
    }));
  }

  #foreign(shape: XmlElement, part: string): Block[] {
    const data = child(shape, "ForeignData");
    const target = this.#opc.target(part, child(data, "Rel")?.attr("r:id"));
    if (!target) return [];
    const isObject = data?.attr("ForeignType") === "Object";
    this.embed(target, isObject ? "ATTACHMENT" : "INLINE");
    return isObject
      ? []
      : [inlineBlock({ kind: "image", source: `embedded:${baseName(target)}`, alt: "", link: undefined })];
  }

  #master(id: string): MasterTexts {
    const known = this.#masters.get(id);
    if (known) return known;
    const texts = new Map<string | undefined, string>();
    const gather = (parent: XmlElement | undefined): void => {
      for (const shape of children(child(parent, "Shapes"), "Shape")) {
        const text = child(shape, "Text")?.text ?? "";
        if (texts.size === 0) texts.set(undefined, text);
        texts.set(shape.attr("ID") ?? "", text);
        gather(shape);
      }
    };
    gather(this.#opc.optionalXml(this.#masterParts.get(id)));
    this.#masters.set(id, texts);
    return texts;
  }
}
