import type { Limits } from "@quern/core";
import { Art, findData } from "@quern/office-art/records";
import { u16At, u32At } from "@quern/toolkit/bytes";
import type { Chart } from "../chart/chart.js";
import { flattenShapes, readDrawing, type Shape } from "../office-art/shapes.js";
import { readChart } from "./chart-records.js";
import { FragmentReader } from "./fragment-reader.js";
import { type BiffRecords, isBof, Rec } from "./records.js";
import type { Workbook } from "./workbook.js";

/** Something that floats over a sheet or a chart. */
export interface SheetObject {
  id?: number;
  isComment?: boolean;
  text?: string;
  /** The name of the storage that holds its OLE object. */
  storage?: string | undefined;
  chart?: { readonly chart: Chart; readonly objects: SheetObjects };
  shape?: Shape | undefined;
}

const ObjectType = { textBox: 0x06, button: 0x07, comment: 0x19 } as const;
const Field = { end: 0x00, pictureFlags: 0x08, pictureFormula: 0x09 } as const;
const IN_CONTROL_STREAM = 0x20;
const TEXT_LENGTH_AT = 10;
const RUNS_SIZE_AT = 12;

/** Gathers a sheet's objects. Their shapes are one OfficeArt drawing, cut in pieces between the other records. */
export class SheetObjects {
  readonly #workbook: Workbook;
  readonly #objects: SheetObject[] = [];
  readonly #drawing: Buffer[] = [];

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  /** Takes in the record at the cursor, if it is about an object. */
  read(records: BiffRecords): void {
    if (records.type === Rec.drawing) this.#addDrawing(records.fragments());
    else if (records.type === Rec.textObject) this.#readText(records);
    else if (isBof(records.type)) this.#readChart(records);
    else if (records.type === Rec.obj && this.#workbook.version < 8) this.#objects.push(this.#oldObject(records));
    else if (records.type === Rec.obj) {
      const object = { id: records.u16(6), isComment: records.u16(4) === ObjectType.comment };
      this.#objects.push({ ...object, storage: storageOf(records.data) });
      // In a large drawing, Excel goes on in Continue records where it would have written MsoDrawing.
      this.#addDrawing(records.fragments().slice(1));
    }
  }

  /** The text of each comment, by the number of its object. */
  commentTexts(): Map<number | undefined, string | undefined> {
    return new Map(this.#objects.filter(({ isComment }) => isComment).map(({ id, text }) => [id, text]));
  }

  /** The objects but for comments, each with its shape. The shapes with client data have one each, in order. */
  *drawn(limits: Limits, onDamage: (error: unknown) => void): Generator<SheetObject> {
    let shapes: Shape[] = [];
    try {
      shapes = flattenShapes(readDrawing(findData(Buffer.concat(this.#drawing), Art.drawing), limits));
    } catch (error) {
      onDamage(error);
    }
    const owned = shapes.filter((shape) => shape.clientData);
    for (let index = 0; index < Math.max(owned.length, this.#objects.length); index++) {
      if (!this.#objects[index]?.isComment) yield { ...this.#objects[index], shape: owned[index] };
    }
  }

  #addDrawing(fragments: readonly Buffer[]): void {
    for (const fragment of fragments) this.#drawing.push(fragment);
  }

  /** [MS-XLS] 2.4.329: the text is in Continue records, and its formatting in those after them. */
  #readText(records: BiffRecords): void {
    const length = records.u16(TEXT_LENGTH_AT);
    let runBytes = length > 0 ? records.u16(RUNS_SIZE_AT) : 0;
    let text = "";
    while (text.length < length && records.nextIs(Rec.continue)) {
      if (records.end > records.start) text += new FragmentReader([records.data]).string(length - text.length);
    }
    while (runBytes > 0 && records.nextIs(Rec.continue)) runBytes -= records.end - records.start;
    this.#addDrawing(records.fragments().slice(1));
    this.#latest("text").text = text;
  }

  #readChart(records: BiffRecords): void {
    const objects = new SheetObjects(this.#workbook);
    const chart = readChart(records, this.#workbook, () => objects.read(records));
    this.#latest("chart").chart = { chart, objects };
  }

  #latest(lacking: "text" | "chart"): SheetObject {
    const last = this.#objects.at(-1);
    if (!last || last[lacking] !== undefined) this.#objects.push({});
    return this.#objects.at(-1) as SheetObject;
  }

  /** Before BIFF8, a text box's record has its text, behind a name and a macro that are each padded to even size. */
  #oldObject(records: BiffRecords): SheetObject {
    const type = records.u16(4);
    if (type !== ObjectType.textBox && type !== ObjectType.button) return {};
    const even = (offset: number): number => offset + (offset & 1);
    const isBiff5 = this.#workbook.version === 5;
    const [lengthAt, fixedBytes] = isBiff5 ? [44, 70] : [40, 62];
    const nameEnd = isBiff5 && records.u16(30) > 0 ? even(fixedBytes + 1 + records.u8(fixedBytes)) : fixedBytes;
    const [start, length] = [even(nameEnd + records.u16(26)), records.u16(lengthAt)];
    return { text: this.#workbook.decode(Buffer.concat(records.fragments()).subarray(start, start + length)) };
  }
}

/** [MS-XLS] 2.5.150: the formula of an embedded object is followed by the number in its storage's name. */
function storageOf(data: Buffer): string | undefined {
  for (let at = 0; at + 4 <= data.length && u16At(data, at) !== Field.end; at += 4 + u16At(data, at + 2)) {
    if (u16At(data, at) === Field.pictureFlags && u16At(data, at + 4) & IN_CONTROL_STREAM) break;
    if (u16At(data, at) !== Field.pictureFormula) continue;
    const number = u32At(data, at + 6 + u16At(data, at + 4));
    return `MBD${number.toString(16).toUpperCase().padStart(8, "0")}`;
  }
  return undefined;
}
