// The wrappers in which Access keeps the files of OLE Object and Attachment fields.
import { inflateSync } from "node:zlib";
import type { ParseContext } from "@quern/core";
import { ByteReader, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { binaryCell } from "../cell-text.js";
import type { Cell } from "../table.js";

const OLE_SIGNATURE = 0x1c15;
const OLE1_VERSION = 0x0501;
const LINKED_OBJECT = 1;
const EMBEDDED_OBJECT = 2;
const EMBEDDED_FILE = 3;
const IS_DEFLATED = 1;

/** Access's own header, and then an OLE 1 object ([MS-OLEDS] 2.2.5). Programs also store bare bytes in such a field. */
export function unwrapOleObject(bytes: Buffer): Cell {
  const start = u16At(bytes, 2);
  if (u16At(bytes, 0) !== OLE_SIGNATURE || u32At(bytes, start) !== OLE1_VERSION) return binaryCell(bytes);
  const reader = new ByteReader(bytes, "an OLE object", start + 4);
  const format = reader.u32();
  const text = (): string => decode(reader.take(reader.u32()), 1252).replace(/\0$/, "");
  const className = text();
  // A link has only the path of its file, and a static picture has its size before the data.
  if (format === LINKED_OBJECT) return text();
  if (format !== EMBEDDED_OBJECT) reader.skip(8);
  else for (const _unused of ["topic", "item"]) text();
  const data = reader.take(reader.u32());
  return className === "Package" ? unwrapPackage(data) : { source: data };
}

/** The Packager's form: a label, the original path, a kind, a temporary path and the file. */
function unwrapPackage(bytes: Uint8Array): Cell {
  const reader = new ByteReader(bytes, "a packaged file", 2);
  const text = (): string =>
    decode(reader.take(bytes.indexOf(0, reader.position) + 1 - reader.position), 1252).slice(0, -1);
  const [name, path] = [text(), text()];
  if (reader.u32() >>> 16 !== EMBEDDED_FILE) return path;
  reader.skip(reader.u32());
  return { name, source: reader.take(reader.u32()) };
}

/** Whether it is deflated, its size, and then a header that starts with its own length, and the file. */
export function unwrapAttachment(bytes: Buffer, context: ParseContext): Uint8Array {
  let content = bytes.subarray(8);
  if (u32At(bytes, 0) === IS_DEFLATED) {
    const size = u32At(bytes, 4);
    context.countExpanded(size);
    try {
      content = inflateSync(content, { maxOutputLength: Math.max(1, size) });
    } catch {
      throw corrupt("the attachment is damaged");
    }
  }
  return content.subarray(u32At(content, 0));
}
