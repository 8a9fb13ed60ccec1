// The public-key security handler (7.6.5): the seed of the file's key comes in a CMS envelope for each recipient.

import { constants, createDecipheriv, type KeyObject, privateDecrypt } from "node:crypto";
import { ContentInfo, EnvelopedData } from "@peculiar/asn1-cms";
import { AsnConvert } from "@peculiar/asn1-schema";
import type { AlgorithmIdentifier } from "@peculiar/asn1-x509";
import { QuernError } from "@quern/core";
import { rc4 } from "@quern/encryption/rc4";
import forge from "node-forge";
import type { Dict } from "../syntax/objects.js";
import { digest, encryptsMetadata, keyLength, mainFilter } from "./ciphers.js";
import type { Credential, KeyHolder } from "./permissions.js";
import { readPrivateKeys } from "./private-keys.js";

const SEED_LENGTH = 20;
/** Bit 2 of a recipient's permissions gives all the others (Table 24). */
const ALL_RIGHTS = 2;
const RSA_OAEP = "1.2.840.113549.1.1.7";
/** Node takes SHA-1 unless it is told what the parameters name. */
const OAEP_HASHES = [
  ["sha256", "608648016503040201"],
  ["sha384", "608648016503040202"],
  ["sha512", "608648016503040203"],
] as const;
const RC2 = "1.2.840.113549.3.2";
const RC4 = "1.2.840.113549.3.4";
/** Node's name of each other cipher, and the length of its blocks. */
const CIPHERS: ReadonlyMap<string, readonly [string, number]> = new Map([
  ["1.3.14.3.2.7", ["des-ede3-cbc", 8]],
  ["1.2.840.113549.3.7", ["des-ede3-cbc", 8]],
  ["2.16.840.1.101.3.4.1.2", ["aes-128-cbc", 16]],
  ["2.16.840.1.101.3.4.1.22", ["aes-192-cbc", 16]],
  ["2.16.840.1.101.3.4.1.42", ["aes-256-cbc", 16]],
]);

export async function openWithCertificate(encrypt: Dict, context: KeyHolder): Promise<Credential | QuernError> {
  const { key: source, keyPassword } = context.options.pdf ?? {};
  if (source === undefined) {
    return new QuernError(
      "ENCRYPTED",
      "it is encrypted for a certificate; give the private key as pdf.key (--pdf-key)",
    );
  }
  const keys = readPrivateKeys(source, keyPassword ?? (await context.password()));
  const holder = encrypt.has("Recipients") ? encrypt : mainFilter(encrypt);
  const envelopes = holder.list("Recipients").filter((item) => item instanceof Uint8Array);
  for (const envelope of envelopes) {
    context.check();
    const content = keys.map((key) => openEnvelope(envelope, key)).find(Boolean);
    if (!content) continue;
    const length = keyLength(encrypt);
    const metadataMark = Buffer.alloc(encryptsMetadata(encrypt) ? 0 : 4, 0xff);
    const seed = Buffer.concat([content.subarray(0, SEED_LENGTH), ...envelopes, metadataMark]);
    const key = digest(length === 32 ? "sha256" : "sha1", seed).subarray(0, length);
    const permissions = content.length >= SEED_LENGTH + 4 ? content.readInt32BE(SEED_LENGTH) : 0;
    return { key, isOwner: (permissions & ALL_RIGHTS) !== 0, permissions };
  }
  return new QuernError("ENCRYPTED", "it is encrypted for other certificates than that of pdf.key");
}

/**
 * The key is tried on every recipient, since a PEM key comes without its certificate. Every kind of failure looks
 * the same to the caller, so that errors tell nothing of the RSA padding.
 */
function openEnvelope(envelope: Uint8Array, key: KeyObject): Buffer | undefined {
  const data = orNothing(() => AsnConvert.parse(AsnConvert.parse(envelope, ContentInfo).content, EnvelopedData));
  for (const { ktri } of data?.recipientInfos ?? []) {
    if (!data || !ktri) continue;
    const wrapped = new Uint8Array(ktri.encryptedKey.buffer);
    const content = orNothing(() => decryptContent(data, unwrap(wrapped, ktri.keyEncryptionAlgorithm, key)));
    if (content && content.length >= SEED_LENGTH && content.length <= SEED_LENGTH + 4) return content;
  }
  return undefined;
}

function orNothing<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/** Node refuses PKCS #1 v1.5 padding in decryption, so that is taken off here (RFC 8017, 7.2.2). */
function unwrap(wrapped: Uint8Array, { algorithm, parameters }: AlgorithmIdentifier, key: KeyObject): Buffer {
  if (algorithm === RSA_OAEP) {
    const [oaepHash = "sha1"] =
      OAEP_HASHES.find(([, id]) => Buffer.from(parameters ?? new ArrayBuffer(0)).includes(id, 0, "hex")) ?? [];
    return privateDecrypt({ key, oaepHash }, wrapped);
  }
  const block = privateDecrypt({ key, padding: constants.RSA_NO_PADDING }, wrapped);
  const separator = block.indexOf(0, 2);
  if (block.readUint16BE(0) !== 2 || separator < 10) throw new Error("not for this key");
  return block.subarray(separator + 1);
}

function decryptContent({ encryptedContentInfo: info }: EnvelopedData, key: Buffer): Buffer | undefined {
  const { value, constructedValue = [] } = info.encryptedContent ?? {};
  const data = Buffer.concat((value ? [value] : constructedValue).map(({ buffer }) => new Uint8Array(buffer)));
  const { algorithm, parameters } = info.contentEncryptionAlgorithm;
  if (algorithm === RC4) return Buffer.from(rc4(key, data));
  // For all these ciphers the parameters end with the initialisation vector.
  const vectorOf = (length: number): Buffer => Buffer.from(parameters ?? new ArrayBuffer(0)).subarray(-length);
  if (algorithm === RC2) return decryptRc2(key, vectorOf(8), data);
  const [name, blockLength] = CIPHERS.get(algorithm) ?? [];
  if (!name || !blockLength) return undefined;
  // Triple DES with one key three times is single DES, which Node lacks.
  const decipher = createDecipheriv(name, name.startsWith("des") ? Buffer.alloc(24, key) : key, vectorOf(blockLength));
  return Buffer.concat([decipher.update(data), decipher.final()]);
}

function decryptRc2(key: Buffer, vector: Buffer, data: Buffer): Buffer | undefined {
  const cipher = forge.rc2.createDecryptionCipher(key.toString("latin1"), key.length * 8);
  cipher.start(vector.toString("latin1"));
  cipher.update(forge.util.createBuffer(data.toString("latin1")));
  return cipher.finish() ? Buffer.from(cipher.output.getBytes(), "latin1") : undefined;
}
