import { createInflateRaw } from "node:zlib";
import { inflateWhole } from "@quern/compression/inflate-whole";
import { attempt, Keys, type Metadata, type Parser, QuernError } from "@quern/core";
import { setProperty } from "@quern/properties/properties";
import { readPropertySets } from "@quern/properties/property-set";
import { corrupt, u32At } from "@quern/toolkit/bytes";
import { type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";
import { HangulDocument } from "../hangul-document.js";
import { openDistributedSection } from "./distribution.js";
import { type BinaryItem, readDocInfo } from "./doc-info.js";
import { ParagraphReader } from "./paragraphs.js";
import { recordsOf } from "./records.js";

const FLAGS_AT = 36;
const COMPRESSED = 1 << 0;
const DISTRIBUTED = 1 << 2;
/** A password, DRM, a certificate, and a certificate with DRM. */
const LOCKED = (1 << 1) | (1 << 4) | (1 << 8) | (1 << 10);
/** An OLE object is stored after its size. */
const OBJECT_AT = 4;
const PROPERTIES: Readonly<Record<number, string>> = {
  2: "Title",
  3: "Subject",
  4: "Author",
  5: "Keywords",
  6: "Comments",
  8: "LastAuthor",
  11: "LastPrinted",
  12: "Created",
  13: "LastSaved",
  14: "Pages",
};

export const parseHwp: Parser["parse"] = async (input, handler, metadata, context) => {
  const root = openOle2(await input.randomAccess());
  attempt(context, "document properties", () => readSummary(root, metadata));
  const header = root.stream("FileHeader")?.bytes();
  if (!header) throw corrupt("its FileHeader stream is missing");
  const flags = u32At(header, FLAGS_AT);
  if (flags & LOCKED) {
    metadata.set(Keys.encrypted, true);
    throw new QuernError(
      "ENCRYPTED",
      "it is protected by an HWP password or by DRM, which Quern cannot open; save a copy without",
    );
  }
  if (context.metadataOnly) return;

  const unpack = async (
    bytes: Uint8Array,
    name: string,
    isCompressed = (flags & COMPRESSED) !== 0,
  ): Promise<Uint8Array> => (isCompressed ? inflateWhole(createInflateRaw(), bytes, context, name) : bytes);
  const document = new HangulDocument(handler, context);
  const info = root.stream("DocInfo")?.bytes();
  const items = info ? readDocInfo(await unpack(info, "DocInfo"), document) : [];
  const embed = (item: BinaryItem | undefined): string | undefined => {
    const stream = item && root.storage("BinData")?.stream(item.name);
    if (!item || !stream) return undefined;
    const source = async () =>
      (await unpack(stream.bytes(), item.name, item.isCompressed)).subarray(item.isObject ? OBJECT_AT : 0);
    document.embeds.add(item.name.toUpperCase(), () => ({
      name: item.name,
      role: item.isObject ? "ATTACHMENT" : "INLINE",
      source,
    }));
    return item.name;
  };
  const reader = new ParagraphReader(document, (id) => embed(items[id - 1]));

  const body = root.storage(flags & DISTRIBUTED ? "ViewText" : "BodyText");
  const names = (body?.children ?? []).map(({ name }) => name).filter((name) => /^Section\d+$/.test(name));
  if (names.length === 0) throw corrupt("it has no section of text");
  for (const name of names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
    await attempt(context, name, async () => {
      const stored = body?.stream(name)?.bytes() ?? new Uint8Array(0);
      const bytes = await unpack(flags & DISTRIBUTED ? openDistributedSection(stored) : stored, name);
      for (const record of recordsOf(bytes, context)) await document.write(reader.blocks([record]));
    });
  }
  items.forEach(embed);
  await document.end();
};

function readSummary(root: Ole2Storage, metadata: Metadata): void {
  const bytes = root.stream("\x05HwpSummaryInformation")?.bytes();
  for (const set of bytes ? readPropertySets(bytes) : []) {
    for (const id of set.ids) if (PROPERTIES[id]) setProperty(metadata, PROPERTIES[id], set.value(id));
  }
}
