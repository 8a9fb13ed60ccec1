import { accessBytes } from "@quern/facade";
import { type EntryToWrite, type StorageToWrite, writeCompoundFile } from "@quern/file-writers/ole2-writer";
import { asBuffer } from "@quern/toolkit/bytes";
import { isOle2, type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";
import { orNone, type Part } from "./part.js";

/** Streams that have most of a parser's code behind them. */
const MAIN = /^(WordDocument|[01]Table|Workbook|Book|PowerPoint Document|__properties_version1.0)$/i;

export function unpackOle2(sound: Buffer): Part[] {
  if (!isOle2(sound)) return [];
  return orNone(() => partsOf(openOle2(accessBytes(sound)), (root) => asBuffer(writeCompoundFile(root))));
}

function partsOf(storage: Ole2Storage, write: (changed: StorageToWrite) => Buffer): Part[] {
  const { kind, name, clsid } = storage;
  const children: readonly EntryToWrite[] = storage.children;
  return storage.children.flatMap((child, index) => {
    const put = (entry: EntryToWrite): Buffer => write({ kind, name, clsid, children: children.with(index, entry) });
    if (child.kind === "storage") return partsOf(child, put);
    const bytes = asBuffer(child.bytes());
    const replace = (changed: Buffer): Buffer => put({ kind: "stream", name: child.name, bytes: () => changed });
    const copies = MAIN.test(child.name) ? 8 : 1;
    return Array.from({ length: copies }, (_, copy) => ({ kind: `${child.name} ${copy}`, bytes, replace }));
  });
}
