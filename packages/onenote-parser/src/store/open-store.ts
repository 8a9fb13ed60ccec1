import { accessRange, QuernError, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { readHeader } from "../revision-store/header.js";
import { RevisionStore } from "../revision-store/revision-store.js";
import { guidAt, parseGuid } from "./ids.js";
import type { DamageReport, ObjectStore } from "./object-store.js";

const FORMAT_OFFSET = 48;
const REVISION_STORE = parseGuid("109ADD3F-911B-49F5-A5D0-1791EDC8AED8");
const PACKAGED = parseGuid("638DE92F-A6D4-4BC1-9A36-B3FC2511A5B7");

/** Opens a section or a table of contents in whichever form it is stored. */
export async function openStore(file: RandomAccess, report: DamageReport): Promise<ObjectStore> {
  const formatAt = (start: number): string => guidAt(file.read(start + FORMAT_OFFSET, 16), 0);
  const openPackaged = async (start: number): Promise<ObjectStore> =>
    new (await import("../packaged/packaged-store.js")).PackagedStore(accessRange(file, start, file.size), report);

  if (file.size < FORMAT_OFFSET + 16) throw corrupt("it is too short to be a OneNote file; it may be cut off");
  if (formatAt(0) === PACKAGED) return openPackaged(0);
  if (formatAt(0) !== REVISION_STORE) {
    throw new QuernError(
      "UNSUPPORTED",
      "it is not in a OneNote format of 2007 or later; open it in OneNote and save it again",
    );
  }
  const header = readHeader(file);
  // A hybrid has an empty revision store, and a whole packaged file right behind its transaction log.
  const afterLog = header.transactionLog.offset + header.transactionLog.length;
  return formatAt(afterLog) === PACKAGED ? openPackaged(afterLog) : new RevisionStore(file, header, report);
}
