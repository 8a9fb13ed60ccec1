import type { Metadata, ParseContext } from "@quern/core";
import { CAPTURE_TAGS, RESOLUTION_UNITS } from "./exif/tags.js";

const FRACTION = /^(-?\d+)\/(\d+)$/;

/** Sets the keys that have no value yet. XMP's copies of Exif get the form that they have when read from Exif. */
export async function readXmpPackets(
  packets: readonly Uint8Array[],
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  // Some writers reserve the room and leave it blank.
  const written = packets.filter((packet) => packet.includes("<".charCodeAt(0)));
  if (written.length === 0) return;
  const { readXmp } = await import("@quern/xmp/xmp");
  for (const packet of written) {
    try {
      readXmp(packet, metadata);
    } catch (error) {
      context.recover(error, "XMP");
    }
  }
  for (const [key, , , form] of CAPTURE_TAGS) {
    const value = metadata.get(key) ?? "";
    const [, above, below] = FRACTION.exec(value) ?? [];
    if (form === "number" && Number(below)) metadata.set(key, Number(above) / Number(below));
    if (form === "unit") metadata.set(key, RESOLUTION_UNITS[Number(value)]);
  }
}
