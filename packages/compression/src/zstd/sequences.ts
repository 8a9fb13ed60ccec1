import type { ByteReader } from "@quern/toolkit/bytes";
import type { History } from "../history.js";
import { BackwardBits, damaged } from "./backward-bits.js";
import { FseTable } from "./fse.js";
import { LARGEST_BLOCK } from "./literals.js";

const PREDEFINED = 0;
const RUN = 1;
const STATED = 2;

const repeat = (value: number, count: number): number[] => new Array<number>(count).fill(value);
const basesOf = (widths: Uint8Array, first: number): Int32Array =>
  Int32Array.from(widths, (_, code) => widths.subarray(0, code).reduce((base, width) => base + (1 << width), first));

/** RFC 8878, 3.1.1.3.2.1.1: the extra bits of each length code. */
const LITERAL_WIDTHS = Uint8Array.of(
  ...repeat(0, 16),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  6,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
);
const MATCH_WIDTHS = Uint8Array.of(
  ...repeat(0, 32),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  4,
  5,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
);
const LITERAL_BASES = basesOf(LITERAL_WIDTHS, 0);
const MATCH_BASES = basesOf(MATCH_WIDTHS, 3);

/** 3.1.1.3.2.2: literal lengths, offsets and match lengths, in the order of a block's header. */
const KINDS = [
  {
    lastSymbol: 35,
    accuracy: 9,
    usual: new FseTable([4, 3, ...repeat(2, 11), 1, 1, 1, ...repeat(2, 9), 3, 2, ...repeat(1, 5), ...repeat(-1, 4)], 6),
  },
  {
    lastSymbol: 31,
    accuracy: 8,
    usual: new FseTable([...repeat(1, 6), 2, 2, 2, ...repeat(1, 15), ...repeat(-1, 5)], 5),
  },
  {
    lastSymbol: 52,
    accuracy: 9,
    usual: new FseTable([1, 4, 3, ...repeat(2, 6), ...repeat(1, 37), ...repeat(-1, 7)], 6),
  },
];

/** Decodes and carries out the sequences of a frame's blocks. Tables and recent offsets run on between blocks. */
export class SequencesDecoder {
  #tables: FseTable[] = [];
  readonly #recent = Int32Array.of(1, 4, 8);

  run(reader: ByteReader, literals: Uint8Array, history: History): void {
    const first = reader.u8();
    const count = first < 128 ? first : first < 255 ? ((first - 128) << 8) + reader.u8() : reader.u16() + 0x7f00;
    const end = history.at + LARGEST_BLOCK;
    if (count > 0) this.#readTables(reader);
    const used =
      count > 0 ? this.#execute(new BackwardBits(reader.take(reader.remaining)), count, literals, history) : 0;
    if (history.at + literals.length - used > end) throw damaged("a block is too long");
    history.append(literals.subarray(used));
  }

  #readTables(reader: ByteReader): void {
    const modes = reader.u8();
    this.#tables = KINDS.map(({ lastSymbol, accuracy, usual }, index) => {
      const mode = (modes >> (6 - 2 * index)) & 3;
      if (mode === PREDEFINED) return usual;
      if (mode === STATED) return FseTable.read(reader, lastSymbol, accuracy);
      const table = mode === RUN ? FseTable.of(reader.u8()) : this.#tables[index];
      if (!table || table.symbol(0) > lastSymbol) throw damaged("a block uses a table that it lacks");
      return table;
    });
  }

  /** Returns how many literals were used. */
  #execute(bits: BackwardBits, count: number, literals: Uint8Array, history: History): number {
    const [literalTable, offsetTable, matchTable] = this.#tables as [FseTable, FseTable, FseTable];
    let literalState = bits.read(literalTable.accuracy);
    let offsetState = bits.read(offsetTable.accuracy);
    let matchState = bits.read(matchTable.accuracy);
    let used = 0;
    for (let left = count, end = history.at + LARGEST_BLOCK; left > 0 && bits.left >= 0; left--) {
      const width = offsetTable.symbol(offsetState);
      const offset = (1 << width) + (width > 24 ? (bits.read(width - 16) << 16) + bits.read(16) : bits.read(width));
      const matchCode = matchTable.symbol(matchState);
      const matchLength = (MATCH_BASES[matchCode] as number) + bits.read(MATCH_WIDTHS[matchCode] as number);
      const literalCode = literalTable.symbol(literalState);
      const literalLength = (LITERAL_BASES[literalCode] as number) + bits.read(LITERAL_WIDTHS[literalCode] as number);
      if (history.at + literalLength + matchLength > end) throw damaged("a block is too long");
      history.appendFrom(literals, used, literalLength);
      used += literalLength;
      history.copy(this.#distanceOf(offset, literalLength), matchLength);
      if (left === 1) break;
      literalState = literalTable.next(literalState, bits);
      matchState = matchTable.next(matchState, bits);
      offsetState = offsetTable.next(offsetState, bits);
    }
    if (bits.left !== 0) throw damaged("its sequences have the wrong size");
    return used;
  }

  /** 3.1.1.5: offsets 1 to 3 name recent distances. */
  #distanceOf(offset: number, literalLength: number): number {
    const recent = this.#recent;
    const rank = offset > 3 || offset < 0 ? 4 : offset - (literalLength === 0 ? 0 : 1);
    const distance = rank === 4 ? offset - 3 : rank === 3 ? (recent[0] as number) - 1 : (recent[rank] as number);
    if (rank > 1) recent[2] = recent[1] as number;
    if (rank > 0) recent[1] = recent[0] as number;
    recent[0] = distance;
    return distance;
  }
}
