import { corrupt } from "@quern/toolkit/bytes";
import type { CellFont, FontRun } from "../spreadsheet/cell-fonts.js";

const Flag = { wide: 0x01, phonetic: 0x04, rich: 0x08 } as const;
const RUN_BYTES = 4;
const NO_BYTES = Buffer.alloc(0);

/** Reads BIFF8 strings from a record and its Continue records. A string that is split repeats its width flag. */
export class FragmentReader {
  /** Those of the latest string, if it was read with fonts. */
  runs: FontRun[] | undefined;
  readonly #fragments: readonly Buffer[];
  #index = 0;
  #bytes: Buffer;
  #at: number;

  constructor(fragments: readonly Buffer[], offset = 0) {
    this.#fragments = fragments;
    this.#bytes = fragments[0] ?? NO_BYTES;
    this.#at = offset;
  }

  get isAtEnd(): boolean {
    while (this.#at >= this.#bytes.length && this.#index + 1 < this.#fragments.length) {
      this.#at -= this.#bytes.length;
      this.#bytes = this.#fragments[++this.#index] as Buffer;
    }
    return this.#at >= this.#bytes.length;
  }

  u8(): number {
    if (this.isAtEnd) throw corrupt("a string is cut short");
    return this.#bytes[this.#at++] as number;
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  /** [MS-XLS] 2.5.293 to 2.5.296, from the flags on. Phonetic guides are passed over. */
  string(length: number, fonts?: readonly CellFont[]): string {
    this.runs = undefined;
    if (length === 0 && this.isAtEnd) return "";
    const flags = this.u8();
    const runs = flags & Flag.rich ? this.u16() : 0;
    const phoneticBytes = flags & Flag.phonetic ? this.u16() + this.u16() * 0x10000 : 0;
    let text = this.#characters(length, flags);
    while (text.length < length && !this.isAtEnd) text += this.#characters(length - text.length, this.u8());
    if (fonts && runs > 0) this.runs = this.#readRuns(runs, fonts);
    else this.#at += runs * RUN_BYTES;
    this.#at += phoneticBytes;
    return text;
  }

  /** Runs that are cut short do not cost their string. */
  #readRuns(count: number, fonts: readonly CellFont[]): FontRun[] {
    const byte = (): number => (this.isAtEnd ? 0 : this.u8());
    const runs: FontRun[] = [];
    while (runs.length < count && !this.isAtEnd)
      runs.push({ start: byte() | (byte() << 8), font: fonts[byte() | (byte() << 8)] });
    return runs;
  }

  #characters(most: number, flags: number): string {
    const start = this.#at;
    this.#at = Math.min(start + (flags & Flag.wide ? most * 2 : most), this.#bytes.length);
    return this.#bytes.toString(flags & Flag.wide ? "utf16le" : "latin1", start, this.#at);
  }
}
