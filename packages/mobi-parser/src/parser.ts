import { attempt, Keys, type Metadata, type ParseContext, type Parser, QuernError, WorkCost } from "@quern/core";
import { decode } from "@quern/toolkit/charset";
import { BookHeader } from "./book-header.js";
import { readText } from "./book-text.js";
import { assembleFiles } from "./kf8-files.js";
import { be32, hasTag, PalmDatabase } from "./palm-database.js";

/** Types in the EXTH list. */
const KF8_HEADER = 121;
const UPDATED_TITLE = 503;
const PROPERTIES: readonly (readonly [type: number, key: string])[] = [
  [100, Keys.creator.name],
  [101, Keys.publisher.name],
  [103, Keys.description.name],
  [104, Keys.identifier.name],
  [105, Keys.subject.name],
  [106, Keys.created.name],
  [108, "dc:contributor"],
  [109, Keys.rights.name],
  [112, "dc:source"],
  [113, Keys.identifier.name],
  [524, Keys.language.name],
];
const PICTURES = Object.entries({ jpg: "\xff\xd8\xff", png: "\x89PNG", gif: "GIF8", bmp: "BM" });

export const parseMobi: Parser["parse"] = async (input, handler, metadata, context) => {
  const database = new PalmDatabase(await input.randomAccess(), context);
  const first = new BookHeader(database, 0);
  describe(database, first, metadata);
  if (context.metadataOnly) return;
  if (first.isEncrypted) {
    throw new QuernError(
      "ENCRYPTED",
      "the book is under DRM, which no password opens; ask its seller for an open copy",
    );
  }
  const header = kf8Header(database, first, context) ?? first;
  const text = readText(database, header, context);
  if (hasTag(text, "%MOP")) return context.embed({ source: printReplica(text), isWholeContent: true }, handler);
  if (!header.isMobi) {
    const isHtml = /^\s*<(html|head|body)/i.test(text.toString("latin1", 0, 64));
    return context.include({ source: text, type: isHtml ? "text/html" : "text/plain" }, handler);
  }

  const firstResource = first.field("firstResource") ?? database.count;
  const pictures = findPictures(database, firstResource);
  const files = header.isKf8 && attempt(context, "the index", () => assembleFiles(text, database, header, context));
  const type = `${header.isKf8 ? "application/xhtml+xml" : "text/html"}; charset=${header.charset}`;
  for (const [index, file] of (files || [text]).entries()) {
    context.countWork(WorkCost.part);
    const source = plainHtml(file, pictures, context);
    await attempt(context, `part ${index + 1}`, () => context.include({ source, type }, handler));
  }
  for (const [number, name] of pictures) {
    await context.embed({ name, role: "INLINE", source: () => database.record(firstResource + number - 1) }, handler);
  }
};

function describe(database: PalmDatabase, header: BookHeader, metadata: Metadata): void {
  const texts = (type: number): string[] =>
    (header.extended.get(type) ?? []).map((value) => decode(value, header.charset).trim()).filter(Boolean);
  metadata.set(Keys.title, texts(UPDATED_TITLE)[0] || header.title || database.name || undefined);
  for (const [type, key] of PROPERTIES) metadata.add(key, texts(type));
  if (header.isEncrypted) metadata.set(Keys.encrypted, true);
}

/** A joint file has the book twice, and its KF8 form keeps more of the structure. */
function kf8Header(database: PalmDatabase, first: BookHeader, context: ParseContext): BookHeader | undefined {
  const [pointer] = first.extended.get(KF8_HEADER) ?? [];
  const start = pointer && be32(pointer, 0);
  if (!start || start >= database.count) return undefined;
  const header = attempt(context, "the KF8 book", () => new BookHeader(database, start));
  return header?.isKf8 ? header : undefined;
}

/** Print Replica: after the count of tables and each one's count of sections comes the range of the first, a PDF. */
function printReplica(text: Buffer): Buffer {
  const range = 8 + 4 * be32(text, 4);
  return text.subarray(be32(text, range), be32(text, range) + be32(text, range + 4));
}

/** Names for the pictures among the resources, which the text counts from 1. */
function findPictures(database: PalmDatabase, firstResource: number): Map<number, string> {
  const pictures = new Map<number, string>();
  for (let number = 1; firstResource > 0 && firstResource + number <= database.count; number++) {
    const head = database.record(firstResource + number - 1, 8);
    if (hasTag(head, "BOUNDARY")) break;
    const [extension] = PICTURES.find(([, magic]) => hasTag(head, magic)) ?? [];
    if (extension) pictures.set(number, `image-${number}.${extension}`);
  }
  return pictures;
}

/** Replaces Kindle's own ways to name a picture, to link to an offset and to break a page. */
function plainHtml(file: Buffer, pictures: ReadonlyMap<number, string>, context: ParseContext): Buffer {
  const source = (number: number): string => {
    const name = pictures.get(number);
    return name ? ` src="${context.addressOf(name)}" ` : " ";
  };
  const html = file.toString("latin1").replace(/<(?:img|a|mbp:pagebreak)\b[^<>]*>/gi, (tag) =>
    tag
      .replace(/^<mbp:pagebreak.*/is, "<div></div>")
      .replace(/\shref=(["'])kindle:[^"']*\1/i, "")
      .replace(/\srecindex=["']?(\d+)["']?/i, (_, decimal: string) => source(Number(decimal)))
      .replace(/\ssrc=["']kindle:embed:(\w+)(?:\?[^"']*)?["']/i, (_, digits: string) =>
        source(Number.parseInt(digits, 32)),
      ),
  );
  return Buffer.from(html, "latin1");
}
