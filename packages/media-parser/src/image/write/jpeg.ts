import { createHash } from "node:crypto";
import { accessBytes, type Embedder, QuernError } from "@quern/core";
import { updateXmp, type XmpChanges } from "@quern/xmp/xmp-writer";
import {
  joinedExtendedXmp,
  joinedResources,
  SEGMENT_KINDS,
  type Segment,
  type SegmentKind,
  segmentsOf,
} from "../../containers/jpeg-segments.js";
import { TiffDirectory } from "../../exif/tiff-directory.js";
import { blockOf, latin1 } from "../../fields.js";
import { metered } from "../../tag-work.js";
import { replacing, type Splice, spliced } from "./splice.js";
import { TagEdit } from "./tag-edit.js";

const LARGEST_BODY = 65533;
const EXTENSION_PART_BYTES = 65400;
const HAS_EXTENSION = "xmpNote:HasExtendedXMP";
const PICTURE_LIST = 0xb002;
const PICTURE_ENTRY_BYTES = 16;

export const prepareJpeg: Embedder["prepare"] = async (input, changes, context) => {
  const access = metered(await input.randomAccess(), context);
  const segments = [...segmentsOf(access)];
  const all = (...kinds: SegmentKind[]): Segment[] =>
    segments.filter(({ kind }) => kinds.some((each) => each === kind));
  const [exif, ...laterExif] = all("exif");
  const packets = all("xmp").map(({ body }) => blockOf(body));
  const extension = joinedExtendedXmp(segments);
  const edit = new TagEdit(
    { exif: exif && blockOf(exif.body), xmp: [...packets, extension], iptc: joinedResources(segments) },
    changes,
  );

  // JFIF must come first, and then Exif.
  const afterJfif = all("jfif")[0]?.end ?? 2;
  const afterExif = Math.max(afterJfif, exif?.end ?? 0);
  const splices: Splice[] = [];
  const [tiff, resources, comments] = [edit.exif.finish(), edit.iptc?.finish(), edit.values.get("w:Comments")];
  if (tiff) splices.push(...replacing(exif ? [exif] : [], segment("exif", Uint8Array.of(0), tiff), afterJfif));
  if (tiff) for (const each of laterExif) splices.push(...withoutOldValues(each, edit));
  if (edit.xmp.size > 0)
    splices.push(...replacing(all("xmp", "extendedXmp"), xmpSegments(packets, extension, edit.xmp), afterExif));
  if (resources)
    splices.push(
      ...replacing(
        all("resources"),
        Buffer.concat(cut(resources, EXTENSION_PART_BYTES).map((part) => segment("resources", part))),
        afterExif,
      ),
    );
  if (comments !== undefined) {
    const bytes = Buffer.from(comments?.join() ?? "");
    if (bytes.length > LARGEST_BODY) throw tooLong("comment");
    const last = segments.findLast(({ kind }) => kind && kind !== "frame")?.end ?? afterExif;
    splices.push(...replacing(all("comment"), comments ? segment("comment", bytes) : bytes, last));
  }
  splices.push(
    ...all("pictures")
      .slice(0, 1)
      .flatMap((index) => movedPictures(index, splices)),
  );
  return { keys: edit.keys, parts: () => spliced(access, splices) };
};

/** A further block of Exif loses its copies of what has changed. One without a header goes on from the block before. */
function withoutOldValues(later: Segment, { keys }: TagEdit): Splice[] {
  const exif = blockOf(later.body);
  if (!/^.(II\*\0|MM\0\*)/s.test(latin1(exif.subarray(0, 5))))
    throw new QuernError("UNSUPPORTED", "its Exif runs over several segments, so it cannot be changed safely");
  const changed = [...keys].filter(([, { status }]) => status !== "unsupported");
  const removals = new Map(changed.map(([key]) => [key, null]));
  const tiff = new TagEdit({ exif, xmp: [], iptc: undefined }, removals).exif.finish();
  return tiff ? replacing([later], segment("exif", Uint8Array.of(0), tiff), later.start) : [];
}

function segment(kind: SegmentKind, ...parts: Uint8Array[]): Uint8Array {
  const [marker, label] = SEGMENT_KINDS[kind];
  const bytes = Buffer.concat([Uint8Array.of(255, marker, 0, 0), Buffer.from(label), ...parts]);
  if (bytes.length - 4 > LARGEST_BODY) throw tooLong(kind);
  bytes.writeUInt16BE(bytes.length - 2, 2);
  return bytes;
}

/** Values that do not fit in the first packet go to extended XMP (XMP specification, part 3, 1.1.3.1). */
function xmpSegments([first, ...others]: Uint8Array[], oldExtension: Uint8Array, changes: XmpChanges): Uint8Array {
  const removals: XmpChanges = new Map([...changes.keys()].map((property) => [property, null]));
  const rest = others.map((packet) => segment("xmp", updateXmp(packet, removals)));
  const fits = updateXmp(first, changes).length < EXTENSION_PART_BYTES - 256;
  if (fits && oldExtension.length === 0) return Buffer.concat([segment("xmp", updateXmp(first, changes)), ...rest]);

  const packet = Buffer.from(updateXmp(oldExtension, fits ? removals : changes)).toString();
  const extension = Buffer.from(packet.replace(/<\?xpacket [^>]*>/g, "").trim());
  const digest = createHash("md5").update(extension).digest("hex").toUpperCase();
  const parts = cut(extension, EXTENSION_PART_BYTES).map((part, index) => {
    const place = Buffer.alloc(8);
    place.writeUInt32BE(index * EXTENSION_PART_BYTES, place.writeUInt32BE(extension.length));
    return segment("extendedXmp", Buffer.from(digest), place, part);
  });
  const main = updateXmp(first, new Map([...(fits ? changes : removals), [HAS_EXTENSION, [digest]]]));
  return Buffer.concat([segment("xmp", main), ...rest, ...parts]);
}

/** Cameras put more pictures after the first, and list them by their distance from this segment (CIPA DC-007, 5.2.3.3). */
function movedPictures({ body, end }: Segment, splices: readonly Splice[]): Splice[] {
  const bytes = Buffer.from(blockOf(body));
  const directory = TiffDirectory.first(accessBytes(bytes));
  // The list is a view of `bytes`, so writing to it changes them.
  const list = directory.bytes(PICTURE_LIST) ?? new Uint8Array(0);
  const view = new DataView(list.buffer, list.byteOffset, list.length);
  const growth = (from: number): number =>
    splices.reduce((sum, each) => sum + (each.start >= from ? each.bytes.length - (each.end - each.start) : 0), 0);
  for (let at = 0; at + PICTURE_ENTRY_BYTES <= list.length; at += PICTURE_ENTRY_BYTES) {
    // The first picture has the offset 0, and it is its size that changes.
    const [field, change] = view.getUint32(at + 8) === 0 ? [at + 4, at === 0 ? growth(0) : 0] : [at + 8, growth(end)];
    view.setUint32(field, view.getUint32(field, directory.isLittleEndian) + change, directory.isLittleEndian);
  }
  return [{ start: end - bytes.length, end, bytes }];
}

function cut(bytes: Uint8Array, length: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, index) =>
    bytes.subarray(index * length, (index + 1) * length),
  );
}

function tooLong(what: string): QuernError {
  return new QuernError(
    "UNSUPPORTED",
    `its ${what} would be longer than the 64 KiB that a JPEG segment holds; shorten a value`,
  );
}
