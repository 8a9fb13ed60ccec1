import { accessBytes } from "@quern/core";
import { TiffDirectory } from "../../exif/tiff-directory.js";
import { requireFewTags } from "../../tag-work.js";
import type { ImageReader } from "../findings.js";
import { readImageResources } from "./photoshop.js";

const SUBFILE_TYPE = 0xfe;
const WIDTH = 0x100;
const HEIGHT = 0x101;
const BITS_PER_SAMPLE = 0x102;
const SAMPLES_PER_PIXEL = 0x115;
const SUB_DIRECTORIES = 0x14a;
const XMP = 0x2bc;
const IPTC = 0x83bb;
const PHOTOSHOP = 0x8649;
/** A reduced copy of another image, or a mask for one. */
const NOT_A_PAGE = 5;

/** TIFF, BigTIFF and the raw formats that are built on it. */
export const readTiff: ImageReader = (access, findings, context) => {
  const first = TiffDirectory.first(access);
  // A raw file starts with a preview, and has the photo in a directory below it.
  const main = [first, ...first.children(SUB_DIRECTORIES)].find(isPage) ?? first;
  findings.setSize(main.number(WIDTH), main.number(HEIGHT));
  findings.bitsPerSample = main.number(BITS_PER_SAMPLE) ?? 1;
  findings.samplesPerPixel = main.number(SAMPLES_PER_PIXEL) ?? 1;
  findings.exif = first;
  findings.iptc = first.bytes(IPTC);
  const [xmp, resources] = [first.bytes(XMP), first.bytes(PHOTOSHOP)];
  if (xmp) findings.xmp.push(xmp);
  if (resources) readImageResources(accessBytes(resources), findings);

  const seen = new Set([first.offset]);
  let fields = 0;
  findings.pages = 1;
  for (let page = first.next; page && !seen.has(page.offset); page = page.next) {
    context.check();
    seen.add(page.offset);
    // Directories may overlap, so that a small file has millions of fields.
    fields += page.size;
    if (fields > access.size) requireFewTags(fields - access.size, context.limits);
    if (isPage(page)) findings.pages++;
  }
};

function isPage(directory: TiffDirectory): boolean {
  return ((directory.number(SUBFILE_TYPE) ?? 0) & NOT_A_PAGE) === 0 && directory.number(WIDTH) !== undefined;
}
