import { Keys, type Metadata, type ParseContext, type Parser, QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { metered } from "../tag-work.js";
import { Findings, type ImageReader } from "./findings.js";

const READERS: Readonly<Record<string, () => Promise<ImageReader>>> = {
  "image/jpeg": async () => (await import("./formats/jpeg.js")).readJpeg,
  "image/png": async () => (await import("./formats/png.js")).readPng,
  "image/gif": async () => (await import("./formats/gif.js")).readGif,
  "image/tiff": async () => (await import("./formats/tiff.js")).readTiff,
  "image/bmp": async () => (await import("./formats/bmp.js")).readBmp,
  "image/webp": async () => (await import("./formats/webp.js")).readWebp,
  "image/heif": async () => (await import("./formats/heif.js")).readHeif,
  "image/jxl": async () => (await import("./formats/jpeg-xl.js")).readJpegXl,
  "image/jp2": async () => (await import("./formats/jpeg-2000.js")).readJpeg2000,
  "image/vnd.microsoft.icon": async () => (await import("./formats/icon.js")).readIcon,
  "image/x-bpg": async () => (await import("./formats/bpg.js")).readBpg,
  "image/vnd.adobe.photoshop": async () => (await import("./formats/photoshop.js")).readPsd,
};

/** An image has metadata and no text. Its pixels are never decoded. */
export const parseImage: Parser["parse"] = async (input, _handler, metadata, context) => {
  if (isMetadataUnseen(metadata, context)) return;
  const load = [context.type.essence, ...context.type.parents].map((type) => READERS[type]).find(Boolean);
  if (!load) throw new QuernError("UNSUPPORTED", `the image parser does not read ${context.type.essence}`);
  const [read, { describeImage }] = await Promise.all([load(), import("./describe.js")]);
  const findings = new Findings();
  try {
    read(metered(await input.randomAccess(), context), findings, context);
    if (!findings.width) throw corrupt("the image's header is damaged or cut short, so its size is unknown");
  } catch (error) {
    if (!findings.width && !findings.exif && findings.xmp.length === 0) throw error;
    context.recover(error);
  }
  await describeImage(findings, metadata, context);
};

/** An embedded document whose content goes into its parent's has no result of its own. */
function isMetadataUnseen(metadata: Metadata, { options }: ParseContext): boolean {
  return metadata.has(Keys.embeddedDepth) && (options.embedded ?? "inline") === "inline" && !options.onEmbedded;
}
