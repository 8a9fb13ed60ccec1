import type { Limits } from "@quern/core";
import { bigEndian, latin1 } from "../fields.js";
import { requireFewTags } from "../tag-work.js";
import { type UnpackContext, unpack } from "../unpack.js";
import { ID3_HEADER_BYTES, synchsafe, synchsafeAt } from "./header.js";

const IS_UNSYNCHRONISED = 0x80;
const HAS_EXTENDED_HEADER = 0x40;
const FRAME_ID = /^[A-Z][A-Z\d]{2}[A-Z\d \0]?$/;

/** The bits of a frame's format flags, in version 2.3 and in 2.4. */
const FLAGS_3 = { compressed: 0x80, encrypted: 0x40, grouped: 0x20, unsynchronised: 0, sized: 0x80 };
const FLAGS_4 = { compressed: 8, encrypted: 4, grouped: 0x40, unsynchronised: 2, sized: 1 };

/** A frame as it is stored. */
export interface Frame {
  readonly id: string;
  /** The status flags, then the format flags. */
  readonly flags: number;
  readonly data: Uint8Array;
}

export interface Id3Tag {
  /** 2, 3 or 4. */
  readonly version: number;
  readonly frames: readonly Frame[];
  /** What follows the last frame: padding, or bytes that are no frame. */
  readonly rest: Uint8Array;
}

export function readTag(tag: Uint8Array, limits: Limits): Id3Tag {
  const [version = 3, , flags = 0] = tag.subarray(3);
  const stored = tag.subarray(ID3_HEADER_BYTES, ID3_HEADER_BYTES + synchsafeAt(tag, 6));
  const isUnsynchronised = (flags & IS_UNSYNCHRONISED) !== 0;
  const body = isUnsynchronised && version < 4 ? resynchronise(stored) : stored;
  // Some writers set the flag and write no extended header.
  const isExtended = flags & HAS_EXTENDED_HEADER && !startsFrame(body, 0, version);
  const start = !isExtended ? 0 : version === 3 ? 4 + bigEndian(body, 0, 4) : synchsafeAt(body, 0);
  return readFrames(
    body.subarray(start <= body.length ? start : 0),
    version,
    limits,
    isUnsynchronised && version === 4 ? FLAGS_4.unsynchronised : 0,
  );
}

/** `commonFlags` are those that hold for every frame. */
export function readFrames(body: Uint8Array, version: number, limits: Limits, commonFlags = 0): Id3Tag {
  const [idBytes, headerBytes] = version === 2 ? [3, 6] : [4, 10];
  const frames: Frame[] = [];
  let at = 0;
  while (at + headerBytes <= body.length && startsFrame(body, at, version)) {
    const end = at + headerBytes + (version === 4 ? sizeInVersion4(body, at) : bigEndian(body, at + idBytes, idBytes));
    const flags = version === 2 ? 0 : bigEndian(body, at + 8, 2) | commonFlags;
    frames.push({ id: latin1(body.subarray(at, at + idBytes)), flags, data: body.subarray(at + headerBytes, end) });
    requireFewTags(frames.length, limits);
    at = end;
  }
  return { version, frames, rest: body.subarray(at) };
}

/** Without unsynchronisation of the whole, and without an extended header, whose checksum would be wrong. */
export function writeTag(tag: Id3Tag): Uint8Array {
  const body = writeFrames(tag);
  return Buffer.concat([Buffer.from("ID3"), Uint8Array.of(tag.version, 0, 0, ...synchsafe(body.length)), body]);
}

export function writeFrames({ version, frames, rest }: Id3Tag): Uint8Array {
  const parts = frames.flatMap(({ id, flags, data }) => {
    const size = version === 4 ? synchsafe(data.length) : [24, 16, 8, 0].map((shift) => data.length >> shift);
    return [
      Buffer.from(id, "latin1"),
      Uint8Array.from(version === 2 ? size.slice(1) : [...size, flags >> 8, flags]),
      data,
    ];
  });
  return Buffer.concat([...parts, rest]);
}

/** A frame's content, whatever its format flags. */
export function contentOf({ id, flags, data }: Frame, version: number, context: UnpackContext): Uint8Array {
  const bits = version === 4 ? FLAGS_4 : FLAGS_3;
  if (flags & bits.encrypted) {
    context.warn("ENCRYPTED", "the frame is encrypted by a method that only its writer knows", id);
    return new Uint8Array(0);
  }
  const whole = flags & bits.unsynchronised ? resynchronise(data) : data;
  const content = whole.subarray((flags & bits.grouped ? 1 : 0) + (flags & bits.sized ? 4 : 0));
  return flags & bits.compressed ? unpack("zlib", content, id, context) : content;
}

/** Synchsafe, unless only a plain number leads to the next frame. */
function sizeInVersion4(body: Uint8Array, at: number): number {
  const [proper, plain] = [synchsafeAt(body, at + 4), bigEndian(body, at + 4, 4)];
  const leadsOn = (size: number): boolean => {
    const next = at + 10 + size;
    return (
      next <= body.length && (startsFrame(body, next, 4) || body.subarray(next, next + 10).every((byte) => byte === 0))
    );
  };
  return plain & 0x80808080 || (!leadsOn(proper) && leadsOn(plain)) ? plain : proper;
}

function startsFrame(body: Uint8Array, at: number, version: number): boolean {
  return FRAME_ID.test(latin1(body.subarray(at, at + (version === 2 ? 3 : 4))));
}

/** Drops the zero that was put after each 0xFF. */
function resynchronise(bytes: Uint8Array): Uint8Array {
  return bytes.filter((byte, at) => byte !== 0 || bytes[at - 1] !== 255);
}
