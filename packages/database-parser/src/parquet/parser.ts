import { Keys, type ParseContext, type Parser, QuernError, type RandomAccess, WorkCost } from "@quern/core";
import { asBuffer, ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";
import { type Cell, describeTable, writeTable } from "../table.js";
import { ColumnReader } from "./column-reader.js";
import { type Leaf, readLeaves } from "./schema.js";
import { readStruct, type Struct } from "./thrift.js";

const Footer = { schema: 2, rowCount: 3, rowGroups: 4, createdBy: 6 } as const;
const RowGroup = { columns: 1, rowCount: 3 } as const;
const TAIL_BYTES = 8;

export const parseParquet: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = await input.randomAccess();
  const footer = readFooter(file, context);
  const leaves = readLeaves(footer.structs(Footer.schema));
  if (leaves.length === 0) throw corrupt("the table has no columns");
  const columns = leaves.map(({ name }) => name);
  describeTable(columns, footer.number(Footer.rowCount), metadata);
  metadata.set(Keys.creatorTool, footer.text(Footer.createdBy));
  if (context.metadataOnly) return;
  async function* rows(recover: (error: unknown) => void): AsyncGenerator<Cell[]> {
    for (const group of footer.structs(Footer.rowGroups)) yield* rowsOf(group, leaves, file, context, recover);
  }
  await writeTable({ columns, rows }, handler, context);
};

/** The file ends in its footer, the footer's length and the signature. */
function readFooter(file: RandomAccess, context: ParseContext): Struct {
  const tail = asBuffer(file.read(file.size - TAIL_BYTES, TAIL_BYTES));
  const signature = tail.toString("latin1", 4);
  if (signature === "PARE") throw new QuernError("ENCRYPTED", "it is encrypted with a key that Quern cannot be given");
  if (signature !== "PAR1") throw corrupt("the table is cut short, and its footer is lost");
  const bytes = file.read(file.size - TAIL_BYTES - u32At(tail, 0), u32At(tail, 0));
  context.countWork(bytes.length * WorkCost.item);
  return readStruct(new ByteReader(bytes, "the table's footer"));
}

/** A column that fails is empty for the rest of its row group. */
async function* rowsOf(
  group: Struct,
  leaves: readonly Leaf[],
  file: RandomAccess,
  context: ParseContext,
  recover: (error: unknown) => void,
): AsyncGenerator<Cell[]> {
  const chunks = group.structs(RowGroup.columns);
  const readers = new Array<ColumnReader | undefined>(leaves.length);
  const failed = new Set<Leaf>();
  context.countWork(leaves.length * WorkCost.object);
  for (let left = group.number(RowGroup.rowCount) ?? 0; left > 0; left--) {
    const row: Cell[] = [];
    for (const leaf of leaves) {
      const index = row.push("") - 1;
      if (failed.has(leaf)) continue;
      try {
        const reader = readers[index] ?? new ColumnReader(leaf, chunks[index], file, context);
        readers[index] = reader;
        if (reader.inPage <= 0 && !(await reader.nextPage())) throw corrupt("it has too few values");
        row[index] = leaf.lists.length > 0 ? await takeList(reader, context) : (reader.take() ?? "");
      } catch (error) {
        failed.add(leaf);
        recover(
          error instanceof QuernError ? new QuernError(error.code, `column ${leaf.name}: ${error.reason}`) : error,
        );
      }
    }
    if (failed.size === leaves.length) return;
    yield row;
  }
}

/** The values of one row, with brackets for each level of list, as in `[[1, 2], [], [3, null]]`. */
async function takeList(reader: ColumnReader, context: ParseContext): Promise<string> {
  const { lists } = reader.leaf;
  let text = "";
  let open = 0;
  do {
    const { repetition, definition } = reader;
    const value = reader.take();
    // The lists that have an item here, and whether one more is there but empty.
    const filled = lists.filter((level) => definition >= level).length;
    const isEmptyList = definition + 1 === lists[filled];
    if (text === "" && filled === 0 && !isEmptyList) return "";
    const kept = Math.min(repetition, open, filled);
    const item = isEmptyList ? "[]" : value === undefined ? "null" : typeof value === "string" ? value : "(binary)";
    text += `${"]".repeat(open - kept)}${text === "" ? "" : ", "}${"[".repeat(filled - kept)}${item}`;
    open = filled;
    context.countWork(WorkCost.object + item.length);
  } while ((reader.inPage > 0 || (await reader.nextPage())) && reader.repetition > 0);
  return text + "]".repeat(open);
}
