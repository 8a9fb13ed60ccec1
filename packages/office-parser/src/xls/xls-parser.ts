import { Keys, type Parser, XhtmlWriter } from "@quern/core";
import { readOleProperties } from "@quern/properties/ole-properties";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { isOle2 } from "@quern/toolkit/ole2";
import { findFilePass, unlockWorkbook } from "../encryption/biff-encryption.js";
import { readUnlockedProperties } from "../encryption/ole-properties.js";
import { readableRoot, salvageStream } from "../ole/loose-stream.js";
import { biffVersion } from "./substreams.js";
import { Workbook } from "./workbook.js";
import { WorkbookWriter } from "./workbook-writer.js";

/** Enough for the records up to and including FilePass. */
const HEAD_BYTES = 8192;

export const parseXls: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = await input.randomAccess();
  // Before BIFF5, and from some exporting programs, the file is the bare stream.
  const isBare = !isOle2(file.read(0, 8));
  const root = isBare ? undefined : readableRoot(file);
  // A file saved for both Excel 97 and Excel 5 has both streams.
  const listed = (root?.stream("Workbook") ?? root?.stream("Book"))?.access();
  const stream = isBare ? file : (listed ?? salvageStream(file, "Workbook", context));
  const head = asBuffer(stream.read(0, HEAD_BYTES));
  const version = biffVersion(head);
  if (!version) throw corrupt("it does not start as an Excel workbook does");
  const filePass = findFilePass(head);
  const unlocked = filePass && (await unlockWorkbook(filePass, version, context));
  if (unlocked) metadata.set(Keys.encrypted, true);
  if (root && unlocked) readUnlockedProperties(root, unlocked.rc4Key, metadata, context);
  else if (root) readOleProperties(root, metadata, context);
  if (context.metadataOnly) return;
  const bytes = asBuffer(stream.read(0, stream.size));
  const workbook = new Workbook(unlocked?.decrypt(bytes) ?? bytes, version);
  await new WorkbookWriter(workbook, root, XhtmlWriter.on(handler), context).write();
};
