import type { RandomAccess } from "@quern/core";
import { ByteReader } from "@quern/toolkit/bytes";
import { boxesIn, findBox } from "../../containers/boxes.js";
import { bigEndian, blockOf, latin1 } from "../../fields.js";
import type { Findings, ImageReader } from "../findings.js";

/** A full box starts with a version and flags. */
const FULL_BOX = 4;
const IN_ITEM_DATA = 1;
const LARGEST_ITEM = 16 * 2 ** 20;
const MOST_EXTENTS = 256;

/** HEIC and AVIF (ISO 23008-12): the size of the primary item, and the first items of Exif and of XMP. */
export const readHeif: ImageReader = (access, findings) => {
  const meta = findBox(access, "meta");
  const child = (type: string): RandomAccess | undefined => findBox(meta, type, FULL_BOX);
  const primary = new BoxFields(child("pitm"), "pitm");
  readProperties(child("iprp"), primary.id(1), findings);

  const info = child("iinf");
  const items = [...boxesIn(info, FULL_BOX + (info?.read(0, 1)[0] ? 4 : 2))].map(({ body }) => {
    const entry = new BoxFields(body, "infe");
    const id = entry.id(3);
    return { id, description: latin1(entry.bytes.subarray(entry.position + 2)) };
  });
  const contentOf = (pattern: RegExp): Uint8Array | undefined => {
    const item = items.find(({ description }) => pattern.test(description));
    return item && readItem(new BoxFields(child("iloc"), "iloc"), item.id, access, child("idat"));
  };
  findings.exif = contentOf(/^Exif/);
  const xmp = contentOf(/^mime[^\0]*\0application\/rdf\+xml/);
  if (xmp) findings.xmp.push(xmp);
};

class BoxFields extends ByteReader {
  readonly version: number;
  readonly flags: number;

  constructor(body: RandomAccess | undefined, type: string) {
    super(body ? blockOf(body) : new Uint8Array(0), `the image's ${type} box`);
    this.version = this.u8();
    this.flags = this.number(3);
  }

  number(length: number): number {
    return bigEndian(this.bytes, this.skip(length), length);
  }

  /** An item's id, or a count of items: 32 bits from version `wideFrom` of the box on. */
  id(wideFrom: number): number {
    return this.number(this.version >= wideFrom ? 4 : 2);
  }
}

function readProperties(container: RandomAccess | undefined, primary: number, findings: Findings): void {
  const properties = [...boxesIn(findBox(container, "ipco"))];
  const links = new BoxFields(findBox(container, "ipma"), "ipma");
  for (let left = links.number(4); left > 0; left--) {
    const id = links.id(1);
    for (let count = links.u8(); count > 0; count--) {
      // The top bit says whether the property is essential.
      const property = properties[(links.flags & 1 ? links.number(2) & 0x7fff : links.u8() & 0x7f) - 1];
      if (id !== primary || !property) continue;
      const body = property.body.read(FULL_BOX, 8);
      if (property.type === "ispe") findings.setSize(bigEndian(body, 0, 4), bigEndian(body, 4, 4));
      if (property.type === "pixi") [findings.samplesPerPixel, findings.bitsPerSample] = body;
    }
  }
}

/** ISO 14496-12, 8.11.3. */
function readItem(
  places: BoxFields,
  wanted: number,
  file: RandomAccess,
  itemData: RandomAccess | undefined,
): Uint8Array | undefined {
  const sizes = places.number(2);
  const [offsetBytes, lengthBytes, baseBytes] = [sizes >> 12, (sizes >> 8) & 15, (sizes >> 4) & 15];
  const indexBytes = places.version > 0 ? sizes & 15 : 0;
  for (let left = places.id(2); left > 0; left--) {
    const id = places.id(2);
    const data = places.version > 0 && (places.number(2) & 15) === IN_ITEM_DATA ? itemData : file;
    places.skip(2);
    const base = places.number(baseBytes);
    const extents = places.number(2);
    if (id !== wanted) {
      places.skip(extents * (indexBytes + offsetBytes + lengthBytes));
      continue;
    }
    let room = LARGEST_ITEM;
    const parts = Array.from({ length: Math.min(extents, MOST_EXTENTS) }, () => {
      places.skip(indexBytes);
      const part = data?.read(base + places.number(offsetBytes), Math.min(places.number(lengthBytes) || room, room));
      room -= part?.length ?? 0;
      return part ?? new Uint8Array(0);
    });
    return Buffer.concat(parts);
  }
  return undefined;
}
