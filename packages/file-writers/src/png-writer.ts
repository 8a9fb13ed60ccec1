import { crc32 } from "node:zlib";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
export const ColorType = { gray: 0, rgb: 2, indexed: 3 } as const;

export function pngChunk(type: string, ...parts: readonly Uint8Array[]): Uint8Array {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...parts, Buffer.alloc(4)]);
  bytes.writeUInt32BE(bytes.length - 12);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A whole file, with `chunks` between its header and its end. */
export function pngFile(
  { width, height, bits, colorType }: Readonly<Record<"width" | "height" | "bits" | "colorType", number>>,
  chunks: readonly Uint8Array[],
): Uint8Array {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set([bits, colorType], 8);
  return Buffer.concat([SIGNATURE, pngChunk("IHDR", header), ...chunks, pngChunk("IEND")]);
}
