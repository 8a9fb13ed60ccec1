// Tells tables from what else stands in rows and columns.
import type { Drawing } from "../../drawing.js";
import { isProse, quantile, shareOf } from "../column-evidence.js";
import { isBullet, isItemNumber } from "../list-markers.js";
import { isChart } from "./charts.js";
import { isDrawnAt } from "./columns.js";
import type { Entry } from "./entries.js";
import { isValue, type Piece, type PieceLine } from "./pieces.js";
import { ACROSS } from "./region.js";
import { WIDEST_LEADING } from "./rows.js";
import { coverage } from "./rulings.js";
import type { Structure } from "./structure.js";

/** In ems: edges this near are in line. */
const IN_LINE = 0.35;
const FLUSH = 0.1;
/** Rules with more lines than this for each belong to the page. */
const MAX_LINES_PER_RULE = 25;
/** A cell with more lines of prose is a column of the page, in a frame. */
const TALLEST_CELL = 20;
/** Rows of more lines than this, on average, are paragraphs. */
const PARAGRAPH_LINES = 1.4;
const PAGES = /(?:^|[ ,])(?:(?:[A-Z]|\d{1,2})[-–])?(?:\d{1,4}|[ivxlc]{1,6}),?$/;
const SECTION = /^(?:\d{1,2}|[A-Z])(?:\.\d{1,2})*\.?$/;
const MARK = /^(?:\[.{1,12}\]|\(?\d{1,3}(?:\.\d{1,2})*[-)]?|[^\p{L}\d]{1,3}|\p{Ll})$/u;
const TAG = /^(?:\[.*\]|\(\d{1,2}(?:\.\d{1,2})?[a-z]?\))$/;
const COMMENT = /^(?:\/[/*]|[#%;] |-- |\(\*)/;
const SYNTAX = /[{};=_\\]|\w\(|0x/;
const RELATION = /^(?::{0,2}=|[≤≥≡⇒⇔|])/;

/** What the page around a region is like. */
export interface Context {
  readonly drawing: Drawing;
  /** Whether its prose is monospaced too, so that this is no sign of code. */
  readonly isTypewritten: boolean;
}

interface Candidate extends Structure, Context {
  readonly entries: readonly Entry[];
  /** The first entry of each cell of the body, by column. */
  readonly columns: readonly (readonly Entry[])[];
  /** How many rows have two cells or more, the header's included. */
  readonly fullRows: number;
  /** Whether it has a grid, or rules across it of which one runs between its lines. */
  readonly isRuled: boolean;
  /** Whether most columns have a header. */
  readonly isHeaded: boolean;
  /** Whether a column other than the first holds numbers. */
  readonly hasValues: boolean;
}

/** Whether a structure is a table. Rules and a header together outweigh most signs of other things. */
export function isTable(structure: Structure, context: Context): boolean {
  const candidate = candidateOf(structure, context);
  const isShown = candidate.region.isGrid || (candidate.isRuled && candidate.isHeaded);
  const tests = [isTooSmall, isSparse, isListing, isFramedProse, isChart];
  if (!isShown) tests.push(isContents, isList, isFormula, isRunningText, isJustified, isRagged);
  return !tests.some((test) => test(candidate));
}

function candidateOf(structure: Structure, context: Context): Candidate {
  const { sheet, rows, headerRows, region, slots } = structure;
  const all = sheet.columns.map((): Entry[] => []);
  for (const row of rows) for (const { from, entries } of row.slots) all[from]?.push(entries[0] as Entry);
  const columns = all.filter(({ length }) => length > 0);
  const { left, right } = region.box;
  const inner = sheet.lines.filter(({ levels }) => coverage(levels, left, right) > ACROSS).length;
  const [first, last] = [region.lines[0] as PieceLine, region.lines.at(-1) as PieceLine];
  const outer = [({ at }: { at: number }) => at < first.middle, ({ at }: { at: number }) => at > last.middle].filter(
    (isBeyond) => coverage(region.levels.filter(isBeyond), left, right) > ACROSS,
  ).length;
  const heads = slots.filter(({ lastRow }) => lastRow === headerRows - 1).map(({ entries }) => entries[0] as Entry);
  return {
    ...structure,
    ...context,
    entries: sheet.lines.flatMap((line) => line.entries),
    columns,
    fullRows: Math.sign(headerRows) + rows.filter((row) => row.slots.length > 1).length,
    isRuled: region.isGrid || (inner > 0 && inner + outer > Math.max(1, region.lines.length / MAX_LINES_PER_RULE)),
    isHeaded:
      heads.length >= Math.max(2, 0.6 * columns.length) &&
      shareOf(heads, ({ text }) => /[\p{L}\d]/u.test(text)) > 0.5 &&
      !isNumberedHeading(heads),
    hasValues: columns.slice(1).some((column) => column.length > 1 && holdsValues(column)),
  };
}

function holdsValues(column: readonly Entry[]): boolean {
  return shareOf(column, (entry) => entry.isValue) >= 0.7 && column.some(({ text }) => /\d/.test(text));
}

/** The share of the characters that are in fonts of a kind. */
function shareIn(entries: readonly Entry[], kind: "monospaced" | "mathematical"): number {
  let [own, all] = [0, 0];
  for (const { pieces } of entries) {
    for (const { style, text } of pieces.flatMap(({ spans }) => spans)) {
      all += text.length;
      if (style[kind]) own += text.length;
    }
  }
  return own / all;
}

/** Two lines in parts are mostly a running head and what follows it, or two headings. */
function isTooSmall({ fullRows, isRuled, isHeaded, columns, rows, hasValues, region, sheet }: Candidate): boolean {
  if (region.isGrid) return rows.length === 0 || fullRows < (rows.length > 2 ? 1 : 2);
  if (fullRows < Math.max(2, (hasValues || isRuled ? 0.35 : 0.75) * rows.length)) return true;
  if (fullRows > 2 || (isRuled && isHeaded)) return false;
  const isFull = sheet.lines.every(({ entries }) => entries.length >= columns.length - 1);
  const isLabelled = isHeaded && sheet.lines[0]?.entries.every(({ bold, text }) => bold || text.endsWith(":"));
  return !(isFull && columns.length > 2 && (isLabelled || hasValues));
}

/** The boxes of a diagram are mostly empty, or have text across their sides. */
function isSparse({ slots, rows, headerRows, sheet, isRuled, isHeaded, entries }: Candidate): boolean {
  const used = new Set(slots.map(({ from }) => from)).size;
  const isCrossed = ({ left, right, line }: Entry): boolean =>
    sheet.borders.some(
      (border) => border.at > left + line.size && border.at < right - line.size && isDrawnAt(border, line),
    );
  const least = isHeaded && isRuled ? 0.15 : isRuled || isHeaded ? 0.3 : 0.55;
  return used < 2 || slots.length < least * (rows.length + headerRows) * used || shareOf(entries, isCrossed) > 0.2;
}

/** A table of contents or an index: each line is a title and its pages, with a leader or in rising order. */
function isContents({ region: { lines }, isHeaded }: Candidate): boolean {
  const pages: number[] = [];
  let leaders = 0;
  let others = 0;
  for (const { pieces } of lines) {
    const last = pieces.at(-1) as Piece;
    if (pieces.some(({ leads }) => leads)) leaders++;
    const title = pieces.findLastIndex(
      ({ text }, at) => /\p{L}/u.test(text) && (at + 1 < pieces.length || !PAGES.test(text)),
    );
    const tail = pieces.slice(title + 1);
    if (PAGES.test(last.text) && tail.slice(0, -1).every(({ text }) => text.endsWith(",")))
      pages.push(Number(/\d+(?=,?$)/.exec(last.text)?.[0] ?? 0));
    else if (pieces.length > 1 && isValue(last.text)) others++;
  }
  if (others > pages.length / 4 || pages.length < lines.length / 3) return false;
  const lists = lines.filter(({ pieces }) => /\d, /.test(pieces.map(({ text }) => text).join(" "))).length;
  if (lists > lines.length / 2 && !isHeaded) return true;
  if (leaders > pages.length / 4) return !isHeaded || lists > 0 || rises(pages);
  return (
    rises(pages) &&
    (!isHeaded || shareOf(lines, ({ pieces }) => SECTION.test(pieces[0]?.text ?? "")) > 0.7) &&
    shareOf(lines, ({ pieces }) => pieces.some(({ text }) => /\p{L}{3}/u.test(text))) > 0.7
  );
}

function rises(numbers: readonly number[]): boolean {
  return shareOf(numbers, (number, at) => number >= (numbers[at - 1] ?? 0)) > 0.9;
}

/** One column of text, with the markers of items before it, or the numbers of formulas or kinds of entries after it. */
function isList({ columns, isHeaded, hasValues }: Candidate): boolean {
  if (isHeaded) return false;
  if (shareOf(columns.at(-1) ?? [], ({ text }) => TAG.test(text)) > 0.7 && !hasValues) return true;
  const isMarker = ({ text }: Entry): boolean => isBullet(text) || isItemNumber(text) || MARK.test(text);
  return !hasValues && columns.filter((column) => shareOf(column, isMarker) < 0.7).length < 2;
}

/** Code keeps its columns as code: it is monospaced, or has numbered lines or comments. */
function isListing({
  entries,
  isTypewritten,
  region,
  isHeaded,
  isRuled,
  hasValues,
  columns,
  sheet,
}: Candidate): boolean {
  const isMonospaced = shareIn(entries, "monospaced") > 0.7;
  const head = sheet.lines[0]?.entries ?? [];
  if (isHeaded && shareIn(head, "monospaced") < 0.5 && (isRuled || head.length === columns.length)) return false;
  const numbered = region.lines.flatMap(({ pieces: [first], size }) => {
    const [span] = (first as Piece).spans;
    const number = /^\d+/.exec(span?.text ?? "")?.[0];
    return number && (isMonospaced || (span?.size ?? 0) < 0.9 * size) ? Number(number) : [];
  });
  const counts =
    numbered.length > 2 && shareOf(numbered.slice(1), (number, at) => number === (numbered[at] as number) + 1) > 0.7;
  const hasSyntax = shareOf(entries, ({ text }) => SYNTAX.test(text)) > 0.1;
  if (counts && (hasSyntax || !(isMonospaced || isRuled))) return true;
  if (region.isGrid) return false;
  if (shareOf(columns.at(-1) ?? [], ({ text }) => COMMENT.test(text)) > 0.5) return true;
  return isMonospaced && (hasSyntax || !(isTypewritten && (hasValues || (isRuled && isHeaded))));
}

function isFormula({ entries, isHeaded }: Candidate): boolean {
  const terms = entries.filter(({ text }) => !/^[-−±]?[\d.,]{3,}$/.test(text));
  const hasSymbols = ({ pieces }: Entry): boolean =>
    pieces.some(({ spans }) => spans.some(({ style }) => style.mathematical));
  return (
    shareOf(terms, hasSymbols) > (isHeaded ? 0.7 : 0.3) || shareOf(entries, ({ text }) => RELATION.test(text)) > 0.15
  );
}

function flows(entries: readonly Entry[]): boolean {
  return isProse(entries.flatMap(({ pieces }) => (pieces[0] as Piece).sources.slice(-1)));
}

function isFramedProse({ slots }: Candidate): boolean {
  return slots.length <= 6 && slots.some(({ entries }) => entries.length > TALLEST_CELL && flows(entries));
}

/** Columns of prose; or paragraphs with terms, headings or notes beside them. */
function isRunningText({ sheet, entries, isRuled, isHeaded, hasValues, rows, columns }: Candidate): boolean {
  const prose = sheet.columns.map((_, column) => flows(entries.filter(({ from }) => from === column)));
  if (prose.every(Boolean)) return true;
  if (
    hasValues ||
    (isHeaded && columns.length > 2) ||
    (isRuled && sheet.lines.filter(({ ruled }) => ruled).length >= rows.length - 1)
  )
    return false;
  if (isHeaded && (sheet.lines[0]?.entries.length ?? 0) > 1 && rows.every(({ slots }) => slots.length > 1))
    return false;
  return (
    prose[0] === true ||
    (prose.includes(true) && columns.length === 2 && !isHeaded) ||
    sheet.lines.length > (columns.length > 2 ? 2 : 1) * PARAGRAPH_LINES * rows.length
  );
}

/** The gaps of justified lines may fall under one another, but not with the words beside them in line. */
function isRagged({ columns, sheet, fullRows, region }: Candidate): boolean {
  const { size } = region.lines[0] as PieceLine;
  const widest = Math.max(...sheet.columns.map(({ left }, at) => left - (sheet.columns[at - 1]?.right ?? Infinity)));
  if (widest < (fullRows > 4 ? 0.5 : 1) * size) return true;
  const isAligned = (column: readonly Entry[]): boolean =>
    holdsValues(column) ||
    [0, 0.5, 1].some((share) => {
      const edges = column.map(({ left, right }) => left + share * (right - left));
      const usual = quantile(edges, 0.5);
      return shareOf(edges, (edge) => Math.abs(edge - usual) < IN_LINE * size) >= 0.6;
    });
  const [labels = [], ...others] = columns;
  // The labels of values are indented to show their groups.
  return shareOf(others, isAligned) < 0.75 || (!isAligned(labels) && !others.every(holdsValues));
}

/** It is bold too, and in parts. */
function isNumberedHeading([number, title]: readonly Entry[]): boolean {
  return number?.from === 0 && /\d/.test(number.text) && SECTION.test(number.text) && title?.isValue === false;
}

/** The lines of a narrow justified column may have two words each. The paragraph then goes on between the same edges. */
function isJustified({
  region: { lines, neighbours = [undefined, undefined] },
  hasValues,
  isHeaded,
}: Candidate): boolean {
  const edgesOf = ({ pieces }: PieceLine): number[] => [(pieces[0] as Piece).left, (pieces.at(-1) as Piece).right];
  const goesOn = (line: PieceLine, other: PieceLine | undefined): boolean =>
    other !== undefined &&
    Math.abs(other.baseline - line.baseline) < WIDEST_LEADING * line.size &&
    edgesOf(line).every((edge, at) => Math.abs(edge - (edgesOf(other)[at] as number)) < FLUSH * line.size);
  return (
    !hasValues &&
    !isHeaded &&
    (goesOn(lines[0] as PieceLine, neighbours[0]) || goesOn(lines.at(-1) as PieceLine, neighbours[1]))
  );
}
