import { accessBytes, type DocumentInput } from "@quern/core";
import { typeOfFrames } from "../containers/mpeg-frames.js";
import { CODECS, oggPages } from "../containers/ogg.js";
import { latin1 } from "../fields.js";
import { id3TagBytes } from "../id3/header.js";

const HEAD_BYTES = 8192;
const MAX_ID3_TAGS = 4;
const AFTER_ID3: ReadonlyMap<string, string> = new Map([
  ["fLaC", "audio/x-flac"],
  ["MAC ", "audio/ape"],
  ["ADIF", "audio/x-aac"],
]);

/** ISO base media brands, from the particular to the general. */
const BRANDS: readonly (readonly [RegExp, string])[] = [
  [/^avi[fs]/, "image/avif"],
  [/^he[iv][cxms]/, "image/heic"],
  [/^(mif|msf)1/, "image/heif"],
  [/^crx /, "image/x-canon-cr3"],
  [/^[MF]4[ABP] /, "audio/mp4"],
  [/^M4V/, "video/x-m4v"],
  [/^qt {2}/, "video/quicktime"],
  [/^3g2/, "video/3gpp2"],
  [/^3g/, "video/3gpp"],
];

const ASF_VIDEO_STREAM = "\xc0\xef\x19\xbc\x4d\x5b\xcf\x11";
const ASF_AUDIO_STREAM = "\x40\x9e\x69\xf8\x4d\x5b\xcf\x11";
const WINDOWS_MEDIA_VIDEO = /WMV[1-3AP]|WVC1|WVP2|MSS[12]/;
const LARGEST_ASF_HEADER = 2 ** 20;

export async function isoMediaType(input: DocumentInput): Promise<string> {
  const head = Buffer.from(await input.peek(256));
  const [major = "", , ...compatible] = head.toString("latin1", 8, head.readUInt32BE(0)).match(/.{4}/gs) ?? [];
  // The general HEIF brand leaves the codec to the compatible ones.
  const brands = /^(mif|msf)1/.test(major) ? [major, ...compatible] : [major];
  return BRANDS.find(([pattern]) => brands.some((brand) => pattern.test(brand)))?.[1] ?? "video/mp4";
}

export async function oggType(input: DocumentInput): Promise<string> {
  const starts = [...oggPages(accessBytes(await input.peek(HEAD_BYTES)))].filter(({ isFirst }) => isFirst);
  const heads = starts.map(({ body }) => latin1(body.read(0, 16)));
  return CODECS.find(({ magic }) => heads.some((head) => head.startsWith(magic)))?.type ?? "application/ogg";
}

export async function asfType(input: DocumentInput): Promise<string> {
  const size = Buffer.concat([await input.peek(20)], 20).readUInt32LE(16);
  const header = latin1(await input.peek(Math.min(size, LARGEST_ASF_HEADER)));
  if (header.includes(ASF_VIDEO_STREAM)) return WINDOWS_MEDIA_VIDEO.test(header) ? "video/x-ms-wmv" : "video/x-ms-asf";
  return header.includes(ASF_AUDIO_STREAM) ? "audio/x-ms-wma" : "video/x-ms-asf";
}

/** Taggers put ID3v2 in front of other formats too. */
export async function typeAfterId3(input: DocumentInput): Promise<string> {
  const file = await input.randomAccess();
  let start = 0;
  // A tagger that does not know the first tag's version puts another before it.
  for (let tags = 0; tags < MAX_ID3_TAGS && latin1(file.read(start, 3)) === "ID3"; tags++) {
    start += id3TagBytes(file.read(start, 10));
  }
  const after = file.read(start, 2 * HEAD_BYTES);
  const magic = latin1(after.subarray(0, 4));
  return AFTER_ID3.get(magic) ?? typeOfDolbyFrame(after) ?? typeOfFrames(after) ?? "audio/mpeg";
}

export async function dolbyType(input: DocumentInput): Promise<string | undefined> {
  return typeOfDolbyFrame(await input.peek(6));
}

/** ATSC A/52, 5.4.2.1 and E.2.3.1.6: both start with one sync word, and the bit stream identification tells them apart. */
function typeOfDolbyFrame(head: Uint8Array): string | undefined {
  if (head.length < 6 || head[0] !== 0x0b || head[1] !== 0x77) return undefined;
  const identification = (head[5] as number) >> 3;
  return identification <= 10 ? "audio/ac3" : identification <= 16 ? "audio/eac3" : undefined;
}

/** Also for a file that starts in the middle of a frame, as a recording of a stream does. */
export async function mpegAudioType(input: DocumentInput): Promise<string | undefined> {
  return typeOfFrames(await input.peek(2 * HEAD_BYTES));
}
