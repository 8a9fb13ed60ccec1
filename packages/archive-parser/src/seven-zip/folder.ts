import { type Chunks, type Decoder, decodeChunks } from "@quern/compression/stream-reader";
import { accessRange, QuernError, type RandomAccess } from "@quern/core";
import { chunksOf } from "@quern/toolkit/expansion";
import { decryptCbc } from "../codecs/aes-cbc.js";
import * as branch from "../codecs/branch-filters.js";
import { DECODERS, type DecoderName } from "../codecs/by-name.js";
import { decodeLzma } from "../codecs/lzma/lzma.js";
import { decodeLzma2 } from "../codecs/lzma/lzma2.js";
import { AES_METHOD, type Keyring } from "./aes.js";
import { decodeBcj2 } from "./bcj2.js";
import type { Coder, Folder } from "./streams-info.js";

const WHAT = "the 7z data";
const LZMA = "030101";
const LZMA2 = "21";
const PPMD = "030401";
const DELTA = "03";
const BCJ2 = "0303011b";

/** Method ids, from 7-Zip's Methods.txt. */
const PLAIN_METHODS: Readonly<Record<string, DecoderName>> = {
  "00": "stored",
  "040108": "deflate",
  "040109": "deflate64",
  "040202": "bzip2",
  "04f71101": "zstd",
  "04f71104": "lz4",
};
const BRANCH_FILTERS: Readonly<Record<string, () => branch.Filter>> = {
  "03030103": branch.x86Filter,
  "03030205": () => branch.powerPcFilter,
  "03030501": () => branch.armFilter,
  "03030701": () => branch.thumbFilter,
  "03030805": () => branch.sparcFilter,
  "0a": () => branch.arm64Filter,
};

export function isEncrypted({ coders }: Folder): boolean {
  return coders.some(({ method }) => method === AES_METHOD);
}

/** The folder's files, in a row. */
export function unpackFolder(access: RandomAccess, folder: Folder, keyring: Keyring): AsyncIterable<Uint8Array> {
  async function* outputOf(coder: Coder): AsyncGenerator<Uint8Array> {
    const inputs = coder.inputs.map((input) =>
      typeof input === "number"
        ? outputOf(folder.coders[input] as Coder)
        : chunksOf(accessRange(access, input.start, input.length)),
    );
    // Encrypted data is padded, so only the stated size counts.
    yield* decodeChunks(await runCoder(coder, inputs, keyring), WHAT, (output) => output.stream(coder.size));
  }
  return outputOf(folder.main);
}

async function runCoder(coder: Coder, inputs: readonly Chunks[], keyring: Keyring): Promise<Chunks> {
  const { method, properties } = coder;
  const [input = []] = inputs;
  if (method === BCJ2) return decodeBcj2(inputs, coder.size);
  if (method === AES_METHOD) {
    const { key, iv } = await keyring.open(properties);
    return decryptCbc(input, key, iv);
  }
  const filter = method === DELTA ? branch.deltaFilter((properties[0] ?? 0) + 1) : BRANCH_FILTERS[method]?.();
  return filter ? branch.filtered(input, filter) : decodeChunks(input, WHAT, await decoderFor(coder));
}

async function decoderFor({ method, properties, size }: Coder): Promise<Decoder> {
  if (method === LZMA) return (input) => decodeLzma(input, properties, size);
  if (method === LZMA2) return (input) => decodeLzma2(input, properties[0] ?? 0);
  if (method === PPMD) {
    const { decodePpmd } = await import("./ppmd.js");
    return (input) => decodePpmd(input, properties, size);
  }
  const name = PLAIN_METHODS[method];
  if (name) return DECODERS[name]();
  throw new QuernError("UNSUPPORTED", `it is packed with 7z method ${method}; pack it again with LZMA2`);
}
