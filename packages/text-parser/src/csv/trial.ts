import { CsvReader, type Quoting } from "./csv-reader.js";

const SAMPLE_CHARACTERS = 64 * 1024;
const MOST_TITLE_ROWS = 10;

/** How one delimiter and one way of quoting divide the sample. */
export interface Trial {
  readonly delimiter: string;
  readonly quoting: Quoting;
  readonly rows: readonly (readonly string[])[];
  readonly titleRows: number;
  /** The commonest number of values in a row, and the share of the rows that have it. */
  readonly width: number;
  readonly regularity: number;
  readonly strayQuotes: number;
  /** The share of the delimiters that look like punctuation: before a space, or a decimal comma. */
  readonly punctuation: number;
}

export function tryDialect(sample: string, isWhole: boolean, delimiter: string, quoting: Quoting): Trial {
  const rows: string[][] = [];
  let row = [""];
  const reader = new CsvReader(delimiter, quoting, {
    text(text) {
      row[row.length - 1] += text;
    },
    endValue: () => row.push(""),
    endRow() {
      if (row.some((value) => value.trim())) rows.push(row);
      row = [""];
    },
  });
  reader.write(sample.slice(0, SAMPLE_CHARACTERS));
  const isAll = isWhole && sample.length <= SAMPLE_CHARACTERS;
  if (rows.length === 0 || isAll) reader.end();

  const header = rows.findIndex((each) => each.slice(1).some(Boolean));
  const titleRows = header > 0 && header <= MOST_TITLE_ROWS ? header : 0;
  const body = rows.slice(titleRows);
  const [width, count] = commonest(body.map((each) => each.length).filter((length) => length > 1));
  const strayQuotes = reader.strayQuotes + Number(isAll && reader.isInQuotes);
  return {
    delimiter,
    quoting,
    rows,
    titleRows,
    width,
    regularity: count / body.length,
    strayQuotes,
    punctuation: punctuationShare(body, delimiter),
  };
}

function commonest(numbers: readonly number[]): [value: number, count: number] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [0, 0]);
}

function punctuationShare(rows: readonly (readonly string[])[], delimiter: string): number {
  let all = 0;
  let suspect = 0;
  for (const row of rows) {
    for (let at = 1; at < row.length; at++, all++) {
      const value = row[at] as string;
      if (value.startsWith(" ") || (delimiter === "," && /^\d+ ?\S?[;\t]/.test(value))) suspect++;
    }
  }
  return all === 0 ? 0 : suspect / all;
}
