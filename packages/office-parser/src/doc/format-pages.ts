import { firstAbove } from "@quern/binary-search";
import { u16At, u32At } from "@quern/toolkit/bytes";
import type { DocStreams } from "./doc-streams.js";
import { Table } from "./fib.js";

const PAGE_BYTES = 512;
const PAGE_NUMBER_MASK = 0x3fffff;

/** Where the formatting of each stretch of the WordDocument stream is: its ChpxFkp or PapxFkp pages ([MS-DOC] 2.9.33, 2.9.174). */
export class FormatPages {
  /** For each stretch: the offset at which it ends, and where its properties start and end. */
  readonly limits: number[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];

  constructor(streams: DocStreams, table: typeof Table.characterPages | typeof Table.paragraphPages) {
    const { fib, main } = streams;
    const pages = streams.plc(table, fib.isOld ? 2 : 4).map((_offset, item) => u32At(item, 0) & PAGE_NUMBER_MASK);
    const [first, count] = fib.isOld ? fib.oldPages(table) : [0, 0];
    while (pages.length < count) pages.push((pages.at(-1) ?? first - 1) + 1);
    const entryBytes = table === Table.characterPages ? 1 : fib.isOld ? 7 : 13;
    for (const page of new Set(pages)) {
      if ((page + 1) * PAGE_BYTES <= main.length) this.#readPage(main, page * PAGE_BYTES, entryBytes, fib.isOld);
    }
  }

  /** The stretch that holds `offset`. It is past the arrays' end if there is none. */
  indexAt(offset: number): number {
    return firstAbove(this.limits, offset);
  }

  #readPage(main: Uint8Array, page: number, entryBytes: number, isOld: boolean): void {
    const count = main[page + PAGE_BYTES - 1] as number;
    if ((count + 1) * 4 + count * entryBytes >= PAGE_BYTES) return;
    this.#add(u32At(main, page), 0, 0);
    for (let index = 0; index < count; index++) {
      const limit = u32At(main, page + (index + 1) * 4);
      const at = page + (main[page + (count + 1) * 4 + index * entryBytes] as number) * 2;
      const size = main[at] as number;
      if (at === page) this.#add(limit, 0, 0);
      else if (entryBytes === 1) this.#add(limit, at + 1, at + 1 + size);
      else if (isOld) this.#add(limit, at + 1, at + 1 + size * 2);
      else if (size > 0) this.#add(limit, at + 1, at + size * 2);
      else this.#add(limit, at + 2, at + 2 + (u16At(main, at) >> 8) * 2);
    }
  }

  #add(limit: number, start: number, end: number): void {
    if (limit <= (this.limits[this.limits.length - 1] ?? 0)) return;
    this.limits.push(limit);
    this.starts.push(start);
    this.ends.push(end);
  }
}
