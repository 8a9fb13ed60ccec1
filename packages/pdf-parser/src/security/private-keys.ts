import { createPrivateKey, type KeyObject } from "node:crypto";
import { QuernError } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import forge from "node-forge";

/** The private keys of a PEM text or a PKCS #12 file. */
export function readPrivateKeys(source: string | Uint8Array, password = ""): KeyObject[] {
  const text = typeof source === "string" ? source : asBuffer(source).toString("latin1");
  try {
    const keys = text.includes("-----BEGIN") ? readPem(text, password) : readPkcs12(text, password);
    if (keys.length > 0) return keys;
  } catch (cause) {
    const advice = "give the content of a PKCS #12 or PEM file, and its password as pdf.keyPassword";
    throw new QuernError("ENCRYPTED", `pdf.key cannot be opened; ${advice}`, { cause: String(cause) });
  }
  throw new QuernError("ENCRYPTED", "pdf.key holds no private key");
}

function readPem(text: string, passphrase: string): KeyObject[] {
  const blocks = text.match(/-----BEGIN [A-Z ]*PRIVATE KEY-----[\s\S]*?-----END [A-Z ]*PRIVATE KEY-----/g) ?? [];
  return blocks.map((key) => createPrivateKey({ key, passphrase }));
}

/** Node has no reader of PKCS #12, nor the old ciphers that such files use. */
function readPkcs12(bytes: string, password: string): KeyObject[] {
  const store = openStore(forge.asn1.fromDer(bytes, false), password);
  const keys = store.safeContents.flatMap(({ safeBags }) => safeBags.flatMap(({ key }) => key ?? []));
  return keys.map((key) => createPrivateKey(forge.pki.privateKeyToPem(key)));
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
