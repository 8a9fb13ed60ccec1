// The cross-reference section of what was written, as a table (7.5.4) or as the content of a stream (7.5.8).
import { QuernError } from "@quern/core";
import { dictOf, type Entries } from "../objects/values.js";
import { deflateStructure } from "./deflate.js";

const [FREE, PLAIN, COMPRESSED] = [0, 1, 2];
const LAST_GENERATION = 65_535;
const MAX_TABLE_OFFSET = 9_999_999_999;
/** Below this, compression saves less than its entries cost. */
const MIN_COMPRESSED_BYTES = 256;
const PNG_UP = 2;

/** The three fields of Table 18. */
type Row = readonly [type: number, place: number, detail: number];

export class XrefWriter {
  /** By object number. Some readers take a section that does not start at object 0 for a damaged one. */
  readonly #rows = new Map<number, Row>([[0, [FREE, 0, LAST_GENERATION]]]);

  addPlain(number: number, generation: number, offset: number): void {
    this.#rows.set(number, [PLAIN, offset, generation & LAST_GENERATION]);
  }

  addCompressed(number: number, container: number, index: number): void {
    this.#rows.set(number, [COMPRESSED, container, index]);
  }

  table(): string {
    const padded = (number: number, digits: number): string => String(number).padStart(digits, "0");
    let text = "xref\n";
    for (const { first, rows } of this.#subsections()) {
      text += `${first} ${rows.length}\n`;
      for (const [type, offset, generation] of rows) {
        if (offset > MAX_TABLE_OFFSET) throw new QuernError("UNSUPPORTED", "this kind of PDF cannot be over 10 GB");
        text += `${padded(offset, 10)} ${padded(generation, 5)} ${type === FREE ? "f" : "n"} \n`;
      }
    }
    return text;
  }

  /** `highest` bounds the offsets and the object numbers. */
  stream(highest: number): { entries: Entries; data: Uint8Array } {
    const subsections = this.#subsections();
    const placeBytes = Math.ceil(highest.toString(16).length / 2);
    const columns = 1 + placeBytes + 2;
    const data = Buffer.alloc(this.#rows.size * columns);
    let at = 0;
    for (const { rows } of subsections) {
      for (const [type, place, detail] of rows) {
        data[at] = type;
        at = data.writeUint16BE(detail, data.writeUintBE(place, at + 1, placeBytes));
      }
    }
    const entries = { W: [1, placeBytes, 2], Index: subsections.flatMap(({ first, rows }) => [first, rows.length]) };
    if (data.length < MIN_COMPRESSED_BYTES) return { entries, data };
    return {
      entries: { ...entries, Filter: "FlateDecode", DecodeParms: dictOf({ Predictor: 12, Columns: columns }) },
      data: deflateStructure(differencesOf(data, columns)),
    };
  }

  /** Runs of consecutive object numbers. */
  #subsections(): { first: number; rows: Row[] }[] {
    const subsections: { first: number; rows: Row[] }[] = [];
    for (const number of Float64Array.from(this.#rows.keys()).sort()) {
      const last = subsections.at(-1);
      const row = this.#rows.get(number) as Row;
      if (last && last.first + last.rows.length === number) last.rows.push(row);
      else subsections.push({ first: number, rows: [row] });
    }
    return subsections;
  }
}

/** Each row as its difference from the one above (7.4.4.4). */
function differencesOf(data: Uint8Array, columns: number): Uint8Array {
  const result = new Uint8Array(data.length + data.length / columns);
  for (let from = 0, to = 0; from < data.length; from++) {
    if (from % columns === 0) result[to++] = PNG_UP;
    result[to++] = (data[from] as number) - (from < columns ? 0 : (data[from - columns] as number));
  }
  return result;
}
