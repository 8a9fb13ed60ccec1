import type { Quoting } from "./csv-reader.js";
import { chooseQuoting } from "./quoting.js";
import { type Trial, tryDialect } from "./trial.js";

export interface Dialect {
  readonly delimiter: string;
  readonly quoting: Quoting;
  /** The length of a leading `sep=` line, which is no row. */
  readonly preamble: number;
  /** Rows above the header that hold only a title. Empty rows do not count. */
  readonly titleRows: number;
}

/** Among equals the first wins: the likelier a character is inside a value, the later it stands. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?:\n|$)/i;
const DECIMAL = /^ ?[-+−]?(?:\d+|\d{1,3}(?:[.\s]\d{3})+),\d+(?:E[-+]\d+)?\s?[%\p{Sc}]?$/u;

/** The dialect of a file that is known to be a table. `usual` is the delimiter that its type implies. */
export function sniffDialect(sample: string, isWhole: boolean, usual: string, given?: string): Dialect {
  const stated = SEPARATOR_LINE.exec(sample);
  const preamble = stated?.[0].length ?? 0;
  const known = given ?? stated?.[1];
  const trials = (known ? [known] : DELIMITERS).map((each) => tryDelimiter(sample.slice(preamble), isWhole, each));
  const best = trials.reduce((a, b) => (score(b, usual) > score(a, usual) ? b : a));
  if (!known && isColumnOfDecimals(best)) return { delimiter: ";", quoting: best.quoting, preamble, titleRows: 0 };
  const isTable = known || score(best, usual) > 0;
  const { delimiter, quoting } = isTable ? best : (trials.find((trial) => trial.delimiter === usual) ?? best);
  return { delimiter, quoting, preamble, titleRows: isTable ? best.titleRows : 0 };
}

/** The dialect of a text that nothing calls a table, if it is one beyond doubt. */
export function sniffStrictly(sample: string, isWhole: boolean): Dialect | undefined {
  if (SEPARATOR_LINE.test(sample)) return sniffDialect(sample, isWhole, ",");
  // Lines that end in ";", "{" or "," are those of a program or of a verse, and rarely all of a table's.
  if (/^[^\n]*[;{,]\n/.test(sample) || !/^[^\n]*[,;\t]/.test(sample)) return undefined;
  const dialect = sniffDialect(sample, isWhole, ",");
  const { rows, width, regularity, strayQuotes, punctuation } = tryDelimiter(sample, isWhole, dialect.delimiter);
  const isRegular = regularity === 1 && strayQuotes === 0 && punctuation < 0.2 && dialect.titleRows === 0;
  const isLargeEnough = width > 1 && rows.length > 2 && width * rows.length >= 9;
  return isRegular && isLargeEnough && dialect.delimiter !== "|" && rows.some((row) => row[0]) ? dialect : undefined;
}

function score(
  { delimiter, rows, titleRows, width, regularity, strayQuotes, punctuation }: Trial,
  usual: string,
): number {
  if (width < 2) return 0;
  const headerFits = rows[titleRows]?.length === width;
  // In a list of one column, "1,5" and "Doe, J." are values; its header has no delimiter and passes for a title.
  if (delimiter !== usual && titleRows > 0 && punctuation > 0.9) return 0;
  const evidence = regularity + (headerFits ? 0.3 : 0) + Math.min(width, 10) * 0.01 + (delimiter === "\t" ? 0.1 : 0);
  return (evidence * (1 - 0.4 * punctuation) * (titleRows > 0 ? 0.85 : 1)) / (1 + (4 * strayQuotes) / rows.length);
}

function tryDelimiter(sample: string, isWhole: boolean, delimiter: string): Trial {
  return chooseQuoting(sample, delimiter, (quoting) => tryDialect(sample, isWhole, delimiter, quoting));
}

/**
 * A spreadsheet that parts values with semicolons writes none for one column, and leaves "1,5" unquoted. Two columns of
 * whole numbers look the same, so there must be a sign: a heading or a number without a comma, or a zero after one.
 */
function isColumnOfDecimals({ delimiter, rows }: Trial): boolean {
  const lines = rows.map((row) => row.join(","));
  const first = lines.findIndex((line) => DECIMAL.test(line));
  if (delimiter !== "," || first < 0 || rows.slice(0, first).some((row) => row.length > 1)) return false;
  if (!rows.slice(first).every((row, at) => row.length === 1 || DECIMAL.test(lines[first + at] ?? ""))) return false;
  return rows.some((row) => row.length === 1 || /^0\d/.test(row[1] ?? ""));
}
