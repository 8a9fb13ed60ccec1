import { type EmbeddedSource, Keys, Metadata, type ParseContext, type XhtmlWriter } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { writeEnvelopeIfInlined, writeFields } from "../envelope.js";
import { PictureLinks } from "../picture-links.js";
import { type Body, bodiesOf, wordsBeside } from "./body.js";
import type { Properties } from "./properties.js";
import { Id } from "./property-ids.js";

export interface Attachment {
  readonly properties: Properties;
  /** Undefined when the file was only linked to. */
  readonly source: EmbeddedSource | undefined;
  /** The extension for an attachment that is a message or an OLE object, whose name is only a title. */
  readonly extension?: string | undefined;
}

const CONTENT_ADDRESS = /cid:[^\s"'<>()[\]{}\\&]*/g;
const AFTER_ADDRESS = /[\s"'<>()[\]{}\\&]/;

const CONTACT_FIELDS = {
  Name: Id.displayName,
  "Job title": Id.title,
  Department: Id.departmentName,
  Company: Id.companyName,
  Address: Id.postalAddress,
  Email: Id.email1EmailAddress,
  "Email 2": Id.email2EmailAddress,
  "Business phone": Id.businessTelephoneNumber,
  "Home phone": Id.homeTelephoneNumber,
  Mobile: Id.mobileTelephoneNumber,
  "Web page": Id.businessHomePage,
};

/** Writes an Outlook item's own fields and its richest readable body, and embeds its attachments. */
export async function writeMessage(
  message: Properties,
  attachments: readonly Attachment[],
  out: XhtmlWriter,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  writeEnvelopeIfInlined(metadata, out, context);
  writeFields(fieldsOf(message), out);
  const pictures = new Map<string, string>();
  for (const attachment of attachments) {
    const [id, name] = [attachment.properties.string(Id.attachContentId), nameOf(attachment)];
    if (id && name) pictures.set(`cid:${id}`, context.addressOf(name, attachment));
  }
  const body = await writeBody(message, new PictureLinks(out, pictures), context);
  const shown = new Set(body && attachments.length > 0 ? asBuffer(body.source).toString().match(CONTENT_ADDRESS) : []);
  for (const attachment of attachments) await embed(attachment, shown, out, context);
}

function fieldsOf(message: Properties): [string, string | undefined][] {
  const kind = message.string(Id.messageClass) ?? "";
  const time = (...ids: number[]): string | undefined =>
    message
      .date(...ids)
      ?.toISOString()
      .replace(".000", "");
  if (/^IPM\.Contact/i.test(kind))
    return Object.entries(CONTACT_FIELDS).map(([label, id]) => [label, message.string(id)]);
  if (/^IPM\.Task/i.test(kind)) return [["Due", time(Id.taskDueDate)?.slice(0, "0000-00-00".length)]];
  if (!/^IPM\.(Appointment|Schedule)/i.test(kind)) return [];
  return [
    ["Start", time(Id.appointmentStartWhole, Id.startDate)],
    ["End", time(Id.appointmentEndWhole, Id.endDate)],
    ["Location", message.string(Id.location)],
  ];
}

async function writeBody(message: Properties, out: PictureLinks, context: ParseContext): Promise<Body | undefined> {
  for (const read of bodiesOf(message, context)) {
    try {
      const body = read();
      if (!body) continue;
      const words = wordsBeside(body, message);
      if (words) await context.include(words, out);
      const metadata = new Metadata();
      await context.include({ ...body, metadata }, out);
      if (metadata.has(Keys.parsedBy)) return body;
    } catch (error) {
      context.recover(error, "the body");
    }
  }
  return undefined;
}

function nameOf({ properties, extension }: Attachment): string | undefined {
  const name = properties.string(Id.attachLongFilename, ...(extension ? [] : [Id.attachFilename]), Id.displayName);
  if (!name || !extension || name.toLowerCase().endsWith(`.${extension}`)) return name;
  return `${name.replace(/[/\\]/g, "-")}.${extension}`;
}

async function embed(
  attachment: Attachment,
  shown: ReadonlySet<string>,
  out: XhtmlWriter,
  context: ParseContext,
): Promise<void> {
  const { properties, source } = attachment;
  const name = nameOf(attachment);
  if (!source) {
    const path = properties.string(Id.attachLongPathname);
    context.warn(
      "UNSUPPORTED",
      path ? `the attachment is only a link to ${path}` : "the attachment has no content",
      name,
    );
    return;
  }
  const id = properties.string(Id.attachContentId);
  const isShown = id !== undefined && shown.has(`cid:${id.split(AFTER_ADDRESS, 1)[0]}`);
  const metadata = new Metadata()
    .set("Content-ID", id)
    .set(Keys.created, properties.date(Id.creationTime))
    .set(Keys.modified, properties.date(Id.lastModificationTime));
  const type = properties.string(Id.attachMimeTag)?.replace(/^multipart\/signed.*/i, "message/rfc822");
  await context.embed({ source, name, key: attachment, type, metadata, role: isShown ? "INLINE" : "ATTACHMENT" }, out);
}
