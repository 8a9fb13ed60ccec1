import { accessRange, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { bigEndian, blockOf, latin1, splitAtNul } from "../fields.js";
import { type UnpackContext, unpack } from "../unpack.js";

export const XMP_KEYWORD = "XML:com.adobe.xmp";
export const LONGEST_KEYWORD = 79;

const SIGNATURE_BYTES = 8;
const EMPTY_ZLIB_BYTES = 11;

/** The keywords of text chunks that have keys of their own, in lower case (PNG, 11.3.3.1). */
export const KEYWORD_KEYS: ReadonlyMap<string, string> = new Map([
  ["title", "dc:title"],
  ["author", "dc:creator"],
  ["description", "dc:description"],
  ["copyright", "dc:rights"],
  ["software", "tiff:Software"],
  ["comment", "w:Comments"],
]);

export interface PngChunk {
  readonly type: string;
  /** In the file, from its length to its checksum. */
  readonly start: number;
  readonly end: number;
  readonly body: RandomAccess;
}

/** What a chunk says: a block of another format, or text under a keyword. */
export interface PngTag {
  readonly kind: "exif" | "xmp" | "iptc" | "text";
  readonly keyword: string;
  readonly bytes: Uint8Array;
  /** Whether it could not be unpacked. */
  readonly isLost?: boolean;
}

/** Text and Exif may follow the pixels, so every chunk's header is read. */
export function* pngChunks(access: RandomAccess): Generator<PngChunk> {
  for (let start = SIGNATURE_BYTES; start + 8 <= access.size; ) {
    const header = access.read(start, 8);
    const type = latin1(header.subarray(4));
    const size = bigEndian(header, 0, 4);
    if (type === "IEND") return;
    if (!/^[a-z]{4}$/i.test(type)) break;
    yield { type, start, end: start + 12 + size, body: accessRange(access, start + 8, size) };
    start += 12 + size;
  }
  throw corrupt("the image is cut short or damaged");
}

export function tagOf({ type, body }: PngChunk, context: UnpackContext): PngTag | undefined {
  if (type === "eXIf") return { kind: "exif", keyword: "", bytes: blockOf(body) };
  if (!/^(tE|zT|iT)Xt$/.test(type)) return undefined;
  const [name, rest] = splitAtNul(blockOf(body));
  const keyword = latin1(name.subarray(0, LONGEST_KEYWORD));
  // iTXt has two flags, a language and a translated keyword before its text.
  const stored =
    type === "tEXt" ? rest : type === "zTXt" ? rest.subarray(1) : splitAtNul(splitAtNul(rest.subarray(2))[1])[1];
  const bytes =
    type === "zTXt" || (type === "iTXt" && rest[0] === 1) ? unpack("zlib", stored, keyword, context) : stored;
  const isLost = bytes.length === 0 && stored.length > EMPTY_ZLIB_BYTES;
  const profile = /^Raw profile type (\w+)/.exec(keyword)?.[1]?.toLowerCase();
  if (!profile) return { kind: keyword === XMP_KEYWORD ? "xmp" : "text", keyword, bytes, isLost };

  // ImageMagick and GIMP store other formats' blocks as a name, a length and lines of hex.
  const block = Buffer.from(hexDigits(bytes), "hex");
  const kind = profile === "8bim" ? "iptc" : profile === "app1" && block.includes("Exif\0") ? "exif" : profile;
  return kind === "exif" || kind === "xmp" || kind === "iptc" ? { kind, keyword, bytes: block, isLost } : undefined;
}

function hexDigits(profile: Uint8Array): string {
  const start = /^\s*\S+\s+\S+/.exec(latin1(profile.subarray(0, 256)))?.[0].length ?? profile.length;
  const digits = new Uint8Array(profile.length - start);
  let length = 0;
  for (let at = start; at < profile.length; at++)
    if ((profile[at] as number) > 0x20) digits[length++] = profile[at] as number;
  return latin1(digits.subarray(0, length));
}
