// The encryption dictionary of the public-key security handler (7.6.5).
import { constants, createCipheriv, publicEncrypt, randomBytes, type X509Certificate } from "node:crypto";
import { QuernError } from "@quern/core";
import { digest, FileCipher } from "@quern/pdf-parser/internal/security";
import { commonNameOf, issuerAndSerialOf, readCertificates } from "../cms/certificates.js";
import { encode, integer, NULL, octets, oid, sequence, setOf, tagged } from "../cms/der.js";
import { OID } from "../cms/identifiers.js";
import { dictOf } from "../objects/values.js";
import { cryptFilterEntries, type Encryption, type PdfCipher } from "./encryption.js";
import { type PdfPermission, permissionBits } from "./permissions.js";
import type { PdfRecipient } from "./protect.js";

const SEED_BYTES = 20;
/** Bit 1 is always set, and bit 2 gives every right, that of changing the encryption too (Table 24). */
const [ALWAYS_SET, ALL_RIGHTS] = [0b01, 0b10];

export function certificateEncryption(
  recipients: readonly PdfRecipient[],
  allow: readonly PdfPermission[] | undefined,
  cipher: PdfCipher,
): Encryption {
  if (!Array.isArray(recipients) || recipients.length === 0)
    throw new QuernError("CONFIG", "give a list of recipients");
  const seed = randomBytes(SEED_BYTES);
  const envelopes = recipients.map(({ certificate, allow: own = allow }: PdfRecipient) => {
    const permissions = Buffer.alloc(4);
    permissions.writeInt32BE(ALWAYS_SET | permissionBits(own) | (own === undefined ? ALL_RIGHTS : 0));
    return envelopeFor(readCertificates(certificate)[0] as X509Certificate, Buffer.concat([seed, permissions]));
  });
  const key =
    cipher === "aes-256" ? digest("sha256", seed, ...envelopes) : digest("sha1", seed, ...envelopes).subarray(0, 16);
  const dict = dictOf({
    Filter: "Adobe.PubSec",
    SubFilter: "adbe.pkcs7.s5",
    ...cryptFilterEntries(cipher, "DefaultCryptFilter", { Length: 8 * key.length, Recipients: envelopes }),
  });
  return { dict, fileId: randomBytes(16), cipher: new FileCipher(dict, key) };
}

/** CMS EnvelopedData (RFC 5652, 6). The key travels in PKCS #1 v1.5 padding, which is the one that all viewers read. */
function envelopeFor(certificate: X509Certificate, content: Uint8Array): Buffer {
  if (certificate.publicKey.asymmetricKeyType !== "rsa") {
    throw new QuernError("CONFIG", `the certificate of ${commonNameOf(certificate)} has no RSA key to encrypt for`);
  }
  const [key, vector] = [randomBytes(32), randomBytes(16)];
  const aes = createCipheriv("aes-256-cbc", key, vector);
  const encrypted = Buffer.concat([aes.update(content), aes.final()]);
  const recipient = sequence(
    integer(0),
    sequence(...issuerAndSerialOf(certificate)),
    sequence(oid(OID.rsaEncryption), NULL),
    octets(publicEncrypt({ key: certificate.publicKey, padding: constants.RSA_PKCS1_PADDING }, key)),
  );
  const contentInfo = sequence(oid(OID.data), sequence(oid(OID.aes256Cbc), octets(vector)), tagged(0, encrypted));
  return encode(sequence(oid(OID.envelopedData), tagged(0, [sequence(integer(0), setOf(recipient), contentInfo)])));
}
