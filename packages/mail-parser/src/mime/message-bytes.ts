import { asBuffer } from "@quern/toolkit/bytes";
import { createDecoder, judgeCharset } from "@quern/toolkit/charset";

export const HEAD_BYTES = 4096;
/** A UTF-8 byte-order mark, empty lines before a field, and the line that a mailbox puts before a message. */
const LEAD = /^(?:\xef\xbb\xbf)?(?:\s+(?=[\w-]+: ))?(?:>?From [^\n]*\n)?/;

/** A saved message as it travelled, starting at its first field. */
export function messageBytes(saved: Uint8Array): Buffer {
  const bytes = restorer(saved.subarray(0, HEAD_BYTES))(saved);
  return bytes.subarray(LEAD.exec(bytes.toString("latin1", 0, HEAD_BYTES))?.[0].length);
}

/** For each chunk of a file that starts with `head`, undoes a saving as UTF-16 or with CR alone for line ends. */
export function restorer(head: Uint8Array): (chunk: Uint8Array) => Buffer {
  const charset = head.subarray(0, 8).includes(0) ? judgeCharset(head).charset : "";
  const decoder = /^UTF-(16|32)/.test(charset) ? createDecoder(charset) : undefined;
  const endsLinesWithCr = head.includes(0x0d) && !head.includes(0x0a);
  return (chunk) => {
    const bytes = decoder ? Buffer.from(decoder.write(chunk)) : chunk;
    return asBuffer(endsLinesWithCr ? bytes.map((byte) => (byte === 0x0d ? 0x0a : byte)) : bytes);
  };
}

/** Apple Mail puts the message's length on a line before it, and a property list after it. */
export function emlxMessage(saved: Uint8Array): Uint8Array {
  const bytes = asBuffer(saved);
  const start = /^\d+ *\r?\n/.exec(bytes.toString("latin1", 0, 32))?.[0].length ?? 0;
  // The length is wrong once the line ends have been converted, so the list is looked for instead.
  const trailer = bytes.lastIndexOf("<?xml version");
  return bytes.subarray(start, trailer > 0 && bytes.includes("<plist", trailer) ? trailer : bytes.length);
}
