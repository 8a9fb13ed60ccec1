import { attempt, Keys, type Metadata, type ParseContext } from "@quern/core";
import { KEYWORD_KEYS } from "../containers/png-chunks.js";
import { Exif } from "../exif/exif.js";
import { CAPTURE_TAGS, DESCRIPTION_TAGS } from "../exif/tags.js";
import { setMissing } from "../facts.js";
import { readIptc } from "../iptc/iptc.js";
import { decodeTag } from "../tag-text.js";
import { readXmpPackets } from "../xmp.js";
import type { Findings } from "./findings.js";

/** Each key takes its value from the most trusted source: the image, Exif's capture, XMP, IPTC, and then the rest. */
export async function describeImage(findings: Findings, metadata: Metadata, context: ParseContext): Promise<void> {
  // A container's time is that of the file, and gives way to the image's own.
  const fileTimes = [Keys.created, Keys.modified].map(({ name }) => [name, metadata.getAll(name)] as const);
  for (const [name] of fileTimes) metadata.delete(name);

  metadata
    .set("tiff:ImageWidth", findings.width)
    .set("tiff:ImageLength", findings.height)
    .set("tiff:BitsPerSample", findings.bitsPerSample)
    .set("tiff:SamplesPerPixel", findings.samplesPerPixel)
    .set("exif:PageCount", findings.pages)
    .set(Keys.pageCount, findings.pages);
  const { exif: source, iptc } = findings;
  const exif =
    source && attempt(context, "Exif", () => (source instanceof Uint8Array ? Exif.of(source) : new Exif(source)));
  exif?.fill(CAPTURE_TAGS, metadata);
  exif?.fillPlace(metadata);
  await readXmpPackets(findings.xmp, metadata, context);
  if (iptc) readIptc(iptc, metadata);
  exif?.fill(DESCRIPTION_TAGS, metadata);
  describeRest(findings, metadata);
  for (const [name, times] of fileTimes) setMissing(metadata, name, times);
}

function describeRest({ density, comments, notes }: Findings, metadata: Metadata): void {
  if (density && !metadata.has("tiff:XResolution")) {
    metadata.set("tiff:XResolution", density[0]).set("tiff:YResolution", density[1]).set("tiff:ResolutionUnit", "Inch");
  }
  metadata.set(
    "w:Comments",
    [...new Set([...metadata.getAll("w:Comments"), ...comments.map(decodeTag)])].filter(Boolean),
  );
  const held = new Map([...KEYWORD_KEYS.values()].map((key) => [key, new Set(metadata.getAll(key))]));
  for (const [name, text] of notes) {
    const key = KEYWORD_KEYS.get(name.toLowerCase());
    if (key && !metadata.has(key)) {
      setMissing(metadata, key, text);
      held.get(key)?.add(text);
    } else if (text && !held.get(key ?? "")?.has(text)) metadata.addFromDocument(`png:${name}`, text);
  }
}
