import { ByteReader, corrupt } from "@quern/toolkit/bytes";

// MTEF, the format of Equation Editor 3 (version 3) and of MathType 4 and later (version 5).

export type MtefRecord =
  | { readonly kind: "character"; readonly typeface: number; readonly code: number; readonly marks: readonly number[] }
  | { readonly kind: "mark"; readonly type: number }
  | { readonly kind: "line" | "pile"; readonly items: readonly MtefRecord[] }
  | { readonly kind: "matrix"; readonly columns: number; readonly items: readonly MtefRecord[] }
  | {
      readonly kind: "template";
      readonly selector: number;
      readonly variation: number;
      readonly items: readonly MtefRecord[];
    };

const [END, LINE, CHARACTER, TEMPLATE, PILE, MATRIX, EMBELLISHMENT, RULER, FONT, SIZE] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const [LAST_TYPE_SIZE, COLOR, COLOR_DEFINITION, FONT_DEFINITION, PREFERENCES, ENCODING] = [14, 15, 16, 17, 18, 19];
const FIRST_FUTURE_RECORD = 100;
const [IS_NULL, HAS_RULER, HAS_SPACING, IS_NUDGED] = [1, 2, 4, 8];
const [HAS_BYTE_CODE, HAS_WORD_CODE, HAS_NO_CODE] = [4, 0x10, 0x20];
const BIAS = 128;
const MAX_DEPTH = 100;

export class MtefReader extends ByteReader {
  readonly version: number;

  constructor(bytes: Uint8Array) {
    super(bytes, "an equation");
    this.version = this.take(5)[0] ?? 0;
    if (this.version < 5) return;
    this.#skipName();
    this.skip(1);
  }

  /** The records up to the end of their list, without those that only set the look. */
  readList(depth = 0): MtefRecord[] {
    if (depth > MAX_DEPTH) throw corrupt("an equation is nested too deep");
    const records: MtefRecord[] = [];
    while (this.remaining > 0) {
      const tag = this.u8();
      const type = this.version < 5 ? tag & 0xf : tag;
      if (type === END) break;
      if (type > EMBELLISHMENT) this.#skipSetting(type);
      else records.push(this.#readRecord(type, this.version < 5 ? tag >> 4 : this.u8(), depth + 1));
    }
    return records;
  }

  #readRecord(type: number, options: number, depth: number): MtefRecord {
    if (options & IS_NUDGED && this.u16() === 0x8080) this.skip(4);
    switch (type) {
      case LINE:
        if (options & HAS_SPACING) this.skip(2);
        if (options & HAS_RULER) this.#skipOwnRuler();
        return { kind: "line", items: options & IS_NULL ? [] : this.readList(depth) };
      case CHARACTER:
        return this.#readCharacter(options, depth);
      case TEMPLATE: {
        const [selector, low] = [this.u8(), this.u8()];
        const variation = this.version >= 5 && low & 0x80 ? (low & 0x7f) | (this.u8() << 8) : low;
        this.skip(1);
        return { kind: "template", selector, variation, items: this.readList(depth) };
      }
      case PILE:
        this.skip(2);
        if (options & HAS_RULER) this.#skipOwnRuler();
        return { kind: "pile", items: this.readList(depth) };
      case MATRIX: {
        const [, , , rows = 0, columns = 0] = this.take(5);
        this.skip(Math.ceil((rows + 1) / 4) + Math.ceil((columns + 1) / 4));
        return { kind: "matrix", columns, items: this.readList(depth) };
      }
      default:
        return { kind: "mark", type: this.u8() };
    }
  }

  #readCharacter(options: number, depth: number): MtefRecord {
    const isNew = this.version >= 5;
    const typeface = this.#integer() - BIAS;
    const code = isNew && options & HAS_NO_CODE ? 0 : this.u16();
    if (isNew) this.skip(options & HAS_BYTE_CODE ? 1 : options & HAS_WORD_CODE ? 2 : 0);
    const marks = options & (isNew ? 1 : 2) ? this.readList(depth) : [];
    return { kind: "character", typeface, code, marks: marks.map((mark) => (mark.kind === "mark" ? mark.type : 0)) };
  }

  #skipSetting(type: number): void {
    if (type === RULER) this.skip(this.u8() * 3);
    else if (type === SIZE) this.skip({ 100: 3, 101: 2 }[this.u8()] ?? 1);
    else if (type === FONT) {
      this.#integer();
      this.skip(1);
      if (this.version < 5) this.#skipName();
    } else if (type === COLOR) this.#integer();
    else if (type === COLOR_DEFINITION) {
      const options = this.u8();
      this.skip(options & 1 ? 8 : 6);
      if (options & 4) this.#skipName();
    } else if (type === FONT_DEFINITION || type === ENCODING) {
      if (type === FONT_DEFINITION) this.#integer();
      this.#skipName();
    } else if (type === PREFERENCES) this.#skipPreferences();
    else if (type >= FIRST_FUTURE_RECORD) this.skip(this.#integer());
    else if (type > LAST_TYPE_SIZE) throw corrupt(`an equation has the unknown record ${type}`);
  }

  /** Sizes and spacings, each a run of half bytes that ends with 15, then the styles. */
  #skipPreferences(): void {
    this.skip(1);
    for (let array = 0; array < 2; array++) {
      for (let left = this.u8(); left > 0; ) {
        const byte = this.u8();
        left -= Number(byte >> 4 === 0xf) + Number((byte & 0xf) === 0xf);
      }
    }
    for (let left = this.u8(); left > 0; left--) if (this.#integer() !== 0) this.skip(1);
  }

  /** Some writers give a line's ruler its record type, and others do not. */
  #skipOwnRuler(): void {
    if (this.bytes[this.position] === RULER) this.skip(1);
    this.#skipSetting(RULER);
  }

  #integer(): number {
    const first = this.u8();
    return first === 0xff && this.version >= 5 ? this.u16() : first;
  }

  #skipName(): void {
    while (this.u8() !== 0);
  }
}
