import { type Parser, XhtmlWriter } from "@quern/core";
import { OdfPackage } from "../odf/odf-package.js";
import { SheetsWriter } from "./sheets-writer.js";
import { TableEvents } from "./table-events.js";

/** OpenDocument spreadsheets, zipped or flat. */
export const parseOds: Parser["parse"] = async (input, handler, metadata, context) => {
  const odf = await OdfPackage.open(input, metadata, context);
  if (context.metadataOnly) return;
  const out = XhtmlWriter.on(handler);
  const [tables, writer] = [new TableEvents(context, odf.styles), new SheetsWriter(odf, out)];
  const writeGathered = (): Promise<void> => writer.write(tables.events.splice(0));
  try {
    await odf.streamBody(tables, writeGathered);
  } catch (error) {
    if (!writer.hasStarted) throw error;
    context.recover(error, "content.xml");
    tables.endRow();
    await writeGathered();
  }
  await writer.endSheet();
  if (!writer.hasStarted) odf.warnOfUnreadText();
  await odf.embedRest(out);
};
