// Whether a signature matches the bytes that it signs (12.8). Who holds the certificate is not judged.

import { constants, createHash, createVerify, type KeyObject, X509Certificate } from "node:crypto";
import { ContentInfo, SignedData, type SignerInfo } from "@peculiar/asn1-cms";
import { AsnConvert, OctetString } from "@peculiar/asn1-schema";
import { Time } from "@peculiar/asn1-x509";
import { WorkCost } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { Constructed, DEFAULT_MAX_NODES, type FromBerOptions, fromBER } from "asn1js";
import type { Dict } from "../syntax/objects.js";

const DIGESTS: ReadonlyMap<string, string> = new Map([
  ["1.2.840.113549.2.5", "md5"],
  ["1.3.14.3.2.26", "sha1"],
  ["1.3.36.3.2.1", "ripemd160"],
  ["2.16.840.1.101.3.4.2.1", "sha256"],
  ["2.16.840.1.101.3.4.2.2", "sha384"],
  ["2.16.840.1.101.3.4.2.3", "sha512"],
  ["2.16.840.1.101.3.4.2.4", "sha224"],
  ["2.16.840.1.101.3.4.2.8", "sha3-256"],
  ["2.16.840.1.101.3.4.2.9", "sha3-384"],
  ["2.16.840.1.101.3.4.2.10", "sha3-512"],
]);
const USUAL_DIGESTS = ["sha256", "sha1", "sha512", "sha384", "ripemd160"];
const MESSAGE_DIGEST = "1.2.840.113549.1.9.4";
const SIGNING_TIME = "1.2.840.113549.1.9.5";
const RSA_PSS = "1.2.840.113549.1.1.10";
const TIMESTAMP_INFO = "1.2.840.113549.1.9.16.1.4";
/** A signature may hold lists of revoked certificates, with more nodes than asn1js reads unless it is told to. */
const LEAST_BYTES_OF_A_NODE = 5;
const SET_TAG = 0x31;
const OCTET_STRING_TAG = 0x04;

/** Gives the signed bytes, afresh at each call. */
export type SignedBytes = () => Iterable<Uint8Array>;

export interface SignatureValue {
  /** The common name in the signer's certificate. */
  readonly signer: string | undefined;
  readonly time: Date | undefined;
  /** Undefined if the algorithm is not known, or the certificate is missing. */
  matches(signed: SignedBytes): boolean | undefined;
}

/** Throws if the value cannot be decoded. */
export function readSignatureValue(signature: Dict): SignatureValue {
  const contents = signature.bytes("Contents") ?? new Uint8Array(0);
  signature.resolver.host?.countWork(contents.length * WorkCost.object);
  if (signature.name("SubFilter") !== "adbe.x509.rsa_sha1") return readCms(contents);
  const certificate = new X509Certificate(signature.list("Cert")[0] as Uint8Array);
  const value = new Uint8Array(AsnConvert.parse(contents, OctetString).buffer);
  return {
    signer: nameOf(certificate),
    time: undefined,
    matches: (signed) => USUAL_DIGESTS.some((name) => verify(name, signed(), certificate.publicKey, value)),
  };
}

function readCms(contents: Uint8Array): SignatureValue {
  const berOptions = { maxNodes: Math.max(DEFAULT_MAX_NODES, Math.ceil(contents.length / LEAST_BYTES_OF_A_NODE)) };
  const { content } = AsnConvert.parse(contents, ContentInfo, { berOptions });
  const data = AsnConvert.parse(content, SignedData, { berOptions });
  const [info] = data.signerInfos;
  if (!info) throw new Error("it has no signer");
  if (info.signedAttrs) info.signedAttrsRaw = attributesAsSigned(content, berOptions);
  const certificate = certificateOf(data, info);
  const time = attribute(info, SIGNING_TIME);
  return {
    signer: certificate && nameOf(certificate),
    time: time && AsnConvert.parse(time, Time).getTime(),
    matches: (signed) => certificate && matchesCms(data, info, certificate.publicKey, signed),
  };
}

