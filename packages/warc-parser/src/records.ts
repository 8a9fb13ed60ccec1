import type { StreamReader } from "@quern/compression/stream-reader";
import { type ParseContext, WorkCost } from "@quern/core";
import { type Fields, readFields, readLine, valuesOf } from "./fields.js";

const WARC_VERSION = /^WARC\/[01]\.\d+$/;
/** Address, IP address, time and type; in version 2 five more fields; and the length. Old addresses may hold spaces. */
const ARC_HEADER = /^([a-z][\w+.-]{0,30}:.*?) (\S{1,45}) (\d{12,16}) (\S*)(?: .*)? (\d+)$/i;

/** A record whose header has been read. Its block comes next in the input. */
export interface ArchiveRecord {
  /** ISO 28500, 5.5: `response`, `resource`, `warcinfo` and so on. */
  readonly kind: string;
  readonly address: string | undefined;
  readonly type: string | undefined;
  readonly fields: Fields;
  readonly length: number;
}

/** The records of a WARC or ARC file. After damage it goes on at the next line that starts a record. */
export async function* readRecords(input: StreamReader, context: ParseContext): AsyncGenerator<ArchiveRecord> {
  const isArc = await input.startsWith("filedesc:");
  let isLost = false;
  for (let line = await readLine(input); line !== undefined; line = await readLine(input)) {
    context.countWork(WorkCost.item);
    if (line === "") continue;
    const fields = isArc ? arcFields(line) : WARC_VERSION.test(line) ? await readFields(input) : undefined;
    const record = fields && recordOf(fields);
    if (!record) {
      if (!isLost) context.warn("CORRUPT", "bytes that are no record were passed over", `byte ${input.position}`);
      isLost = true;
      continue;
    }
    isLost = false;
    const end = input.position + record.length;
    yield record;
    if (!(await input.skipTo(end))) throw input.cutShort();
  }
}

function recordOf(fields: Fields): ArchiveRecord | undefined {
  const [length = ""] = valuesOf(fields, "content-length");
  if (!/^\d{1,15}$/.test(length)) return undefined;
  return {
    kind: valuesOf(fields, "warc-type")[0]?.toLowerCase() ?? "",
    // The grammar of WARC 1.0 puts the address in angle brackets, and few writers but wget follow it.
    address: valuesOf(fields, "warc-target-uri")[0]?.replace(/^<(.*)>$/, "$1"),
    type: valuesOf(fields, "content-type")[0],
    fields,
    length: Number(length),
  };
}

/** An ARC header line as the WARC fields that mean the same. */
function arcFields(line: string): Fields | undefined {
  const [, address = "", ip = "", time = "", type = "", length] = (/ \d+$/.test(line) && ARC_HEADER.exec(line)) || [];
  if (length === undefined) return undefined;
  return [
    ["WARC-Type", address.startsWith("filedesc:") ? "metadata" : "response"],
    ["WARC-Target-URI", address],
    ["WARC-IP-Address", ip],
    ["WARC-Date", time.padEnd(14, "0").replace(/^(....)(..)(..)(..)(..)(..).*/, "$1-$2-$3T$4:$5:$6Z")],
    ["Content-Type", type],
    ["Content-Length", length],
  ];
}
