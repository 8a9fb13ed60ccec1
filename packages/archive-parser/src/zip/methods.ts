import type { Decoder } from "@quern/compression/stream-reader";
import { QuernError } from "@quern/core";
import type { ZipEntry } from "@quern/toolkit/zip";
import { DECODERS, type DecoderName } from "../codecs/by-name.js";

/** APPNOTE 4.4.5. */
const METHODS: Readonly<Record<number, DecoderName>> = {
  0: "stored",
  8: "deflate",
  9: "deflate64",
  12: "bzip2",
  20: "zstd",
  93: "zstd",
  95: "xz",
};
const UNREAD_METHODS: Readonly<Record<number, string>> = { 1: "Shrink", 96: "WinZip JPEG", 97: "WavPack", 98: "PPMd" };
const IMPLODE = 6;
const IMPLODE_LARGE_WINDOW = 2;
const IMPLODE_LITERAL_TREE = 4;
const LZMA = 14;
const LZMA_VERSION_BYTES = 4;

export async function decoderFor(method: number, { flags, size }: ZipEntry): Promise<Decoder> {
  const name = METHODS[method];
  if (name) return DECODERS[name]();
  if (method === IMPLODE) {
    const { explode } = await import("../codecs/implode.js");
    return (input) => explode(input, size, (flags & IMPLODE_LARGE_WINDOW) !== 0, (flags & IMPLODE_LITERAL_TREE) !== 0);
  }
  if (method === LZMA) {
    const { decodeLzma } = await import("../codecs/lzma/lzma.js");
    return async function* (input) {
      await input.take(LZMA_VERSION_BYTES);
      yield* decodeLzma(input, Uint8Array.from(await input.take(5)), size);
    };
  }
  const unread = UNREAD_METHODS[method] ?? `method ${method}`;
  throw new QuernError("UNSUPPORTED", `it is packed with ${unread}; pack it again with deflate`);
}
