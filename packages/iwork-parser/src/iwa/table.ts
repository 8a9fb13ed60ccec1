import { attempt, WorkCost } from "@quern/core";
import { type Block, division, plainParagraph } from "@quern/flow/blocks";
import { type GridCell, gridTable } from "@quern/flow/grid";
import { u16At } from "@quern/toolkit/bytes";
import { FORMAT } from "./cell-formats.js";
import { CellType, readCell, type StoredCell } from "./cell-storage.js";
import type { IwaDocument } from "./iwa-document.js";
import { mergedRanges } from "./merged-ranges.js";
import type { Message } from "./message.js";

/** TST.TableModelArchive, its TST.DataStore, and the messages in that. */
const MODEL = { store: 4, columns: 7, name: 8, headerRows: 9, showsName: 22 };
const STORE = {
  tiles: 3,
  strings: 4,
  rowTree: 9,
  olderFormats: 11,
  choices: 16,
  richTexts: 17,
  comments: 19,
  formats: 22,
};
const TILES = { tiles: 1, size: 2 };
const TILE = { id: 1, tile: 2, rows: 5 };
const ROW = { index: 1, olderCells: 3, olderOffsets: 4, cells: 6, offsets: 7, isWide: 8 };
const LIST = { entries: 3, segments: 4 };
const ENTRY = { key: 1, string: 3, reference: 4, format: 6, richText: 9, comment: 10 };
/** TST.PopUpMenuModel, and the field of a choice that is a text. */
const MENU = { olderItems: 1, items: 2, text: 5 };
const USUAL_TILE_ROWS = 256;
const NO_CELL = 0xffff;
/** In a wide row, offsets count in units of this many bytes. */
const WIDE_UNIT = 4;

export function readTable(model: Message, document: IwaDocument): Block[] {
  const name = model.integer(MODEL.showsName) ? model.string(MODEL.name) : "";
  const table = gridTable(
    new TableReader(model, document).read(),
    model.integer(MODEL.headerRows) ?? 0,
    document.context,
  );
  return [division("caption", [plainParagraph(name)]), table];
}

class TableReader {
  readonly #model: Message;
  readonly #data: Message;
  readonly #document: IwaDocument;
  readonly #lists = new Map<number, ReadonlyMap<number | undefined, Message>>();
  readonly #formats = new Map<Message, Message>();
  readonly #cells: GridCell[] = [];
  #strings: ReadonlyMap<number | undefined, string> | undefined;
  #lacksText = false;

  constructor(model: Message, document: IwaDocument) {
    this.#model = model;
    this.#data = model.message(MODEL.store);
    this.#document = document;
  }

