// The prefix of WordPerfect 6 and later: an index of packets, to which codes in the text refer by id.
import type { Metadata } from "@quern/core";
import { setProperty } from "@quern/properties/properties";
import { ByteReader, u16At, u32At } from "@quern/toolkit/bytes";
import { characterOf } from "./characters.js";

export const PacketType = { text: 0x08, summary: 0x12, comment: 0x1b, picture: 0x6f };

export interface Packet {
  readonly type: number;
  readonly data: Uint8Array;
}

const INDEX_POINTER_AT = 14;
const ENTRY_BYTES = 14;
const SUMMARY_TEXTS: Readonly<Record<number, string>> = {
  1: "Description",
  5: "Author",
  10: "Category",
  13: "Comments",
  17: "Title",
  26: "Keywords",
  27: "Language",
  41: "Revision",
  46: "Subject",
  48: "LastAuthor",
};
const SUMMARY_DATES: Readonly<Record<number, string>> = { 14: "Created", 39: "LastSaved" };
const SUMMARY_NAME_AT = 6;

/** The first entry is the index's own header, so ids count from 1. */
export function readPackets(file: Uint8Array): Map<number, Packet> {
  const reader = new ByteReader(file, "its index of packets", u16At(file, INDEX_POINTER_AT));
  const count = u16At(reader.take(ENTRY_BYTES), 2);
  const packets = new Map<number, Packet>();
  for (let id = 1; id < count; id++) {
    const entry = reader.take(ENTRY_BYTES);
    packets.set(id, { type: entry[1] as number, data: file.subarray(u32At(entry, 10)).subarray(0, u32At(entry, 6)) });
  }
  return packets;
}

/** A count of blocks, where the first is, the size of each, and the blocks. */
export function textOfPacket({ data }: Packet): Uint8Array {
  const reader = new ByteReader(data, "a packet of text");
  const count = reader.u16();
  reader.skip(4);
  let size = 0;
  for (let block = 0; block < count; block++) size += reader.u32();
  return reader.take(size);
}

/** Each field has its length, a tag, flags, its name and its value. */
export function readSummary({ data }: Packet, metadata: Metadata): void {
  for (let at = 0; u16At(data, at) > 0; at += u16At(data, at)) {
    const field = data.subarray(at, at + u16At(data, at));
    const tag = u16At(field, 2);
    const value = field.subarray(wordsAt(field, SUMMARY_NAME_AT).end);
    if (SUMMARY_TEXTS[tag]) setProperty(metadata, SUMMARY_TEXTS[tag], wordsAt(value, 0).text);
    else if (SUMMARY_DATES[tag] && value[2]) {
      const [month, day, hour, minute, second] = Array.from(value.subarray(2, 7), (part) =>
        String(part).padStart(2, "0"),
      );
      setProperty(metadata, SUMMARY_DATES[tag], `${u16At(value, 0)}-${month}-${day}T${hour}:${minute}:${second}`);
    }
  }
}

/** A string of two bytes for each character, up to a zero. */
function wordsAt(bytes: Uint8Array, start: number): { text: string; end: number } {
  let [text, at] = ["", start];
  for (; u16At(bytes, at) !== 0; at += 2) text += characterOf(6, bytes[at + 1] ?? 0, bytes[at] ?? 0);
  return { text, end: at + 2 };
}
