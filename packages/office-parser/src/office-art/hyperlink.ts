import { QuernError } from "@quern/core";
import { wideText } from "@quern/office-art/records";
import { asBuffer, ByteReader } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";

const Flag = { moniker: 0x01, location: 0x08, displayName: 0x10, frame: 0x80, monikerAsText: 0x100 } as const;
const URL_MONIKER = "e0c9ea79f9bace118c8200aa004ba90b";
const FILE_MONIKER = "0303000000000000c000000000000046";
const FILE_MONIKER_RESERVED_BYTES = 24;
const MAX_PARENT_STEPS = 64;

/** The target of a Hyperlink Object ([MS-OSHARED] 2.3.7.1). Undefined if it has none that can be read. */
export function readHyperlink(bytes: Uint8Array): string | undefined {
  try {
    const reader = new ByteReader(bytes, "a hyperlink", 4);
    const flags = reader.u32();
    const text = (): string => wideText(reader.take(reader.u32() * 2));
    if (flags & Flag.displayName) text();
    if (flags & Flag.frame) text();
    const address = flags & Flag.moniker ? (flags & Flag.monikerAsText ? text() : readMoniker(reader)) : "";
    if (address === undefined) return undefined;
    return (flags & Flag.location ? `${address}#${text()}` : address) || undefined;
  } catch (error) {
    if (error instanceof QuernError) return undefined;
    throw error;
  }
}

function readMoniker(reader: ByteReader): string | undefined {
  const kind = asBuffer(reader.take(16)).toString("hex");
  if (kind === URL_MONIKER) return wideText(reader.take(reader.u32()));
  if (kind !== FILE_MONIKER) return undefined;
  const parents = "../".repeat(Math.min(reader.u16(), MAX_PARENT_STEPS));
  const narrowPath = decode(reader.take(reader.u32()), 1252).replaceAll("\0", "");
  reader.skip(FILE_MONIKER_RESERVED_BYTES);
  const widePath = reader.take(reader.u32()).subarray(6);
  return parents + (wideText(widePath) || narrowPath);
}
