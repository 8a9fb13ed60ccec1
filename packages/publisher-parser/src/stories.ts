// Microsoft publishes no specification of Publisher's files. This is the layout that libmspub and Apache POI read.
import { ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";
import { decode, guessCharset } from "@quern/toolkit/charset";

/** The text of a chain of boxes, or of a table. */
export interface StoryText {
  readonly text: string;
  /** For a table, where each cell's text ends. */
  readonly cellEnds?: readonly number[] | undefined;
}

const FIRST_LIST = 0x18;
const NO_LIST = 0xffffffff;
const LIST_HEADER_BYTES = 8;
const LIST_ENTRY_BYTES = 24;
const CELL_ENDS_AT = 12;
const TEXT_POINTER_AT_97 = 0x12;
const TEXT_RANGE_AT_97 = 14;

/** From Publisher 98 on, Quill's stream has all the text in one piece, and the length and the id of each story. */
export function readQuillStories(stream: Uint8Array): Map<number, StoryText> {
  const chunks = readChunks(stream);
  const all = decode(chunks.get("TEXT") ?? new Uint8Array(0), "utf-16le");
  const [lengthList, idList] = [chunks.get("STRS"), chunks.get("SYID")];
  const lengths = lengthList ? numbersAt(lengthList, 4 + u32At(lengthList, 4), u32At(lengthList, 0)) : [];
  const ids = idList ? numbersAt(idList, 8, u32At(idList, 4)) : [];
  const stories = new Map<number, StoryText>();
  let start = 0;
  for (const [index, length] of lengths.entries()) {
    const ends = chunks.get(`TCD ${index}`);
    const id = ids[index] ?? -1;
    const story = {
      text: all.slice(start, start + length),
      cellEnds: ends && numbersAt(ends, CELL_ENDS_AT, u32At(ends, 0) + 1),
    };
    stories.set(id < 0 || stories.has(id) ? -2 - index : id, story);
    start += length;
  }
  return stories.set(-1, { text: all.slice(start) });
}

function numbersAt(bytes: Uint8Array, at: number, count: number): number[] {
  return Array.from({ length: Math.min(count, (bytes.length - at) / 4) }, (_, index) => u32At(bytes, at + 4 * index));
}

/** By name, and a table's cells also by the place of its story. A chain of lists points to them. */
function readChunks(stream: Uint8Array): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  // Lists, or tables of cells, that together are longer than the stream overlap or form a loop.
  let bytesLeft = stream.length;
  for (let list = FIRST_LIST; list !== NO_LIST; ) {
    const reader = new ByteReader(stream, "the list of its text's parts", list + 2);
    const count = reader.u16();
    list = reader.u32();
    bytesLeft -= LIST_HEADER_BYTES + count * LIST_ENTRY_BYTES;
    for (let index = 0; index < count; index++) {
      reader.skip(2);
      const [name, number] = [decode(reader.take(4), "ascii"), reader.u16()];
      reader.skip(8);
      const chunk = stream.subarray(reader.u32()).subarray(0, reader.u32());
      chunks.set(name === "TCD " ? name + number : name, chunk);
      if (name === "TCD ") bytesLeft -= chunk.length;
    }
    if (bytesLeft < 0) throw corrupt("the parts of its text overlap");
  }
  return chunks;
}

/** Publisher 97 keeps its text in the Contents stream, in a code page that it does not name. A form feed ends a story. */
export function readStories97(contents: Uint8Array): Map<number, StoryText> {
  const reader = new ByteReader(
    contents,
    "the publication's text",
    u32At(contents, TEXT_POINTER_AT_97) + TEXT_RANGE_AT_97,
  );
  const [start, end] = [reader.u32(), reader.u32()];
  reader.position = start;
  const bytes = reader.take(end - start);
  return new Map(
    decode(bytes, guessCharset(bytes))
      .split("\f")
      .map((text, index) => [index, { text }]),
  );
}
