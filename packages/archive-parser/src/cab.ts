import { Cabinet } from "@quern/compression/cab";
import type { Parser } from "@quern/core";
import { EntryWriter } from "./entry-writer.js";
import { nameDecoder } from "./names.js";

export const parseCab: Parser["parse"] = async (input, handler, _metadata, context) => {
  if (context.metadataOnly) return;
  const cabinet = new Cabinet(await input.randomAccess(), context);
  if (cabinet.damage) context.warn("CORRUPT", cabinet.damage);
  const members = cabinet.members.toSorted((a, b) => a.folder - b.folder || a.offset - b.offset);
  const decode = await nameDecoder(
    members.map(({ rawName }) => rawName),
    context,
  );
  const out = new EntryWriter(handler, context, members.length);
  for (const member of members) {
    const name = decode(member.rawName).replaceAll("\\", "/");
    await out.file({ name, modified: member.modified, source: () => cabinet.source(member) });
  }
};
