import type { ParseContext, XhtmlWriter } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { Art, findData } from "@quern/office-art/records";
import { corrupt } from "@quern/toolkit/bytes";
import type { Ole2Storage } from "@quern/toolkit/ole2";
import { chartBlock } from "../chart/chart.js";
import { PictureStore } from "../office-art/picture-store.js";
import { Property } from "../office-art/shape-properties.js";
import type { Shape } from "../office-art/shapes.js";
import { namedByIcon } from "../ole/icon-label.js";
import { unwrapOleObject } from "../ole/ole-object.js";
import { lineBlocks } from "../slides/paragraphs.js";
import { SheetPage } from "../spreadsheet/sheet-page.js";
import { BiffRecords } from "./records.js";
import { isGlobals, listSheets } from "./sheet-list.js";
import type { SheetObject, SheetObjects } from "./sheet-objects.js";
import { SheetRecords } from "./sheet-records.js";
import { findSubstreams, type Substream } from "./substreams.js";
import type { Workbook } from "./workbook.js";

const OBJECT_STORAGE = /^MBD[\dA-F]{8}$/i;

/** Writes the sheets of a BIFF workbook, each followed by its pictures and objects. */
export class WorkbookWriter {
  readonly #workbook: Workbook;
  readonly #root: Ole2Storage | undefined;
  readonly #out: XhtmlWriter;
  readonly #context: ParseContext;
  readonly #queue: EmbedQueue;
  #pictures = new PictureStore(undefined);

  constructor(workbook: Workbook, root: Ole2Storage | undefined, out: XhtmlWriter, context: ParseContext) {
    this.#workbook = workbook;
    this.#root = root;
    this.#out = out;
    this.#context = context;
    this.#queue = new EmbedQueue(context);
  }

  async write(): Promise<void> {
    const substreams = findSubstreams(this.#workbook.bytes);
    const [first] = substreams;
    if (first && isGlobals(first)) this.#readGlobals(first);
    const sheets = listSheets(this.#workbook, substreams);
    if (!first?.isComplete && sheets.every(({ substream }) => !substream))
      throw corrupt("it ends before its first sheet");
    let hasCells = false;
    for (const [index, { name, substream }] of sheets.entries()) {
      const page = new SheetPage(name, this.#out, this.#context);
      await page.attempt(() => this.#writeSheet(page, substream));
      hasCells ||= page.hasCells;
      page.end();
      await this.#out.drain();
      this.#context.progress("sheet", index + 1, sheets.length);
    }
    if (!hasCells && this.#workbook.strings.get(0))
      this.#context.warn("UNSUPPORTED", "it has text, but no cell was found that shows it");
    for (const { name } of this.#root?.children ?? []) if (OBJECT_STORAGE.test(name)) this.#queueObject(name);
    await this.#pictures.embedRest(this.#out, this.#context);
    await this.#queue.flush(this.#out);
  }

  #readGlobals({ start, end }: Substream): void {
    for (const records = new BiffRecords(this.#workbook.bytes, start, end); records.next(); ) {
      try {
        this.#workbook.read(records);
      } catch (error) {
        this.#context.recover(error, "the workbook's strings and formats");
      }
    }
    this.#pictures = new PictureStore(findData(Buffer.concat(this.#workbook.drawingGroup), Art.drawingGroup));
  }

  async #writeSheet(page: SheetPage, substream: Substream | undefined): Promise<void> {
    if (!substream) throw corrupt("the workbook ends before this sheet");
    if (substream.nameRecord !== undefined) this.#workbook.forgetFormats();
    const records = new SheetRecords(this.#workbook, substream, page);
    await page.attempt(() => records.scan());
    await page.readCells(() => records.writeCells());
    if (records.chart) page.writeBlocks([chartBlock(records.chart)]);
    page.writeBlocks(this.#drawnBlocks(records.objects, page));
    page.writeNotes();
    await this.#pictures.embedShown(this.#out, this.#context);
    await this.#queue.flush(this.#out);
  }

  #drawnBlocks(objects: SheetObjects, page: SheetPage): Block[] {
    const blocksOf = ({ text, chart, shape, storage }: SheetObject): Block[] => {
      if (storage) this.#queueObject(storage, shape);
      return [
        ...(shape ? this.#pictures.blocksOf(shape.properties) : []),
        ...lineBlocks(text || shape?.properties.text(Property.wordArt) || "", shape?.properties.hyperlink),
        ...(chart ? [chartBlock(chart.chart), ...this.#drawnBlocks(chart.objects, page)] : []),
      ];
    };
    return [...objects.drawn(this.#context.limits, (error) => page.recover(error, "drawing"))].flatMap(blocksOf);
  }

  #queueObject(name: string, shape?: Shape): void {
    const storage = this.#root?.storage(name);
    const icon = (): Uint8Array | undefined => this.#pictures.iconOf(shape?.properties, this.#context);
    if (storage) this.#queue.add(storage.name, () => namedByIcon(unwrapOleObject(storage, storage.name), icon()));
  }
}
