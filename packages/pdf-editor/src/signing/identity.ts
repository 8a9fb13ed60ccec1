// From the caller's key or function to a certificate, its chain, and a way to sign.
import { sign, verify, X509Certificate } from "node:crypto";
import { QuernError } from "@quern/core";
import { messageOf } from "@quern/core/errors";
import { readKeyFile } from "@quern/pdf-parser/internal/keys";
import { readCertificates } from "../cms/certificates.js";
import { encode, integer, sequence } from "../cms/der.js";
import type { Identity } from "../cms/signed-data.js";
import type { PdfSigner } from "./signer.js";

export function identityOf(signer: PdfSigner): Identity {
  if (!(signer instanceof Object) || !("key" in signer ? signer.key : typeof signer.sign === "function")) {
    throw new QuernError("CONFIG", "the signer must be { key, keyPassword } or { certificates, sign }");
  }
  const given = [signer.certificates ?? []].flat().flatMap(readCertificates);
  const identity = "key" in signer ? withKey(signer.key, signer.keyPassword, given) : withFunction(signer, given);
  const type = identity.certificate.publicKey.asymmetricKeyType;
  if (type !== "rsa" && type !== "ec")
    throw new QuernError("UNSUPPORTED", `the key is ${type}; Quern signs with RSA or ECDSA`);
  return identity;
}

function withKey(file: string | Uint8Array, password: string | undefined, given: readonly X509Certificate[]): Identity {
  const { keys, certificates } = opened(file, password);
  if (keys.length === 0) throw new QuernError("CONFIG", "the key file holds no private key");
  const all = [...certificates.map((der) => new X509Certificate(der)), ...given];
  const pairs = all.flatMap((certificate) =>
    keys.filter((key) => certificate.checkPrivateKey(key)).map((key) => ({ key, certificate })),
  );
  // After a renewal, a file may hold the old certificate and the new.
  const pair = pairs.find(({ certificate }) => Date.parse(certificate.validTo) > Date.now()) ?? pairs[0];
  if (!pair)
    throw new QuernError("CONFIG", "no certificate belongs to the key; add it to certificates (--certificate)");
  const { key, certificate } = pair;
  return { certificate, chain: chainOf(certificate, all), sign: async (data) => sign("sha256", data, key) };
}

function opened(file: string | Uint8Array, password: string | undefined): ReturnType<typeof readKeyFile> {
  try {
    return readKeyFile(file, password ?? "");
  } catch {
    // The libraries' errors may quote their arguments, so none is passed on.
    const fault = password ? "its password is wrong" : "it needs a password (--key-password)";
    throw new QuernError("ENCRYPTED", `the key cannot be opened: ${fault}, or it is not a PKCS #12 or PEM file`);
  }
}

function withFunction(signer: Extract<PdfSigner, { sign: unknown }>, given: readonly X509Certificate[]): Identity {
  const [certificate] = given;
  if (!certificate) throw new QuernError("CONFIG", "a signer's function needs the signer's certificate");
  return {
    certificate,
    chain: chainOf(certificate, given),
    async sign(data) {
      const value = await bytesFrom("sign", () => signer.sign(data));
      const half = value.length / 2;
      const asDer = encode(sequence(integer(value.subarray(0, half)), integer(value.subarray(half))));
      const sound = [value, asDer].find((each) => verify("sha256", data, certificate.publicKey, each));
      if (sound) return sound;
      throw new QuernError(
        "HANDLER",
        "the sign function's result does not fit the first certificate; it must sign the data with SHA-256",
      );
    },
  };
}

function chainOf(certificate: X509Certificate, all: readonly X509Certificate[]): X509Certificate[] {
  const chain = [certificate];
  for (const link of chain) {
    const isNew = ({ raw }: X509Certificate): boolean => !chain.some((each) => each.raw.equals(raw));
    for (const each of all) if (each.subject === link.issuer && isNew(each)) chain.push(each);
  }
  return chain;
}

/** Runs one of the caller's functions. */
export async function bytesFrom(name: string, call: () => unknown): Promise<Uint8Array> {
  try {
    const result = await call();
    if (result instanceof Uint8Array) return result;
    if (result instanceof ArrayBuffer) return new Uint8Array(result);
    throw new Error("it must give bytes");
  } catch (cause) {
    throw new QuernError("HANDLER", `the ${name} function failed: ${messageOf(cause)}`, { cause });
  }
}
