import { corrupt, u32At } from "@quern/toolkit/bytes";

const HEADER_BYTES = 16;
const COMPRESSED = 0x75465a4c;
const UNCOMPRESSED = 0x414c454d;
const WINDOW = 4096;
/** A control byte and eight references of two bytes give at most 8 × 17 bytes. */
const GREATEST_RATIO = 8;
/** What the dictionary holds at the start, by [MS-OXRTFCP] 2.1.2.1. */
const PRELUDE = Buffer.from(
  "{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss \\fmodern \\fscript \\fdecor " +
    "MS Sans SerifSymbolArialTimes New RomanCourier{\\colortbl\\red0\\green0\\blue0\r\n\\par " +
    "\\pard\\plain\\f0\\fs20\\b\\i\\u\\tab\\tx",
);

/** [MS-OXRTFCP]. Data that is cut short gives as much as it holds. */
export function decompressRtf(data: Uint8Array): Uint8Array {
  const size = u32At(data, 4);
  const method = u32At(data, 8);
  if (method === UNCOMPRESSED) return data.subarray(HEADER_BYTES, HEADER_BYTES + size);
  if (method !== COMPRESSED) throw corrupt("the RTF body is compressed in an unknown way");

  // The prelude stands before the output, so that a reference is a plain distance back.
  const output = new Uint8Array(PRELUDE.length + Math.min(size, data.length * GREATEST_RATIO));
  output.set(PRELUDE);
  let length = PRELUDE.length;
  let flags = 1;
  for (let at = HEADER_BYTES; at < data.length && length < output.length; flags >>= 1) {
    if (flags === 1) flags = (data[at++] as number) | 0x100;
    if (!(flags & 1)) {
      output[length++] = data[at++] as number;
      continue;
    }
    const reference = ((data[at] as number) << 8) | (data[at + 1] as number);
    at += 2;
    const distance = (length - (reference >> 4)) & (WINDOW - 1);
    if (distance === 0) break;
    for (let count = (reference & 0xf) + 2; count > 0; count--, length++)
      output[length] = output[length - distance] ?? 0;
  }
  return output.subarray(PRELUDE.length, length);
}
