// Where the header of a table ends.
import { shareOf } from "../column-evidence.js";
import { bandsOf, type Entry, type EntryLine, follows, overlap, type Sheet } from "./entries.js";
import { SUM } from "./pieces.js";
import { STARTS_MID_PHRASE } from "./wraps.js";

/** How many lines a header may have above a rule, and without one. */
const MAX_RULED_LINES = 14;
const MAX_UNRULED_LINES = 6;
/** How many of its last lines may look like data, as the limits of classes do. */
const MAX_NUMERIC_LINES = 3;
/** With more lines that read as rows, the top of a table is no header. */
const MAX_ROW_LINES = 3;
/** Columns of values are often headed by years, dates or ranges of them. */
const PERIOD = /(?<![\d.,])(?:19|20)\d\d(?![\d,]|\.\d)/;
const AMOUNT = /\d[.,]\d\d/;

/** How many of the first lines are the header. None if the first row looks like the others. */
export function headerLength(sheet: Sheet): number {
  const { lines } = sheet;
  const data = firstDataLine(sheet);
  if (
    startsWithField(lines) ||
    startsWithRow(lines) ||
    (data === 0 && lines[0]?.entries.some(({ text }) => SUM.test(text)))
  )
    return 0;
  const bold = lines.findIndex(({ entries }) => shareOf(entries, (entry) => entry.bold) <= 0.5);
  const ruled = ruledLength(lines);
  const isRuledOff =
    ruled > 0 && !holdsRows(lines.slice(0, ruled)) && (bold >= ruled || isHeaderRule(sheet, ruled, data));
  return isRuledOff ? ruled : unruledLength(lines, data, bold);
}

/** Whether the first lines are the fields of a form: labels with a colon, each beside its value. */
function startsWithField(lines: readonly EntryLine[]): boolean {
  return lines.slice(0, 2).every(({ entries }) => entries.length > 1 && entries[0]?.text.endsWith(":"));
}

/** Whether the first line is a label with empty cells beside it, as where a table goes on from another page. */
function startsWithRow([first, second]: readonly EntryLine[]): boolean {
  return first !== undefined && isLabel(first) && first.entries[0]?.to === 0 && isUnderRule(second);
}

function isLabel({ entries }: EntryLine): boolean {
  return entries.length === 1 && entries[0]?.from === 0;
}

function hasLabel(line: EntryLine | undefined): boolean {
  return line?.entries[0]?.from === 0;
}

export function isUnderRule(line: EntryLine | undefined): boolean {
  return line?.ruled?.every(Boolean) === true;
}

function hasColumns(lines: readonly EntryLine[]): boolean {
  const first = lines[0]?.entries[0]?.from;
  return lines.some(({ entries }) => entries.some(({ from }) => from !== first));
}

/** Whether there are headers over the other columns, and none over the labels. */
function lacksStub(head: readonly EntryLine[]): boolean {
  return !head.some(hasLabel) && hasColumns(head);
}

/** Whether a header of `line` has several in `below` under it. */
function isTier(line: EntryLine, below: readonly EntryLine[]): boolean {
  const isParted = (head: Entry): boolean =>
    head.to > head.from && below.some(({ entries }) => entries.filter((entry) => overlap(entry, head)).length > 1);
  return line.entries.some((head) => head.from > 0 && isParted(head));
}

/** The first line with values in the columns of values; -1 if there is no such column. */
function firstDataLine({ lines, columns }: Sheet): number {
  const balance = columns.map(() => 0);
  for (const { entries } of lines.slice(Math.min(lines.length >> 1, MAX_UNRULED_LINES)))
    for (const { from, isValue } of entries) balance[from] = (balance[from] as number) + (isValue ? 1 : -1);
  const inValueColumns = (line: EntryLine | undefined): Entry[] =>
    line?.entries.filter(({ from }) => from > 0 && (balance[from] as number) > 0) ?? [];
  const isPeriod = ({ text }: Entry): boolean => PERIOD.test(text);
  return lines.findIndex((line, at) => {
    const own = inValueColumns(line);
    const values = own.filter(({ isValue }) => isValue);
    if (values.length === 0 || values.length < own.length / 2) return false;
    // Years or units are a header, unless there are more years under them.
    const isHeading = values.every((each) => isPeriod(each) || !/[\d–—-]/.test(each.text));
    if (isHeading && at < MAX_UNRULED_LINES && !inValueColumns(lines[at + 1]).some(isPeriod)) return false;
    // So are plain numbers without a label, where the rows have labels.
    return hasLabel(line) || (at > 0 && !hasLabel(lines[at + 1])) || values.some(({ text }) => AMOUNT.test(text));
  });
}

/** The lines above the first rule across the table that no tier of headers comes under. */
function ruledLength(lines: readonly EntryLine[]): number {
  let length = 0;
  for (let at = 1; at < lines.length && at <= MAX_RULED_LINES; at++) {
    if (!isUnderRule(lines[at]) || !hasColumns(lines.slice(0, at))) continue;
    length = at;
    const below = lines.slice(at, lines[at + 1]?.ruled ? at + 1 : at + 2);
    if (!isTier(lines[at - 1] as EntryLine, below)) break;
  }
  return length;
}

/** Whether several lines start anew in the first column and are drawn across, as no lines of a tall header are. */
function holdsRows(lines: readonly EntryLine[]): boolean {
  const isRow = ({ entries: [label, next] }: EntryLine): boolean =>
    label?.from === 0 && next !== undefined && follows(label, next) && !STARTS_MID_PHRASE.test(label.text);
  return lines.filter(isRow).length > MAX_ROW_LINES;
}

/** Where every row has a rule under it, the first says nothing, and what is above it must differ from the rest. */
function isHeaderRule({ lines, isGrid }: Sheet, length: number, data: number): boolean {
  const [head, body] = [lines.slice(0, length), lines.slice(length)];
  if (data >= length || (data > 0 && isGrid && length - data <= MAX_NUMERIC_LINES)) return true;
  if (head.some((line, at) => isTier(line, head.slice(at + 1)))) return true;
  if (data >= 0 && data < length - 1) return false;
  const [first, second] = body.filter(({ ruled }) => ruled).map(({ levels }) => levels.some(({ shaded }) => shaded));
  const isOnlyRule = !isGrid && 2 * bandsOf(body).length <= body.length && length <= body.length;
  return (first && !second) || isOnlyRule || lacksStub(head);
}

/** `data` and `bold` are the first line with values and the first that is not bold. */
function unruledLength(lines: readonly EntryLine[], data: number, bold: number): number {
  let length = data >= 0 ? data : Math.max(bold, Number(lacksStub(lines.slice(0, 1))));
  const isRowUnderBold = lines[bold]?.entries.some(({ from, isValue }) => from === 0 || isValue);
  if (bold < length && isRowUnderBold && hasColumns(lines.slice(0, bold))) length = bold;
  // The label of the first group of rows, or the start of the first row's label.
  while (length > 0 && isLabel(lines[length - 1] as EntryLine)) length--;
  const rows = lines.slice(0, length).filter((line) => hasLabel(line) && !isLabel(line)).length;
  return length <= MAX_UNRULED_LINES && rows < MAX_ROW_LINES ? length : 0;
}
