import { attempt, Keys, type Metadata, type Parser, WorkCost } from "@quern/core";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { type Cell, type Table, writeTable } from "../table.js";
import { JetFile } from "./jet-file.js";
import { JetTable, type Row } from "./jet-table.js";
import { type Properties, readProperties } from "./properties.js";
import { unwrapAttachment } from "./stored-files.js";
import { cellOf, longValue, Type } from "./values.js";

const CATALOGUE_PAGE = 2;
const Kind = { table: 1, odbcTable: 4, linkedTable: 6 } as const;
const IS_SYSTEM = 0x80000002;
/** The hidden table that holds the attachments, or the several values, of one column. */
const VALUES_TABLE = /^f_[\dA-F]{32}_/;
const RICH_TEXT = "1";
const SUMMARY_KEYS: ReadonlyMap<string, string> = new Map([
  ["Title", Keys.title.name],
  ["Author", Keys.creator.name],
  ["Subject", Keys.subject.name],
  ["Keywords", "meta:keyword"],
  ["Comments", Keys.description.name],
  ["Category", "cp:category"],
  ["Company", "extended-properties:Company"],
  ["Manager", "extended-properties:Manager"],
]);

/** A row of MSysObjects. */
interface CatalogueEntry {
  readonly name: string;
  readonly kind: number;
  readonly page: number;
  readonly isSystem: boolean;
  readonly properties: Buffer | undefined;
}

export const parseAccess: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = new JetFile(await input.randomAccess(), context);
  if (await file.unlock()) metadata.set(Keys.encrypted, true);
  const catalogue = readCatalogue(file);
  const tables = catalogue.filter(
    ({ kind, isSystem, name }) => kind === Kind.table && (!isSystem || VALUES_TABLE.test(name)),
  );
  metadata.set(
    "database:table_name",
    tables.flatMap(({ name, isSystem }) => (isSystem ? [] : name)),
  );
  describe(catalogue, file, metadata);
  if (context.metadataOnly) return;
  for (const { kind, name } of catalogue) {
    if (kind !== Kind.linkedTable && kind !== Kind.odbcTable) continue;
    context.warn("UNSUPPORTED", "it is linked, so its rows are in another database", `table ${name}`);
  }
  for (const entry of tables) {
    const table = attempt(context, `table ${entry.name}`, () => openTable(entry, file));
    // Access keeps its own themes and pictures as the attachments of a system table.
    if (table && !(entry.isSystem && table.name?.startsWith("MSys"))) await writeTable(table, handler, context);
  }
};

/** A table of values has a column named TABLE_COLUMN for its owner, which says more than its own name does. */
function shownName({ name }: CatalogueEntry, { columns }: JetTable): string {
  if (!VALUES_TABLE.test(name)) return name;
  const owner = name.replace(VALUES_TABLE, "");
  return columns.find((column) => column.name.indexOf(`_${owner}`) > 0)?.name ?? owner;
}

function readCatalogue(file: JetFile): CatalogueEntry[] {
  const table = new JetTable(file, CATALOGUE_PAGE);
  const indexes = ["Name", "Type", "Id", "Flags", "LvProp"].map((wanted) =>
    table.columns.findIndex(({ name }) => name === wanted),
  );
  const entries: CatalogueEntry[] = [];
  for (const row of table.rows((error) => file.context.recover(error, "the catalogue"))) {
    file.context.countWork(WorkCost.heldObject);
    const [name, kind, id, flags, properties] = indexes.map((index) => row[index]);
    if (!name || !kind || !id) continue;
    const isSystem = flags !== undefined && (u32At(flags, 0) & IS_SYSTEM) !== 0;
    entries.push({ name: file.text(name), kind: u16At(kind, 0), page: u32At(id, 0) & 0xffffff, isSystem, properties });
  }
  if (entries.length === 0) throw corrupt("the database's catalogue is missing");
  return entries;
}

function propertiesOf(
  { name, properties }: CatalogueEntry,
  file: JetFile,
): ReadonlyMap<string, Properties> | undefined {
  if (!properties?.length) return undefined;
  return attempt(file.context, `the properties of ${name}`, () => readProperties(longValue(properties, file), file));
}

function describe(catalogue: readonly CatalogueEntry[], file: JetFile, metadata: Metadata): void {
  for (const entry of catalogue) {
    if (entry.kind === Kind.table || (entry.name !== "SummaryInfo" && entry.name !== "UserDefined")) continue;
    for (const [name, value] of propertiesOf(entry, file)?.get("") ?? []) {
      metadata.add((entry.name === "SummaryInfo" && SUMMARY_KEYS.get(name)) || `custom:${name}`, value);
    }
  }
}

function openTable(entry: CatalogueEntry, file: JetFile): Table {
  const table = new JetTable(file, entry.page);
  const properties = propertiesOf(entry, file);
  const nameIndex = table.columns.findIndex(({ name }) => name === "FileName");
  const readers = table.columns.map(({ name, type, scale }) => {
    const isAttachment = name === "FileData" && type === Type.ole && VALUES_TABLE.test(entry.name);
    const isHtml = type === Type.memo && properties?.get(name)?.get("TextFormat") === RICH_TEXT;
    return (bytes: Buffer | undefined, row: Row): Cell => {
      if (isAttachment && bytes?.length) {
        const fileName = row[nameIndex];
        return {
          name: fileName && file.text(fileName),
          source: () => unwrapAttachment(longValue(bytes, file), file.context),
        };
      }
      const cell = cellOf(bytes, type, scale, file);
      return isHtml && cell && typeof cell === "string" ? { html: cell } : cell;
    };
  });
  return {
    name: shownName(entry, table),
    columns: table.columns.map(({ name }) => name),
    *rows(recover) {
      for (const row of table.rows(recover)) {
        yield readers.map((read, index) => {
          try {
            return read(row[index], row);
          } catch (error) {
            recover(error);
            return "";
          }
        });
      }
    },
  };
}