/** The library does not keep these bytes, and encoding the attributes again need not give them. */
function attributesAsSigned(signedData: ArrayBuffer, options: FromBerOptions): ArrayBuffer {
  const partOf = (node: unknown, index: number): unknown =>
    node instanceof Constructed ? node.valueBlock.value.at(index) : undefined;
  const signer = partOf(partOf(fromBER(signedData, options).result, -1), 0);
  return (partOf(signer, 3) as Constructed).valueBeforeDecodeView.slice().buffer;
}

/** RFC 5652, 5.4 and 5.6. */
function matchesCms(data: SignedData, info: SignerInfo, key: KeyObject, signed: SignedBytes): boolean | undefined {
  const algorithm = DIGESTS.get(info.digestAlgorithm.algorithm);
  if (!algorithm || key.asymmetricKeyType?.startsWith("ed")) return undefined;
  const { eContent, eContentType } = data.encapContentInfo;
  const inner = new Uint8Array(eContent?.single?.buffer ?? eContent?.any ?? new ArrayBuffer(0));
  if (inner.length > 0 && !vouchesFor(inner, eContentType === TIMESTAMP_INFO, signed)) return false;

  const content = inner.length > 0 ? [inner] : signed();
  const value = new Uint8Array(info.signature.buffer);
  const isPss = info.signatureAlgorithm.algorithm === RSA_PSS;
  if (!info.signedAttrsRaw) return verify(algorithm, content, key, value, isPss);
  const stated = attribute(info, MESSAGE_DIGEST);
  if (!stated || !hashOf(algorithm, content).equals(new Uint8Array(AsnConvert.parse(stated, OctetString).buffer))) {
    return false;
  }
  return verify(algorithm, [Uint8Array.of(SET_TAG), new Uint8Array(info.signedAttrsRaw, 1)], key, value, isPss);
}

/** Content inside the signature is the SHA-1 of the signed bytes, or a time stamp that holds their digest. */
function vouchesFor(inner: Uint8Array, isTimestamp: boolean, signed: SignedBytes): boolean {
  if (!isTimestamp) return hashOf("sha1", signed()).equals(inner);
  return USUAL_DIGESTS.some((algorithm) => {
    const hash = hashOf(algorithm, signed());
    return asBuffer(inner).includes(Buffer.concat([Uint8Array.of(OCTET_STRING_TAG, hash.length), hash]));
  });
}

function hashOf(algorithm: string, chunks: Iterable<Uint8Array>): Buffer {
  const hash = createHash(algorithm);
  for (const chunk of chunks) hash.update(chunk);
  return hash.digest();
}

function verify(
  algorithm: string,
  chunks: Iterable<Uint8Array>,
  key: KeyObject,
  value: Uint8Array,
  pss = false,
): boolean {
  const verifier = createVerify(algorithm);
  for (const chunk of chunks) verifier.update(chunk);
  return verifier.verify(pss ? { key, padding: constants.RSA_PKCS1_PSS_PADDING } : key, value);
}

function attribute(info: SignerInfo, type: string): ArrayBuffer | undefined {
  return info.signedAttrs?.find(({ attrType }) => attrType === type)?.attrValues[0];
}

function certificateOf(data: SignedData, { sid }: SignerInfo): X509Certificate | undefined {
  const bytesOf = (value: object): Buffer => Buffer.from(AsnConvert.serialize(value));
  const wanted = sid.issuerAndSerialNumber;
  for (const { certificate } of data.certificates ?? []) {
    if (!certificate) continue;
    const { serialNumber, issuer } = certificate.tbsCertificate;
    const isSigner = wanted
      ? Buffer.from(wanted.serialNumber).equals(Buffer.from(serialNumber)) &&
        bytesOf(wanted.issuer).equals(bytesOf(issuer))
      : sid.subjectKeyIdentifier && bytesOf(certificate).includes(bytesOf(sid.subjectKeyIdentifier));
    if (isSigner) return new X509Certificate(bytesOf(certificate));
  }
  return undefined;
}

function nameOf({ subject = "" }: X509Certificate): string {
  return (/^CN=(.*)$/m.exec(subject)?.[1] ?? subject.replaceAll("\n", ", ")).replace(/\\(.)/g, "$1");
}
