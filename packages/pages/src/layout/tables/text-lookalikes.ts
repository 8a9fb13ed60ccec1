// What stands in columns without being a table, and can be told by its lines alone, before any cells are made.
import { shareOf } from "../column-evidence.js";
import { isItemNumber } from "../list-markers.js";
import type { Piece, PieceLine } from "./pieces.js";
import { isRuled, type Region } from "./region.js";

/** The share of the lines, or of the characters, that gives a region its kind. */
const MOST = 0.7;
/** In a formula, at least this share of the terms have symbols, or the second share start with a relation. */
const SYMBOL_SHARE = 0.3;
const RELATION_SHARE = 0.15;
/** The share of pieces of code that have brackets and operators, at least. */
const SYNTAX_SHARE = 0.1;
/** The numbers of lines are set smaller than this, beside their lines. */
const LINE_NUMBER_SIZE = 0.9;
const LONGEST_PAGE = 12;
const PAGE = /(?:^|[ ,])(?:(?:[A-Z]|\d{1,2})[-–])?(\d{1,4}|[ivxlc]{1,6}),?$/;
const SECTION = /^(?:\d{1,2}|[A-Z])(?:\.\d{1,2})*\.?$/;
const MARK = /^(?:\[.{1,12}\]|\(?\d{1,3}(?:\.\d{1,2})*[-)]?|[^\p{L}\d]{1,3}|\p{Ll})$/u;
const TAG = /^(?:\[.*\]|\(\d{1,2}(?:\.\d{1,2})?[a-z]?\))$/;
const COMMENT = /^(?:\/[/*]|[#%;] |-- |\(\*)/;
const SYNTAX = /[{};=_|\\]|\w\(|0x/;
const RELATION = /^(?::{0,2}=|[≤≥≡⇒⇔|])/;

interface Text {
  readonly lines: readonly PieceLine[];
  /** The lines with several pieces. */
  readonly rows: readonly PieceLine[];
  /** Whether the first of those is set off as a header is. */
  readonly isHeaded: boolean;
  /** Whether most of them have a number after their first piece. */
  readonly hasValues: boolean;
}

/** `isTypewritten`: the page's prose is monospaced too, so that this is no sign of code. */
export function isOtherText(region: Region, isTypewritten: boolean): boolean {
  const { lines } = region;
  const rows = lines.filter(({ pieces }) => pieces.length > 1);
  const [head, next] = rows;
  const hasRules = isRuled(region);
  if (!head || !next) return !hasRules;
  const isBold = ({ pieces }: PieceLine): boolean => shareOf(pieces, ({ bold }) => bold) > 0.5;
  const hasNumber = ({ pieces }: PieceLine): boolean => pieces.some((piece, at) => at > 0 && piece.isNumber);
  const hasValues = shareOf(rows, hasNumber) > 0.5;
  const isHeaded =
    !isNumberedHeading(head) &&
    (hasRules ||
      (isBold(head) && !isBold(next)) ||
      (hasValues && head === lines[0] && head.pieces.every(({ isValue, leads }) => !isValue && !leads)));
  const text = { lines, rows, isHeaded, hasValues };
  if (isListing(text, region.isGrid, hasRules, isTypewritten)) return true;
  return !(region.isGrid || (hasRules && isHeaded)) && (isList(text) || isContents(text) || isFormula(text));
}

/** It is bold too, and in parts. */
export function isNumberedHeading({ pieces: [number, title] }: PieceLine): boolean {
  return number?.isNumber === true && SECTION.test(number.text) && title?.isValue === false;
}

function lastOf({ pieces }: PieceLine): Piece {
  return pieces[pieces.length - 1] as Piece;
}

/** One column of text, with the markers of items before it, or the numbers of formulas or kinds of entries after it. */
function isList({ rows, isHeaded, hasValues }: Text): boolean {
  if (isHeaded) return false;
  if (shareOf(rows, (line) => TAG.test(lastOf(line).text) && !line.pieces.at(-2)?.isNumber) > MOST) return true;
  const isMarker = ({ text }: Piece): boolean => MARK.test(text) || isItemNumber(text);
  return (
    !hasValues &&
    shareOf(rows, ({ pieces }) => pieces.every((piece, at) => at + 1 === pieces.length || isMarker(piece))) > MOST
  );
}

/** A table of contents or an index: each line is a title and its pages, with a leader or in rising order. */
function isContents({ lines, rows, isHeaded }: Text): boolean {
  const pages: number[] = [];
  let [leaders, lists, others] = [0, 0, 0];
  for (const line of lines) {
    const { pieces } = line;
    const [before, last] = [pieces.at(-2), lastOf(line)];
    const page = /^\d+ \d+$/.test(last.text) ? undefined : PAGE.exec(last.text.slice(-LONGEST_PAGE))?.[1];
    if (pieces.some(({ leads }) => leads)) leaders++;
    if (page && (before?.text.endsWith(",") || /[\d\p{L}], \d/u.test(last.text))) lists++;
    if (page && !(pieces.length > 2 && before?.isValue && !before.text.endsWith(","))) pages.push(Number(page) || 0);
    else if (before && last.isValue) others++;
  }
  if (others > pages.length / 4 || pages.length < lines.length / 3) return false;
  const rises = shareOf(pages, (page, at) => page >= (pages[at - 1] ?? 0)) > 0.9;
  if (leaders > pages.length / 4) return !isHeaded || rises;
  if (lists > lines.length / 2) return !isHeaded;
  const isNumbered = shareOf(rows, ({ pieces }) => pieces.length > 2 && SECTION.test((pieces[0] as Piece).text)) > 0.5;
  const hasTitles = shareOf(lines, ({ pieces }) => pieces.some(({ isValue }) => !isValue)) > MOST;
  return rises && hasTitles && (!isHeaded || isNumbered);
}

/** The share of the characters that are monospaced. */
function monospacedShare(lines: readonly PieceLine[]): number {
  let [own, all] = [0, 0];
  for (const { pieces } of lines) {
    for (const { spans } of pieces) {
      for (const { style, text } of spans) {
        all += text.length;
        if (style.monospaced) own += text.length;
      }
    }
  }
  return own / all;
}

function shareOfPieces(lines: readonly PieceLine[], holds: (piece: Piece) => boolean): number {
  let [own, all] = [0, 0];
  for (const { pieces } of lines) {
    all += pieces.length;
    for (const piece of pieces) if (holds(piece)) own++;
  }
  return own / all;
}

/** Code keeps its columns as code: it is monospaced, or has numbered lines or comments. */
function isListing(
  { lines, rows, isHeaded, hasValues }: Text,
  isGrid: boolean,
  hasRules: boolean,
  isTypewritten: boolean,
): boolean {
  const [head] = rows as [PieceLine];
  if (isHeaded && !head.pieces[0]?.isNumber && monospacedShare([head]) < 0.5) return false;
  const isMonospaced = monospacedShare(lines) > MOST;
  const hasSyntax = (): boolean => shareOfPieces(lines, ({ text }) => SYNTAX.test(text)) > SYNTAX_SHARE;
  const numbers: number[] = [];
  for (const { pieces, size } of lines) {
    const span = pieces[0]?.spans[0];
    const number = span && (isMonospaced || span.size < LINE_NUMBER_SIZE * size) ? Number.parseInt(span.text, 10) : 0;
    if (number > 0) numbers.push(number);
  }
  const isNumbered = numbers.length > 2 && shareOf(numbers.slice(1), (number, at) => number - 1 === numbers[at]) > MOST;
  if (isNumbered && (!(isMonospaced || hasRules) || hasSyntax())) return true;
  if (isGrid) return false;
  if (isMonospaced && !(isTypewritten && (hasValues || hasRules))) return true;
  return isMonospaced ? hasSyntax() : shareOf(rows, (line) => COMMENT.test(lastOf(line).text)) > 0.5;
}

function isFormula({ lines, isHeaded }: Text): boolean {
  // TeX takes the minus sign and the decimal point of a plain number from its fonts of symbols.
  const hasSymbols = ({ spans, text }: Piece): boolean =>
    spans.some(({ style }) => style.mathematical) && !/^[-−]?[\d.,± ]{3,}$/.test(text);
  return (
    shareOfPieces(lines, hasSymbols) > (isHeaded ? MOST : SYMBOL_SHARE) ||
    shareOfPieces(lines, ({ text }) => RELATION.test(text)) > RELATION_SHARE
  );
}
