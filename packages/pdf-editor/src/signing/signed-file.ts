// A signature (12.8.1) covers every byte of the file but its own value. So the update is written with room for that
// value, which is put in once the digest is known.

import { createHash } from "node:crypto";
import { accessBytes, QuernError, type RandomAccess } from "@quern/core";
import { atOnce, encodeDate, encodeText, type Host } from "@quern/pdf-parser/internal/objects";
import { commonNameOf } from "../cms/certificates.js";
import { type Identity, signedData } from "../cms/signed-data.js";
import { timeStampToken } from "../cms/time-stamp.js";
import { type Input, openPdf } from "../io/open-pdf.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { type Part, piecesOf, wholeOf } from "../objects/stream-data.js";
import { rewrite } from "../pages/assembly.js";
import { canBeUpdated, incrementalUpdate } from "../writer/incremental-update.js";
import { objectText } from "../writer/object-text.js";
import { removeSignatures, signedFields } from "./existing-signatures.js";
import { bytesFrom } from "./identity.js";
import type { SignPdfOptions } from "./sign.js";
import { checkRequest, placeSignature } from "./signature-field.js";

export { identityOf } from "./identity.js";

/** Beside the certificates: the attributes, the issuer's name twice, and the value of a key of up to 8,192 bits. */
const ROOM_FOR_THE_SIGNER = 4096;
const ROOM_FOR_A_TIME_STAMP = 16_384;
const WIDEST_BYTE_RANGE = [0, ...new Array<number>(3).fill(999_999_999_999)];

export async function signedFile(
  opened: EditablePdf,
  input: Input,
  identity: Identity,
  options: SignPdfOptions,
): Promise<{ field: string; parts: Part[] }> {
  checkRequest(options);
  const { pdf, file } = await madeUpdatable(opened, input, options);
  const now = new Date();
  warnOfValidity(identity, now, pdf.host);
  const { name = commonNameOf(identity.certificate), reason, location, contact, timestamp } = options;
  const certificateBytes = identity.chain.reduce((sum, { raw }) => sum + raw.length, 0);
  const room = certificateBytes + ROOM_FOR_THE_SIGNER + (timestamp ? ROOM_FOR_A_TIME_STAMP : 0);
  const textOrNull = (text: string | undefined): Uint8Array | null => (text ? encodeText(text) : null);
  const signature = pdf.dict({
    Type: "Sig",
    Filter: "Adobe.PPKLite",
    SubFilter: "ETSI.CAdES.detached",
    ByteRange: WIDEST_BYTE_RANGE,
    Contents: new Uint8Array(room),
    M: encodeDate(now.toISOString()),
    Name: textOrNull(name),
    Reason: textOrNull(reason),
    Location: textOrNull(location),
    ContactInfo: textOrNull(contact),
  });
  const field = await placeSignature(pdf, signature, { name, reason, location, time: now }, options);
  // Damage may show only now, when more of the file has been read.
  if (!canBeUpdated(pdf)) {
    const again = await openPdf(file, input.context);
    atOnce(again.store.rebuild("its cross-reference data is wrong"));
    return signedFile(again, input, identity, options);
  }

  const update = Buffer.concat(Array.from(incrementalUpdate(pdf), wholeOf));
  const marker = `${objectText(WIDEST_BYTE_RANGE)}/Contents`;
  const rangeAt = update.indexOf(`${marker}<${"00".repeat(room)}>`, 0, "latin1");
  const start = rangeAt + marker.length;
  const end = start + 2 * room + 2;
  const range = objectText([0, file.size + start, file.size + end, update.length - end]);
  update.write(range.padEnd(objectText(WIDEST_BYTE_RANGE).length), rangeAt, "latin1");

  const hash = createHash("sha256");
  for (const piece of piecesOf(file)) {
    hash.update(piece);
    await input.pause();
  }
  const digest = hash.update(update.subarray(0, start)).update(update.subarray(end)).digest();
  const ask = (request: Uint8Array): Promise<Uint8Array> => bytesFrom("timestamp", () => timestamp?.(request));
  const signing = signedData(digest, identity, timestamp && ((value) => timeStampToken(value, ask)));
  const value = await untilAborted(signing, input.context.signal);
  if (value.length > room)
    throw new QuernError("UNSUPPORTED", `the signature is larger than the ${room} bytes kept for it`);
  update.write(value.toString("hex"), start + 1, "latin1");
  return { field, parts: [file, update] };
}

/** An update cannot mend a damaged file, so that is first written anew, in memory. */
async function madeUpdatable(
  pdf: EditablePdf,
  input: Input,
  options: SignPdfOptions,
): Promise<{ pdf: EditablePdf; file: RandomAccess }> {
  // Readers disagree on whether the bytes before a header count among the signed ones.
  const hasPreamble = pdf.document.headerOffset > 0 && signedFields(pdf).length === 0;
  if (canBeUpdated(pdf) && !hasPreamble) return { pdf, file: input.file };
  removeSignatures(pdf, "repairing it", options);
  const file = accessBytes(Buffer.concat(Array.from(rewrite(pdf), wholeOf)));
  return { pdf: await openPdf(file, input.context), file };
}

function warnOfValidity({ chain }: Identity, now: Date, host: Host): void {
  for (const certificate of chain) {
    const [from, to] = [new Date(certificate.validFrom), new Date(certificate.validTo)];
    if (now >= from && now <= to) continue;
    const dayOf = (date: Date): string => date.toISOString().slice(0, 10);
    const fault = now > to ? `expired on ${dayOf(to)}` : `is not valid before ${dayOf(from)}`;
    host.warn(
      "CERTIFICATE",
      `the certificate of ${commonNameOf(certificate)} ${fault}, so viewers will not trust the signature`,
    );
  }
}

/** A token may wait for a person, and a server for ever. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener("abort", () => reject(signal.reason), { once: true });
    work.then(resolve, reject);
  });
}
