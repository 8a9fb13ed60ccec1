import { asBuffer, ByteReader } from "@quern/toolkit/bytes";
import type { Rc4Key } from "./rc4-key.js";

const WANTED_PREFIX = "\x05";

/**
 * The property set streams, by name, that RC4 CryptoAPI has moved into one encrypted stream ([MS-OFFCRYPTO]
 * 2.3.5.4). That stream is "encryption" in doc and xls files, and "EncryptedSummary" in ppt files.
 */
export function decryptSummaries(stream: Uint8Array, key: Rc4Key): Map<string, Uint8Array> {
  const what = "the encrypted properties";
  const part = (offset: number, size: number, block: number): Uint8Array =>
    key.decryptBlock(block, new ByteReader(stream, what, offset).take(size));
  const header = new ByteReader(part(0, 8, 0), what);
  const list = new ByteReader(part(header.u32(), header.u32(), 0), what);
  const streams = new Map<string, Uint8Array>();
  for (let left = list.u32(), budget = stream.length; left > 0 && budget >= 0; left--) {
    const [offset, size, block, nameLength] = [list.u32(), list.u32(), list.u16(), list.u8()];
    list.skip(5);
    const name = asBuffer(list.take(nameLength * 2)).toString("utf16le");
    list.skip(2);
    budget -= size;
    if (name.startsWith(WANTED_PREFIX)) streams.set(name, part(offset, size, block));
  }
  return streams;
}
