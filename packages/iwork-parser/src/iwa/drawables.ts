import { type Block, division, plainParagraph } from "@quern/flow/blocks";
import type { PlacedBlocks } from "@quern/flow/placed-blocks";
import { chartBlock } from "../chart.js";
import { plainNumber } from "../display/numbers.js";
import { displayDate, displayDuration } from "../display/times.js";
import type { IwaDocument } from "./iwa-document.js";
import type { Message } from "./message.js";
import { readTable } from "./table.js";

/** Each message holds the one that it extends in this field. */
const SUPER = 1;
/** TSD.DrawableArchive */
const DRAWABLE = { geometry: 1, comment: 6, description: 8, title: 10, caption: 11, hidesTitle: 12, hidesCaption: 13 };
/** TSWP.ShapeInfoArchive. Linked boxes share the text of a TSWP.FlowInfoArchive. */
const SHAPE = { olderStorage: 2, flow: 3, storage: 4 };
/** TSD.ImageArchive: the picture itself, then its stand-ins. An equation is a picture with its source. */
const IMAGE = { data: [11, 13, 15, 12], olderEquation: 100, equation: 103 };
const MOVIE_DATA = 14;
const CHILDREN = 2;
const COMMENT_STORAGE = 2;
const TABLE_MODEL = 2;
/** The extension that holds a TSCH.ChartArchive, and in that one's "non-style" its settings. */
const CHART_EXTENSION = 10000;
const CHART = { grid: 7, nonStyle: 10 };
const CHART_SETTINGS = { showsTitle: 21, title: 23 };
const GRID = { rowNames: 1, columnNames: 2, rows: 3 };
const GRID_VALUE = { number: 1, olderDate: 2, duration: 3, date: 4 };

export const SHAPE_TYPE = 2011;
export const TABLE_TYPE = 6000;
const CAPTION_TYPE = 633;

interface Kind {
  /** How many times `SUPER` leads to the TSD.DrawableArchive. */
  readonly depth: number;
  read(object: Message, document: IwaDocument, description: string): Block[];
}

const EXTENDED_SHAPE: Kind = { depth: 3, read: (object, document) => readShape(object.message(SUPER), document) };

const KINDS: ReadonlyMap<number | undefined, Kind> = new Map([
  [SHAPE_TYPE, { depth: 2, read: readShape }],
  [7, EXTENDED_SHAPE], // a placeholder
  [CAPTION_TYPE, EXTENDED_SHAPE],
  [2240, EXTENDED_SHAPE], // a table of contents
  [2014, { depth: 3, read: readStickyNote }],
  [3005, { depth: 1, read: readImage }],
  [3007, { depth: 1, read: readMovie }],
  [3008, { depth: 1, read: (group, document) => document.canvas(group.references(CHILDREN)) }],
  [5021, { depth: 1, read: readChart }],
  [TABLE_TYPE, { depth: 1, read: (info, document) => readTable(document.store.follow(info, TABLE_MODEL), document) }],
  [
    6007,
    {
      depth: 2,
      read: (info, document) => readTable(document.store.follow(info.message(SUPER), TABLE_MODEL), document),
    },
  ],
]);

/** Anything that lies on a canvas or in a text, with its title and caption. Lines and the like give nothing. */
export function readDrawable(id: number | undefined, document: IwaDocument): PlacedBlocks {
  const object = document.store.get(id);
  const kind = KINDS.get(document.store.typeOf(id));
  if (!kind) return { left: 0, top: 0, blocks: [] };
  let base = object;
  for (let depth = 0; depth < kind.depth; depth++) base = base.message(SUPER);
  const caption = (field: number, hides: number): Block[] => {
    const shown = !base.integer(hides) && document.store.typeOf(base.reference(field)) === CAPTION_TYPE;
    return shown ? [division("caption", document.drawable(base.reference(field)).blocks)] : [];
  };
  const blocks = caption(DRAWABLE.title, DRAWABLE.hidesTitle).concat(
    kind.read(object, document, base.string(DRAWABLE.description)),
    caption(DRAWABLE.caption, DRAWABLE.hidesCaption),
  );
  document.addComment(base.reference(DRAWABLE.comment));
  const position = base.message(DRAWABLE.geometry, 1);
  return { left: position.real(1) ?? 0, top: position.real(2) ?? 0, blocks };
}

function readShape(shape: Message, document: IwaDocument): Block[] {
  const linked = document.store.follow(shape, SHAPE.flow).reference(1);
  return document
    .textOnce(linked)
    .concat(document.textOnce(shape.reference(SHAPE.storage) ?? shape.reference(SHAPE.olderStorage)));
}

function readStickyNote(note: Message, document: IwaDocument): Block[] {
  if (!note.has(COMMENT_STORAGE)) document.notes.addComment(undefined, readShape(note.message(SUPER), document));
  document.addComment(note.reference(COMMENT_STORAGE));
  return [];
}

function readImage(image: Message, document: IwaDocument, description: string): Block[] {
  const equation = image.string(IMAGE.equation) || image.string(IMAGE.olderEquation);
  if (equation) return [division("formula", [plainParagraph(equation)])];
  return document.files.picture(document.dataPaths(image, IMAGE.data), description);
}

function readMovie(movie: Message, document: IwaDocument): Block[] {
  for (const path of document.dataPaths(movie, [MOVIE_DATA])) document.files.add(path, "ATTACHMENT");
  return [];
}

function readChart(drawable: Message, { store, context }: IwaDocument): Block[] {
  const chart = drawable.message(CHART_EXTENSION);
  const settings = store.follow(chart, CHART.nonStyle).message(CHART_EXTENSION);
  const grid = chart.message(CHART.grid);
  const data = {
    title: settings.integer(CHART_SETTINGS.showsTitle) ? settings.string(CHART_SETTINGS.title) : "",
    rowNames: grid.strings(GRID.rowNames),
    columnNames: grid.strings(GRID.columnNames),
    values: grid.messages(GRID.rows).map((row) => row.messages(1).map(gridValue)),
  };
  return [chartBlock(data, context)];
}

function gridValue(value: Message): string {
  const date = value.real(GRID_VALUE.date) ?? value.real(GRID_VALUE.olderDate);
  const [number, duration] = [value.real(GRID_VALUE.number), value.real(GRID_VALUE.duration)];
  if (date !== undefined) return displayDate(date, undefined);
  return duration !== undefined ? displayDuration(duration) : number !== undefined ? plainNumber(number) : "";
}
