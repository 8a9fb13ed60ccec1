// Decryption and encryption of strings and streams, once the file's key is known (7.6.3, 7.6.6).
import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";
import { QuernError } from "@quern/core";
import { rc4 } from "@quern/encryption/rc4";
import { filtersOf } from "../filters/filter-chain.js";
import { type Dict, EMPTY_DICT, type Ref, type Stream } from "../syntax/objects.js";
import type { Cipher, Direction } from "../xref/object-store.js";

const BLOCK = 16;
const AES_SALT = Buffer.from("sAlT");
const FIRST_VERSION_WITH_FILTERS = 4;

export function digest(algorithm: string, ...parts: readonly Uint8Array[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest();
}

/** Whole blocks, with their padding left in place. */
export function decryptCbc(key: Uint8Array, vector: Uint8Array, data: Uint8Array): Buffer {
  const decipher = createDecipheriv(`aes-${key.length * 8}-cbc`, key, vector).setAutoPadding(false);
  return decipher.update(data.subarray(0, data.length - (data.length % BLOCK)));
}

function decryptAes(key: Uint8Array, data: Uint8Array): Uint8Array {
  if (data.length < 2 * BLOCK) return new Uint8Array(0);
  const plain = decryptCbc(key, data.subarray(0, BLOCK), data.subarray(BLOCK));
  const padding = plain.at(-1) ?? 0;
  const isPadded = padding <= BLOCK && plain.subarray(plain.length - padding).every((byte) => byte === padding);
  return new Uint8Array(plain.buffer, plain.byteOffset, plain.length - (isPadded ? padding : 0));
}

function encryptAes(key: Uint8Array, data: Uint8Array): Uint8Array {
  const vector = randomBytes(BLOCK);
  const cipher = createCipheriv(`aes-${key.length * 8}-cbc`, key, vector);
  return Buffer.concat([vector, cipher.update(data), cipher.final()]);
}

function hasCryptFilters(encrypt: Dict): boolean {
  return (encrypt.number("V") ?? 0) >= FIRST_VERSION_WITH_FILTERS;
}

/** The crypt filter whose dictionary describes the key: the first of those in use. */
export function mainFilter(encrypt: Dict): Dict {
  const filters = ["StmF", "StrF", "EFF"].map((key) => encrypt.dict("CF")?.dict(encrypt.name(key) ?? ""));
  return (hasCryptFilters(encrypt) && filters.find(Boolean)) || EMPTY_DICT;
}

/** The length of the file's key in bytes. */
export function keyLength(encrypt: Dict): number {
  const version = encrypt.number("V") ?? 0;
  const filter = mainFilter(encrypt);
  if (version < 2) return 5;
  if (version > FIRST_VERSION_WITH_FILTERS || filter.name("CFM") === "AESV3") return 32;
  if (filter.name("CFM") === "AESV2") return 16;
  const length = filter.number("Length") ?? encrypt.number("Length") ?? (hasCryptFilters(encrypt) ? 128 : 40);
  // Some writers count bytes, and others bits.
  return Math.max(5, Math.min(16, length < 40 ? length | 0 : length >> 3));
}

export function encryptsMetadata(encrypt: Dict): boolean {
  return encrypt.get("EncryptMetadata") !== false && mainFilter(encrypt).get("EncryptMetadata") !== false;
}

/** Whether nothing but attachments is encrypted, so that the document itself opens without a key. */
export function encryptsOnlyAttachments(encrypt: Dict): boolean {
  const isPlain = (key: string): boolean => (encrypt.name(key) ?? "Identity") === "Identity";
  return hasCryptFilters(encrypt) && isPlain("StmF") && isPlain("StrF");
}

export class FileCipher implements Cipher {
  readonly #encrypt: Dict;
  readonly #key: Uint8Array | QuernError;
  /** The method of each crypt filter. Before version 4 there is only RC4. */
  readonly #methods: ReadonlyMap<string, string | undefined> | undefined;
  readonly #metadataIsPlain: boolean;

  /** In place of the key may come the error to throw when it is needed. */
  constructor(encrypt: Dict, key: Uint8Array | QuernError) {
    this.#encrypt = encrypt;
    this.#key = key;
    const filters = encrypt.dict("CF") ?? EMPTY_DICT;
    const methods = [...filters.entries.keys()].map((name) => [name, filters.dict(name)?.name("CFM")] as const);
    this.#methods = hasCryptFilters(encrypt) ? new Map(methods) : undefined;
    this.#metadataIsPlain = hasCryptFilters(encrypt) && !encryptsMetadata(encrypt);
  }

  readonly string = (ref: Ref, bytes: Uint8Array, direction?: Direction): Uint8Array =>
    ref.number === this.#encrypt.ref?.number ? bytes : this.#apply(this.#encrypt.name("StrF"), ref, bytes, direction);

  stream(stream: Stream, bytes: Uint8Array, direction?: Direction): Uint8Array {
    const type = stream.name("Type");
    if (!stream.ref || type === "XRef") return bytes;
    const own = filtersOf(stream).find(({ name }) => name === "Crypt");
    if (own) return this.#apply(own.parameters.name("Name"), stream.ref, bytes, direction);
    if (type === "Metadata" && this.#metadataIsPlain) return bytes;
    const forAttachments = type === "EmbeddedFile" ? this.#encrypt.name("EFF") : undefined;
    return this.#apply(forAttachments ?? this.#encrypt.name("StmF"), stream.ref, bytes, direction);
  }

  #apply(
    filter: string | undefined,
    { number, generation }: Ref,
    bytes: Uint8Array,
    direction?: Direction,
  ): Uint8Array {
    const method = this.#methods ? (this.#methods.get(filter ?? "Identity") ?? "None") : "V2";
    if (method === "None") return bytes;
    const key = this.#key;
    if (key instanceof QuernError) throw key;
    const aes = direction === "encrypt" ? encryptAes : decryptAes;
    if (method === "AESV3" && key.length === 32) return aes(key, bytes);
    // Algorithm 1.
    const id = Uint8Array.of(number, number >> 8, number >> 16, generation, generation >> 8);
    if (method === "AESV2") return aes(digest("md5", key, id, AES_SALT), bytes);
    if (method === "V2") return rc4(digest("md5", key, id).subarray(0, key.length + id.length), bytes);
    throw new QuernError("UNSUPPORTED", `it is encrypted with the method ${method}, which Quern does not know`);
  }
}