  read(): GridCell[] {
    const { store, context } = this.#document;
    const where = `table ${this.#model.string(MODEL.name)}`;
    const tiles = this.#data.message(STORE.tiles);
    const firstRows = new Map(
      this.#data
        .message(STORE.rowTree)
        .messages(1)
        .map((node) => [node.integer(2), node.integer(1)]),
    );
    for (const tile of tiles.messages(TILES.tiles)) {
      const id = tile.integer(TILE.id) ?? 0;
      // Older tables have tiles of any height, and a tree that gives the first row of each.
      const first = tiles.has(TILES.size) ? undefined : firstRows.get(id);
      attempt(context, where, () => {
        for (const row of store.follow(tile, TILE.tile).eachMessage(TILE.rows))
          this.#readRow(
            row,
            (first ?? id * (tiles.integer(TILES.size) || USUAL_TILE_ROWS)) + (row.integer(ROW.index) ?? 0),
          );
      });
    }
    if (this.#lacksText)
      context.warn("CORRUPT", "cells whose text is missing from the table are shown as empty", where);
    return mergedRanges(this.#model, this.#data, store, this.#cells);
  }

  #readRow(stored: Message, row: number): void {
    const isCurrent = stored.has(ROW.cells);
    const cells = stored.bytes(isCurrent ? ROW.cells : ROW.olderCells);
    const offsets = stored.bytes(isCurrent ? ROW.offsets : ROW.olderOffsets);
    const unit = isCurrent && stored.integer(ROW.isWide) ? WIDE_UNIT : 1;
    const columns = Math.min(offsets.length >> 1, this.#model.integer(MODEL.columns) ?? 0);
    for (let column = 0; column < columns; column++) {
      const offset = u16At(offsets, 2 * column);
      if (offset === NO_CELL) continue;
      const cell = readCell(cells, offset * unit);
      this.#document.context.countWork(WorkCost.heldObject);
      this.#document.addComment(this.#entry(STORE.comments, cell.comment)?.reference(ENTRY.comment));
      const blocks = this.#content(cell);
      if (blocks.length > 0) this.#cells.push({ row, column, rows: 1, columns: 1, blocks });
    }
  }

  #content(cell: StoredCell): Block[] {
    if (cell.type !== CellType.richText) {
      const text = this.#display(cell);
      this.#document.context.countWork(text.length);
      return text ? [plainParagraph(text.replaceAll("\u2028", "\n"))] : [];
    }
    const entry = this.#entry(STORE.richTexts, cell.richText);
    return entry ? this.#document.text(this.#document.store.follow(entry, ENTRY.richText).reference(1)) : [];
  }

  #display({ type, isCurrent, value, text, format: key }: StoredCell): string {
    const { formats } = this.#document;
    const format = this.#format(isCurrent ? STORE.formats : STORE.olderFormats, key);
    if (type === CellType.error) return "#ERROR";
    if (type === CellType.text) {
      this.#strings ??= this.#readList(STORE.strings, (entry) => entry.string(ENTRY.string));
      this.#lacksText ||= text !== undefined && !this.#strings.has(text);
      return formats.displayText(this.#strings.get(text) ?? "", format);
    }
    if (type === 0 || value === undefined) return "";
    return !isCurrent && format?.has(FORMAT.choices)
      ? this.#choice(format, value)
      : formats.displayValue(type, value, format);
  }

  /** In older tables the value of a pop-up menu is the place of its choice. */
  #choice(format: Message, place: number): string {
    const entry = this.#entry(STORE.choices, format.integer(FORMAT.choices));
    const menu = this.#document.store.get(entry?.reference(ENTRY.reference));
    const item = menu.messages(menu.has(MENU.items) ? MENU.items : MENU.olderItems)[place];
    if (item?.has(MENU.text)) return item.message(MENU.text).string(1);
    for (const [field, type] of [
      [2, CellType.boolean],
      [3, CellType.date],
      [4, CellType.number],
    ] as const) {
      const choice = item?.message(field);
      const value = choice?.real(1) ?? choice?.integer(1);
      if (value !== undefined) return this.#document.formats.displayValue(type, value, choice?.message(2));
    }
    return "";
  }

  #format(list: number, key: number | undefined): Message | undefined {
    const entry = this.#entry(list, key);
    if (entry && !this.#formats.has(entry)) this.#formats.set(entry, entry.message(ENTRY.format));
    return entry && this.#formats.get(entry);
  }

  #entry(field: number, key: number | undefined): Message | undefined {
    if (key === undefined) return undefined;
    const entries = this.#lists.get(field) ?? this.#readList(field, (entry) => entry);
    this.#lists.set(field, entries);
    return entries.get(key);
  }

  /** One of the table's TST.TableDataList, by key. A long list is kept in segments. */
  #readList<T>(field: number, valueIn: (entry: Message) => T): Map<number | undefined, T> {
    const { store } = this.#document;
    const list = store.follow(this.#data, field);
    const values = new Map<number | undefined, T>();
    for (const part of [list, ...list.references(LIST.segments).map((id) => store.get(id))]) {
      for (const entry of part.eachMessage(LIST.entries)) values.set(entry.integer(ENTRY.key), valueIn(entry));
    }
    return values;
  }
}
