import type { StreamReader } from "@quern/compression/stream-reader";
import { nextBytes } from "@quern/compression/unpacking";
import { asBuffer } from "@quern/toolkit/bytes";
import { dateOfUnixTime, kindOfMode, LONGEST_LINK } from "./file-mode.js";
import { beforeNul, decodeName } from "./names.js";
import { sequentialParser } from "./sequential.js";

const TRAILER = "TRAILER!!!";
const BINARY_MAGIC = 0o070707;
const LONGEST_NAME = 65536;

interface Header {
  readonly mode: number;
  readonly time: number;
  readonly nameBytes: number;
  readonly size: number;
  /** The name and the data each end on a multiple of this. */
  readonly alignment: number;
}

/** The new ASCII, old ASCII and binary forms, as cpio(5) describes them. */
export const parseCpio = sequentialParser("the cpio archive", async (input, out, context) => {
  for (;;) {
    const start = input.position;
    const { mode, time, nameBytes, size, alignment } = await readHeader(input);
    if (!(nameBytes <= LONGEST_NAME && size >= 0)) throw input.damaged("a header is unreadable");
    const padded = (position: number): number => start + Math.ceil((position - start) / alignment) * alignment;
    const name = await decodeName(beforeNul(await input.take(nameBytes)), context);
    if (name === TRAILER) {
      if (!(await input.skipZeros())) return;
      // Linux starts from several archives end to end, of which the later may be compressed.
      if (await input.startsWith("07070")) continue;
      return out.file({ name: undefined, source: () => input.stream() });
    }
    await input.skipTo(padded(input.position));
    const end = padded(input.position + size);
    const kind = kindOfMode(mode);
    if (kind === "link" && size <= LONGEST_LINK)
      await out.link(name, await decodeName(await input.take(size), context));
    else if (kind !== "other")
      await out.file({ name, modified: dateOfUnixTime(time), source: () => nextBytes(input, size) });
    if (!(await input.skipTo(end))) throw input.cutShort();
  }
});

async function readHeader(input: StreamReader): Promise<Header> {
  if (await input.startsWith("070707")) {
    const octal = fields(await input.take(76), 8);
    return { mode: octal(18, 6), time: octal(48, 11), nameBytes: octal(59, 6), size: octal(65, 11), alignment: 1 };
  }
  if (await input.startsWith("07070")) {
    const hex = fields(await input.take(110), 16);
    return { mode: hex(14, 8), time: hex(46, 8), nameBytes: hex(94, 8), size: hex(54, 8), alignment: 4 };
  }
  const header = asBuffer(await input.take(26));
  const isLittle = header.readUInt16LE(0) === BINARY_MAGIC;
  const word = (at: number): number => (isLittle ? header.readUInt16LE(at) : header.readUInt16BE(at));
  if (word(0) !== BINARY_MAGIC) throw input.damaged("a header is unreadable");
  const long = (at: number): number => word(at) * 65536 + word(at + 2);
  return { mode: word(6), time: long(16), nameBytes: word(20), size: long(22), alignment: 2 };
}

function fields(header: Uint8Array, radix: number): (at: number, length: number) => number {
  const text = asBuffer(header).toString("latin1").replaceAll("-", "?");
  return (at, length) => Number.parseInt(text.slice(at, at + length), radix);
}
