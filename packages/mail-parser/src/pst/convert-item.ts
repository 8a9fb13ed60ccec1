import { attempt, limitError, type ParseContext, QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { PSTMessage } from "pst-extractor";
import { Id, NAMED, Type } from "../mapi/property-ids.js";
import type { MessageToWrite, Values } from "../msg/write-msg.js";
import { attachmentData } from "./attachment-data.js";

/**
 * The protected members of pst-extractor's objects. Its public getters lack the SMTP addresses, and garble RTF and
 * HTML that are not UTF-8.
 */
interface RawObject {
  descriptorIndexNode: unknown;
  readonly pstTableItems: ReadonlyMap<number, { readonly entryValueType: number }> | null;
  readonly localDescriptorItems: ReadonlyMap<number, unknown> | null;
  readonly recipientTable?: RawTable | null;
  readonly attachmentTable?: RawTable | null;
  getIntItem(id: number): number;
  getStringItem(id: number, type: number, charset: string): string;
  getDateItem(id: number): Date | null;
  getBinaryItem(id: number): Uint8Array | null;
}

interface RawTable {
  getItems(): unknown[];
}

/** The nodes of a message's tables ([MS-PST] 2.4.1), and the getters that load them. */
const TABLES = {
  recipientTable: { node: 0x692, count: "numberOfRecipients" },
  attachmentTable: { node: 0x671, count: "numberOfAttachments" },
} as const;
const TAGGED_IDS = Object.values(Id).filter((id) => id < NAMED && id !== Id.attachData);
/** The getters of contacts, tasks and appointments for named properties. */
const NAMED_GETTERS = {
  email1EmailAddress: Id.email1EmailAddress,
  email2EmailAddress: Id.email2EmailAddress,
  taskDueDate: Id.taskDueDate,
  location: Id.location,
  startTime: Id.appointmentStartWhole,
  endTime: Id.appointmentEndWhole,
};

const raw = (object: object): RawObject => object as RawObject;

/** An item of a PST, with the properties that Quern reads from a .msg file. A damaged part costs only itself. */
export function convertItem(item: PSTMessage, context: ParseContext, depth = context.depth): MessageToWrite {
  if (depth >= context.limits.embeddedDepth) throw limitError("embeddedDepth", context.limits);
  const named = Object.entries(NAMED_GETTERS).map(
    ([getter, id]) => [id, Reflect.get(item, getter) as string | Date | undefined] as const,
  );
  // What the library throws says nothing that a user could act on.
  const readPart = <T>(what: string, read: () => T[]): T[] => {
    const recover = (error: unknown, where?: string): void =>
      context.recover(error instanceof QuernError ? error : corrupt(`${what} cannot be read`), where);
    return attempt({ recover }, item.subject || undefined, read) ?? [];
  };
  const rowsOf = (what: string, table: keyof typeof TABLES): number[] => readPart(what, () => rowNumbers(item, table));
  return {
    values: [...valuesOf(item), ...named],
    recipients: rowsOf("the recipients", "recipientTable").flatMap((row) =>
      readPart(`recipient ${row + 1}`, () => [valuesOf(item.getRecipient(row))]),
    ),
    attachments: rowsOf("the attachments", "attachmentTable").flatMap((row) =>
      readPart<MessageToWrite["attachments"][number]>(`attachment ${row + 1}`, () => {
        const attachment = item.getAttachment(row);
        // Without a node, which it never gets, an attachment does not give its message.
        raw(attachment).descriptorIndexNode ??= raw(item).descriptorIndexNode;
        const values = valuesOf(attachment);
        const nested = attachment.embeddedPSTMessage;
        if (nested) return [{ values, message: convertItem(nested, context, depth + 1) }];
        return [{ values: [...values, [Id.attachData, attachmentData(attachment, context)]] }];
      }),
    ),
  };
}

/** The library counts no rows in a table that it cannot read, and reads all rows again for each that is asked for. */
function rowNumbers(item: PSTMessage, name: keyof typeof TABLES): number[] {
  const { node, count } = TABLES[name];
  if (item[count] === 0 && (raw(item)[name] || !raw(item).localDescriptorItems?.has(node))) return [];
  const table = raw(item)[name];
  if (!table) throw new Error(`the ${name} is damaged`);
  const rows = table.getItems();
  table.getItems = () => rows;
  return [...rows.keys()];
}

function valuesOf(object: object | null): Values {
  if (!object) return [];
  const source = raw(object);
  return TAGGED_IDS.map((id) => {
    const type = source.pstTableItems?.get(id)?.entryValueType;
    if (type === Type.integer32) return [id, source.getIntItem(id)];
    if (type === Type.time) return [id, source.getDateItem(id)];
    if (type === Type.binary) return [id, source.getBinaryItem(id)];
    return [id, type === Type.string || type === Type.string8 ? textOf(source, id, type) : undefined];
  });
}

/** Eight-bit text stays as it is, since the library takes it for UTF-8 where a message names no code page. */
function textOf(source: RawObject, id: number, type: number): Values[number][1] {
  const stored = source.getStringItem(id, type, "latin1");
  // In a PST the subject may start with a mark and the length of its prefix ([MS-PST] 2.5.3.1.1.1).
  const text = id === Id.subject && stored.startsWith("\x01") ? stored.slice(2) : stored;
  return type === Type.string8 && text ? { eightBit: Buffer.from(text, "latin1") } : text;
}
