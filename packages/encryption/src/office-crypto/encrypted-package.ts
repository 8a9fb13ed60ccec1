import { accessRange, QuernError, type RandomAccess } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { unlockAgile } from "./agile.js";
import { unlockStandard } from "./standard.js";

type SegmentDecrypter = (data: Uint8Array, index: number) => Uint8Array;

const SIZE_FIELD_BYTES = 8;
const SEGMENT_BYTES = 4096;
const LARGEST_BLOCK_BYTES = 16;

/**
 * The ZIP file inside an EncryptedPackage stream ([MS-OFFCRYPTO] 2.3.4.4), or undefined if the password is wrong.
 * Only the segments that are read get decrypted.
 */
export function decryptPackage(
  info: Uint8Array,
  stream: RandomAccess,
  password: string,
  check?: (rounds: number) => void,
): RandomAccess | undefined {
  const decrypt = unlock(info, password, check);
  if (!decrypt) return undefined;
  const declared = new ByteReader(stream.read(0, SIZE_FIELD_BYTES), "the encrypted package").u64();
  const body = accessRange(stream, SIZE_FIELD_BYTES, stream.size);
  const read = (offset: number, length: number): Uint8Array => {
    if (length <= 0) return new Uint8Array(0);
    const segments: Uint8Array[] = [];
    for (let index = Math.floor(offset / SEGMENT_BYTES); index * SEGMENT_BYTES < offset + length; index++) {
      segments.push(decrypt(body.read(index * SEGMENT_BYTES, SEGMENT_BYTES), index));
    }
    const start = offset % SEGMENT_BYTES;
    return Buffer.concat(segments).subarray(start, start + length);
  };
  const size = declared <= body.size ? declared : body.size - (body.size % LARGEST_BLOCK_BYTES);
  return accessRange({ size, read }, 0, size);
}

function unlock(info: Uint8Array, password: string, check?: (rounds: number) => void): SegmentDecrypter | undefined {
  const reader = new ByteReader(info, "the encryption header");
  const [major, minor] = [reader.u16(), reader.u16()];
  if (minor === 2) return unlockStandard(info, password, check);
  if (minor === 3) {
    throw new QuernError("ENCRYPTED", "it is encrypted by an add-in's own method; save an open copy in Office");
  }
  if (major !== 4 || minor !== 4) throw corrupt(`the encryption header has the unknown version ${major}.${minor}`);
  const key = unlockAgile(info, password, check);
  return key && ((data, index) => key.decrypt(key.segmentIv(index), data));
}
