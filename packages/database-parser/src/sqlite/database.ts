// Section numbers are those of "Database File Format" at sqlite.org.
import { accessBytes, type ParseContext, type RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt } from "@quern/toolkit/bytes";
import { Rereading } from "@quern/toolkit/rereading";

const HEADER_BYTES = 100;
const CHARSETS = ["utf-8", "utf-8", "utf-16le", "utf-16be"];
const WAL_VERSION = 2;
const PageKind = { indexInterior: 2, tableInterior: 5, indexLeaf: 10, tableLeaf: 13 } as const;
const PAGE_KINDS: ReadonlySet<number | undefined> = new Set(Object.values(PageKind));
/** SQLite's own bound is 20. */
const MAX_TREE_DEPTH = 40;

/** A row of a table, or an entry of an index, which has no row id. */
export interface Entry {
  readonly rowId: number | bigint | undefined;
  readonly payload: RandomAccess;
}

interface Walk {
  readonly seen: Set<number>;
  readonly recover: (error: unknown) => void;
}

/** The pages and B-trees of a database. */
export class SqliteFile {
  readonly header: Buffer;
  readonly charset: string;
  readonly usesLog: boolean;
  readonly #file: RandomAccess;
  readonly #pageBytes: number;
  readonly #usableBytes: number;
  readonly #rereading: Rereading;

  /** 1.3. */
  constructor(file: RandomAccess, context: ParseContext) {
    const header = asBuffer(new ByteReader(file.read(0, HEADER_BYTES), "the database").take(HEADER_BYTES));
    const size = header.readUInt16BE(16);
    this.#pageBytes = size === 1 ? 65536 : size;
    if (this.#pageBytes < 512 || size & (size - 1)) throw corrupt(`the database has the impossible page size ${size}`);
    this.#usableBytes = this.#pageBytes - header.readUInt8(20);
    this.header = header;
    this.charset = CHARSETS[header.readUInt32BE(56)] ?? "utf-8";
    this.usesLog = header[18] === WAL_VERSION;
    this.#file = file;
    this.#rereading = new Rereading(context, file.size);
  }

  /** In the order of their keys. A damaged page or cell goes to `recover`, and costs only itself. */
  entries(root: number, recover: Walk["recover"]): Generator<Entry> {
    return this.#subtree(root, 0, { seen: new Set(), recover });
  }

  /** 1.6. */
  *#subtree(number: number, depth: number, walk: Walk): Generator<Entry> {
    if (depth > MAX_TREE_DEPTH || walk.seen.has(number)) throw corrupt(`page ${number} is in its table twice`);
    walk.seen.add(number);
    this.#rereading.count(this.#pageBytes);
    const page = asBuffer(this.#file.read(this.#startOf(number), this.#usableBytes));
    const start = number === 1 ? HEADER_BYTES : 0;
    const [kind, count] = [page[start], page.readUInt16BE(start + 3)];
    const isInterior = kind === PageKind.indexInterior || kind === PageKind.tableInterior;
    const pointers = start + (isInterior ? 12 : 8);
    if (!PAGE_KINDS.has(kind) || pointers + 2 * count > page.length) throw corrupt(`page ${number} is damaged`);
    const what = `a row on page ${number}`;
    for (let index = 0; index < count; index++) {
      try {
        const cell = new ByteReader(page, what, page.readUInt16BE(pointers + 2 * index));
        if (isInterior) yield* this.#subtree(page.readUInt32BE(cell.skip(4)), depth + 1, walk);
        if (kind !== PageKind.tableInterior) yield this.#entry(cell, kind === PageKind.tableLeaf);
      } catch (error) {
        walk.recover(error);
      }
    }
    if (isInterior) yield* this.#subtree(page.readUInt32BE(start + 8), depth + 1, walk);
  }

  #entry(cell: ByteReader, hasRowId: boolean): Entry {
    const size = Number(readVarint(cell));
    const rowId = hasRowId ? readVarint(cell) : undefined;
    if (!(size >= 0 && size <= this.#file.size)) throw corrupt(`${cell.what} has an impossible size`);
    this.#rereading.count(size >> 1);
    const usable = this.#usableBytes;
    const most = hasRowId ? usable - 35 : Math.floor(((usable - 12) * 64) / 255) - 23;
    if (size <= most) return { rowId, payload: accessBytes(cell.take(size)) };
    const least = Math.floor(((usable - 12) * 32) / 255) - 23;
    const filling = least + ((size - least) % (usable - 4));
    const local = cell.take(filling <= most ? filling : least);
    return { rowId, payload: this.#overflowing(local, asBuffer(cell.take(4)).readUInt32BE(), size) };
  }

  /** 1.7. Only the chain is followed here, so that a large value can be read in pieces, or not at all. */
  #overflowing(local: Uint8Array, firstPage: number, size: number): RandomAccess {
    const room = this.#usableBytes - 4;
    const starts: number[] = [];
    for (let next = firstPage; local.length + starts.length * room < size; ) {
      const start = this.#startOf(next);
      starts.push(start + 4);
      next = asBuffer(this.#file.read(start, 4)).readUInt32BE();
    }
    const pieceAt = (offset: number, length: number): Uint8Array => {
      if (offset < local.length) return local.subarray(offset, offset + length);
      const within = (offset - local.length) % room;
      const start = starts[Math.floor((offset - local.length) / room)] as number;
      return this.#file.read(start + within, Math.min(length, room - within));
    };
    return {
      size,
      read(offset, length) {
        const bytes = Buffer.allocUnsafe(offset >= 0 ? Math.max(0, Math.min(length, size - offset)) : 0);
        for (let done = 0; done < bytes.length; ) {
          const piece = pieceAt(offset + done, bytes.length - done);
          bytes.set(piece, done);
          done += piece.length;
        }
        return bytes;
      },
    };
  }

  #startOf(page: number): number {
    if (!(page >= 1 && page * this.#pageBytes <= this.#file.size))
      throw corrupt("the database is cut short, or refers to a page that it does not have");
    return (page - 1) * this.#pageBytes;
  }
}

/** Seven bits in each of up to eight bytes, and eight in a ninth. It is a bigint only if a number cannot hold it. */
export function readVarint(reader: ByteReader): number | bigint {
  let value = 0;
  for (let length = 0; length < 7; length++) {
    const byte = reader.u8();
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
  const eighth = reader.u8();
  const long = (BigInt(value) << 7n) | BigInt(eighth & 127);
  return eighth < 128 ? long : BigInt.asIntN(64, (long << 8n) | BigInt(reader.u8()));
}
