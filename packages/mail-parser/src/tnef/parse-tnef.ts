import {
  type ContentHandler,
  type DocumentInput,
  Keys,
  type Metadata,
  type ParseContext,
  XhtmlWriter,
} from "@quern/core";
import { ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";
import { describeMessage } from "../mapi/describe-message.js";
import { Properties } from "../mapi/properties.js";
import { Id, Type } from "../mapi/property-ids.js";
import { type Attachment, writeMessage } from "../mapi/write-message.js";
import { readCount, readPropertyList } from "./property-list.js";

const SIGNATURE = 0x223e9f78;
const ATTACHMENT_LEVEL = 2;
/** The low half of each attribute's identifier, from [MS-OXTNEF] 2.1.3.3. */
const ATTRIBUTE = {
  dateSent: 0x8005,
  attachRendData: 0x9002,
  msgProps: 0x9003,
  recipTable: 0x9004,
  attachment: 0x9005,
};
/** Attributes that are one property each. */
const AS_PROPERTY: ReadonlyMap<number, readonly [id: number, type: number]> = new Map([
  [0x8004, [Id.subject, Type.string8]],
  [0x8008, [Id.messageClass, Type.string8]],
  [0x800c, [Id.body, Type.string8]],
  [0x800f, [Id.attachData, Type.binary]],
  [0x8010, [Id.attachFilename, Type.string8]],
  [0x9007, [Id.messageCodepage, Type.integer32]],
]);
const INTERFACE_ID_BYTES = 16;

interface Message {
  readonly properties: Properties;
  readonly recipients: Properties[];
  readonly attachments: Properties[];
  /** In the sender's zone, which is not given. */
  sent?: string;
}

/** Outlook's `winmail.dat`: a message as a list of attributes. */
export async function parseTnef(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const reader = new ByteReader(await input.bytes(), "the TNEF stream");
  if (reader.u32() !== SIGNATURE) throw corrupt("it is not a TNEF stream");
  reader.skip(2);
  const message: Message = { properties: new Properties(), recipients: [], attachments: [] };
  // An attribute is a level, an identifier, a length, its data and a checksum. Less than that is padding.
  while (reader.remaining > 9) {
    const [level, id, length] = [reader.u8(), reader.u32() & 0xffff, reader.u32()];
    if (length > reader.remaining) context.warn("CORRUPT", "the TNEF stream is cut short");
    const data = reader.take(Math.min(length, reader.remaining));
    reader.skip(Math.min(2, reader.remaining));
    try {
      readAttribute(level, id, data, message);
    } catch (error) {
      context.recover(error);
    }
  }
  describeMessage(message.properties, message.recipients, metadata);
  if (!metadata.has(Keys.created)) metadata.set(Keys.created, message.sent);
  if (context.metadataOnly) return;
  await writeMessage(
    message.properties,
    message.attachments.map(attachmentOf),
    XhtmlWriter.on(handler),
    metadata,
    context,
  );
}

function readAttribute(level: number, id: number, data: Uint8Array, message: Message): void {
  const { properties, recipients, attachments } = message;
  if (id === ATTRIBUTE.attachRendData) attachments.push(new Properties(properties));
  const owner = (level === ATTACHMENT_LEVEL && attachments.at(-1)) || properties;
  const reader = new ByteReader(data, "a list of properties");
  const [propertyId, type] = AS_PROPERTY.get(id) ?? [];
  if (propertyId && type && owner.typeOf(propertyId) === undefined) owner.set(propertyId, type, () => data);
  else if (id === ATTRIBUTE.msgProps || id === ATTRIBUTE.attachment) readPropertyList(reader, owner);
  else if (id === ATTRIBUTE.dateSent) message.sent = readLocalTime(reader);
  else if (id === ATTRIBUTE.recipTable) {
    for (let rows = readCount(reader); rows > 0; rows--) {
      const recipient = new Properties(properties);
      readPropertyList(reader, recipient);
      recipients.push(recipient);
    }
  }
}

function readLocalTime(reader: ByteReader): string {
  const [year, month, day, hour, minute, second] = Array.from({ length: 6 }, () =>
    String(reader.u16()).padStart(2, "0"),
  );
  return `${year}-${month}-${day}T${hour}:${minute}:${second}`;
}

/** An object starts with the identifier of its interface. A nested message follows that as TNEF, any other as OLE2. */
function attachmentOf(properties: Properties): Attachment {
  const data = properties.bytes(Id.attachData);
  if (properties.typeOf(Id.attachData) !== Type.object) return { properties, source: data };
  const source = data?.subarray(INTERFACE_ID_BYTES);
  return { properties, source, extension: source && u32At(source, 0) === SIGNATURE ? "tnef" : undefined };
}
