import {
  type ContentHandler,
  type DocumentInput,
  Keys,
  type Metadata,
  type ParseContext,
  QuernError,
} from "@quern/core";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";

const CONSTRUCTED = 0x20;
const MOST_NESTING = 32;
/** The object identifiers of RFC 5652 and RFC 5083, in hex. */
const SIGNED_DATA = "2a864886f70d010702";
const ENCRYPTED = /^2a864886f70d01(0703|0706|09100117)$/;

/** A value of ASN.1 in the Basic Encoding Rules: its bytes if it is primitive, else the values in it. */
interface Value {
  readonly bytes: Buffer;
  readonly children: readonly Value[];
  readonly end: number;
}

/** The document inside a signature, such as S/MIME's `smime.p7m`, is embedded. The signature is not verified. */
export async function parsePkcs7(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const [kind, content] = readValue(withoutArmour(asBuffer(await input.bytes())), 0, 0).children;
  const identifier = kind?.bytes.toString("hex") ?? "";
  if (ENCRYPTED.test(identifier)) {
    metadata.set(Keys.encrypted, true);
    if (context.metadataOnly) return;
    throw new QuernError(
      "ENCRYPTED",
      "it is encrypted to a certificate; decrypt it in a mail program and save it again",
    );
  }
  // SignedData is a version, the digest algorithms, and then the content's type and the content, unless detached.
  const signed = identifier === SIGNED_DATA ? content?.children[0]?.children[2]?.children[1] : undefined;
  if (!signed) return;
  const source = Buffer.concat(leavesOf(signed));
  const isMime = /^content-[\w-]+:/i.test(source.toString("latin1", 0, 64));
  const name = isMime ? undefined : /^(.+\.\w+)\.p7[ms]$/i.exec(metadata.get(Keys.resourceName) ?? "")?.[1];
  await context.embed({ source, name, type: isMime ? "message/rfc822" : undefined }, handler);
}

function withoutArmour(bytes: Buffer): Buffer {
  return bytes[0] === 0x30 ? bytes : Buffer.from(bytes.toString("latin1").replace(/-----[^-\n]+-----/g, ""), "base64");
}

/** X.690, 8.1. A length of 0x80 means that the content runs to two zero bytes. */
function readValue(data: Buffer, start: number, depth: number): Value {
  const [tag, form] = data.subarray(start, start + 2);
  if (tag === undefined || form === undefined || form > 0x84 || depth > MOST_NESTING)
    throw corrupt("the signature is damaged");
  const first = start + 2 + Math.max(0, form - 0x80);
  const length = form < 0x80 ? form : data.subarray(start + 2, first).reduce((sum, byte) => sum * 256 + byte, 0);
  const end = form === 0x80 ? data.length : first + length;
  if (end > data.length) throw corrupt("the signature is cut short");
  if (!(tag & CONSTRUCTED)) return { bytes: data.subarray(first, end), children: [], end };

  const children: Value[] = [];
  let at = first;
  while (at < end && data[at] !== 0) {
    const child = readValue(data, at, depth + 1);
    children.push(child);
    at = child.end;
  }
  return { bytes: data.subarray(0, 0), children, end: form === 0x80 ? at + 2 : Math.max(at, end) };
}

function leavesOf({ bytes, children }: Value): Buffer[] {
  return children.length === 0 ? [bytes] : children.flatMap(leavesOf);
}
