// The value of a PAdES baseline signature: CMS SignedData (RFC 5652, 5) with the attributes of ETSI EN 319 142-1.
import { createHash, type X509Certificate } from "node:crypto";
import { issuerAndSerialOf } from "./certificates.js";
import { type Asn1, decode, encode, integer, itemsOf, NULL, octets, oid, sequence, setOf, tagged } from "./der.js";
import { OID } from "./identifiers.js";

/** The tag of a directory name among the kinds of GeneralName. */
const DIRECTORY_NAME = 4;

export interface Identity {
  readonly certificate: X509Certificate;
  /** The certificate and its issuers. */
  readonly chain: readonly X509Certificate[];
  /** With SHA-256, as CMS stores it. */
  sign(data: Uint8Array): Promise<Uint8Array>;
}

const attribute = (type: string, value: Asn1): Asn1 => sequence(oid(type), setOf(value));

/** `digest` is the SHA-256 of the signed bytes. `stamp` gives a time stamp token for the signature. */
export async function signedData(
  digest: Uint8Array,
  { certificate, chain, sign }: Identity,
  stamp: ((signature: Uint8Array) => Promise<Asn1>) | undefined,
): Promise<Buffer> {
  const [issuer, serial] = issuerAndSerialOf(certificate);
  // ESSCertIDv2 (RFC 5035, 4), whose hash is SHA-256 unless it says otherwise.
  const certificateId = sequence(
    octets(createHash("sha256").update(certificate.raw).digest()),
    sequence(sequence(tagged(DIRECTORY_NAME, [issuer])), serial),
  );
  // PAdES has the time in the signature dictionary, and forbids it here.
  const attributes = setOf(
    attribute(OID.contentType, oid(OID.data)),
    attribute(OID.messageDigest, octets(digest)),
    attribute(OID.signingCertificateV2, sequence(sequence(certificateId))),
  );
  const signature = await sign(encode(attributes));
  const unsigned = stamp ? [tagged(1, [attribute(OID.timeStampToken, await stamp(signature))])] : [];

  const sha256 = sequence(oid(OID.sha256));
  const isRsa = certificate.publicKey.asymmetricKeyType === "rsa";
  const signerInfo = sequence(
    integer(1),
    sequence(issuer, serial),
    sha256,
    tagged(0, itemsOf(attributes)),
    isRsa ? sequence(oid(OID.sha256WithRsa), NULL) : sequence(oid(OID.ecdsaWithSha256)),
    octets(signature),
    ...unsigned,
  );
  const certificates = tagged(0, itemsOf(setOf(...chain.map(({ raw }) => decode(raw)))));
  const content = sequence(integer(1), setOf(sha256), sequence(oid(OID.data)), certificates, setOf(signerInfo));
  return encode(sequence(oid(OID.signedData), tagged(0, [content])));
}
