import { asBuffer } from "@quern/toolkit/bytes";
import { beforeNul } from "./names.js";
import { sequentialParser } from "./sequential.js";

const LEAD_BYTES = 96;
const HEADER_MAGIC = "\x8e\xad\xe8\x01";
const HEADER_BYTES = 16;
const INDEX_ENTRY_BYTES = 16;

/** An RPM package is a lead, a signature, a header and then a compressed cpio archive, which is handed on. */
export const parseRpm = sequentialParser("the RPM package", async (input, out) => {
  const lead = await input.take(LEAD_BYTES);
  const name = asBuffer(beforeNul(lead.subarray(10, 76))).toString() || "payload";
  for (const alignment of [8, 1]) {
    if (!(await input.startsWith(HEADER_MAGIC))) throw input.damaged("a header is missing");
    const header = asBuffer(await input.take(HEADER_BYTES));
    const length = header.readUInt32BE(8) * INDEX_ENTRY_BYTES + header.readUInt32BE(12);
    if (!(await input.skipTo(input.position + Math.ceil(length / alignment) * alignment))) throw input.cutShort();
  }
  await out.file({ name: `${name}.cpio`, source: () => input.stream() });
});
