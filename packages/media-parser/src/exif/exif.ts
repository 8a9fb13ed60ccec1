import { accessBytes, type Metadata, type MetadataValue } from "@quern/core";
import { decode } from "@quern/toolkit/charset";
import { isoDate, setMissing, setPlace } from "../facts.js";
import { latin1, splitAtNul } from "../fields.js";
import { decodeTag, tidy } from "../tag-text.js";
import {
  type ExifDirectory,
  type ExifForm,
  type ExifTag,
  GPS_POINTER,
  GPS_REFERENCE_TAGS,
  OFFSET_TAGS,
  PHOTO_POINTER,
  RESOLUTION_UNITS,
} from "./tags.js";
import { TiffDirectory, tiffStart } from "./tiff-directory.js";

const EXIF_DATE = /^(\d{4})\D(\d\d)\D(\d\d)(?:\D(\d\d):(\d\d):(\d\d))?/;
const COMMENT_CHARSET_BYTES = 8;

/** The Exif of one image. */
export class Exif {
  readonly #directories: Readonly<Record<ExifDirectory, TiffDirectory | undefined>>;

  static of(block: Uint8Array): Exif {
    return new Exif(TiffDirectory.first(accessBytes(block.subarray(tiffStart(block)))));
  }

  constructor(image: TiffDirectory) {
    // In TIFF/EP and some raw files, the photo's tags are in the image directory.
    this.#directories = {
      image,
      photo: image.children(PHOTO_POINTER)[0] ?? image,
      gps: image.children(GPS_POINTER)[0],
    };
  }

  /** Sets those of the tags' keys that have no value yet. */
  fill(tags: readonly ExifTag[], metadata: Metadata): void {
    for (const [key, name, tag, form] of tags) {
      const directory = this.#directories[name];
      if (directory && !metadata.has(key)) setMissing(metadata, key, this.#read(directory, tag, form));
    }
  }

  fillPlace(metadata: Metadata): void {
    const { gps } = this.#directories;
    if (!gps) return;
    const angle = (reference: number, negative: string): number => {
      const [degrees = Number.NaN, minutes, seconds] = gps.numbers(reference + 1);
      const size = degrees + (minutes || 0) / 60 + (seconds || 0) / 3600;
      return textOf(gps, reference)?.toUpperCase().startsWith(negative) ? -size : size;
    };
    const { latitude, longitude, altitude } = GPS_REFERENCE_TAGS;
    const height = (gps.number(altitude + 1) ?? Number.NaN) * (gps.number(altitude) === 1 ? -1 : 1);
    setPlace(metadata, angle(latitude, "S"), angle(longitude, "W"), height);
  }

  #read(directory: TiffDirectory, tag: number, form: ExifForm): MetadataValue | string[] | undefined {
    const bytes = directory.bytes(tag);
    if (!bytes) return undefined;
    switch (form) {
      case "text":
        return textOf(directory, tag);
      case "number":
        return directory.number(tag);
      case "unit":
        return RESOLUTION_UNITS[directory.number(tag) ?? 0];
      case "flash":
        return (directory.number(tag) ?? 0) % 2 === 1;
      case "date": {
        const { photo } = this.#directories;
        return isoDate(EXIF_DATE.exec(latin1(bytes))?.slice(1), photo && textOf(photo, OFFSET_TAGS[tag] ?? 0));
      }
      case "comment":
        return commentOf(bytes, directory.isLittleEndian);
      case "utf16":
        return tidy(decode(bytes, "UTF-16LE"));
      case "list":
        return textOf(directory, tag)?.split(";").map(tidy);
      case "utf16-list":
        return decode(bytes, "UTF-16LE").split(";").map(tidy);
    }
  }
}

function textOf(directory: TiffDirectory, tag: number): string | undefined {
  const bytes = directory.bytes(tag);
  return bytes && decodeTag(splitAtNul(bytes)[0]);
}

/** Its first bytes name the charset. UTF-16 should have the file's byte order, but editors change one and not the other. */
function commentOf(bytes: Uint8Array, isLittleEndian: boolean): string {
  const text = bytes.subarray(COMMENT_CHARSET_BYTES);
  if (!latin1(bytes.subarray(0, COMMENT_CHARSET_BYTES)).startsWith("UNICODE")) return decodeTag(splitAtNul(text)[0]);
  const oddZeros = text.reduce((balance, byte, at) => (byte !== 0 ? balance : balance + (at % 2 ? 1 : -1)), 0);
  return tidy(
    decode(text, (Math.abs(oddZeros) > text.length / 8 ? oddZeros > 0 : isLittleEndian) ? "UTF-16LE" : "UTF-16BE"),
  );
}
