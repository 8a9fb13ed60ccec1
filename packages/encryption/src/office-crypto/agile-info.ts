import { QuernError } from "@quern/core";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";

/** The attributes that `keyData` and a password's `encryptedKey` share, with node:crypto's names for algorithms. */
export interface AgileParameters {
  readonly salt: Uint8Array;
  readonly hash: string;
  readonly cipher: string;
  readonly blockSize: number;
  readonly keyBytes: number;
}

export interface AgileInfo {
  readonly keyData: AgileParameters;
  readonly passwordKey: AgileParameters;
  readonly spinCount: number;
  readonly verifier: Uint8Array;
  readonly verifierHash: Uint8Array;
  readonly encryptedKey: Uint8Array;
}

type XmlAttributes = ReadonlyMap<string, string>;

const XML_START = 8;
const MAX_XML_BYTES = 1 << 20;
/** The schema's own bound on ST_SpinCount. Office writes 100,000. */
const MAX_SPIN_COUNT = 10_000_000;
const HASHES: ReadonlySet<string> = new Set(["md5", "sha1", "sha256", "sha384", "sha512", "ripemd160"]);
const CIPHERS: ReadonlyMap<string, { readonly prefix: string; readonly blockSize: number }> = new Map([
  ["AES 128", { prefix: "aes-128", blockSize: 16 }],
  ["AES 192", { prefix: "aes-192", blockSize: 16 }],
  ["AES 256", { prefix: "aes-256", blockSize: 16 }],
  ["3DES 192", { prefix: "des-ede3", blockSize: 8 }],
]);

/** [MS-OFFCRYPTO] 2.3.4.10. */
export function readAgileInfo(info: Uint8Array): AgileInfo {
  const xml = asBuffer(info).toString("utf8", XML_START, MAX_XML_BYTES);
  const [keyData] = elementsNamed(xml, "keyData");
  const keys = elementsNamed(xml, "encryptedKey");
  if (!keyData || keys.length === 0) throw corrupt("the encryption header names no key");
  const password = keys.find((key) => key.has("spinCount"));
  if (!password) {
    throw new QuernError("ENCRYPTED", "it is encrypted for a certificate, not with a password; save an open copy");
  }
  const spinCount = Number(password.get("spinCount"));
  if (!(Number.isInteger(spinCount) && spinCount >= 0 && spinCount <= MAX_SPIN_COUNT)) {
    throw corrupt(`the encryption header's spin count is not between 0 and ${MAX_SPIN_COUNT}`);
  }
  return {
    keyData: parametersOf(keyData),
    passwordKey: parametersOf(password),
    spinCount,
    verifier: bytesOf(password, "encryptedVerifierHashInput"),
    verifierHash: bytesOf(password, "encryptedVerifierHashValue"),
    encryptedKey: bytesOf(password, "encryptedKeyValue"),
  };
}

/** Every value here is a name, a number or base64, and the XML may be followed by padding: patterns suffice. */
function elementsNamed(xml: string, name: string): XmlAttributes[] {
  return Array.from(xml.matchAll(new RegExp(`<(?:[\\w.-]+:)?${name}(\\s[^<>]*)>`, "g")), ([, attributes = ""]) => {
    const pairs = attributes.matchAll(/\s(\w+)\s*=\s*["']([^"']*)["']/g);
    return new Map(Array.from(pairs, ([, key = "", value = ""]) => [key, value]));
  });
}

function bytesOf(element: XmlAttributes, name: string): Uint8Array {
  const bytes = Buffer.from(element.get(name) ?? "", "base64");
  if (bytes.length === 0) throw corrupt(`the encryption header lacks ${name}`);
  return bytes;
}

function parametersOf(element: XmlAttributes): AgileParameters {
  const keyBits = Number(element.get("keyBits"));
  const cipherName = `${element.get("cipherAlgorithm")} ${keyBits}`;
  const cipher = CIPHERS.get(cipherName);
  const hash = (element.get("hashAlgorithm") ?? "").replace("-", "").toLowerCase();
  if (!cipher || !HASHES.has(hash)) {
    const algorithms = `${cipherName} and ${element.get("hashAlgorithm")}`.slice(0, 80);
    throw new QuernError("ENCRYPTED", `it is encrypted with ${algorithms}, which Quern cannot decrypt`);
  }
  const mode = element.get("cipherChaining") === "ChainingModeCFB" ? "cfb8" : "cbc";
  const salt = bytesOf(element, "saltValue");
  return { salt, hash, cipher: `${cipher.prefix}-${mode}`, blockSize: cipher.blockSize, keyBytes: keyBits / 8 };
}
