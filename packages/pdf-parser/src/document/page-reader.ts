import { attempt, WorkCost } from "@quern/core";
import type { Drawing } from "@quern/pages/drawing";
import { spansOnPage } from "@quern/pages/layout/directions";
import type { PageContent } from "@quern/pages/layout/page";
import type { Span } from "@quern/pages/span";
import { GraphicsState } from "../content/graphics-state.js";
import { Interpreter } from "../content/interpreter.js";
import { PageCanvas, type PlacedImage, SharedContent } from "../content/page-canvas.js";
import { countItems } from "../host.js";
import type { PdfOptions } from "../options.js";
import { Dict, EMPTY_DICT, holderOf, Stream } from "../syntax/objects.js";
import { textAt } from "../syntax/text-string.js";
import { tagsOf } from "../tagged/page-tags.js";
import { StructureTree } from "../tagged/structure-tree.js";
import type { ObjectStore } from "../xref/object-store.js";
import { finishWithAnnotations } from "./annotation-text.js";
import { type Annotations, addAnnotation, noAnnotations } from "./annotations.js";
import { type Legibility, LegibilityJudge } from "./legibility.js";
import { displayOf, LETTER } from "./page-geometry.js";
import type { NumberedPage } from "./page-tree.js";

/** More than these live long enough to burden the garbage collector, and cost four times as much. */
const USUAL_SPANS = 4096;
const LINE_END = Uint8Array.of(0x0a);
/** What is damaged for this engine may still be drawn. */
const UNREAD: Legibility = { needsOcr: true, warnings: [] };
const NO_DRAWING: Drawing = { rules: [], dots: [], fills: [], shapes: [] };
const BLANK = {
  box: LETTER,
  spans: [],
  drawing: NO_DRAWING,
  pictures: [],
  loosePictures: [],
  tags: undefined,
  legibility: UNREAD,
};

/** A page that has been read. */
export interface Page extends PageContent {
  readonly pictures: readonly PlacedImage[];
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
      const root = options.ignoreTags ? undefined : catalog.dict("StructTreeRoot");
      return root && new StructureTree(root, store.host);
    });
    this.#baseAddress = attempt(store.host, "catalog", () => textAt(catalog.dict("URI"), "Base"));
  }

  /** Damage costs only the part of the page that it is in. */
  read({ number, dict }: NumberedPage): Page {
    const { host } = this.#store;
    const where = `page ${number}`;
    host.countWork(WorkCost.part);
    const page: Page = { ...BLANK, number, annotations: noAnnotations() };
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
        if (annotation instanceof Dict) addAnnotation(annotation, matrix, this.#baseAddress, annotations, this.#store);
      });
    }
    for (const file of dict.dicts("AF")) annotations.files.push(file);

    const canvas = new PageCanvas(this.#shared, where, annotations.links);
    canvas.text.setBlanks(annotations.fields.map((field) => field.box));
    const resources = holderOf(dict, "Resources").dict("Resources") ?? EMPTY_DICT;
    const content = this.#contentOf(dict, where);
    attempt(host, where, () => new Interpreter(canvas, dict, resources, new GraphicsState(matrix)).run(content));
    const spans = finishWithAnnotations(canvas, annotations, resources, this.#options.positions === true);
    host.countWork(costOfLayout(spans));

    const shown = this.#options.offPageText ? spans : spansOnPage(spans, box);
    const structure = this.#structure;
    const tagged = structure && attempt(host, where, () => tagsOf(shown, canvas.images, structure));
    return {
      number: page.number,
      box,
      spans: tagged?.spans ?? shown,
      drawing: canvas.paths,
      pictures: canvas.images,
      loosePictures: this.#options.images ? canvas.images.filter(({ mark }) => !(tagged && mark)) : [],
      tags: tagged?.tags,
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
