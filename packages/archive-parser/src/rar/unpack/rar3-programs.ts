import { crc32 } from "node:zlib";
import { QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { BlockFilter } from "./filter-queue.js";
import { audioFilter, deltaFilter, rgbFilter, x86Filter } from "./filters.js";

const HAS_NUMBER = 0x80;
const STARTS_LATER = 0x40;
const HAS_LENGTH = 0x20;
const HAS_REGISTERS = 0x10;
const REGISTERS = 7;
const MOST_PROGRAMS = 8192;

type FilterMaker = (first: number, second: number) => BlockFilter;

/** RAR only ever writes a few programs, so they are known by their CRC and are never run. */
const KNOWN_PROGRAMS: ReadonlyMap<number, FilterMaker> = new Map<number, FilterMaker>([
  [0xad576887, () => x86Filter(false, false)],
  [0x3cd7e57e, () => x86Filter(true, false)],
  [0x0e06077d, deltaFilter],
  [0x1c2c5dc8, rgbFilter],
  [0xbc85e701, audioFilter],
]);

/** The filters of RAR 3, which the format gives as programs for a small machine. Each is stated once, and then reused. */
export class FilterPrograms {
  #programs: { readonly make: FilterMaker; length: number }[] = [];
  #last = 0;

  read(nextByte: () => number): { ahead: number; length: number; filter: BlockFilter } {
    const flags = nextByte();
    const short = flags & 7;
    const size = short < 6 ? short + 1 : short === 6 ? nextByte() + 7 : (nextByte() << 8) | nextByte();
    const fields = new ProgramFields(Uint8Array.from({ length: size }, nextByte));
    if (flags & HAS_NUMBER) {
      const number = fields.number();
      if (number === 0) this.#programs = [];
      this.#last = Math.max(0, number - 1);
    }
    if (this.#last > Math.min(this.#programs.length, MOST_PROGRAMS)) throw damaged();
    const ahead = fields.number() + (flags & STARTS_LATER ? 258 : 0);
    const length = flags & HAS_LENGTH ? fields.number() : undefined;
    const given = flags & HAS_REGISTERS ? fields.bits(REGISTERS) : 0;
    const [first = 0, second = 0] = Array.from({ length: REGISTERS }, (_, index) =>
      given & (1 << index) ? fields.number() : 0,
    );
    const program = this.#programs[this.#last] ?? { make: fields.program(), length: 0 };
    this.#programs[this.#last] = program;
    program.length = length ?? program.length;
    return { ahead, length: program.length, filter: program.make(first, second) };
  }
}

class ProgramFields {
  #at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  bits(count: number): number {
    let value = 0;
    for (const end = this.#at + count; this.#at < end; this.#at++) {
      value = value * 2 + (((this.bytes[this.#at >> 3] ?? 0) >> (7 - (this.#at & 7))) & 1);
    }
    return value;
  }

  /** Two bits give the width. A byte below 16 is the start of a small negative number. */
  number(): number {
    const width = 4 << this.bits(2);
    const value = this.bits(width);
    return width === 8 && value < 16 ? 0xffffff00 + value * 16 + this.bits(4) : value;
  }

  program(): FilterMaker {
    const length = this.number();
    if (length === 0 || length > this.bytes.length) throw damaged();
    const code = Uint8Array.from({ length }, () => this.bits(8));
    // The first byte is the exclusive or of the rest.
    if (code.reduce((sum, byte) => sum ^ byte) !== 0) throw damaged();
    const make = KNOWN_PROGRAMS.get(crc32(code));
    if (!make) throw new QuernError("UNSUPPORTED", "it uses a rare RAR filter; unpack it with unrar first");
    return make;
  }
}

function damaged(): Error {
  return corrupt("the RAR data is damaged (a filter is impossible)");
}
