import { Keys, type Metadata, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { boxesIn, findBox, xmpOfBox } from "../containers/boxes.js";
import { setMissing, setPlace } from "../facts.js";
import { bigEndian, blockOf, latin1 } from "../fields.js";
import { decodeTag, tidy } from "../tag-text.js";
import { describeSound } from "./describe.js";
import { QUICKTIME_KEYS } from "./keys.js";
import { describeTracks } from "./mp4-tracks.js";

const SECONDS_FROM_1904_TO_1970 = 2_082_844_800;
const YEAR_10000_SECONDS = 253_402_300_800;
const APPLE_PREFIX = "com.apple.quicktime.";
const PLACE_NAMES = ["©xyz", "location.ISO6709", "location"];
const ISO_6709 = /^([+-]\d+(?:\.\d+)?)([+-]\d+(?:\.\d+)?)([+-]\d+(?:\.\d+)?)?/;
const UTF8_DATA = 1;
const FIXED_POINT = 65536;

/** What music-metadata leaves out of MP4 and QuickTime: the picture, the place, the camera. Returns XMP packets. */
export function describeMovie(access: RandomAccess, metadata: Metadata): Uint8Array[] {
  const top = [...boxesIn(access)];
  const movie = top.find(({ type }) => type === "moov")?.body;
  if (!movie) throw corrupt("its index (the moov box) is missing; the recording may have been cut short");
  const userData = findBox(movie, "udta");
  readHeader(findBox(movie, "mvhd")?.read(0, 32), metadata);
  describeTracks(movie, metadata);
  // The general brands do not say whether there is a picture.
  const isSoundOnly = metadata.has("xmpDM:audioSampleRate") && !metadata.has("tiff:ImageWidth");
  if (isSoundOnly && metadata.get(Keys.contentType) === "video/mp4") metadata.set(Keys.contentType, "audio/mp4");
  describeSound({ bitrate: (access.size * 8) / Number(metadata.get("xmpDM:duration")) }, metadata);
  for (const [name, text] of [findBox(movie, "meta"), findBox(userData, "meta")]
    .flatMap(keyedTexts)
    .concat(userTexts(userData))) {
    for (const key of QUICKTIME_KEYS.get(name) ?? []) setMissing(metadata, key, text);
    const place = PLACE_NAMES.includes(name) ? ISO_6709.exec(text) : undefined;
    if (place) setPlace(metadata, degreesOf(place[1], 2), degreesOf(place[2], 3), Number(place[3]));
  }
  readPlace(findBox(userData, "loci"), metadata);
  return [...top.map(xmpOfBox), findBox(userData, "XMP_")].flatMap((packet) => (packet ? [blockOf(packet)] : []));
}

/** ISO 14496-12, 8.2.2. */
function readHeader(header: Uint8Array | undefined, metadata: Metadata): void {
  if (!header) return;
  const width = header[0] === 1 ? 8 : 4;
  const dateAt = (at: number): Date | undefined => {
    const seconds = bigEndian(header, at, width) - SECONDS_FROM_1904_TO_1970;
    return seconds > 0 && seconds < YEAR_10000_SECONDS ? new Date(seconds * 1000) : undefined;
  };
  metadata.set(Keys.created, dateAt(4)).set(Keys.modified, dateAt(4 + width));
  const ticks = bigEndian(header, 8 + 2 * width, width);
  if (ticks < 256 ** width - 1) describeSound({ duration: ticks / bigEndian(header, 4 + 2 * width, 4) }, metadata);
}

/** Atoms whose names start with ©: a length, a language and the text. */
function userTexts(userData: RandomAccess | undefined): [string, string][] {
  return [...boxesIn(userData)]
    .filter(({ type }) => type.startsWith("©"))
    .map(({ type, body }) => [type, decodeTag(body.read(4, bigEndian(body.read(0, 2), 0, 2)))]);
}

/** A list of keys, and a list of items whose types count into it from 1. */
function keyedTexts(meta: RandomAccess | undefined): [string, string][] {
  // In MP4 this box has a version first; in QuickTime it has not.
  const start = meta && bigEndian(meta.read(0, 4), 0, 4) === 0 ? 4 : 0;
  const keys = [...boxesIn(findBox(meta, "keys", start), 8)].map(({ body }) =>
    latin1(body.read(0, 256)).replace(APPLE_PREFIX, ""),
  );
  return [...boxesIn(findBox(meta, "ilst", start))].flatMap(({ type, body }): [string, string][] => {
    const key = keys[bigEndian(Buffer.from(type, "latin1"), 0, 4) - 1];
    const data = key === undefined ? undefined : findBox(body, "data");
    return key && data && bigEndian(data.read(0, 4), 0, 4) === UTF8_DATA
      ? [[key, tidy(decode(blockOf(data, 8), "UTF-8"))]]
      : [];
  });
}

/** 3GPP TS 26.244, 8.2: a name and a role, then longitude, latitude and altitude. */
function readPlace(box: RandomAccess | undefined, metadata: Metadata): void {
  const bytes = box?.read(6, 1024);
  if (!bytes) return;
  const fixedAt = (at: number): number => (bigEndian(bytes, bytes.indexOf(0) + 2 + at, 4) | 0) / FIXED_POINT;
  setPlace(metadata, fixedAt(4), fixedAt(0), fixedAt(8) || Number.NaN);
}

/** ISO 6709 tells degrees, minutes and seconds apart by the count of digits before the point. */
function degreesOf(written: string | undefined, degreeDigits: number): number {
  const [, sign, whole = "", fraction = ""] = /^(.)(\d+)(.*)/.exec(written ?? "") ?? [];
  const isSplit = whole.length === degreeDigits + 2 || whole.length === degreeDigits + 4;
  const parts = isSplit ? [whole.slice(0, degreeDigits), ...(whole.slice(degreeDigits).match(/../g) ?? [])] : [whole];
  const size = parts.reduce(
    (sum, part, index) => sum + Number(index === parts.length - 1 ? part + fraction : part) / 60 ** index,
    0,
  );
  return sign === "-" ? -size : size;
}
