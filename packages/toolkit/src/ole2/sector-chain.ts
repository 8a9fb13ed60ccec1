import type { RandomAccess } from "@quern/core";

/** Equal sectors, and the table that says which follows which ([MS-CFB] 2.3 and 2.4). */
export interface SectorSpace {
  readonly data: RandomAccess;
  /** The offset of sector 0 in `data`. */
  readonly origin: number;
  readonly sectorBytes: number;
  next(sector: number): number;
}

/** The bytes of a chain of sectors, up to `limit`. It ends early where the chain loops or leaves the file. */
export class SectorChain implements RandomAccess {
  readonly size: number;
  readonly #data: RandomAccess;
  /** For each run of adjacent sectors, where it starts in the chain and in the data. */
  readonly #starts: number[] = [];
  readonly #offsets: number[] = [];

  constructor({ data, origin, sectorBytes, next }: SectorSpace, first: number, limit: number) {
    this.#data = data;
    const runs = new Set<number>();
    const most = Math.min(limit, data.size);
    let size = 0;
    for (let sector = first, previous = Number.NaN; size < most; previous = sector, sector = next(sector)) {
      const offset = origin + sector * sectorBytes;
      if (offset >= data.size) break;
      if (sector !== previous + 1) {
        if (runs.has(sector)) break;
        runs.add(sector);
        this.#starts.push(size);
        this.#offsets.push(offset);
      }
      size += Math.min(sectorBytes, data.size - offset);
      if (offset + sectorBytes > data.size) break;
    }
    this.size = Math.min(size, most);
  }

  read(offset: number, length: number): Uint8Array {
    const count = offset >= 0 ? Math.min(length, this.size - offset) : 0;
    if (!(count > 0)) return new Uint8Array(0);
    let run = this.#runAt(offset);
    const first = this.#readRun(run, offset, count);
    if (first.length === count) return first;
    const joined = new Uint8Array(count);
    joined.set(first);
    for (let done = first.length; done < count && ++run < this.#starts.length; ) {
      const part = this.#readRun(run, offset + done, count - done);
      joined.set(part, done);
      done += part.length;
    }
    return joined;
  }

  #readRun(run: number, offset: number, length: number): Uint8Array {
    const end = this.#starts[run + 1] ?? this.size;
    const at = (this.#offsets[run] as number) + offset - (this.#starts[run] as number);
    return this.#data.read(at, Math.min(length, end - offset));
  }

  #runAt(offset: number): number {
    let low = 0;
    for (let high = this.#starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
