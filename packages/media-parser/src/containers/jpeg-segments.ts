import { accessRange, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { bigEndian, blockOf, latin1 } from "../fields.js";

/** Markers (ITU T.81, table B.1). */
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

export const DIGEST_BYTES = 32;

/** The segments that matter here, by their marker and the label that their body starts with. */
export const SEGMENT_KINDS = {
  jfif: [0xe0, "JFIF\0"],
  exif: [0xe1, "Exif\0"],
  xmp: [0xe1, "http://ns.adobe.com/xap/1.0/\0"],
  extendedXmp: [0xe1, "http://ns.adobe.com/xmp/extension/\0"],
  pictures: [0xe2, "MPF\0"],
  resources: [0xed, "Photoshop 3.0\0"],
  comment: [0xfe, ""],
} as const;

export type SegmentKind = keyof typeof SEGMENT_KINDS;

export interface Segment {
  readonly kind: SegmentKind | "frame" | undefined;
  /** In the file, from its marker on. */
  readonly start: number;
  readonly end: number;
  /** After the label. */
  readonly body: RandomAccess;
}

/** The segments before the first scan, which is where all tags are. */
export function* segmentsOf(access: RandomAccess): Generator<Segment> {
  for (let at = 2; at < access.size; ) {
    const header = access.read(at, 4);
    const marker = header[1] ?? 0;
    if (header[0] === 255 && (marker === START_OF_SCAN || marker === END_OF_IMAGE)) return;
    // Padding, stray bytes and markers without a body are passed over, as decoders do.
    if (header[0] !== 255 || marker === 255 || marker < 0xc0 || (marker >= 0xd0 && marker < END_OF_IMAGE)) {
      const ahead = access.read(at + 1, 4096);
      at += 1 + (ahead.includes(255) ? ahead.indexOf(255) : ahead.length);
      continue;
    }
    const length = bigEndian(header, 2, 2);
    const whole = accessRange(access, at + 4, length - 2);
    const [kind, [, label] = [0, ""]] =
      Object.entries(SEGMENT_KINDS).find(
        ([, [own, text]]) => own === marker && latin1(whole.read(0, text.length)) === text,
      ) ?? [];
    const isFrame = marker >> 4 === 0xc && !NOT_FRAMES.includes(marker);
    yield {
      kind: isFrame ? "frame" : (kind as SegmentKind | undefined),
      start: at,
      end: at + 2 + length,
      body: accessRange(whole, label.length, whole.size),
    };
    at += 2 + length;
  }
  throw corrupt("the image is cut short before its pixels");
}

/** Image resources are split over segments when they are large. */
export function joinedResources(segments: readonly Segment[]): Uint8Array {
  return Buffer.concat(segments.filter(({ kind }) => kind === "resources").map(({ body }) => blockOf(body)));
}

/** Each part of extended XMP has the digest and the size of the whole, and its own offset. */
export function joinedExtendedXmp(segments: readonly Segment[]): Uint8Array {
  const parts = segments.filter(({ kind }) => kind === "extendedXmp").map(({ body }) => blockOf(body, DIGEST_BYTES));
  return Buffer.concat(parts.sort((a, b) => bigEndian(a, 4, 4) - bigEndian(b, 4, 4)).map((part) => part.subarray(8)));
}
