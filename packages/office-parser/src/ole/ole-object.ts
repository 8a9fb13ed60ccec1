import { accessBytes, type EmbeddedDocument } from "@quern/core";
import { writeCompoundFile } from "@quern/file-writers/ole2-writer";
import { isOle2, type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";
import { typeOfStorage } from "../detect/ole2-types.js";
import { OFFICE_TYPES } from "../media-types.js";
import { readNativeData } from "./packager.js";

/** Streams that hold a whole file: OOXML, OpenDocument, and PDF and others. */
const FILE_STREAMS = ["Package", "package_stream", "EmbeddedOdf", "CONTENTS"];
/** Where Outlook keeps a message that was dropped into a document. */
const MESSAGE_STORAGE = "MAPIMessage";

/**
 * The file inside an OLE object, for `context.embed`. It has a name only if the object knows one, or `stem` is given
 * and its extension is plain. Undefined for an object that only links to a file, or holds nothing.
 */
export function unwrapOleObject(storage: Ole2Storage, stem?: string): EmbeddedDocument | undefined {
  return unwrap(storage, stem, () => writeCompoundFile(storage));
}

/** The same for an object that is a file of its own. Any other file is given as it is. */
export function unwrapOleFile(bytes: Uint8Array, stem?: string): EmbeddedDocument | undefined {
  return isOle2(bytes) ? unwrap(openOle2(accessBytes(bytes)), stem, () => bytes) : { source: bytes };
}

/** The file that an object merely wraps, if it does. */
export function wrappedFile(storage: Ole2Storage): EmbeddedDocument | undefined {
  const native = storage.stream("\x01Ole10Native")?.bytes();
  const packaged = native && readNativeData(native.subarray(4));
  if (packaged) return { name: packaged.name, source: packaged.bytes };
  const file = FILE_STREAMS.map((name) => storage.stream(name)).find((stream) => stream?.size);
  return file && { source: file.access() };
}

function unwrap(storage: Ole2Storage, stem: string | undefined, whole: () => Uint8Array): EmbeddedDocument | undefined {
  const message = storage.storage(MESSAGE_STORAGE);
  if (message) return { source: () => writeCompoundFile(message) };
  const type = typeOfStorage(storage);
  const wrapped = type ? undefined : wrappedFile(storage);
  if (wrapped) return wrapped;
  // Names that start with a control character are OLE's own bookkeeping.
  if (storage.children.every(({ name }) => name < " ")) return undefined;
  const extension = OFFICE_TYPES.find((each) => each.type === type && each.extensions)?.extensions?.[0];
  return { name: stem && extension && `${stem}.${extension}`, source: whole };
}
