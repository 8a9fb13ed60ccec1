// Password-protected sections. Microsoft documents only the key block's frame; the rest was worked out from files.

import { accessRange, passwordError, QuernError, type RandomAccess } from "@quern/core";
import { type AgileKey, unlockAgile } from "@quern/encryption/office-crypto";
import { asBuffer, ByteReader, corrupt } from "@quern/toolkit/bytes";

const AGILE_VERSION = Buffer.from([4, 0, 4, 0, 0x40, 0, 0, 0]);
const BLOCK_BYTES = 16;
const LENGTH_BYTES = 8;

export class Cipher {
  readonly #key: AgileKey;

  /** `keyData` holds an Agile EncryptionInfo of [MS-OFFCRYPTO], behind a short header. */
  constructor(keyData: Uint8Array, password: string | undefined, check: () => void) {
    if (password === undefined) throw passwordError(password);
    const start = asBuffer(keyData).indexOf(AGILE_VERSION);
    if (start < 0) {
      const reason =
        "it is protected in a way that Quern cannot open, as in OneNote 2007; remove the password in OneNote";
      throw new QuernError("ENCRYPTED", reason);
    }
    const key = unlockAgile(keyData.subarray(start), password, check);
    if (!key) throw passwordError(password);
    this.#key = key;
  }

  /** What follows a block's id streams: a length, an IV, and the encrypted count of padding bytes and property set. */
  readonly properties = (encrypted: Uint8Array): Uint8Array => {
    const reader = new ByteReader(encrypted, "an encrypted object");
    const length = reader.u32();
    if (length % BLOCK_BYTES !== 0) throw corrupt("an encrypted object has an impossible length");
    return this.#key.decrypt(reader.take(BLOCK_BYTES), reader.take(length - BLOCK_BYTES)).subarray(2);
  };

  /** One CBC run of a length and the bytes. Each block needs only the one before it, so it is decrypted on demand. */
  file(encrypted: RandomAccess): RandomAccess {
    const plain: RandomAccess = {
      size: encrypted.size - (encrypted.size % BLOCK_BYTES),
      read: (offset, length) => {
        const start = offset - (offset % BLOCK_BYTES);
        const end = Math.min(Math.ceil((offset + length) / BLOCK_BYTES) * BLOCK_BYTES, plain.size);
        if (end <= start) return new Uint8Array(0);
        const iv = start === 0 ? this.#key.segmentIv(0) : encrypted.read(start - BLOCK_BYTES, BLOCK_BYTES);
        return this.#key
          .decrypt(iv, encrypted.read(start, end - start))
          .subarray(offset - start, offset - start + length);
      },
    };
    const size = new ByteReader(plain.read(0, LENGTH_BYTES), "an encrypted file").u64();
    if (size > plain.size - LENGTH_BYTES) throw corrupt("an encrypted file is damaged");
    return accessRange(plain, LENGTH_BYTES, size);
  }
}
