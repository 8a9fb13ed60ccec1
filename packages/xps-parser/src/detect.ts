import { type DocumentInput, MediaType } from "@quern/core";
import { ifReadable } from "@quern/parts/readable";
import { ZipArchive } from "@quern/toolkit/zip";

/** The package's sequence of documents, which a printer's driver may store in pieces. */
const SEQUENCE = /^[^/]+\.fdseq(?:\/\[0\](?:\.last)?\.piece)?$/i;

export async function detectXps(input: DocumentInput): Promise<MediaType | undefined> {
  const access = await input.randomAccess();
  const entries = ifReadable(() => ZipArchive.open(access).entries);
  return entries?.some(({ name }) => SEQUENCE.test(name)) ? new MediaType("application/vnd.ms-xpsdocument") : undefined;
}
