// Asking a time-stamping authority (RFC 3161, 2.4). The caller's function carries the messages.
import { createHash, randomBytes } from "node:crypto";
import { QuernError } from "@quern/core";
import { type Asn1, decode, encode, integer, isSame, itemsOf, octets, oid, sequence, TRUE } from "./der.js";
import { OID } from "./identifiers.js";

/** The statuses "granted" and "granted with modifications". */
const GRANTED = [integer(0), integer(1)];

export async function timeStampToken(
  signature: Uint8Array,
  ask: (request: Uint8Array) => Promise<Uint8Array>,
): Promise<Asn1> {
  const hash = octets(createHash("sha256").update(signature).digest());
  const nonce = integer(randomBytes(8));
  // The last item asks for the authority's certificate.
  const answer = await ask(encode(sequence(integer(1), sequence(sequence(oid(OID.sha256)), hash), nonce, TRUE)));

  const message = parsed(answer);
  const [first, second] = itemsOf(message);
  const isToken = isSame(first, oid(OID.signedData));
  if (!isToken && !GRANTED.some((status) => isSame(itemsOf(first)[0], status)))
    throw refusal("the authority refused the request");
  const token = isToken ? message : second;
  const [, , encapsulated] = itemsOf(itemsOf(itemsOf(token)[1])[0]);
  const content = itemsOf(itemsOf(encapsulated)[1])[0]?.value;
  const [, , imprint] = typeof content === "string" ? itemsOf(parsed(Buffer.from(content, "latin1"))) : [];
  if (!token || !isSame(itemsOf(imprint)[1], hash)) throw refusal("its answer is not a time stamp for this signature");
  return token;
}

function parsed(bytes: Uint8Array): Asn1 {
  try {
    return decode(bytes);
  } catch {
    throw refusal("its answer is not a time stamp in DER");
  }
}

function refusal(reason: string): QuernError {
  return new QuernError("HANDLER", `the timestamp function failed: ${reason}`);
}
