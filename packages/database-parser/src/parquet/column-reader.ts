import { type ParseContext, QuernError, type RandomAccess, WorkCost } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import type { Cell } from "../table.js";
import { decompress } from "./codecs.js";
import { bitPackedDecoder, Encoding, hybridDecoder, valueDecoder } from "./encodings.js";
import { type Format, formatOf } from "./logical-types.js";
import type { Leaf } from "./schema.js";
import { readStruct, type Struct } from "./thrift.js";

// The fields of parquet.thrift's structs.
const Chunk = { path: 1, metadata: 3, encryption: 8 } as const;
const ChunkMetadata = { codec: 4, valueCount: 5, firstDataPage: 9, dictionaryPage: 11 } as const;
const Page = { size: 2, packedSize: 3, data: 5, dictionary: 7, data2: 8 } as const;
const Data = { count: 1, encoding: 2, definitionEncoding: 3, repetitionEncoding: 4 } as const;
const Data2 = { encoding: 4, definitionBytes: 5, repetitionBytes: 6, isCompressed: 7 } as const;
/** A header is some tens of bytes, but may quote the least and the greatest value. */
const HEADER_TRIALS = [2 ** 9, 2 ** 14, 2 ** 24];
const MAGIC_BYTES = 4;

const zero = () => 0;

/** One column of one row group, read a page at a time. */
export class ColumnReader {
  /** How many values the present page still has, nulls included. */
  inPage = 0;
  /** The next value's levels. A repetition level of 0 starts a row. */
  repetition = 0;
  definition = 0;
  #inLaterPages: number;
  #offset: number;
  readonly #codec: number;
  readonly #format: Format;
  readonly #dictionary: Cell[] = [];
  #nextRepetition: () => number = zero;
  #nextDefinition: () => number = zero;
  #nextValue: () => Cell = () => "";

  constructor(
    readonly leaf: Leaf,
    chunk: Struct | undefined,
    private readonly file: RandomAccess,
    private readonly context: ParseContext,
  ) {
    if (chunk?.struct(Chunk.encryption))
      throw new QuernError("ENCRYPTED", "it is encrypted with a key that Quern cannot be given");
    if (chunk?.text(Chunk.path)) throw new QuernError("UNSUPPORTED", "its values are in another file");
    const metadata = chunk?.struct(Chunk.metadata);
    if (!metadata) throw corrupt("a row group lacks it");
    const starts = [metadata.number(ChunkMetadata.firstDataPage), metadata.number(ChunkMetadata.dictionaryPage)];
    this.#offset = Math.min(...starts.map((start = 0) => (start >= MAGIC_BYTES ? start : file.size)));
    this.#inLaterPages = metadata.number(ChunkMetadata.valueCount) ?? 0;
    this.#codec = metadata.number(ChunkMetadata.codec) ?? 0;
    this.#format = formatOf(leaf);
  }

  /** The next value, or undefined for a null. `inPage` must be above 0. */
  take(): Cell | undefined {
    const value = this.definition === this.leaf.maxDefinition ? this.#nextValue() : undefined;
    if (--this.inPage > 0) this.#readLevels();
    return value;
  }

  /** Goes on to the next page with values. False at the end of the chunk. */
  async nextPage(): Promise<boolean> {
    while (this.inPage <= 0) {
      if (this.#inLaterPages <= 0) return false;
      const header = this.#readHeader();
      const length = header.number(Page.packedSize) ?? 0;
      const packed = this.file.read(this.#offset, length);
      if (packed.length !== length) throw corrupt("a page is cut short");
      this.#offset += length;
      this.context.countWork(WorkCost.part + length);
      await this.#openPage(header, packed, header.number(Page.size) ?? 0);
    }
    this.#inLaterPages -= this.inPage;
    this.#readLevels();
    return true;
  }

  #readLevels(): void {
    this.repetition = this.#nextRepetition();
    this.definition = this.#nextDefinition();
  }

  #readHeader(): Struct {
    let failure: unknown;
    for (const length of HEADER_TRIALS) {
      const reader = new ByteReader(this.file.read(this.#offset, length), "a page's header");
      this.context.countWork(reader.remaining >> 4);
      try {
        const header = readStruct(reader);
        this.#offset += reader.position;
        return header;
      } catch (error) {
        failure = error;
      }
    }
    throw failure;
  }

  async #openPage(header: Struct, packed: Uint8Array, size: number): Promise<void> {
    const { leaf, context } = this;
    const unpack = async (bytes: Uint8Array, length: number) =>
      new ByteReader(await decompress(this.#codec, bytes, length, context), "a page");
    const [dictionary, data, data2] = [Page.dictionary, Page.data, Page.data2].map((id) => header.struct(id));
    const count = (dictionary ?? data ?? data2)?.number(Data.count) ?? 0;
    if (dictionary) {
      const next = valueDecoder(Encoding.plain, await unpack(packed, size), leaf);
      context.countWork(Math.max(0, count) * WorkCost.object);
      while (this.#dictionary.length < count) this.#dictionary.push(this.#format(next()));
    } else if (data) {
      const page = await unpack(packed, size);
      this.#nextRepetition = levelsOf(page, leaf.lists.length, data.number(Data.repetitionEncoding), count);
      this.#nextDefinition = levelsOf(page, leaf.maxDefinition, data.number(Data.definitionEncoding), count);
      this.#startValues(page, data.number(Data.encoding) ?? 0, count);
    } else if (data2) {
      // The second version keeps its levels outside the compressed part.
      const page = new ByteReader(packed, "a page");
      this.#nextRepetition = rleLevels(page.take(data2.number(Data2.repetitionBytes) ?? 0), leaf.lists.length);
      this.#nextDefinition = rleLevels(page.take(data2.number(Data2.definitionBytes) ?? 0), leaf.maxDefinition);
      const isCompressed = data2.number(Data2.isCompressed) !== 0;
      const values = isCompressed ? await unpack(packed.subarray(page.position), size - page.position) : page;
      this.#startValues(values, data2.number(Data2.encoding) ?? 0, count);
    }
  }

  /** The decoder is made for the first value, since a page of nulls may lack even its header. */
  #startValues(page: ByteReader, encoding: number, count: number): void {
    this.inPage = count;
    this.#nextValue = () => {
      this.#nextValue = this.#decoderFor(page, encoding);
      return this.#nextValue();
    };
  }

  #decoderFor(page: ByteReader, encoding: number): () => Cell {
    if (encoding !== Encoding.dictionary && encoding !== Encoding.plainDictionary) {
      const next = valueDecoder(encoding, page, this.leaf);
      return () => this.#format(next());
    }
    const nextIndex = hybridDecoder(page, page.u8());
    return () => {
      const value = this.#dictionary[nextIndex()];
      if (value === undefined) throw corrupt("a value is missing from its dictionary");
      return value;
    };
  }
}

function levelsOf(page: ByteReader, most: number, encoding: number | undefined, count: number): () => number {
  if (most === 0) return zero;
  if (encoding !== Encoding.bitPacked) return rleLevels(page.take(page.u32()), most);
  return bitPackedDecoder(page.take(Math.ceil((count * bitsFor(most)) / 8)), bitsFor(most));
}

function rleLevels(bytes: Uint8Array, most: number): () => number {
  return most === 0 ? zero : hybridDecoder(new ByteReader(bytes, "a page"), bitsFor(most));
}

function bitsFor(most: number): number {
  return 32 - Math.clz32(most);
}
