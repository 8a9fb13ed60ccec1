import { Keys, type ParseContext, type Parser, QuernError } from "@quern/core";
import { ZipArchive, type ZipEntry } from "@quern/toolkit/zip";
import { EntryWriter } from "../entry-writer.js";
import { kindOfMode } from "../file-mode.js";
import { isFinderTwin, type NameDecoder, nameDecoder } from "../names.js";
import type { ZipUnpacker } from "./unpack.js";

/** APPNOTE appendix D names code page 437; 850 has the same common letters, and the rest of western Europe's. */
const WESTERN_CHARSET = "cp850";

export const parseZip: Parser["parse"] = async (input, handler, metadata, context) => {
  const zip = ZipArchive.open(await input.randomAccess());
  const files = zip.entries.filter((entry) => !entry.isDirectory && !isFinderTwin(entry.name));
  const decode = await nameDecoder(unlabelledText(zip), context, WESTERN_CHARSET);
  const isEncrypted = files.some((entry) => entry.isEncrypted);
  metadata.set(Keys.encrypted, isEncrypted || undefined).set("zip:comment", commentOf(zip, decode));
  if (zip.damage) context.warn("CORRUPT", zip.damage);
  if (context.metadataOnly) return;

  const unpacker = files.every((entry) => entry.isPlain)
    ? undefined
    : new (await import("./unpack.js")).ZipUnpacker(zip, isEncrypted ? await context.password() : undefined, context);
  if (unpacker) await requireSomethingReadable(files, unpacker, context);
  const out = new EntryWriter(handler, context, files.length);
  for (const entry of files) {
    const name = entry.hasLegacyName ? decode(entry.rawName).replaceAll("\\", "/") : entry.name;
    const { modified, size, mode } = entry;
    const file = { name, modified, size, mode, comment: commentOf(entry, decode), isEncrypted: entry.isEncrypted };
    if (unpacker && !entry.isPlain) await out.unpacked(file, () => unpacker.open(entry));
    else if (kindOfMode(mode) === "link") await out.unpacked(file, () => zip.stream(entry, context));
    else await out.file({ ...file, source: () => zip.source(entry, context) });
  }
};

function unlabelledText(zip: ZipArchive): Uint8Array[] {
  const names = zip.entries.filter((entry) => entry.hasLegacyName).map((entry) => entry.rawName);
  return [...names, ...[zip, ...zip.entries].flatMap(({ rawComment }) => rawComment ?? [])];
}

function commentOf({ rawComment }: ZipArchive | ZipEntry, decode: NameDecoder): string | undefined {
  return (rawComment && decode(rawComment).trim()) || undefined;
}

/** A password that opens nothing is an error. If only some entries stay shut, each of those is a warning. */
async function requireSomethingReadable(
  files: ZipEntry[],
  unpacker: ZipUnpacker,
  context: ParseContext,
): Promise<void> {
  const withContent = files.filter((entry) => entry.size > 0);
  if (!context.wantsEmbedded || withContent.some((entry) => !entry.isEncrypted)) return;
  let refusal: QuernError | undefined;
  for (const entry of withContent) {
    context.check();
    try {
      await unpacker.open(entry);
      return;
    } catch (error) {
      // Any other failure will be reported at its entry.
      if (!(error instanceof QuernError) || error.code !== "ENCRYPTED") return;
      refusal = error;
    }
  }
  if (refusal) throw refusal;
}
