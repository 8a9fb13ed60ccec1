import { createPrivateKey, type KeyObject } from "node:crypto";
import { QuernError } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import forge from "node-forge";

export interface KeyFile {
  readonly keys: KeyObject[];
  /** In DER. */
  readonly certificates: Buffer[];
}

/** The private keys of a PEM text or a PKCS #12 file. */
export function readPrivateKeys(source: string | Uint8Array, password = ""): KeyObject[] {
  try {
    const { keys } = readKeyFile(source, password);
    if (keys.length > 0) return keys;
  } catch (cause) {
    const advice = "give the content of a PKCS #12 or PEM file, and its password as pdf.keyPassword";
    throw new QuernError("ENCRYPTED", `pdf.key cannot be opened; ${advice}`, { cause: String(cause) });
  }
  throw new QuernError("ENCRYPTED", "pdf.key holds no private key");
}

/** Throws a library's own error if the file or the password is wrong. */
export function readKeyFile(source: string | Uint8Array, password: string): KeyFile {
  const text = typeof source === "string" ? source : asBuffer(source).toString("latin1");
  return text.includes("-----BEGIN") ? readPem(text, password) : readPkcs12(text, password);
}

function readPem(text: string, passphrase: string): KeyFile {
  const keys = text.match(/-----BEGIN [A-Z ]*PRIVATE KEY-----[\s\S]*?-----END [A-Z ]*PRIVATE KEY-----/g) ?? [];
  const certificates = text.matchAll(/-----BEGIN CERTIFICATE-----([^-]*)-----END/g);
  return {
    keys: keys.map((key) => createPrivateKey({ key, passphrase })),
    certificates: Array.from(certificates, ([, base64 = ""]) => Buffer.from(base64, "base64")),
  };
}

/** Node has no reader of PKCS #12, nor the old ciphers that such files use. */
function readPkcs12(bytes: string, password: string): KeyFile {
  const { asn1, pki } = forge;
  const bags = openStore(asn1.fromDer(bytes, false), password).safeContents.flatMap(({ safeBags }) => safeBags);
  const derOf = (value: forge.asn1.Asn1): Buffer => Buffer.from(asn1.toDer(value).getBytes(), "latin1");
  const file: KeyFile = { keys: [], certificates: [] };
  // node-forge decodes what is RSA, and leaves anything else as ASN.1.
  for (const { type, key, cert, asn1: other } of bags) {
    if (type === pki.oids.certBag) file.certificates.push(derOf(cert ? certificateAsSigned(cert) : other));
    else if (key) file.keys.push(createPrivateKey(pki.privateKeyToPem(key)));
    else file.keys.push(createPrivateKey({ key: derOf(other), format: "der", type: "pkcs8" }));
  }
  return file;
}

/** node-forge would write the signature's algorithm its own way. The signed part has the same value (RFC 5280, 4.1.1.2). */
function certificateAsSigned(certificate: forge.pki.Certificate): forge.asn1.Asn1 {
  const whole = forge.pki.certificateToAsn1(certificate);
  const [signed, , signature] = whole.value as [forge.asn1.Asn1, unknown, forge.asn1.Asn1];
  const algorithm = (signed.value as forge.asn1.Asn1[]).find(
    ({ tagClass, type }) => tagClass === forge.asn1.Class.UNIVERSAL && type === forge.asn1.Type.SEQUENCE,
  );
  return algorithm ? { ...whole, value: [signed, algorithm, signature] } : whole;
}

/**
 * node-forge takes one password for the checksum, which is of UTF-16, and for PBES2, which is of UTF-8. It also knows
 * few kinds of checksum. Without the checksum, a wrong password still shows when the key is decrypted.
 */
function openStore(pfx: forge.asn1.Asn1, password: string): forge.pkcs12.Pkcs12Pfx {
  try {
    return forge.pkcs12.pkcs12FromAsn1(pfx, false, password);
  } catch {
    return forge.pkcs12.pkcs12FromAsn1(
      { ...pfx, value: pfx.value.slice(0, 2) },
      false,
      forge.util.encodeUtf8(password),
    );
  }
}
