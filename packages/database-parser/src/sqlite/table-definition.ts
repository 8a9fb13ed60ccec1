// A table's columns are stored only as the text of its CREATE TABLE statement. It is taken apart here, and never run.
import { corrupt } from "@quern/toolkit/bytes";

const TOKEN =
  /--.*|\/\*[\s\S]*?(?:\*\/|$)|(?:"[^"]*"?)+|(?:'[^']*'?)+|(?:`[^`]*`?)+|\[[^\]]*\]?|\d[\d.]*(?:e[+-]?\d+)?(?!\w)|[\w$\x80-\uffff]+|\S/gi;
const TABLE_CONSTRAINT = /^(CONSTRAINT|PRIMARY|UNIQUE|CHECK|FOREIGN)$/;
const COLUMN_CONSTRAINT = /^(CONSTRAINT|PRIMARY|NOT|NULL|UNIQUE|CHECK|DEFAULT|COLLATE|REFERENCES|GENERATED|AS)$/;
const CONSTANTS: ReadonlyMap<string, string> = new Map([
  ["NULL", ""],
  ["TRUE", "1"],
  ["FALSE", "0"],
]);

export interface Column {
  readonly name: string;
  /** Its place in a record. Undefined for INTEGER PRIMARY KEY, which is the row id. */
  readonly field: number | undefined;
  readonly isReal: boolean;
  /** Rows that are older than the column do not store it. */
  readonly defaultValue: string;
}

export interface TableDefinition {
  readonly columns: readonly Column[];
  /** Virtual generated columns, which have no stored value. */
  readonly computed: readonly string[];
}

/** A token, or the tokens between a pair of brackets. */
type Term = string | string[];

export function readDefinition(sql: string): TableDefinition {
  const tokens = (sql.match(TOKEN) ?? []).filter((token) => !/^(--|\/\*)/.test(token));
  const statement = group(tokens);
  const body = statement.find((term) => typeof term !== "string");
  if (!body) throw corrupt("the table's definition has no columns");
  const parts = splitAtCommas(group(body));
  const constraints = parts.filter(([first]) => TABLE_CONSTRAINT.test(keyword(first))).flat();
  const declared = parts.filter(([first]) => !TABLE_CONSTRAINT.test(keyword(first))).map(readColumn);
  const stored = declared.filter(({ isComputed }) => !isComputed);

  const byName = new Map(stored.map((column) => [column.name.toLowerCase(), column]));
  const listed = keyNames(constraints).flatMap((name) => byName.get(name.toLowerCase()) ?? []);
  const key = listed.length > 0 ? listed : stored.filter(({ isKey }) => isKey);
  const hasRowId = !statement.slice(statement.indexOf(body)).map(keyword).includes("WITHOUT");
  const rowId =
    hasRowId && key.length === 1
      ? key.find(({ type, isDescendingKey }) => type === "INTEGER" && !isDescendingKey)
      : undefined;
  // "Database File Format", 2.4: without a row id, the columns of the key come first.
  const fields = new Map([...new Set(hasRowId ? stored : [...key, ...stored])].map((column, index) => [column, index]));
  return {
    columns: stored.map((column) => ({
      name: column.name,
      field: column === rowId ? undefined : fields.get(column),
      // "Datatypes In SQLite", 3.1.
      isReal: /REAL|FLOA|DOUB/.test(column.type) && !/INT|CHAR|CLOB|TEXT|BLOB/.test(column.type),
      defaultValue: column.defaultValue,
    })),
    computed: declared.filter(({ isComputed }) => isComputed).map(({ name }) => name),
  };
}

function readColumn([name, ...terms]: readonly Term[]) {
  const words = terms.map(keyword);
  const typeEnd = words.findIndex((word) => COLUMN_CONSTRAINT.test(word));
  const primary = words.indexOf("PRIMARY");
  // "ON DELETE SET DEFAULT" gives no value.
  const defaultAt = words.findIndex((word, index) => word === "DEFAULT" && words[index - 1] !== "SET");
  return {
    name: unquote(name),
    type: (typeEnd < 0 ? words : words.slice(0, typeEnd)).map(unquote).join(" "),
    isKey: primary >= 0,
    // A quirk that SQLite keeps: this one way to write the key does not make it the row id.
    isDescendingKey: primary >= 0 && words[primary + 2] === "DESC",
    isComputed: words.includes("AS") && !words.includes("STORED"),
    defaultValue: defaultAt < 0 ? "" : literalOf(terms.slice(defaultAt + 1).flat()),
  };
}

/** A column that is added later can only have a constant as its default. */
function literalOf([first = "", second = ""]: readonly string[]): string {
  if (first === "-") return first + second;
  if (first === "+" || (keyword(first) === "X" && second.startsWith("'"))) return unquote(second);
  return CONSTANTS.get(keyword(first)) ?? unquote(first);
}

function keyNames(constraints: readonly Term[]): string[] {
  const primary = constraints.map(keyword).indexOf("PRIMARY");
  const list = primary < 0 ? undefined : constraints[primary + 2];
  return Array.isArray(list) ? splitAtCommas(group(list)).map(([name]) => unquote(name)) : [];
}

function group(tokens: readonly string[]): Term[] {
  const terms: Term[] = [];
  let inner: string[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (token === ")" && depth > 0 && --depth === 0) continue;
    if (depth > 0) inner.push(token);
    else if (token === "(") {
      inner = [];
      terms.push(inner);
    } else terms.push(token);
    if (token === "(") depth++;
  }
  return terms;
}

function splitAtCommas(terms: readonly Term[]): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (term === ",") parts.push([]);
    else parts.at(-1)?.push(term);
  }
  return parts;
}

function keyword(term: Term | undefined): string {
  return typeof term === "string" ? term.toUpperCase() : "()";
}

function unquote(term: Term | undefined): string {
  if (typeof term !== "string") return "";
  const [quote = ""] = term;
  if (quote === "[") return term.slice(1, -1);
  return /["'`]/.test(quote) ? term.slice(1, -1).replaceAll(quote + quote, quote) : term;
}
