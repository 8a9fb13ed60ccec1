import { X509Certificate } from "node:crypto";
import { QuernError } from "@quern/core";
import { type Asn1, decode, itemsOf } from "./der.js";

/** The certificates of a PEM text, or the one of a DER file. */
export function readCertificates(file: string | Uint8Array): X509Certificate[] {
  try {
    const text = Buffer.from(file).toString("latin1");
    const blocks = text.match(/-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g) ?? [file];
    return blocks.map((block) => new X509Certificate(block));
  } catch (cause) {
    const reason = "a certificate cannot be read; give the content of a PEM or DER file";
    throw new QuernError("CONFIG", reason, { cause: String(cause) });
  }
}

/** What names a certificate in CMS (RFC 5280, 4.1), exactly as the certificate has it. */
export function issuerAndSerialOf({ raw }: X509Certificate): [issuer: Asn1, serial: Asn1] {
  const fields = itemsOf(itemsOf(decode(raw))[0]);
  // The version comes first, unless it is 1.
  const [serial, , issuer] = fields.slice(fields[0]?.constructed ? 1 : 0);
  return [issuer as Asn1, serial as Asn1];
}

export function commonNameOf({ subject = "" }: X509Certificate): string {
  return (/^CN=(.*)$/m.exec(subject)?.[1] ?? subject.replaceAll("\n", ", ")).replace(/\\(.)/g, "$1");
}
