import { u16At, u32At } from "@quern/toolkit/bytes";
import { RowShape } from "../word/nested-tables.js";
import type { DocStreams } from "./doc-streams.js";
import { applySprms, Sprm, type SprmTarget } from "./sprms.js";

const MAX_INDIRECTIONS = 4;
const MAX_CELLS = 64;
const [CELL_BYTES, OLD_CELL_BYTES] = [20, 10];
const [JOINS_LEFT, MERGE_DOWN_BITS, JOINS_ABOVE] = [0x02, 0x60, 0x20];

const i16At = (bytes: Uint8Array, at: number): number => (u16At(bytes, at) << 16) >> 16;

/** [MS-DOC] 2.6.2 and, for the mark that ends a row, 2.6.3. Those that are undefined come from the style. */
export class ParagraphProperties implements SprmTarget {
  style = 0;
  list: number | undefined;
  listLevel: number | undefined;
  outlineLevel: number | undefined;
  tableDepth = 0;
  endsInnerCell = false;
  endsRow = false;
  isDropCap = false;
  #row: RowShape | undefined;
  #moreTableProperties = -1;
  #indirections = 0;
  readonly #streams: DocStreams;

  constructor(streams: DocStreams) {
    this.#streams = streams;
  }

  /** Word 2002 and later describe a row twice. The second form, in the Data stream, is read if the first is missing. */
  finishRow(): RowShape {
    if (this.#shape.edges.length === 0 && this.#moreTableProperties >= 0) this.#applyStored(this.#moreTableProperties);
    return this.#shape;
  }

  apply(sprm: number, bytes: Uint8Array, at: number, end: number): void {
    const value = bytes[at] ?? 0;
    switch (sprm) {
      case Sprm.paragraphStyle:
        this.style = u16At(bytes, at);
        break;
      case Sprm.list:
        this.list = Math.abs(i16At(bytes, at));
        break;
      case Sprm.listLevel:
        this.listLevel = value;
        break;
      case Sprm.outlineLevel:
        this.outlineLevel = value;
        break;
      case Sprm.dropCap:
        this.isDropCap = (value & 7) !== 0;
        break;
      case Sprm.inTable:
        this.tableDepth = value && (this.tableDepth || 1);
        break;
      case Sprm.tableDepth:
        this.tableDepth = u32At(bytes, at);
        break;
      case Sprm.endsInnerCell:
        this.endsInnerCell = value !== 0;
        break;
      case Sprm.endsRow:
      case Sprm.endsInnerRow:
        this.endsRow ||= value !== 0;
        break;
      case Sprm.moreProperties:
      case Sprm.oldMoreProperties:
        this.#applyStored(u32At(bytes, at));
        break;
      case Sprm.moreTableProperties:
        this.#moreTableProperties = u32At(bytes, at);
        break;
      default:
        this.#applyToRow(sprm, bytes, at, end);
    }
  }

  get #shape(): RowShape {
    this.#row ??= new RowShape();
    return this.#row;
  }

  #applyStored(offset: number): void {
    const { data, rereading } = this.#streams;
    rereading.count(u16At(data, offset));
    if (this.#indirections++ < MAX_INDIRECTIONS)
      applySprms(this, data, offset + 2, offset + 2 + u16At(data, offset), false);
  }

  #applyToRow(sprm: number, bytes: Uint8Array, at: number, end: number): void {
    const first = bytes[at] ?? 0;
    const second = bytes[at + 1] ?? 0;
    switch (sprm) {
      case Sprm.headerRow:
        this.#shape.isHeader = first !== 0;
        break;
      case Sprm.defineRow:
        this.#defineRow(bytes.subarray(at + 1, end), first);
        break;
      case Sprm.mergeDown:
        this.#shape.joinsAbove[first] = second === 1;
        break;
      case Sprm.mergeCells:
        this.#streams.rereading.count(Math.max(second - first, 0));
        for (let cell = first + 1; cell < second; cell++) this.#shape.joinsLeft[cell] = true;
        break;
      case Sprm.insertCells:
        this.#changeWidths((widths) => widths.splice(first, 0, ...new Array(second).fill(u16At(bytes, at + 2))));
        break;
      case Sprm.cellWidths:
        this.#changeWidths((widths) => widths.fill(u16At(bytes, at + 2), first, second));
        break;
    }
  }

  /** 2.9.321: the edges, then a TC80 for each cell. */
  #defineRow(operand: Uint8Array, cells: number): void {
    const shape = this.#shape;
    this.#streams.rereading.count(cells);
    const cellBytes = this.#streams.fib.isOld ? OLD_CELL_BYTES : CELL_BYTES;
    shape.edges = Array.from({ length: cells + 1 }, (_, index) => i16At(operand, index * 2));
    for (let index = 0; index < cells; index++) {
      const flags = u16At(operand, (cells + 1) * 2 + index * cellBytes);
      shape.joinsLeft[index] = (flags & 3) === JOINS_LEFT;
      shape.joinsAbove[index] = (flags & MERGE_DOWN_BITS) === JOINS_ABOVE;
    }
  }

  #changeWidths(change: (widths: number[]) => unknown): void {
    const { edges } = this.#shape;
    const widths = edges.slice(1).map((edge, index) => edge - (edges[index] as number));
    change(widths);
    this.#streams.rereading.count(widths.length);
    const changed = [edges[0] ?? 0];
    for (const width of widths.slice(0, MAX_CELLS)) changed.push((changed.at(-1) as number) + width);
    this.#shape.edges = changed;
  }
}
