import type { StreamReader } from "@quern/compression/stream-reader";
import { BLOCK_BYTES, numberAt } from "./header.js";
import type { Extensions } from "./pax.js";

const ZEROS = new Uint8Array(64 * 1024);
const FIELD_BYTES = 12;
const LONGEST_MAP = 2 ** 22;

/** A file stored without its holes (GNU tar manual, "Sparse Formats"). */
export interface SparseFile {
  readonly size: number;
  /** The offset and the length of each stored part, in turn. Undefined if they come at the start of the data. */
  readonly map: readonly number[] | undefined;
}

/** The old GNU form, whose map starts in the header and goes on in blocks after it. */
export async function readOldSparse(header: Uint8Array, input: StreamReader): Promise<SparseFile> {
  const size = numberAt(header, 483, FIELD_BYTES);
  const map: number[] = [];
  for (let [block, start, end] = [header, 386, 482]; ; [block, start, end] = [await input.take(BLOCK_BYTES), 0, 504]) {
    for (let at = start; at < end && block[at] !== 0; at += FIELD_BYTES) map.push(numberAt(block, at, FIELD_BYTES));
    if (block[end] === 0) return { size, map };
    if (map.length > LONGEST_MAP) throw input.damaged("a sparse map has no end");
  }
}

export function paxSparse(extensions: Extensions): SparseFile | undefined {
  const size = extensions.get("GNU.sparse.realsize") ?? extensions.get("GNU.sparse.size");
  const map = extensions.get("GNU.sparse.map")?.split(",").map(Number);
  return size === undefined ? undefined : { size: Number(size), map };
}

/** The file with zeros in its holes, from data that ends at `end`. */
export async function* fillHoles(file: SparseFile, input: StreamReader, end: number): AsyncGenerator<Uint8Array> {
  const map = [...(file.map ?? (await readLeadingMap(input, end))), file.size, 0];
  for (let index = 0, done = 0; index + 1 < map.length; index += 2) {
    const [offset, length] = map.slice(index, index + 2) as [number, number];
    const isPossible = offset >= done && length >= 0 && input.position + length <= end;
    if (!isPossible || !Number.isSafeInteger(offset) || !Number.isInteger(length))
      throw input.damaged("a sparse map is impossible");
    for (; done < offset; done += ZEROS.length) yield ZEROS.subarray(0, offset - done);
    yield* input.stream(length);
    done = offset + length;
  }
}

/** Decimal lines: the count of parts, then the map, padded to a whole block. */
async function readLeadingMap(input: StreamReader, end: number): Promise<number[]> {
  const numbers: number[] = [];
  for (
    let rest = "";
    input.position + BLOCK_BYTES <= end && numbers.length < LONGEST_MAP && rest.length < BLOCK_BYTES;
  ) {
    const lines = (rest + String.fromCharCode(...(await input.take(BLOCK_BYTES)))).split("\n");
    rest = lines.pop() ?? "";
    numbers.push(...lines.map(Number));
    if (numbers.length > 2 * (numbers[0] ?? 0)) return numbers.slice(1);
  }
  throw input.damaged("a sparse map has no end");
}
