import { createDecipheriv, hash, pbkdf2Sync } from "node:crypto";
import { argon2id } from "@noble/hashes/argon2.js";
import { QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { decryptBlowfishCfb } from "./blowfish.js";

export interface Decrypted {
  /** Still deflated. */
  readonly bytes: Uint8Array;
  /** Whether a checksum or an authentication tag shows that the key was right. */
  readonly isConfirmed: boolean;
}

const AES_BLOCK_BYTES = 16;
const GCM_TAG_BYTES = 16;
const CHECKED_BYTES = 1024;
// Well above what LibreOffice writes: 100,000 or 600,000 iterations, or 3 passes over 64 MiB in 4 lanes.
const MAX_ITERATIONS = 10_000_000;
const MAX_ARGON_KIB = 256 * 1024;
const MAX_ARGON_PASSES = 16;
const MAX_ARGON_LANES = 16;

/** By its local name: Argon2's attributes have one namespace in LibreOffice's files and another in ODF 1.5. */
function attribute(element: XmlElement | undefined, local: string): string | undefined {
  return element?.attributes().find((each) => each.local === local)?.value;
}

const bytesOf = (element: XmlElement | undefined, local: string): Buffer =>
  Buffer.from(attribute(element, local) ?? "", "base64");
const hashOf = (name = ""): string => (/sha256/i.test(name) ? "sha256" : "sha1");

/** Decrypts one entry by its `manifest:encryption-data` (ODF 1.3 part 2, 3.4 and 4.4). */
export function decryptEntry(description: XmlElement, password: string, data: Uint8Array): Decrypted {
  const algorithm = description.child("manifest:algorithm");
  const name = attribute(algorithm, "algorithm-name") ?? "";
  const iv = bytesOf(algorithm, "initialisation-vector");
  const [, bits = "128", mode] = /aes(128|192|256)-(cbc|gcm)$/.exec(name) ?? [];
  if (!mode && !/blowfish/i.test(name)) {
    throw new QuernError("ENCRYPTED", `it is encrypted with ${name.slice(0, 80)}, which Quern cannot decrypt`);
  }
  if (mode === "cbc" ? iv.length !== AES_BLOCK_BYTES : iv.length === 0 || iv.length > AES_BLOCK_BYTES) {
    throw corrupt("the manifest's initialisation vector has the wrong size");
  }
  const key = deriveKey(description, password, Number(bits) / 8);
  if (mode === "gcm") return decryptGcm(bits as "256", key, iv, data);
  const bytes = mode ? decryptCbc(bits, key, iv, data) : decryptBlowfishCfb(key, iv, data);
  const checksum = hash(hashOf(attribute(description, "checksum-type")), bytes.subarray(0, CHECKED_BYTES), "buffer");
  return { bytes, isConfirmed: checksum.equals(bytesOf(description, "checksum")) };
}

function deriveKey(description: XmlElement, password: string, size: number): Uint8Array {
  const derivation = description.child("manifest:key-derivation");
  const method = attribute(derivation, "key-derivation-name") ?? "";
  if (method === "PGP") {
    throw new QuernError("ENCRYPTED", "it is encrypted for an OpenPGP key, not with a password; save an open copy");
  }
  const bounded = (local: string, least: number, most: number): number => {
    const value = Number(attribute(derivation, local));
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw corrupt(`the manifest's ${local} is not between ${least} and ${most}`);
  };
  const startName = attribute(description.child("manifest:start-key-generation"), "start-key-generation-name");
  const [start, salt] = [hash(hashOf(startName), password, "buffer"), bytesOf(derivation, "salt")];
  if (salt.length < 8) throw corrupt("the manifest's salt is too short");
  if (!/argon2id/i.test(method))
    return pbkdf2Sync(start, salt, bounded("iteration-count", 1, MAX_ITERATIONS), size, "sha1");
  const p = bounded("argon2-lanes", 1, MAX_ARGON_LANES);
  const [t, m] = [bounded("argon2-iterations", 1, MAX_ARGON_PASSES), bounded("argon2-memory", 8 * p, MAX_ARGON_KIB)];
  return argon2id(start, salt, { t, m, p, dkLen: size });
}

/** The last byte counts the padding, whose other bytes are arbitrary. */
function decryptCbc(bits: string, key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array {
  const padded = createDecipheriv(`aes-${bits}-cbc`, key, iv).setAutoPadding(false).update(data);
  const padding = padded.at(-1) ?? 0;
  return padding <= AES_BLOCK_BYTES ? padded.subarray(0, padded.length - padding) : padded;
}

/** As in XML Encryption, the data starts with the initialisation vector and ends with the tag. */
function decryptGcm(bits: "256", key: Uint8Array, iv: Buffer, data: Uint8Array): Decrypted {
  const start = iv.equals(data.subarray(0, iv.length)) ? iv.length : 0;
  if (data.length < start + GCM_TAG_BYTES) throw corrupt("the encrypted data is cut short");
  const decipher = createDecipheriv(`aes-${bits}-gcm`, key, iv).setAuthTag(data.subarray(-GCM_TAG_BYTES));
  const bytes = decipher.update(data.subarray(start, -GCM_TAG_BYTES));
  try {
    decipher.final();
    return { bytes, isConfirmed: true };
  } catch {
    return { bytes, isConfirmed: false };
  }
}
