import type { Decoder } from "@quern/compression/stream-reader";

/** Loads the decoder of each format that is complete in itself, whether it is a file or a method of an archive. */
export const DECODERS = {
  stored: async () => (input) => input.stream(),
  deflate: async () => (await import("@quern/compression/node-zlib")).inflateRaw,
  deflate64: async () => (await import("./deflate64.js")).inflate64,
  gzip: async () => (await import("@quern/compression/gzip")).decodeGzip,
  zlib: async () => (await import("@quern/compression/node-zlib")).decodeZlib,
  brotli: async () => (await import("@quern/compression/node-zlib")).decodeBrotli,
  bzip2: async () => (await import("./bzip2.js")).decodeBzip2,
  xz: async () => (await import("./xz.js")).decodeXz,
  lzma: async () => (await import("./lzma/lzma.js")).decodeLzmaFile,
  lzip: async () => (await import("./lzma/lzma.js")).decodeLzip,
  zstd: async () => (await import("@quern/compression/zstd/frames")).decodeZstd,
  lz4: async () => (await import("@quern/compression/lz4")).decodeLz4,
  snappy: async () => (await import("./snappy.js")).decodeSnappy,
  compress: async () => (await import("./compress.js")).decodeCompress,
} satisfies Record<string, () => Promise<Decoder>>;

export type DecoderName = keyof typeof DECODERS;
