// The pages of Publisher 2002 and later. The Contents stream has the shapes, and Escher's stream their places.
import type { ParseContext } from "@quern/core";
import { Art, recordAt } from "@quern/office-art/records";
import { u16At, u32At } from "@quern/toolkit/bytes";
import { Rereading } from "@quern/toolkit/rereading";
import { type CellPlace, type ContentChunk, type Frame, framesByPage } from "./frames.js";
import { listIn, numberIn, type Property, propertiesAt } from "./properties.js";

const TRAILER_POINTER_AT = 0x1a;
const DIRECTORY_TYPE = 0x90;
const ENTRY_TYPE = 0x88;
const ENTRY = { type: 2, offset: 4, parent: 5 };
const CHUNK = { shape: 0x01, table: 0x10, otherShape: 0x20, page: 0x43, document: 0x44 };
const PAGE_LIST = 0x02;
const SHAPE = { story: 0x27, cells: 0x6b };
const CELL_LIST = 0x02;
const CELL = { firstRow: 1, lastRow: 2, firstColumn: 3, lastColumn: 4 };
const ESCHER = { left: 0x2001, top: 0x2002, shape: 0x6801 };

export function readPages2002(contents: Uint8Array, escher: Uint8Array, context: ParseContext): Frame[][] {
  const rereading = new Rereading(context, contents.length);
  const read = (chunk: ContentChunk | undefined): Property[] => {
    if (!chunk) return [];
    rereading.count(Math.min(u32At(contents, chunk.offset), contents.length));
    return propertiesAt(contents, chunk.offset);
  };
  const chunks = readDirectory(contents);
  const places = readPlaces(escher);
  const pages = framesByPage(chunks, CHUNK.page, (chunk) => {
    if (chunk.type !== CHUNK.shape && chunk.type !== CHUNK.otherShape && chunk.type !== CHUNK.table) return undefined;
    const shape = read(chunk);
    const story = numberIn(shape, SHAPE.story);
    const cells =
      chunk.type === CHUNK.table
        ? listIn(read(chunks.get(numberIn(shape, SHAPE.cells) ?? -1)), CELL_LIST).map(cellPlace)
        : undefined;
    return story === undefined ? undefined : { story, left: 0, top: 0, ...places.get(chunk.id), cells };
  });
  const document = [...chunks.values()].find(({ type }) => type === CHUNK.document);
  const order = listIn(read(document), PAGE_LIST).map(({ value }) => value);
  return [...new Set([...order, ...pages.keys()])].map((id) => pages.get(id) ?? []);
}

/** A chunk's id is its place in the directory. */
function readDirectory(contents: Uint8Array): Map<number, ContentChunk> {
  const directory = propertiesAt(contents, u32At(contents, TRAILER_POINTER_AT)).find(
    ({ type }) => type === DIRECTORY_TYPE,
  );
  const chunks = new Map<number, ContentChunk>();
  for (const [id, entry] of directory ? propertiesAt(directory.data).entries() : []) {
    const fields = entry.type === ENTRY_TYPE ? propertiesAt(entry.data) : [];
    const [type, offset] = [numberIn(fields, ENTRY.type), numberIn(fields, ENTRY.offset)];
    if (type !== undefined && offset !== undefined)
      chunks.set(id, { id, type, offset, parent: numberIn(fields, ENTRY.parent) ?? -1 });
  }
  return chunks;
}

function cellPlace({ data }: Property): CellPlace {
  const fields = propertiesAt(data);
  const [row = 0, lastRow = row, column = 0, lastColumn = column] = Object.values(CELL).map((id) =>
    numberIn(fields, id),
  );
  return { row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 };
}

/** By the id of each shape's chunk. Containers are entered, not passed over, so one loop meets every record. */
function readPlaces(escher: Uint8Array): Map<number, { left: number; top: number }> {
  const places = new Map<number, { left: number; top: number }>();
  let place = { left: 0, top: 0 };
  for (let at = 0, record = recordAt(escher, 0); record; record = recordAt(escher, at)) {
    const { type, data } = record;
    // Publisher puts four bytes of its own between drawings.
    if (type < Art.drawingGroup) at += 4;
    else at += 8 + (type <= Art.shapeContainer ? 0 : data.length);
    if (type === Art.clientAnchor) place = { left: escherValue(data, ESCHER.left), top: escherValue(data, ESCHER.top) };
    else if (type === Art.childAnchor) place = { left: u32At(data, 0) | 0, top: u32At(data, 4) | 0 };
    else if (type === Art.clientData) places.set(escherValue(data, ESCHER.shape), place);
  }
  return places;
}

/** After a length come pairs of an id and a number. */
function escherValue(data: Uint8Array, id: number): number {
  for (let at = 4; at < data.length; at += 6) if (u16At(data, at) === id) return u32At(data, at + 2) | 0;
  return 0;
}
