import { type EntryToWrite, writeCompoundFile } from "@quern/file-writers/ole2-writer";
import { Id, NAMED, Type } from "../mapi/property-ids.js";
import {
  ATTACHMENT_PREFIX,
  ENTRY_BYTES,
  HEADER_BYTES,
  hex8,
  NAME_STORAGE,
  PROPERTY_STREAM,
  RECIPIENT_PREFIX,
  valueName,
} from "./msg-layout.js";

/** `eightBit` is text in the message's code page. */
type Value = string | number | Date | Uint8Array | { readonly eightBit: Uint8Array };
export type Values = readonly (readonly [id: number, value: Value | null | undefined])[];

export interface MessageToWrite {
  readonly values: Values;
  readonly recipients: readonly Values[];
  readonly attachments: readonly { readonly values: Values; readonly message?: MessageToWrite | undefined }[];
}

const FILETIME_OF_1970_MS = 11_644_473_600_000n;
const READABLE_AND_WRITABLE = 6;
const FIRST_NAMED_ID = 0x8000;
/** PSETID_Address, PSETID_Task and PSETID_Appointment, whose long identifiers start with 0x80, 0x81 and 0x82. */
const PROPERTY_SETS = ["04", "03", "02"].map((first) => `${first}20060000000000c000000000000046`);
const FIRST_SET_INDEX = 3;
const NAMED_KEYS: readonly number[] = Object.values(Id).filter((id) => id >= NAMED);

/** A message as a .msg file, for one that has no bytes of its own. */
export function writeMsg(message: MessageToWrite): Uint8Array {
  return writeCompoundFile(storage("", [...entriesOfMessage(message, HEADER_BYTES.file), nameStorage()]));
}

function entriesOfMessage({ values, recipients, attachments }: MessageToWrite, headerBytes: number): EntryToWrite[] {
  const header = Buffer.alloc(headerBytes);
  // The next free number and the count, for recipients and for attachments.
  for (const at of [8, 16]) header.writeUInt32LE(recipients.length, at);
  for (const at of [12, 20]) header.writeUInt32LE(attachments.length, at);
  const plain = Buffer.alloc(HEADER_BYTES.other);
  return [
    ...entriesOfValues(values, header),
    ...recipients.map((each, index) => storage(RECIPIENT_PREFIX + hex8(index), entriesOfValues(each, plain))),
    ...attachments.map((each, index) => {
      const nested =
        each.message &&
        storage(valueName(Id.attachData, Type.object), entriesOfMessage(each.message, HEADER_BYTES.nestedMessage));
      return storage(ATTACHMENT_PREFIX + hex8(index), [
        ...entriesOfValues(each.values, plain),
        ...(nested ? [nested] : []),
      ]);
    }),
  ];
}

function entriesOfValues(values: Values, header: Buffer): EntryToWrite[] {
  const table = [header];
  const streams: EntryToWrite[] = [];
  for (const [key, value] of values) {
    if (value === undefined || value === null || value === "") continue;
    const id = key >= NAMED ? FIRST_NAMED_ID + NAMED_KEYS.indexOf(key) : key;
    const entry = Buffer.alloc(ENTRY_BYTES);
    let type: number;
    if (typeof value === "number") {
      type = Type.integer32;
      entry.writeInt32LE(value | 0, 8);
    } else if (value instanceof Date) {
      type = Type.time;
      entry.writeBigInt64LE(BigInt.asIntN(64, (BigInt(value.getTime() || 0) + FILETIME_OF_1970_MS) * 10_000n), 8);
    } else {
      const bytes =
        typeof value === "string" ? Buffer.from(value, "utf16le") : "eightBit" in value ? value.eightBit : value;
      type = typeof value === "string" ? Type.string : "eightBit" in value ? Type.string8 : Type.binary;
      // The size of a string counts a terminator that its stream lacks.
      entry.writeUInt32LE(bytes.length + (type === Type.string ? 2 : Number(type === Type.string8)), 8);
      streams.push(stream(valueName(id, type), bytes));
    }
    entry.writeUInt32LE(id * 0x10000 + type, 0);
    entry.writeUInt32LE(READABLE_AND_WRITABLE, 4);
    table.push(entry);
  }
  return [stream(PROPERTY_STREAM, Buffer.concat(table)), ...streams];
}

function nameStorage(): EntryToWrite {
  const entries = Buffer.alloc(8 * NAMED_KEYS.length);
  for (const [index, key] of NAMED_KEYS.entries()) {
    entries.writeUInt32LE(key - NAMED, 8 * index);
    entries.writeUInt16LE((FIRST_SET_INDEX + ((key >> 8) & 0x7f)) << 1, 8 * index + 4);
    entries.writeUInt16LE(index, 8 * index + 6);
  }
  const streams = [Buffer.from(PROPERTY_SETS.join(""), "hex"), entries, Buffer.alloc(0)];
  return storage(
    NAME_STORAGE,
    streams.map((bytes, index) => stream(valueName(2 + index, Type.binary), bytes)),
  );
}

function storage(name: string, children: readonly EntryToWrite[]): EntryToWrite & { kind: "storage" } {
  return { kind: "storage", name, children };
}

function stream(name: string, bytes: Uint8Array): EntryToWrite {
  return { kind: "stream", name, bytes: () => bytes };
}
