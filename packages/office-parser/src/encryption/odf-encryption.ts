import { inflateRawSync } from "node:zlib";
import { accessBytes, type ParseContext } from "@quern/core";
import { type Part, type Parts, zipParts } from "@quern/parts/parts";
import { streamXml } from "@quern/parts/stream-xml";
import { corrupt } from "@quern/toolkit/bytes";
import { parseXml, type XmlElement, type XmlOptions } from "@quern/toolkit/xml";
import { ZipArchive } from "@quern/toolkit/zip";
import { type Decrypted, decryptEntry } from "./odf-cipher.js";
import { unlockWithPassword } from "./passwords.js";

/** Since LibreOffice 24.8, the whole document is one encrypted entry, which holds an ordinary package. */
const WHOLE_PACKAGE = "encrypted-package";
const MOST_DEFLATE_GAIN = 1032;

interface EncryptedEntry {
  readonly description: XmlElement;
  readonly size: number;
  readonly part: Part;
}

/**
 * The parts of an OpenDocument package, decrypted as they are read. `options` must have ODF's prefixes. Throws
 * ENCRYPTED without the right password.
 */
export async function unlockOdf(
  parts: Parts,
  manifest: XmlElement,
  context: ParseContext,
  options: XmlOptions,
): Promise<Parts> {
  const entries = encryptedEntries(parts, manifest);
  const probe = entries.get(WHOLE_PACKAGE) ?? entries.get("content.xml") ?? [...entries.values()][0];
  if (!probe) return parts;
  const sealed = probe.part.bytes();
  const { password, opened } = await unlockWithPassword(context, (attempt) => {
    const opened = decryptEntry(probe.description, attempt, sealed);
    // OpenOffice.org's SHA-1 is wrong for some lengths, so data that inflates to its stated size also counts.
    const isRight = opened.isConfirmed || inflated(opened, probe, context)?.length === probe.size;
    return isRight ? { password: attempt, opened } : undefined;
  });
  const read = (entry: EncryptedEntry): Uint8Array => {
    context.check();
    const decrypted = entry === probe ? opened : decryptEntry(entry.description, password, entry.part.bytes());
    const bytes =
      inflated(decrypted, entry, context) ?? (decrypted.bytes.length === entry.size ? decrypted.bytes : undefined);
    if (!bytes) throw corrupt("an encrypted part is damaged");
    return bytes;
  };
  if (entries.has(WHOLE_PACKAGE)) return zipParts(ZipArchive.open(accessBytes(read(probe))), context, options);
  return {
    names: parts.names,
    find(name) {
      const entry = entries.get(name.toLowerCase());
      return entry ? partOf(entry, () => read(entry), options) : parts.find(name);
    },
  };
}

function encryptedEntries(parts: Parts, manifest: XmlElement): Map<string, EncryptedEntry> {
  const entries = new Map<string, EncryptedEntry>();
  for (const entry of manifest.elements("manifest:file-entry")) {
    const name = entry.attr("manifest:full-path") ?? "";
    const [description, part] = [entry.child("manifest:encryption-data"), parts.find(name)];
    if (description && part)
      entries.set(name.toLowerCase(), { description, part, size: Number(entry.attr("manifest:size")) });
  }
  return entries;
}

function inflated({ bytes }: Decrypted, { size }: EncryptedEntry, context: ParseContext): Uint8Array | undefined {
  const most = Math.min(size >= 0 ? size : Number.POSITIVE_INFINITY, bytes.length * MOST_DEFLATE_GAIN);
  context.countExpanded(most);
  try {
    return inflateRawSync(bytes, { maxOutputLength: Math.max(Math.ceil(most), 1) });
  } catch {
    return undefined;
  }
}

function partOf({ part }: EncryptedEntry, bytes: () => Uint8Array, options: XmlOptions): Part {
  return {
    countReading: part.countReading,
    bytes,
    source: bytes,
    xml: () => parseXml(bytes(), options),
    stream: async (handler, pause) => streamXml([bytes()], handler, options, pause),
  };
}
