// Signatures (12.8): what they say, and whether they match the file. Trust in the signer is not judged.
import { type Metadata, QuernError } from "@quern/core";
import { fieldsOf } from "../forms/fields.js";
import type { SignatureValue } from "../security/signature-check.js";
import { latin1 } from "../syntax/characters.js";
import type { Dict } from "../syntax/objects.js";
import { dateAt, textAt } from "../syntax/text-string.js";
import type { PdfDocument } from "./pdf-document.js";

const CHUNK_BYTES = 2 ** 20;
const LONGEST_BLANK_TAIL = 1024;

/** Each key gets one value for each signature, in the order of signing; a value that is not known is empty. */
export async function readSignatures(document: PdfDocument, metadata: Metadata, verify: boolean): Promise<void> {
  const fields = [...fieldsOf(document.catalog.dict("AcroForm"))].filter(({ type }) => type === "Sig");
  if (fields.length > 0) metadata.set("pdf:hasSignatureFields", true);
  const signed = fields.flatMap(({ name, holder }) => {
    const signature = holder.dict("V");
    return signature?.has("Contents") ? [{ name, signature, ranges: signature.numbers("ByteRange", 4) ?? [] }] : [];
  });
  if (signed.length === 0) return;

  const { readSignatureValue } = await import("../security/signature-check.js");
  const { host } = document.store;
  const rows = signed
    .sort((a, b) => (a.ranges[1] ?? 0) - (b.ranges[1] ?? 0))
    .map(({ name, signature, ranges }) => {
      let value: SignatureValue | undefined;
      let intact: boolean | undefined;
      try {
        value = readSignatureValue(signature);
        if (verify) intact = value.matches(() => signedBytes(document, ranges));
      } catch (error) {
        if (error instanceof QuernError) throw error;
        host.warn("CORRUPT", "a signature cannot be decoded, so it counts as not intact", `field ${name}`);
        intact = false;
      }
      return {
        "signature:field": name,
        "signature:name": value?.signer ?? textAt(signature, "Name"),
        "signature:date": dateAt(signature, "M") ?? value?.time,
        "signature:reason": textAt(signature, "Reason"),
        "signature:location": textAt(signature, "Location"),
        "signature:contact-info": textAt(signature, "ContactInfo"),
        "signature:filter": signature.name("Filter"),
        "signature:sub-filter": signature.name("SubFilter"),
        "signature:covers-whole-file": coversWholeFile(document, signature, ranges),
        "signature:intact": verify ? (intact ?? "unknown") : undefined,
      };
    });
  metadata.set("hasSignature", true);
  for (const key of Object.keys(rows[0] ?? {}) as (keyof (typeof rows)[number])[]) {
    if (rows.some((row) => row[key] !== undefined))
      metadata.set(
        key,
        rows.map((row) => row[key] ?? ""),
      );
  }
}

function* signedBytes({ store }: PdfDocument, ranges: readonly number[]): Generator<Uint8Array> {
  // Ranges go forwards, so no file makes this read more than itself.
  let reached = 0;
  for (let index = 0; index + 1 < ranges.length; index += 2) {
    const [start = 0, length = 0] = ranges.slice(index, index + 2).map(Math.floor);
    const end = Math.min(start + length, store.file.size);
    for (let at = Math.max(start, reached); at < end; at += CHUNK_BYTES) {
      store.host.countWork(Math.min(CHUNK_BYTES, end - at) >> 3);
      store.host.check();
      yield store.file.read(at, Math.min(CHUNK_BYTES, end - at));
    }
    reached = Math.max(reached, end);
  }
}

/** Whether nothing is left unsigned but the signature's own value. */
function coversWholeFile(
  { store: { file }, headerOffset }: PdfDocument,
  signature: Dict,
  ranges: readonly number[],
): boolean {
  const [start, gapStart = 0, gapEnd = 0, length = 0] = ranges;
  const rest = file.size - gapEnd - length;
  if (headerOffset > 0 || ranges.length !== 4 || start !== 0 || rest < 0 || rest > LONGEST_BLANK_TAIL) return false;
  if (!ranges.every(Number.isInteger) || latin1(file.read(gapEnd + length, rest)).trim() !== "") return false;
  const value = `<${Buffer.from(signature.bytes("Contents") ?? []).toString("hex")}>`;
  return gapEnd - gapStart === value.length && latin1(file.read(gapStart, value.length)).toLowerCase() === value;
}
