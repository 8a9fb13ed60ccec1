import { type Chunks, decodeChunks, StreamReader } from "@quern/compression/stream-reader";
import { counted, isDamage, survivesTrial, withCrc } from "@quern/compression/unpacking";
import { type ParseContext, QuernError } from "@quern/core";
import { chunksOf } from "@quern/toolkit/expansion";
import { decryptCbc } from "../codecs/aes-cbc.js";
import type { Cipher, RarEntry } from "./entry.js";
import type { RarKeys } from "./keys.js";
import type { RarDecoder } from "./unpack/rar-decoder.js";
import { Rar3Decoder } from "./unpack/rar3.js";
import { Rar5Decoder } from "./unpack/rar5.js";

const WHAT = "the RAR data";

/** Unpacks the entries of a RAR archive, which must be read in their order since each may go on from the last. */
export class RarUnpacker {
  #decoder: RarDecoder | undefined;
  #output: StreamReader | undefined;
  #isPasswordProven = false;

  constructor(
    private readonly keys: RarKeys,
    private readonly context: ParseContext,
  ) {}

  /** Throws ENCRYPTED unless the password opens `entry`. RAR 3 stores no check for it, so the entry is tried. */
  async unlock(entry: RarEntry): Promise<Cipher | undefined> {
    const cipher = await entry.unlock?.();
    if (!cipher || cipher.isProven || this.#isPasswordProven || entry.size === 0) return cipher;
    const trial = this.#unpack(entry, cipher, entry.version === 0 ? undefined : decoderFor(entry));
    this.#isPasswordProven = await survivesTrial(trial);
    if (!this.#isPasswordProven) throw await this.keys.wrongPassword();
    return cipher;
  }

  async *read(entry: RarEntry): AsyncGenerator<Uint8Array> {
    if (entry.isSplit) throw new QuernError("UNSUPPORTED", "a part of it is in another volume of the RAR archive");
    const cipher = await this.unlock(entry);
    if (entry.version === 0) return yield* this.#unpack(entry, cipher, undefined);
    if (entry.isSolid) await this.#finishLast();
    await this.close();
    if (!entry.isSolid || !this.#decoder) this.#decoder = decoderFor(entry);
    this.#output = new StreamReader(this.#unpack(entry, cipher, this.#decoder), WHAT);
    yield* this.#output.stream();
  }

  async close(): Promise<void> {
    await this.#output?.close();
  }

  async #finishLast(): Promise<void> {
    try {
      await this.#output?.skipTo(Number.POSITIVE_INFINITY);
    } catch (error) {
      // If that matters to the next entry, its own checksum will say so.
      if (!isDamage(error)) throw error;
    }
  }

  #unpack({ packed, size, crc }: RarEntry, cipher: Cipher | undefined, decoder: RarDecoder | undefined): Chunks {
    const plain = cipher ? decryptCbc(chunksOf(packed), cipher.key, cipher.iv) : chunksOf(packed);
    const unpacked = decodeChunks(plain, WHAT, (input) => decoder?.decode(input, size) ?? input.stream(size));
    return withCrc(counted(unpacked, this.context), crc, cipher?.disguise);
  }
}

function decoderFor({ version, dictionaryBytes }: RarEntry): RarDecoder {
  if (version === 29 || version === 36) return new Rar3Decoder(dictionaryBytes);
  if (version === 50 || version === 70) return new Rar5Decoder(dictionaryBytes, version === 70);
  throw new QuernError(
    "UNSUPPORTED",
    `it is packed with the method of RAR ${version / 10}; unpack it with unrar first`,
  );
}
