import type { RandomAccess } from "@quern/core";
import type { Rc4Key } from "@quern/encryption/office-crypto";
import { blipFields, STORE_ENTRY_NAME_SIZE_AT } from "@quern/office-art/blip";
import { Art, type ArtRecord, RECORD_HEADER_BYTES, recordAt } from "@quern/office-art/records";
import { u32At } from "@quern/toolkit/bytes";

const STORE_ENTRY_FIELDS = [1, 1, 16, 2, 4, 4, 4, 1, 1, 1, 1];

/** A record of the encrypted Pictures stream, where RC4 starts afresh at every field ([MS-PPT] 2.3.7). */
export function readEncryptedPicture(stream: RandomAccess, offset: number, key: Rc4Key): ArtRecord | undefined {
  const size = u32At(key.decryptBlock(0, stream.read(offset, RECORD_HEADER_BYTES)), 4);
  const bytes = Uint8Array.from(stream.read(offset, RECORD_HEADER_BYTES + size));
  let at = 0;
  const decrypt = (sizes: readonly number[]): void => {
    for (const size of sizes) {
      const field = bytes.subarray(at, at + size);
      key.cipher(0).update(field, field);
      at += size;
    }
  };
  const nextRecord = (): ArtRecord | undefined => {
    decrypt([RECORD_HEADER_BYTES]);
    return recordAt(bytes, at - RECORD_HEADER_BYTES);
  };
  let blip = nextRecord();
  if (blip?.type === Art.storeEntry) {
    decrypt(STORE_ENTRY_FIELDS);
    decrypt([blip.data[STORE_ENTRY_NAME_SIZE_AT] ?? 0]);
    blip = nextRecord();
  }
  if (blip) decrypt([...blipFields(blip), bytes.length]);
  return blip;
}
