import { attempt, type ParseContext, type Parser, WorkCost } from "@quern/core";
import { type Cell, type Table, writeTable } from "../table.js";
import { SqliteFile } from "./database.js";
import { readRecord, realText } from "./record.js";
import { type Column, readDefinition } from "./table-definition.js";

const SCHEMA_PAGE = 1;
/** The tables in which FTS and R*Tree keep their indexes. The text of an FTS table is in NAME_content, which is read. */
const INDEX_SUFFIX = /_(data|idx|docsize|config|segments|segdir|stat|node|parent|rowid)$/;

interface SchemaEntry {
  readonly name: string;
  /** Zero for a virtual table. */
  readonly root: number;
  readonly sql: string;
}

export const parseSqlite: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = new SqliteFile(await input.randomAccess(), context);
  const entries = readSchema(file, context);
  const virtual = new Set(entries.filter(({ root }) => root === 0).map(({ name }) => name));
  const tables = entries.filter(
    ({ name, root }) => root > 0 && !name.startsWith("sqlite_") && !virtual.has(name.replace(INDEX_SUFFIX, "")),
  );
  const [userVersion, applicationId] = [file.header.readInt32BE(60), file.header.readUInt32BE(68)];
  metadata
    .set(
      "database:table_name",
      tables.map(({ name }) => name),
    )
    .set("sqlite3:user_version", userVersion || undefined)
    .set("sqlite3:application_id", applicationId ? applicationId.toString(16) : undefined);
  if (context.metadataOnly) return;
  if (file.usesLog && tables.length === 0) {
    context.warn("UNSUPPORTED", "it has no tables; any that are in its -wal file are not read, so checkpoint it first");
  }
  for (const entry of tables) {
    const table = attempt(context, `table ${entry.name}`, () => openTable(file, entry, context));
    if (table) await writeTable(table, handler, context);
  }
};

/** "Database File Format", 2.6. */
function readSchema(file: SqliteFile, context: ParseContext): SchemaEntry[] {
  const entries: SchemaEntry[] = [];
  for (const { payload } of file.entries(SCHEMA_PAGE, (error) => context.recover(error, "the schema"))) {
    context.countWork(WorkCost.heldObject + payload.size);
    const [kind, name, , root, sql] = attempt(context, "the schema", () => readRecord(payload, file.charset, 5)) ?? [];
    if (kind !== "table" || typeof name !== "string" || typeof sql !== "string") continue;
    entries.push({ name, root: typeof root === "number" ? root : 0, sql });
  }
  return entries;
}

function openTable(file: SqliteFile, { name, root, sql }: SchemaEntry, context: ParseContext): Table {
  const { columns, computed } = readDefinition(sql);
  if (computed.length > 0) {
    context.warn("UNSUPPORTED", `columns that SQL computes are left out (${computed.join(", ")})`, `table ${name}`);
  }
  return {
    name,
    columns: columns.map((column) => column.name),
    *rows(recover) {
      for (const { rowId, payload } of file.entries(root, recover)) {
        try {
          const values = readRecord(payload, file.charset, columns.length);
          yield columns.map((column) =>
            column.field === undefined ? String(rowId) : cellOf(values[column.field], column),
          );
        } catch (error) {
          recover(error);
        }
      }
    },
  };
}

function cellOf(value: Cell | number | undefined, { isReal, defaultValue }: Column): Cell {
  if (typeof value === "number") return isReal ? realText(value) : String(value);
  return value ?? defaultValue;
}
