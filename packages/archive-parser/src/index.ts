import { lazyParser, type Parser, type Plugin } from "@quern/core";
import type { DecoderName } from "./codecs/by-name.js";
import { archiveDetector } from "./detect/detector.js";
import { ARCHIVE_TYPES } from "./media-types.js";
import { ARCHIVE_OPTIONS, type ArchiveOptions } from "./options.js";

export type { ArchiveOptions };

declare module "@quern/core" {
  interface ParseOptions {
    archive?: ArchiveOptions | undefined;
  }
}

function parser(name: string, type: string, load: () => Promise<Parser["parse"]>): Parser {
  return lazyParser({ name, types: [type], load });
}

function compressor(name: DecoderName, type: string): Parser {
  return parser(name, type, async () => (await import("./compressed.js")).compressedParser(name));
}

const parseRarOnRequest: Parser["parse"] = async (input, handler, metadata, context) => {
  if (context.options.archive?.rar) await (await import("./rar/parser.js")).parseRar(input, handler, metadata, context);
  else
    context.warn("NO_PARSER", "RAR archives are read only on request; set the option archive.rar to true", undefined, {
      needs: "archive.rar",
    });
};

export const archivePlugin: Plugin = {
  options: { archive: ARCHIVE_OPTIONS },
  mediaTypes: ARCHIVE_TYPES,
  detectors: [archiveDetector],
  parsers: [
    parser("zip", "application/zip", async () => (await import("./zip/parser.js")).parseZip),
    parser("tar", "application/x-tar", async () => (await import("./tar/parser.js")).parseTar),
    parser("7z", "application/x-7z-compressed", async () => (await import("./seven-zip/parser.js")).parseSevenZip),
    { name: "rar", types: ["application/x-rar-compressed"], parse: parseRarOnRequest },
    parser("cab", "application/vnd.ms-cab-compressed", async () => (await import("./cab.js")).parseCab),
    parser("ar", "application/x-archive", async () => (await import("./ar.js")).parseAr),
    parser("cpio", "application/x-cpio", async () => (await import("./cpio.js")).parseCpio),
    parser("rpm", "application/x-rpm", async () => (await import("./rpm.js")).parseRpm),
    compressor("gzip", "application/gzip"),
    compressor("zlib", "application/zlib"),
    compressor("brotli", "application/x-brotli"),
    compressor("bzip2", "application/x-bzip2"),
    compressor("xz", "application/x-xz"),
    compressor("lzma", "application/x-lzma"),
    compressor("lzip", "application/x-lzip"),
    compressor("zstd", "application/zstd"),
    compressor("lz4", "application/x-lz4"),
    compressor("snappy", "application/x-snappy"),
    compressor("compress", "application/x-compress"),
  ],
};
