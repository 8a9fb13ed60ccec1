import type { DocumentInput, ParseContext } from "@quern/core";
import { ZipArchive } from "@quern/toolkit/zip";

/** Whether the document is one XML file, in any encoding, and not a package. */
export async function isFlatXml(input: DocumentInput): Promise<boolean> {
  return /^[\xef\xbb\xbf\xfe\xff\0\s]*</.test(String.fromCharCode(...(await input.peek(16))));
}

export async function openZip(input: DocumentInput, context: ParseContext): Promise<ZipArchive> {
  const zip = ZipArchive.open(await input.randomAccess());
  if (zip.damage) context.warn("CORRUPT", zip.damage);
  return zip;
}
