// The changes of an overlay as an update to append to the file (7.5.6), so that every byte of it stays where it is.
import { randomBytes } from "node:crypto";
import { Dict, Ref, Stream, type Value } from "@quern/pdf-parser/internal/objects";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { dataOf, type Part } from "../objects/stream-data.js";
import { bytesOf, changed } from "../objects/values.js";
import { FileWriter } from "./file-writer.js";

/** What describes one section, and not the file. */
const OF_THE_SECTION = /^(?:Type|W|Index|Length|DL|Filter|DecodeParms|DP|F|FFilter|FDecodeParms|XRefStm|DocChecksum)$/;
/** Annex C. */
const MAX_OBJECT_NUMBER = 8_388_607;

/** Ask when all objects have been read, since wrong cross-reference data shows only then. */
export function canBeUpdated({ store: { xref } }: EditablePdf): boolean {
  return xref !== undefined && xref.size < MAX_OBJECT_NUMBER;
}

/** The bytes to append. The new section is of the same kind as the one before it. */
export function* incrementalUpdate(pdf: EditablePdf): Generator<Part> {
  const { store, changes } = pdf;
  const { xref, file, cipher } = store;
  if (!xref) throw new TypeError("a repaired file cannot be updated");
  // The file may lack a last line end.
  yield bytesOf("\n");
  const objectStreams = xref.latest.kind === "stream";
  const writer = new FileWriter({ offset: file.size + 1, size: xref.size, objectStreams, cipher });

  const added = new Map(
    [...changes.keys()].filter((number) => number < 0).map((number) => [number, writer.allocate()]),
  );
  const numberedDict = ({ entries }: Dict): Dict =>
    pdf.dict(Array.from(entries, ([key, value]) => [key, numbered(value)] as const));
  const numbered = (value: Value): Value => {
    if (value instanceof Ref) return value.number < 0 ? (added.get(value.number) ?? null) : value;
    return Array.isArray(value) ? value.map(numbered) : value instanceof Dict ? numberedDict(value) : value;
  };

  for (const { ref: own, object } of changes.values()) {
    const ref = added.get(own.number) ?? own;
    if (object instanceof Stream) writer.writeStream(ref, numberedDict(object), () => dataOf(object, store));
    // A signature is filled in afterwards, at its place in the file.
    else if (object instanceof Dict && object.has("ByteRange")) writer.writeUnpacked(ref, numbered(object));
    else writer.write(ref, numbered(object));
  }

  const trailer = pdf.dict([...pdf.trailer.entries].filter(([key]) => !OF_THE_SECTION.test(key)));
  // The first identifier is permanent, and a part of the key of an encrypted file (14.4).
  const [permanent] = trailer.items("ID");
  const ID = permanent && [permanent, randomBytes(16)];
  yield* writer.finish(numberedDict(changed(trailer, { ID, Prev: xref.latest.offset })));
}
