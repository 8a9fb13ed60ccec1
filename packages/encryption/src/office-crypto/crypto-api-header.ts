import { ByteReader } from "@quern/toolkit/bytes";

/** What Standard encryption and RC4 CryptoAPI store after their version. */
export interface CryptoApiHeader {
  readonly flags: number;
  readonly algorithm: number;
  /** Zero stands for the algorithm's default. */
  readonly keyBits: number;
  readonly salt: Uint8Array;
  readonly verifier: Uint8Array;
  readonly verifierHash: Uint8Array;
}

const VERSION_AND_FLAGS_BYTES = 8;
const VERIFIER_BYTES = 16;

/** [MS-OFFCRYPTO] 2.3.2 and 2.3.3. `info` starts at the version. */
export function readCryptoApiHeader(info: Uint8Array, verifierHashBytes: number): CryptoApiHeader {
  const reader = new ByteReader(info, "the encryption header", VERSION_AND_FLAGS_BYTES);
  const header = new ByteReader(reader.take(reader.u32()), reader.what);
  const [flags, , algorithm, , keyBits] = [header.u32(), header.u32(), header.u32(), header.u32(), header.u32()];
  const salt = reader.take(reader.u32());
  const verifier = reader.take(VERIFIER_BYTES);
  reader.skip(4);
  return { flags, algorithm, keyBits, salt, verifier, verifierHash: reader.take(verifierHashBytes) };
}
