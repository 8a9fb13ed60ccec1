import {
  type ContentHandler,
  type EmbeddedSource,
  type Metadata,
  type ParseContext,
  WorkCost,
  XhtmlWriter,
} from "@quern/core";

/** A value that becomes an embedded document. */
export interface FileCell {
  readonly source: EmbeddedSource;
  readonly name?: string | undefined;
}

/** A null is the empty string. */
export type Cell = string | FileCell | { readonly html: string };

export interface Table {
  /** Only in a file that may have several. */
  readonly name?: string;
  readonly columns: readonly string[];
  /** Each call reads the rows anew. `recover` takes the damage that costs only some of them. */
  rows(recover: (error: unknown) => void): Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>;
}

/** For a file that is one table. */
export function describeTable(columns: readonly string[], rowCount: number | undefined, metadata: Metadata): void {
  metadata
    .set("database:column_name", columns)
    .set("database:column_count", columns.length)
    .set("database:row_count", rowCount);
}

/**
 * Streams a table. The rows before any damage are kept. Files cannot be embedded inside a table, so if there are any
 * it is read a second time for them, and nothing has to be held.
 */
export async function writeTable(table: Table, handler: ContentHandler, context: ParseContext): Promise<void> {
  const out = XhtmlWriter.on(handler);
  const depth = out.depth;
  const where = table.name === undefined ? undefined : `table ${table.name}`;
  const recover = (error: unknown): void => context.recover(error, where);
  if (table.name) out.element("h1", table.name);
  out.startElement("table");
  out.startElement("tr");
  for (const column of table.columns) out.element("th", column);
  out.endElement("tr");
  let number = 0;
  let lastRowWithFile = 0;
  try {
    for await (const row of table.rows(recover)) {
      context.countWork(row.length);
      number++;
      out.startElement("tr");
      for (let index = 0; index < row.length; index++) {
        const cell = row[index] as Cell;
        if (typeof cell === "string") out.element("td", cell);
        else if ("html" in cell) await writeHtmlCell(cell.html, out, context);
        else {
          out.element("td", fileName(cell, table.columns[index], number));
          lastRowWithFile = number;
        }
      }
      out.endElement("tr");
      await out.drain();
    }
  } catch (error) {
    if (number === 0 && table.name === undefined) throw error;
    recover(error);
  }
  out.closeTo(depth);
  if (lastRowWithFile > 0 && context.wantsEmbedded) await embedFiles(table, lastRowWithFile, out, context);
}

async function writeHtmlCell(html: string, out: XhtmlWriter, context: ParseContext): Promise<void> {
  context.countWork(WorkCost.part);
  out.startElement("td");
  await context.include({ source: Buffer.from(html), type: "text/html; charset=UTF-8" }, out);
  out.endElement("td");
}

async function embedFiles(table: Table, lastRow: number, out: XhtmlWriter, context: ParseContext): Promise<void> {
  let number = 0;
  // The first reading has reported the damage.
  for await (const row of table.rows(() => context.check())) {
    number++;
    for (const [index, cell] of row.entries()) {
      if (typeof cell === "string" || "html" in cell) continue;
      const name = fileName(cell, table.columns[index], number);
      await context.embed({ source: cell.source, name: table.name ? `${table.name}/${name}` : name }, out);
    }
    if (number === lastRow) return;
  }
}

function fileName(cell: FileCell, column: string | undefined, row: number): string {
  return cell.name || `${column}_${row}`;
}
