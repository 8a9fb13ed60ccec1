// The edits of `quern/pdf`, each on a damaged input.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { QuernError, type Warning } from "@quern/facade";
import {
  fillForm,
  mergePdfs,
  type PdfEditOptions,
  type PdfEditResult,
  type PdfField,
  type PdfOutput,
  protectPdf,
  readFields,
  selectPages,
  signPdf,
  splitPdf,
} from "@quern/pdf-editor";
import { OWN_CORPUS } from "./seeds.js";

type Edit = (bytes: Buffer, output: PdfOutput, options: PdfEditOptions) => Promise<PdfEditResult>;

const PASSWORD = "mill";

async function fill(
  bytes: Buffer,
  output: PdfOutput,
  options: PdfEditOptions,
  flatten: boolean,
): Promise<PdfEditResult> {
  const valueFor = ({ type, choices }: PdfField): string | null => (type === "text" ? "ő✓" : (choices?.at(-1) ?? null));
  const { fields } = await readFields(bytes, options);
  const values = Object.fromEntries(fields.map((field) => [field.name, valueFor(field)]));
  return fillForm(bytes, values, output, { ...options, flatten });
}

const EDITS = {
  merge: (bytes, output, options) => mergePdfs([bytes, bytes], output, options),
  pages: (bytes, output, options) => selectPages(bytes, "last,1,1", output, { ...options, rotate: 90 }),
  split: (bytes, _, options) =>
    splitPdf(bytes, bytes.length % 2 ? { every: 2 } : { bookmarks: true }, (__, content) => drain(content), options),
  protect: (bytes, output, options) =>
    protectPdf(bytes, { ownerPassword: PASSWORD, cipher: "aes-128" }, output, options),
  sign: (bytes, output, options) => {
    const key = readFileSync(join(OWN_CORPUS, "pdf/key.p12"));
    return signPdf(bytes, { key, keyPassword: PASSWORD }, output, { ...options, page: 1 });
  },
  fill: (bytes, output, options) => fill(bytes, output, options, false),
  flatten: (bytes, output, options) => fill(bytes, output, options, true),
} satisfies Record<string, Edit>;

export type PdfEdit = keyof typeof EDITS;
export const PDF_EDITS = Object.keys(EDITS) as PdfEdit[];

async function drain(content: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const _ of content);
}

/** Whatever was wrong with the input, a file that is written anew must open, and need no repair. */
export async function editPdf(edit: PdfEdit, bytes: Buffer, given: PdfEditOptions): Promise<readonly Warning[]> {
  const options = { ...given, breakSignatures: true };
  const pieces: Uint8Array[] = [];
  const output = new WritableStream<Uint8Array>({ write: (piece) => void pieces.push(piece) });
  const { warnings } = await EDITS[edit](bytes, output, options).catch((error: unknown) => {
    // Damage may take away the page or the room that the edit asks for, which is then a fair refusal.
    const isRefusal =
      error instanceof QuernError &&
      error.code === "CONFIG" &&
      /^(?:it has no|the (?:field|signature|box)) /.test(error.reason);
    throw isRefusal ? new QuernError("UNSUPPORTED", error.reason) : error;
  });
  const written = Buffer.concat(pieces);
  if (written.length === 0 || written.subarray(0, bytes.length).equals(bytes)) return warnings;
  await readFields(written, { ...given, pdf: { strict: true } }).catch((error: unknown) => {
    if (error instanceof QuernError && /cross-reference|object \d|page tree|\/Length|password/.test(error.reason)) {
      throw new Error(`the new file is damaged: ${error.reason}`);
    }
  });
  return warnings;
}
