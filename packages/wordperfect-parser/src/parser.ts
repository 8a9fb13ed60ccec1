import { attempt, Keys, type Parser, QuernError } from "@quern/core";
import { DocumentWriter } from "@quern/flow/document-writer";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { isOle2, openOle2 } from "@quern/toolkit/ole2";
import { type Packet, PacketType, readPackets, readSummary } from "./packets.js";
import { WordPerfectDocument } from "./text-builder.js";
import { Version5Reader } from "./version-5.js";
import { Version6Reader } from "./version-6.js";

const MAGIC = 0x435057ff;
const DOCUMENT = 10;
const MAJOR_VERSION = { 5: 0, 6: 2 };
const CODES_BETWEEN_PAUSES = 16_384;

export const parseWordPerfect: Parser["parse"] = async (input, handler, metadata, context) => {
  // WordPerfect 7 and later may wrap the file in a compound file.
  const file = isOle2(await input.peek(8))
    ? openOle2(await input.randomAccess())
        .stream("PerfectOffice_MAIN")
        ?.bytes()
    : await input.bytes();
  if (!file) throw corrupt("its PerfectOffice_MAIN stream is missing");
  const header = new ByteReader(file, "its header");
  if (header.u32() !== MAGIC)
    throw new QuernError(
      "UNSUPPORTED",
      "it has no header of WordPerfect 5 or later; WordPerfect 4.2 and earlier are not read",
    );
  const [start, product, type, major, minor, key] = [
    header.u32(),
    header.u8(),
    header.u8(),
    header.u8(),
    header.u8(),
    header.u16(),
  ];
  metadata
    .set("wordperfect:ProductType", product)
    .set("wordperfect:FileType", type)
    .set("wordperfect:MajorVersion", major)
    .set("wordperfect:MinorVersion", minor)
    .set("wordperfect:Encrypted", key !== 0);
  if (type !== DOCUMENT || (major !== MAJOR_VERSION[5] && major !== MAJOR_VERSION[6]))
    throw new QuernError(
      "UNSUPPORTED",
      `WordPerfect files of type ${type} and version ${major}, such as those of the Macintosh, are not read`,
    );
  const isOld = major === MAJOR_VERSION[5];
  metadata.set(Keys.contentType, `application/vnd.wordperfect; version=${isOld ? `5.${minor}` : "6.x"}`);
  if (key !== 0) {
    metadata.set(Keys.encrypted, true);
    throw new QuernError(
      "ENCRYPTED",
      "it is protected by a WordPerfect password, which Quern cannot open; save a copy without one",
    );
  }
  const packets =
    (isOld ? undefined : attempt(context, "the prefix", () => readPackets(file))) ?? new Map<number, Packet>();
  const summary = [...packets.values()].find((packet) => packet.type === PacketType.summary);
  if (summary) readSummary(summary, metadata);
  if (context.metadataOnly) return;
  if (start < header.position || start > file.length) throw corrupt("its text does not start within the file");

  const document = new WordPerfectDocument(context);
  const embeds = new EmbedQueue(context);
  const writer = new DocumentWriter(handler, embeds, context);
  const reader = isOld
    ? new Version5Reader(file.subarray(start), document)
    : new Version6Reader(file.subarray(start), packets, document);
  await attempt(context, "the text", async () => {
    while (!reader.isDone) {
      for (let left = CODES_BETWEEN_PAUSES; left > 0 && !reader.isDone; left--) reader.next();
      writer.write(document.margins.take("header").concat(reader.builder.take()));
      await writer.pause();
    }
  });
  let pictureBytes = 0;
  for (const [id, { type: kind, data }] of packets) {
    pictureBytes += kind === PacketType.picture ? data.length : 0;
    // Pictures that together are longer than the file overlap.
    if (kind === PacketType.picture && pictureBytes <= file.length)
      embeds.add(`packet ${id}`, () => ({ role: "INLINE", source: data }));
  }
  await writer.end(
    document.margins
      .take("header")
      .concat(reader.builder.end(), document.notes.take(), document.margins.take("footer")),
  );
};
