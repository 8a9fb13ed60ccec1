import { accessBytes, type Metadata, type RandomAccess } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { oggPages } from "../containers/ogg.js";
import { bigEndian, latin1, littleEndian } from "../fields.js";
import { describePicture, describeSound } from "./describe.js";

/** Two pages of the largest size. */
const TAIL_BYTES = 2 * 65307;
const OPUS_CLOCK = 48000;
const FLAC_MAPPING_BYTES = 9;
const LARGEST_FLAC_HEADERS = 64 * 2 ** 20;

/** The picture's size, and the duration from the last page, for which music-metadata would read every page. */
export function describeOgg(access: RandomAccess, metadata: Metadata): Uint8Array[] {
  for (const { isFirst, stream, body } of oggPages(access)) {
    if (!isFirst) break;
    const header = body.read(0, 48);
    if (latin1(header).startsWith("\x80theora"))
      describePicture(bigEndian(header, 14, 3), bigEndian(header, 17, 3), metadata);
    const clock = clockOf(header);
    if (clock && !metadata.has("xmpDM:duration")) {
      describeSound({ duration: (lastGranule(access, stream) - clock.skipped) / clock.rate }, metadata);
    }
  }
  return [];
}

/** The headers of FLAC in Ogg as a native file, since music-metadata reads only the first page of this kind. */
export function nativeFlacHeaders(access: RandomAccess): RandomAccess {
  const parts: Uint8Array[] = [];
  let flac: number | undefined;
  let size = 0;
  for (const { stream, granule, body } of oggPages(access)) {
    if (flac === undefined && latin1(body.read(0, 5)) === "\x7fFLAC") flac = stream;
    if (stream !== flac) continue;
    if ((granule > 0 && Number.isSafeInteger(granule)) || size > LARGEST_FLAC_HEADERS) break;
    parts.push(body.read(0, body.size));
    size += body.size;
  }
  return accessBytes(Buffer.concat(parts).subarray(FLAC_MAPPING_BYTES));
}

function clockOf(header: Uint8Array): { rate: number; skipped: number } | undefined {
  const magic = latin1(header);
  if (magic.startsWith("\x01vorbis")) return { rate: littleEndian(header, 12, 4), skipped: 0 };
  if (magic.startsWith("OpusHead")) return { rate: OPUS_CLOCK, skipped: littleEndian(header, 10, 2) };
  if (magic.startsWith("\x7fFLAC")) return { rate: bigEndian(header, 27, 3) >> 4, skipped: 0 };
  return magic.startsWith("Speex") ? { rate: littleEndian(header, 36, 4), skipped: 0 } : undefined;
}

function lastGranule(access: RandomAccess, wanted: number): number {
  const tail = asBuffer(access.read(Math.max(0, access.size - TAIL_BYTES), TAIL_BYTES));
  for (let at = tail.lastIndexOf("OggS\0"); at > 0; at = tail.lastIndexOf("OggS\0", at - 1)) {
    const [page] = oggPages(accessBytes(tail), at);
    if (page?.stream === wanted && Number.isSafeInteger(page.granule)) return page.granule;
  }
  return Number.NaN;
}
