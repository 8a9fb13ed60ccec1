// The pages of Publisher 98 and 2000, whose records have fields at fixed places.
import { ByteReader, u16At, u32At } from "@quern/toolkit/bytes";
import { type CellPlace, type ContentChunk, type Frame, framesByPage } from "./frames.js";
import type { StoryText } from "./stories.js";

const DIRECTORY_POINTER_AT = 0x16;
const CHUNK = { textBox: 0x08, table: 0x0a, page: 0x14 };
const SHAPE = { left: 0x06, top: 0x0a, story: 0x58 };
const TABLE = { columns: 0x50, rows: 0x56, story: 0x66 };

export function readPages98(contents: Uint8Array, stories: ReadonlyMap<number, StoryText>): Frame[][] {
  const reader = new ByteReader(contents, "the publication's directory", u32At(contents, DIRECTORY_POINTER_AT));
  const chunks = new Map<number, ContentChunk>();
  for (let left = reader.u16(); left > 0; left--) {
    reader.skip(2);
    const [id, parent, offset] = [reader.u16(), reader.u16(), reader.u32()];
    chunks.set(id, { id, parent, offset, type: u16At(contents, offset) });
  }
  const tables = new Set<number>();
  const pages = framesByPage(chunks, CHUNK.page, ({ type, offset }) => {
    const record = contents.subarray(offset);
    const place = { left: u32At(record, SHAPE.left) | 0, top: u32At(record, SHAPE.top) | 0 };
    if (type === CHUNK.textBox) return { ...place, story: u16At(record, SHAPE.story) };
    const story = u16At(record, TABLE.story);
    if (type !== CHUNK.table || tables.has(story)) return undefined;
    tables.add(story);
    return { ...place, story, cells: cellsOf(record, stories.get(story)?.cellEnds?.length) };
  });
  return [...pages.values()];
}

/** Undefined if cells were merged, since their places are then not known. */
function cellsOf(table: Uint8Array, count: number | undefined): CellPlace[] | undefined {
  const width = u16At(table, TABLE.columns);
  if (count !== width * u16At(table, TABLE.rows)) return undefined;
  return Array.from({ length: count }, (_, index) => ({
    row: Math.floor(index / width),
    column: index % width,
    rows: 1,
    columns: 1,
  }));
}
