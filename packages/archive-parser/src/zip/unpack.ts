import { type Chunks, decodeChunks } from "@quern/compression/stream-reader";
import { counted, survivesTrial, withCrc } from "@quern/compression/unpacking";
import { type ParseContext, passwordError, QuernError } from "@quern/core";
import { corrupt, u16At } from "@quern/toolkit/bytes";
import { chunksOf } from "@quern/toolkit/expansion";
import type { ZipArchive, ZipEntry } from "@quern/toolkit/zip";
import { decoderFor } from "./methods.js";
import { openWinZipAes } from "./winzip-aes.js";
import { openZipCrypto } from "./zip-crypto.js";

const AES_METHOD = 99;
const AES_EXTRA = 0x9901;
const AES_WITHOUT_CRC = 2;
const STRONG_ENCRYPTION = 0x40;
/** ZipCrypto takes a password's bytes in whatever code page its writer used. */
const PASSWORD_CHARSETS = [
  "cp850",
  "windows-1252",
  "cp866",
  "windows-1251",
  "cp852",
  "gbk",
  "shift_jis",
  "big5",
  "euc-kr",
];

/** Unpacks the entries that the shared ZIP reader leaves to its caller: those with a password or a rarer method. */
export class ZipUnpacker {
  /** The spelling that has opened an entry, so that it needs no second trial. */
  #proven: Uint8Array | undefined;

  constructor(
    private readonly zip: ZipArchive,
    private readonly password: string | undefined,
    private readonly context: ParseContext,
  ) {}

  /** Throws ENCRYPTED at once if the password does not fit. */
  async open(entry: ZipEntry): Promise<AsyncIterable<Uint8Array>> {
    if (!entry.isEncrypted) return this.#unpack(entry, chunksOf(this.zip.raw(entry)));
    if (entry.flags & STRONG_ENCRYPTION) {
      throw new QuernError("ENCRYPTED", "it uses PKWARE's strong encryption; pack it again with AES or no password");
    }
    if (this.password === undefined) throw passwordError(undefined);
    for (const spelling of this.#proven ? [this.#proven] : await spellingsOf(this.password)) {
      const packed = this.#decrypt(entry, spelling);
      if (!packed) continue;
      if (this.#proven) return this.#unpack(entry, packed);
      if (entry.method !== AES_METHOD && !(await survivesTrial(this.#unpack(entry, packed)))) continue;
      this.#proven = spelling;
      return this.open(entry);
    }
    throw passwordError(this.password);
  }

  #decrypt(entry: ZipEntry, password: Uint8Array): Chunks | undefined {
    const raw = this.zip.raw(entry);
    return entry.method === AES_METHOD
      ? openWinZipAes(aesHeader(entry)[4] ?? 0, raw, password)
      : openZipCrypto(entry, raw, password);
  }

  async *#unpack(entry: ZipEntry, packed: Chunks): AsyncGenerator<Uint8Array> {
    const aes = entry.method === AES_METHOD ? aesHeader(entry) : undefined;
    const decoder = await decoderFor(aes ? u16At(aes, 5) : entry.method, entry);
    const unpacked = decodeChunks(packed, "its compressed data", async function* (input) {
      yield* decoder(input);
      // AES is authenticated only once its last byte has been read.
      await input.skipTo(Number.POSITIVE_INFINITY);
    });
    yield* withCrc(counted(unpacked, this.context), aes && u16At(aes, 0) === AES_WITHOUT_CRC ? undefined : entry.crc);
  }
}

function aesHeader(entry: ZipEntry): Uint8Array {
  const header = entry.extra(AES_EXTRA);
  if (!header) throw corrupt("its AES header is missing");
  return header;
}

async function spellingsOf(password: string): Promise<Uint8Array[]> {
  const utf8 = Buffer.from(password);
  if (utf8.length === password.length) return [utf8];
  const { default: iconv } = await import("iconv-lite");
  const legacy = PASSWORD_CHARSETS.map((charset) => iconv.encode(password.normalize(), charset));
  return [utf8, Buffer.from(password.normalize("NFC")), Buffer.from(password.normalize("NFD")), ...legacy];
}
