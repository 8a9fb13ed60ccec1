import { attempt, WorkCost } from "@quern/core";
import type { Block } from "@quern/pages/layout/blocks";
import { lowerHangingSymbols } from "@quern/pages/layout/hanging-symbols";
import { layOut } from "@quern/pages/layout/page-layout";
import type { Span } from "@quern/pages/span";
import { GraphicsState } from "../content/graphics-state.js";
import { Interpreter } from "../content/interpreter.js";
import { PageCanvas, type PlacedImage, SharedContent } from "../content/page-canvas.js";
import { countItems } from "../host.js";
import type { PdfOptions } from "../options.js";
import { Dict, EMPTY_DICT, holderOf, Stream } from "../syntax/objects.js";
import { textAt } from "../syntax/text-string.js";
import { StructureTree } from "../tagged/structure-tree.js";
import { layOutTagged } from "../tagged/tagged-layout.js";
import type { ObjectStore } from "../xref/object-store.js";
import { type Annotations, addAnnotation, noAnnotations } from "./annotations.js";
import { type Legibility, LegibilityJudge } from "./legibility.js";
import { displayOf } from "./page-geometry.js";
import type { NumberedPage } from "./page-tree.js";

/** More than these live long enough to burden the garbage collector, and cost four times as much. */
const USUAL_SPANS = 4096;
const LINE_END = Uint8Array.of(0x0a);
/** What is damaged for this engine may still be drawn. */
const UNREAD: Legibility = { needsOcr: true, warnings: [] };

/** A page that has been read and laid out. */
export interface Page {
  readonly number: number;
  readonly spans: readonly Span[];
  readonly blocks: readonly Block[];
  readonly images: readonly PlacedImage[];
  readonly annotations: Annotations;
  readonly legibility: Legibility;
}

export class PageReader {
  readonly #store: ObjectStore;
  readonly #shared: SharedContent;
  readonly #options: PdfOptions;
  readonly #structure: StructureTree | undefined;
  readonly #baseAddress: string | undefined;
  readonly #judge = new LegibilityJudge();

  constructor(store: ObjectStore, catalog: Dict, options: PdfOptions) {
    this.#store = store;
    this.#shared = new SharedContent(store);
    this.#options = options;
    this.#structure = attempt(store.host, "structure tree", () => {
      const root = catalog.dict("StructTreeRoot");
      return root && new StructureTree(root, store.host);
    });
    this.#baseAddress = attempt(store.host, "catalog", () => textAt(catalog.dict("URI"), "Base"));
  }

  /** Damage costs only the part of the page that it is in. */
  read({ number, dict }: NumberedPage): Page {
    const { host } = this.#store;
    const where = `page ${number}`;
    host.countWork(WorkCost.part);
    const page: Page = { number, spans: [], blocks: [], images: [], annotations: noAnnotations(), legibility: UNREAD };
    if (dict) return attempt(host, where, () => this.#read(dict, page, where)) ?? page;
    host.repaired(`${where} is missing`, "it is given as an empty page");
    return page;
  }

  #read(dict: Dict, page: Page, where: string): Page {
    const { host } = this.#store;
    const { annotations } = page;
    const { matrix, box } = displayOf(dict);
    const items = attempt(host, where, () => dict.items("Annots")) ?? [];
    countItems(items, host);
    for (const item of items) {
      attempt(host, where, () => {
        const annotation = this.#store.resolve(item, false);
        if (annotation instanceof Dict) addAnnotation(annotation, matrix, this.#baseAddress, annotations);
      });
    }
    for (const file of dict.dicts("AF")) annotations.files.push(file);

    const canvas = new PageCanvas(this.#shared, where, annotations.links);
    const resources = holderOf(dict, "Resources").dict("Resources") ?? EMPTY_DICT;
    const content = this.#contentOf(dict, where);
    attempt(host, where, () => new Interpreter(canvas, dict, resources, new GraphicsState(matrix)).run(content));
    for (const appearance of annotations.appearances) {
      new Interpreter(canvas, dict, resources, new GraphicsState(appearance.matrix)).drawForm(appearance.form);
    }
    const spans = canvas.text.finish(this.#options.positions === true);
    host.countWork(costOfLayout(spans));

    lowerHangingSymbols(spans);
    const structure = this.#structure;
    const tagged = structure && attempt(host, where, () => layOutTagged(spans, canvas, structure));
    return {
      number: page.number,
      spans,
      blocks: tagged ?? layOut(spans, canvas.paths, host),
      images: canvas.images,
      annotations,
      legibility: this.#judge.judge(canvas, spans, box),
    };
  }

  /** The page's streams count as one (7.8.2). */
  #contentOf(page: Dict, where: string): Uint8Array {
    const store = this.#store;
    const items = page.items("Contents");
    countItems(items, store.host);
    const isLost = items.length === 0 && page.objectNumber("Contents") !== undefined && page.get("Contents") === null;
    const parts = (isLost ? [null] : items).flatMap(
      (item) =>
        attempt(store.host, where, () => {
          const stream = store.resolve(item);
          if (stream instanceof Stream) return [store.decode(stream), LINE_END];
          store.host.repaired(`content of ${where} is missing`, "the rest of the page was read");
          return [];
        }) ?? [],
    );
    if (parts.length <= 2) return parts[0] ?? LINE_END;
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    const { buffer, byteOffset } = Buffer.concat(parts, length);
    return new Uint8Array(buffer, byteOffset, length);
  }
}

function costOfLayout(spans: readonly Span[]): number {
  let cost = (spans.length + 3 * Math.max(0, spans.length - USUAL_SPANS)) * WorkCost.object;
  for (const { rightToLeft, text } of spans) if (rightToLeft) cost += text.length * WorkCost.object;
  return cost;
}
