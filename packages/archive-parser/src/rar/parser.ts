import { isDamage } from "@quern/compression/unpacking";
import { Keys, type Parser } from "@quern/core";
import { EntryWriter } from "../entry-writer.js";
import { nameDecoder } from "../names.js";
import type { RarListing } from "./entry.js";
import { readHeaders4 } from "./headers-4.js";
import { readHeaders5 } from "./headers-5.js";
import { RarKeys } from "./keys.js";
import { RarUnpacker } from "./unpacker.js";

/** The signature's seventh byte is 0 up to RAR 4, and 1 from RAR 5. */
const GENERATION_AT = 6;

export const parseRar: Parser["parse"] = async (input, handler, metadata, context) => {
  const access = await input.randomAccess();
  const keys = new RarKeys(context);
  const listing: RarListing = { entries: [], hasEncryptedHeaders: false };
  const { entries } = listing;
  try {
    await (access.read(GENERATION_AT, 1)[0] === 0 ? readHeaders4 : readHeaders5)(access, keys, listing);
  } catch (error) {
    if (entries.length === 0 || !isDamage(error)) throw error;
    context.recover(error);
  }
  metadata.set(Keys.encrypted, listing.hasEncryptedHeaders || entries.some(({ unlock }) => unlock) || undefined);
  if (context.metadataOnly) return;

  const unpacker = new RarUnpacker(keys, context);
  // A password that opens nothing is an error. If only some entries stay shut, each of those is a warning.
  const withContent = entries.filter(
    ({ size, isSplit, linkTarget }) => size > 0 && !isSplit && linkTarget === undefined,
  );
  if (context.wantsEmbedded && withContent[0] && withContent.every(({ unlock }) => unlock))
    await unpacker.unlock(withContent[0]);
  const decode = await nameDecoder(
    entries.flatMap(({ name }) => (typeof name === "string" ? [] : [name])),
    context,
    "cp850",
  );
  const out = new EntryWriter(handler, context, entries.length);
  try {
    for (const entry of entries) {
      const { modified, mode, size, linkTarget } = entry;
      const name = (typeof entry.name === "string" ? entry.name : decode(entry.name)).replaceAll("\\", "/");
      if (linkTarget !== undefined) await out.link(name, linkTarget);
      else
        await out.unpacked({ name, modified, mode, size, isEncrypted: entry.unlock !== undefined }, () =>
          unpacker.read(entry),
        );
    }
  } finally {
    await unpacker.close();
  }
};
