import type { Metadata, RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { setMissing } from "../facts.js";
import { bigEndian, splitAtNul } from "../fields.js";
import { decodeTag } from "../tag-text.js";
import { describeSound } from "./describe.js";

const HEADER_BYTES = 24;
const LONGEST_ANNOTATION = 65536;
const ENCODINGS: Readonly<Record<number, readonly [codec: string, bits: number]>> = {
  1: ["µ-law", 8],
  2: ["PCM", 8],
  3: ["PCM", 16],
  4: ["PCM", 24],
  5: ["PCM", 32],
  6: ["PCM float", 32],
  7: ["PCM float", 64],
  23: ["G.721", 4],
  27: ["A-law", 8],
};

/** Sun and NeXT audio. */
export function describeAu(access: RandomAccess, metadata: Metadata): Uint8Array[] {
  const header = access.read(0, HEADER_BYTES);
  if (header.length < HEADER_BYTES) throw corrupt("it is cut short");
  const [start, size, encoding, sampleRate, numberOfChannels] = [4, 8, 12, 16, 20].map((at) =>
    bigEndian(header, at, 4),
  ) as [number, number, number, number, number];
  const [codec, bitsPerSample] = ENCODINGS[encoding] ?? [];
  const bitrate = (bitsPerSample ?? 0) * sampleRate * numberOfChannels;
  // The size is all ones when the writer could not know it.
  const duration = (Math.min(size, access.size - start) * 8) / bitrate;
  describeSound({ sampleRate, numberOfChannels, bitsPerSample, codec, bitrate, duration }, metadata);
  const annotation = access.read(HEADER_BYTES, Math.min(start - HEADER_BYTES, LONGEST_ANNOTATION));
  setMissing(metadata, "xmpDM:logComment", decodeTag(splitAtNul(annotation)[0]));
  return [];
}
