import type { MediaTypeDefinition, Signature } from "@quern/core";

const ZIP = "application/zip";
const JAR = "application/java-archive";

const starts = (...magics: string[]): Signature[] => magics.map((bytes) => ({ bytes }));

/** ZIP archives that give their type in an entry named `mimetype`, and are read as archives. */
export const SELF_NAMING_TYPES: readonly MediaTypeDefinition[] = [
  { type: "application/vnd.etsi.asic-e+zip", parent: ZIP, extensions: ["asice", "sce", "bdoc"] },
  { type: "application/vnd.etsi.asic-s+zip", parent: ZIP, extensions: ["asics", "scs"] },
  { type: "application/vnd.adobe.air-application-installer-package+zip", parent: ZIP, extensions: ["air"] },
  { type: "application/vnd.recordare.musicxml", parent: ZIP, extensions: ["mxl"] },
  { type: "application/x-krita", parent: ZIP, extensions: ["kra"] },
  { type: "image/openraster", parent: ZIP, extensions: ["ora"] },
];

/** Types without a signature here need more than fixed bytes: see `archiveDetector`. */
export const ARCHIVE_TYPES: readonly MediaTypeDefinition[] = [
  { type: ZIP, extensions: ["zip", "zipx"], signatures: starts("PK\x03\x04", "PK\x05\x06", "PK\x07\x08", "PK00PK") },
  { type: JAR, aliases: ["application/x-java-archive"], parent: ZIP, extensions: ["jar"] },
  { type: "application/x-tika-java-web-archive", parent: JAR, extensions: ["war"] },
  { type: "application/x-tika-java-enterprise-archive", parent: JAR, extensions: ["ear"] },
  { type: "application/vnd.android.package-archive", parent: JAR, extensions: ["apk"] },
  { type: "application/x-itunes-ipa", parent: ZIP, extensions: ["ipa"] },
  { type: "application/x-xpinstall", parent: ZIP, extensions: ["xpi"] },
  { type: "application/vnd.google-earth.kmz", parent: ZIP, extensions: ["kmz"] },
  { type: "application/vnd.openofficeorg.extension", parent: ZIP, extensions: ["oxt"] },
  { type: "model/3mf", parent: ZIP, extensions: ["3mf"] },
  { type: "application/x-xliff+zip", parent: ZIP, extensions: ["xlz"] },
  { type: "application/x-vnd.datapackage+zip", parent: ZIP },
  { type: "application/x-wacz", parent: "application/x-vnd.datapackage+zip", extensions: ["wacz"] },
  { type: "application/x-xmind", parent: ZIP, extensions: ["xmind"] },
  ...SELF_NAMING_TYPES,
  { type: "application/vnd.comicbook+zip", extensions: ["cbz"] },

  { type: "application/x-tar", aliases: ["application/x-ustar"], extensions: ["tar"] },
  { type: "application/x-gtar", parent: "application/x-tar", extensions: ["gtar"] },
  { type: "application/x-7z-compressed", extensions: ["7z"], signatures: starts("7z\xbc\xaf\x27\x1c") },
  {
    type: "application/x-rar-compressed",
    aliases: ["application/vnd.rar", "application/x-rar"],
    extensions: ["rar"],
    signatures: starts("Rar!\x1a\x07"),
  },
  { type: "application/vnd.ms-cab-compressed", extensions: ["cab"], signatures: starts("MSCF\0\0\0\0") },
  {
    type: "application/x-archive",
    aliases: ["application/x-unix-archive"],
    extensions: ["ar", "a"],
    signatures: starts("!<arch>\n"),
  },
  {
    type: "application/x-debian-package",
    aliases: ["application/x-deb", "application/vnd.debian.binary-package"],
    parent: "application/x-archive",
    extensions: ["deb", "udeb"],
    signatures: starts("!<arch>\ndebian-binary"),
  },
  { type: "application/x-cpio", extensions: ["cpio"] },
  {
    type: "application/x-rpm",
    aliases: ["application/x-redhat-package-manager"],
    extensions: ["rpm"],
    signatures: starts("\xed\xab\xee\xdb"),
  },

  {
    type: "application/gzip",
    aliases: ["application/x-gzip"],
    extensions: ["gz", "tgz"],
    signatures: starts("\x1f\x8b\x08"),
  },
  { type: "application/zlib", aliases: ["application/x-deflate"], extensions: ["zlib"] },
  { type: "application/x-brotli", extensions: ["br", "brotli"] },
  { type: "application/x-bzip2", extensions: ["bz2", "tbz2", "tbz"] },
  { type: "application/x-xz", extensions: ["xz", "txz"], signatures: starts("\xfd7zXZ\0") },
  { type: "application/x-lzma", extensions: ["lzma"] },
  { type: "application/x-lzip", aliases: ["application/lzip"], extensions: ["lz"], signatures: starts("LZIP\x01") },
  { type: "application/zstd", extensions: ["zst", "zstd", "tzst"], signatures: starts("\x28\xb5\x2f\xfd") },
  { type: "application/x-lz4", extensions: ["lz4"], signatures: starts("\x04\x22\x4d\x18", "\x02\x21\x4c\x18") },
  {
    type: "application/x-snappy",
    aliases: ["application/x-snappy-framed"],
    extensions: ["sz"],
    signatures: starts("\xff\x06\0\0sNaPpY"),
  },
  { type: "application/x-compress", extensions: ["z"], signatures: starts("\x1f\x9d") },
];
