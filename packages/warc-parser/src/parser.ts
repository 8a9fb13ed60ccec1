import { decodeGzip } from "@quern/compression/gzip";
import { decodeChunks, StreamReader } from "@quern/compression/stream-reader";
import { counted, nextBytes } from "@quern/compression/unpacking";
import { attempt, type ContentHandler, Keys, Metadata, type ParseContext, type Parser, WorkCost } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { type Fields, readFields, readLine, valuesOf } from "./fields.js";
import { decodeBody } from "./http-body.js";
import { type ArchiveRecord, readRecords } from "./records.js";

/** A conversion is a page in another form, such as the plain text in a WET file. */
const KINDS_WITH_CONTENT: ReadonlySet<string> = new Set(["response", "resource", "conversion"]);
const STATUS_LINE = /^HTTP\/[\d.]+ +(\d{3}) *(.*)/;

/** WARC (ISO 28500) and its forerunner ARC, read in one pass. */
export const parseWebArchive: Parser["parse"] = async (input, handler, metadata, context) => {
  const isGzipped = (await input.peek(1))[0] === 0x1f;
  const chunks = isGzipped
    ? counted(decodeChunks(input.chunks(), "the gzip data", decodeGzip), context)
    : input.chunks();
  const archive = new StreamReader(chunks, "the web archive");
  let [records, documents] = [0, 0];
  try {
    for await (const record of readRecords(archive, context)) {
      context.countWork(WorkCost.part);
      if (records++ === 0) await describe(record, archive, metadata);
      if (!context.wantsEmbedded) return;
      if (record.kind === "continuation") {
        context.warn("UNSUPPORTED", "the later segments of a split record are not joined to it", record.address);
      }
      if (!KINDS_WITH_CONTENT.has(record.kind)) continue;
      documents++;
      const block = await openBlock(record, archive);
      await attempt(context, record.address, () => embedRecord(record, block, handler, context));
      await handler.drain?.();
    }
  } catch (error) {
    if (records === 0) throw error;
    context.recover(error);
  } finally {
    await archive.close();
  }
  if (records === 0) throw corrupt("the web archive has no record that can be read");
  if (documents === 0) context.warn("UNSUPPORTED", "it has no responses, only requests, revisits or metadata");
};

/** One response with its header, as `curl --include` saves it. */
export const parseHttpResponse: Parser["parse"] = async (input, handler, metadata, context) => {
  const message = new StreamReader(input.chunks(), "the response");
  try {
    const fields = await readResponseHeader(message, metadata, "http:");
    if (!context.wantsEmbedded || !(await message.fill(1))) return;
    const source = () => decodeBody(message, fields, context, undefined);
    await context.embed({ source, type: valuesOf(fields, "content-type").at(-1), isWholeContent: true }, handler);
  } finally {
    await message.close();
  }
};

/** The first record says who made the archive, and when. */
async function describe(record: ArchiveRecord, archive: StreamReader, metadata: Metadata): Promise<void> {
  metadata.set(Keys.created, valuesOf(record.fields, "warc-date")[0]);
  if (record.kind !== "warcinfo") return;
  for (const [name, value] of await readFields(await openBlock(record, archive))) metadata.add(`warc:${name}`, value);
}

async function openBlock(record: ArchiveRecord, archive: StreamReader): Promise<StreamReader> {
  const bytes = await nextBytes(archive, record.length);
  return new StreamReader(bytes instanceof Uint8Array ? [bytes] : bytes, "the record");
}

async function embedRecord(
  record: ArchiveRecord,
  block: StreamReader,
  handler: ContentHandler,
  context: ParseContext,
): Promise<void> {
  const { address } = record;
  const metadata = new Metadata();
  for (const [name, value] of record.fields) metadata.add(`warc:${name}`, value);
  metadata.set("warc:WARC-Target-URI", address).set("Content-Location", address);
  const isHttp = record.kind === "response" && (await block.startsWith("HTTP/"));
  const fields = isHttp ? await readResponseHeader(block, metadata, "warc:http:") : [];
  // A redirection, or the answer that a page has not changed.
  if (!(await block.fill(1))) return;
  const type = isHttp ? valuesOf(fields, "content-type").at(-1) : record.type;
  const source = () => decodeBody(block, fields, context, address);
  await context.embed({ name: address, type, metadata, source }, handler);
}

/** Passes over interim responses, such as 100 Continue. */
async function readResponseHeader(message: StreamReader, metadata: Metadata, prefix: string): Promise<Fields> {
  for (;;) {
    const [, status, reason] = STATUS_LINE.exec((await readLine(message)) ?? "") ?? [];
    const fields = await readFields(message);
    if (status?.startsWith("1") && (await message.startsWith("HTTP/"))) continue;
    metadata.set(`${prefix}status`, status).set(`${prefix}status:reason`, reason || undefined);
    for (const [name, value] of fields) metadata.add(prefix + name, value);
    return fields;
  }
}
