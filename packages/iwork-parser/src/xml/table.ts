import { type Block, division, plainParagraph } from "@quern/flow/blocks";
import { type GridCell, gridTable } from "@quern/flow/grid";
import type { XmlElement } from "@quern/toolkit/xml";
import { displayNumber, hasParentheses, type NumberFormat, placesOf, plainNumber } from "../display/numbers.js";
import { displayDate, displayDuration } from "../display/times.js";
import { type IndexTree, numberAt } from "./index-tree.js";
import type { XmlDocument } from "./xml-document.js";

/** A cell's `sf:ct` is its distance from the cell before, in a grid of this width. */
const GRID_WIDTH = 256;
/** By `sf:format-type`. */
const STYLES: readonly NumberFormat["style"][] = ["decimal", "currency", "percent", "scientific", "fraction"];
/** Values of SFTCellStylePropertyFormatType that give a number no format. */
const AUTOMATIC_FORMAT = 255;
const TEXT_FORMAT = 260;

export function readTable(model: XmlElement | undefined, document: XmlDocument): Block[] {
  const grid = model?.child("sf:grid");
  const width = numberAt(grid, "sf:numcols") ?? GRID_WIDTH;
  const cells: GridCell[] = [];
  let [row, column] = [0, -1];
  for (const cell of grid?.child("sf:datasource")?.elements() ?? []) {
    const step = numberAt(cell, "sf:ct");
    const place = row * GRID_WIDTH + (step === undefined ? column + 1 : Math.max(column, 0) + step);
    [row, column] = [Math.floor(place / GRID_WIDTH), place % GRID_WIDTH];
    if (column >= width) [row, column] = [row + 1, 0];
    // iWork '08 gives each cell its place.
    [row, column] = [numberAt(cell, "sf:row") ?? row, numberAt(cell, "sf:col") ?? column];
    const [rows = 1, columns = 1] = [numberAt(cell, "sf:row-span"), numberAt(cell, "sf:col-span")];
    cells.push({ row, column, rows, columns, blocks: contentOf(cell, document) });
  }
  for (const comment of model?.child("sf:cell-comment-mapping")?.findAll("sf:text-storage") ?? [])
    document.notes.addComment(undefined, document.text(comment));
  const name = model?.attr("sf:name-is-visible") === "true" ? (model.attr("sf:name") ?? "") : "";
  return [
    division("caption", [plainParagraph(name)]),
    gridTable(cells, numberAt(model, "sf:num-header-rows") ?? 0, document.context),
  ];
}

function contentOf(cell: XmlElement, document: XmlDocument): Block[] {
  const { tree } = document;
  // The value of a formula is its result, and that of a menu its chosen cell.
  const result = (cell.child("sf:r") ?? cell.child("sf:result"))?.elements()[0];
  const holder = result ?? tree.resolve(cell.child("sf:proxied-cell-ref")) ?? cell;
  const text = holder.child("sf:ct") ?? holder.child("sf:cell-text");
  const plain = text ? (text.attr("sfa:s") ?? text.attr("sfa:string")) : displayValue(holder, cell.attr("sf:s"), tree);
  if (plain !== undefined) return [plainParagraph(plain)];
  return document.text(text?.elements()[0]);
}

function displayValue(holder: XmlElement, styleId: string | undefined, tree: IndexTree): string {
  const styles = tree.ancestry(styleId);
  const type = numberAt(tree.property(styles, "sf:SFTCellStylePropertyFormatType"), "sfa:number") ?? AUTOMATIC_FORMAT;
  /** The cell's own format if it has one, and otherwise the one that its content was typed in. */
  const format = (name: string, property: string): XmlElement | undefined =>
    type === AUTOMATIC_FORMAT || type === TEXT_FORMAT
      ? tree.child(tree.child(holder, "sf:cf"), name)
      : tree.property(styles, `sf:SFTCellStyleProperty${property}`);

  const date = numberAt(holder, "sf:cell-date");
  if (date !== undefined) return displayDate(date, format("sf:date-format", "DateTimeFormat")?.attr("sf:fmt"));
  const duration = numberAt(holder, "sf:du");
  if (duration !== undefined) return displayDuration(duration);
  const stored = holder.attr("sf:v") ?? holder.attr("sf:value") ?? "";
  if (/^(cb|b|rb|bool-cell)$/.test(holder.local)) return stored === "1" || stored === "true" ? "TRUE" : "FALSE";
  const value = Number.parseFloat(stored);
  return Number.isFinite(value)
    ? numberIn(value, format("sf:number-format", "NumberFormat"), type === AUTOMATIC_FORMAT)
    : stored;
}

function numberIn(value: number, format: XmlElement | undefined, isAutomatic: boolean): string {
  const style = STYLES[numberAt(format, "sf:format-type") ?? -1];
  if (!format || !style) return plainNumber(value);
  return displayNumber(value, {
    style,
    places: isAutomatic && style === "decimal" ? undefined : placesOf(numberAt(format, "sf:format-decimal-places")),
    isGrouped: format.attr("sf:format-show-thousands-separator") === "true",
    hasParentheses: hasParentheses(
      numberAt(format, "sf:format-negative-style") ?? 0,
      style === "currency" && format.attr("sf:format-use-accounting-style") === "true",
    ),
    currency: format.attr("sf:format-currency-code"),
    accuracy: numberAt(format, "sf:format-fraction-accuracy") ?? -3,
  });
}
