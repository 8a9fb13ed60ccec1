import { createCipheriv, createHash } from "node:crypto";
import { rc4 } from "../../src/rc4.js";

export const u32 = (...values) => Buffer.from(new Uint32Array(values).buffer);
export const hashOf = (algorithm, ...parts) => createHash(algorithm).update(Buffer.concat(parts)).digest();
export const pattern = (length, seed) =>
  Buffer.from(Array.from({ length }, (_, at) => (at * 31 + seed + (at >> 8)) % 256));

const padded = (bytes, size, filler = 0) => Buffer.concat([bytes, Buffer.alloc(size, filler)], size);

function encrypt(cipher, key, iv, data) {
  const whole = padded(data, Math.ceil(data.length / 16) * 16);
  return createCipheriv(cipher, key, iv).setAutoPadding(false).update(whole);
}

function spin(algorithm, salt, password, rounds) {
  let hash = hashOf(algorithm, salt, Buffer.from(password, "utf16le"));
  for (let round = 0; round < rounds; round++) hash = hashOf(algorithm, u32(round), hash);
  return hash;
}

/** The two streams of a package under Agile encryption. */
export function encryptAgile(plain, password, { hash = "SHA512", bits = 256, chaining = "CBC", spinCount = 10 } = {}) {
  const cipher = `aes-${bits}-${chaining === "CBC" ? "cbc" : "cfb8"}`;
  const [salt, keySalt, verifier, key] = [pattern(16, 1), pattern(16, 2), pattern(16, 3), pattern(bits / 8, 4)];
  const spun = spin(hash, keySalt, password, spinCount);
  const seal = (block, data) => {
    const blockKey = padded(hashOf(hash, spun, Buffer.from(block, "hex")), bits / 8, 0x36);
    return encrypt(cipher, blockKey, keySalt, data).toString("base64");
  };
  const shared = `blockSize="16" keyBits="${bits}" cipherAlgorithm="AES" cipherChaining="ChainingMode${chaining}" hashAlgorithm="${hash}"`;
  const xml = `<encryption><keyData ${shared} saltValue="${salt.toString("base64")}"/><keyEncryptors><keyEncryptor>
    <p:encryptedKey spinCount="${spinCount}" ${shared} saltValue="${keySalt.toString("base64")}"
      encryptedVerifierHashInput="${seal("fea7d2763b4b9e79", verifier)}"
      encryptedVerifierHashValue="${seal("d7aa0f6d3061344e", hashOf(hash, verifier))}"
      encryptedKeyValue="${seal("146e0be7abacd0d6", key)}"/></keyEncryptor></keyEncryptors></encryption>`;
  const segments = Array.from({ length: Math.ceil(plain.length / 4096) }, (_, index) => {
    const iv = hashOf(hash, salt, u32(index)).subarray(0, 16);
    return encrypt(cipher, key, iv, plain.subarray(index * 4096, (index + 1) * 4096));
  });
  const info = Buffer.concat([u32(0x40004, 0x40), Buffer.from(xml)]);
  return { info, stream: Buffer.concat([u32(plain.length, 0), ...segments]), key, salt };
}

/** The two streams of a package under Standard encryption. */
export function encryptStandard(plain, password, bits = 128) {
  const [salt, verifier] = [pattern(16, 5), pattern(16, 6)];
  const final = hashOf("sha1", spin("sha1", salt, password, 50_000), u32(0));
  const halves = [0x36, 0x5c].map((pad) =>
    hashOf(
      "sha1",
      padded(final, 64).map((byte) => byte ^ pad),
    ),
  );
  const seal = (data) => encrypt(`aes-${bits}-ecb`, Buffer.concat(halves, bits / 8), null, data);
  const header = u32(0x24, 0, 0x660c + bits / 64, 0x8004, bits, 0x18, 0, 0);
  const verification = [u32(16), salt, seal(verifier), u32(20), seal(hashOf("sha1", verifier))];
  return {
    info: Buffer.concat([u32(0x20003, 0x24, header.length), header, ...verification]),
    stream: Buffer.concat([u32(plain.length, 0), seal(plain)]),
  };
}

/** The header of Office 97's RC4, and the key of each block. */
export function office97Scheme(password) {
  const [salt, verifier] = [pattern(16, 7), pattern(16, 8)];
  const salted = Buffer.concat([hashOf("md5", Buffer.from(password, "utf16le")).subarray(0, 5), salt]);
  const base = hashOf("md5", ...Array(16).fill(salted)).subarray(0, 5);
  const keyOf = (block) => hashOf("md5", base, u32(block));
  const sealed = rc4(keyOf(0), Buffer.concat([verifier, hashOf("md5", verifier)]));
  return { header: Buffer.concat([u32(0x10001), salt, sealed]), keyOf };
}

/** The header of RC4 CryptoAPI, and the key of each block. */
export function cryptoApiScheme(password, bits) {
  const [salt, verifier] = [pattern(16, 9), pattern(16, 10)];
  const base = hashOf("sha1", salt, Buffer.from(password, "utf16le"));
  const keyOf = (block) => padded(hashOf("sha1", base, u32(block)).subarray(0, bits / 8), bits === 40 ? 16 : bits / 8);
  const sealed = rc4(keyOf(0), Buffer.concat([verifier, hashOf("sha1", verifier)]));
  const fields = u32(0x20004, 4, 32, 4, 0, 0x6801, 0x8004, bits, 1, 0, 0, 16);
  return { header: Buffer.concat([fields, salt, sealed.subarray(0, 16), u32(20), sealed.subarray(16)]), keyOf };
}
