// Where the header of a table ends.
import { shareOf } from "../column-evidence.js";
import { bandsOf, type Entry, type EntryLine, follows, overlap, type Sheet } from "./entries.js";

/** How many lines a header may have above a rule, and without one. */
const MAX_RULED_LINES = 14;
const MAX_UNRULED_LINES = 6;
/** Columns of values are often headed by years, dates or ranges of them. */
const PERIOD = /(?<![\d.,])(?:19|20)\d\d(?![\d,]|\.\d)/;

/** How many of the first lines are the header. None if the first row looks like the others. */
export function headerLength(sheet: Sheet): number {
  const { lines } = sheet;
  const firstRecord = firstRecordOf(sheet);
  const bold = lines.findIndex(({ entries }) => shareOf(entries, (entry) => entry.bold) <= 0.5);
  const ruled = ruledLength(lines);
  if (ruled > 0 && !startsWithRow(lines) && !holdsRows(lines.slice(0, ruled))) {
    const head = lines.slice(0, ruled);
    const isSetOff =
      bandsOf(lines.slice(ruled)).length * 2 <= lines.length - ruled && ruled <= lines.length / 2 && !sheet.isGrid;
    if (firstRecord < 0 ? bold >= ruled || isSetOff || isShaded(lines, ruled) || lacksStub(head) : firstRecord >= ruled)
      return ruled;
    if (firstRecord > 0 && sheet.isGrid && ruled - firstRecord < 4) return ruled;
    if (firstRecord >= 0 && (bold >= ruled || ((isSetOff || isShaded(lines, ruled)) && firstRecord === ruled - 1)))
      return ruled;
  }
  let length = firstRecord >= 0 ? firstRecord : Math.max(bold, Number(lacksStub(lines.slice(0, 1))));
  if (
    bold > 0 &&
    bold < length &&
    hasColumns(lines.slice(0, bold)) &&
    lines[bold]?.entries.some(({ from, isValue }) => from === 0 || isValue)
  )
    length = bold;
  // A label of the first group of rows, or the start of the first row's label.
  while (length > 1 && isLabel(lines[length - 1] as EntryLine)) length--;
  const head = lines.slice(0, length);
  const hasRows = head.filter(({ entries }) => entries.length > 1 && entries[0]?.from === 0).length > 2;
  return length <= MAX_UNRULED_LINES && !hasRows && head.some((line) => !isLabel(line)) ? length : 0;
}

function isLabel({ entries }: EntryLine): boolean {
  return entries.length === 1 && entries[0]?.from === 0;
}

function hasColumns(lines: readonly EntryLine[]): boolean {
  return new Set(lines.flatMap(({ entries }) => entries.map(({ from }) => from))).size > 1;
}

function lacksStub(head: readonly EntryLine[]): boolean {
  return head.every(({ entries }) => entries[0]?.from !== 0) && head.some(({ entries }) => entries.length > 1);
}

/** Whether the edge of a shaded area is under the header, and under no row near it. */
function isShaded(lines: readonly EntryLine[], length: number): boolean {
  const [under, next] = lines.slice(length).filter(({ ruled }) => ruled);
  return under?.levels.some((level) => level.shaded) === true && !next?.levels.some((level) => level.shaded);
}

/** The first line with a label and a value in a column of values; -1 if there is no such column. */
function firstRecordOf({ lines, columns }: Sheet): number {
  const balance = columns.map(() => 0);
  for (const { entries } of lines.slice(Math.min(lines.length >> 1, MAX_UNRULED_LINES)))
    for (const { from, isValue } of entries) balance[from] = (balance[from] as number) + (isValue ? 1 : -1);
  const isDatum = ({ from, isValue }: Entry): boolean => from > 0 && isValue && (balance[from] as number) > 0;
  return lines.findIndex(({ entries }, at) => {
    const data = entries.filter(isDatum);
    if (
      data.length === 0 ||
      (data.length < entries.length / 3 &&
        entries.some(({ from, isValue }) => !isValue && from > 0 && (balance[from] as number) > 0))
    )
      return false;
    if (
      data.every(({ text }) => PERIOD.test(text) || !/[\d–—-]/.test(text)) &&
      !lines[at + 1]?.entries.some((each) => isDatum(each) && PERIOD.test(each.text)) &&
      at < MAX_UNRULED_LINES
    )
      return false;
    return (
      entries[0]?.from === 0 ||
      (at > 0 && lines[at + 1]?.entries[0]?.from !== 0) ||
      data.some(({ text }) => /\d[.,]\d\d/.test(text))
    );
  });
}

/** The lines above the first rule across the table that no tier of headers comes under. */
function ruledLength(lines: readonly EntryLine[]): number {
  let found = 0;
  for (let at = 1; at < lines.length && at <= MAX_RULED_LINES; at++) {
    const { ruled } = lines[at] as EntryLine;
    if (!ruled?.every(Boolean) || !hasColumns(lines.slice(0, at))) continue;
    found = at;
    const { entries } = lines[at - 1] as EntryLine;
    const below = lines.slice(at, at + 2).filter((line, index) => index === 0 || !line.ruled);
    const isParted = (head: Entry): boolean =>
      head.from > 0 && below.some((line) => line.entries.filter((entry) => overlap(entry, head)).length > 1);
    const hasData = below.some(
      (line) =>
        line.entries[0]?.from === 0 && line.entries.some(({ isValue, text }) => isValue && /\d[.,]\d/.test(text)),
    );
    if (!entries.some(isParted) || hasData) break;
  }
  return found;
}

/** Whether several lines start anew in the first column and are drawn across, as no lines of a tall header are. */
function holdsRows(lines: readonly EntryLine[]): boolean {
  const isRow = ({ entries: [label, next] }: EntryLine): boolean =>
    label?.from === 0 && next !== undefined && follows(label, next) && !/^[\p{Ll}(]/u.test(label.text);
  return lines.filter(isRow).length > 3;
}

/** Whether the first line is a label with empty cells beside it, as where a table goes on from another page. */
function startsWithRow([first, second]: readonly EntryLine[]): boolean {
  return first !== undefined && isLabel(first) && first.entries[0]?.to === 0 && second?.ruled?.every(Boolean) === true;
}
