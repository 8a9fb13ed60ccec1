import { type ContentHandler, type DocumentInput, type Metadata, type ParseContext, XhtmlWriter } from "@quern/core";
import { type EntryToWrite, writeCompoundFile } from "@quern/file-writers/ole2-writer";
import { type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";
import { describeMessage } from "../mapi/describe-message.js";
import type { Properties } from "../mapi/properties.js";
import { Id, Type } from "../mapi/property-ids.js";
import { type Attachment, writeMessage } from "../mapi/write-message.js";
import {
  ATTACHMENT_PREFIX,
  ENTRY_BYTES,
  HEADER_BYTES,
  NAME_STORAGE,
  PROPERTY_STREAM,
  RECIPIENT_PREFIX,
  valueName,
} from "./msg-layout.js";
import { readNames, readProperties } from "./read-properties.js";

/** An Outlook item in a compound file ([MS-OXMSG]). */
export async function parseMsg(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const access = await input.randomAccess();
  const root = openOle2(access);
  // Many streams may share their sectors.
  context.countExpanded(Math.max(0, bytesOfStreams(root, access.size) - access.size));
  const names = readNames(root);
  // Some tools save a nested message without giving it the longer header of a file.
  const isBare = (root.stream(PROPERTY_STREAM)?.size ?? 0) % ENTRY_BYTES !== 0;
  const message = readProperties(root, isBare ? HEADER_BYTES.nestedMessage : HEADER_BYTES.file, names);
  const propertiesOf = (storage: Ole2Storage): Properties =>
    readProperties(storage, HEADER_BYTES.other, names, message);
  describeMessage(message, storagesOf(root, RECIPIENT_PREFIX).map(propertiesOf), metadata);
  if (context.metadataOnly) return;

  const attachments = storagesOf(root, ATTACHMENT_PREFIX);
  if (
    [root, ...attachments].some(({ children }) => children.some((each) => each.kind === "stream" && each.isCutShort))
  ) {
    context.warn("CORRUPT", "parts of the message are missing; the file may be cut short");
  }
  const files = attachments.map((storage) => attachmentOf(storage, propertiesOf(storage), root, context));
  await writeMessage(message, files, XhtmlWriter.on(handler), metadata, context);
}

/** Of the message and its recipients and attachments. A stream gives no more than the file has. */
function bytesOfStreams(root: Ole2Storage, fileSize: number): number {
  return root.children
    .flatMap((child) => (child.kind === "storage" ? child.children : [child]))
    .reduce((sum, child) => sum + (child.kind === "stream" ? Math.min(child.size, fileSize) : 0), 0);
}

function storagesOf(root: Ole2Storage, prefix: string): Ole2Storage[] {
  const found = root.children.filter(
    (child): child is Ole2Storage => child.kind === "storage" && child.name.startsWith(prefix),
  );
  return found.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function attachmentOf(
  storage: Ole2Storage,
  properties: Properties,
  root: Ole2Storage,
  context: ParseContext,
): Attachment {
  const object = storage.storage(valueName(Id.attachData, Type.object));
  if (!object) return { properties, source: storage.stream(valueName(Id.attachData, Type.binary))?.access() };
  const isMessage = object.stream(PROPERTY_STREAM) !== undefined;
  const source = (): Uint8Array => {
    const file = writeCompoundFile(
      isMessage ? { kind: "storage", name: "", children: entriesAsFile(object, root) } : object,
    );
    context.countExpanded(file.length);
    return file;
  };
  return { properties, source, extension: isMessage ? "msg" : undefined };
}

/** A nested message shares the names of its file, and has a shorter header than a file's. */
function entriesAsFile(message: Ole2Storage, root: Ole2Storage): EntryToWrite[] {
  const table = message.stream(PROPERTY_STREAM)?.bytes() ?? new Uint8Array(0);
  const { file, nestedMessage } = HEADER_BYTES;
  const bytes = (): Uint8Array =>
    Buffer.concat([
      table.subarray(0, nestedMessage),
      Buffer.alloc(file - nestedMessage),
      table.subarray(nestedMessage),
    ]);
  const names = root.storage(NAME_STORAGE);
  return [
    ...message.children.filter(({ name }) => name !== PROPERTY_STREAM && name !== NAME_STORAGE),
    { kind: "stream", name: PROPERTY_STREAM, bytes },
    ...(names ? [names] : []),
  ];
}
