import type { Source } from "@quern/core";
import { editInto } from "../io/output.js";
import type { PdfEditOptions, PdfEditResult, PdfOutput } from "../options.js";
import type { PdfSigner } from "./signer.js";

export interface SignPdfOptions extends PdfEditOptions {
  /** An empty signature field, or the name for a new one. */
  field?: string | undefined;
  /** The page on which a new field shows, from 1. With neither this nor `box`, it is invisible. */
  page?: number | undefined;
  /** In points from the top left corner of the page as it is shown. Unless given, at the bottom right. */
  box?: readonly [left: number, top: number, right: number, bottom: number] | undefined;
  /** Unless given, the name in the certificate. */
  name?: string | undefined;
  reason?: string | undefined;
  location?: string | undefined;
  contact?: string | undefined;
  /** The content of a TrueType or OpenType file, for characters that the standard fonts lack. */
  font?: Uint8Array | undefined;
  /** Sends a request of RFC 3161 to a time-stamping authority, and gives its answer. */
  timestamp?: ((request: Uint8Array) => Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>) | undefined;
}

export interface SignPdfResult extends PdfEditResult {
  /** The name of the field that holds the signature. */
  field: string;
}

/** Appends a PAdES signature. Earlier signatures stay valid. */
export async function signPdf(
  source: Source,
  signer: PdfSigner,
  output: PdfOutput,
  options: SignPdfOptions = {},
): Promise<SignPdfResult> {
  const { identityOf, signedFile } = await import("./signed-file.js");
  const identity = identityOf(signer);
  let field = "";
  const { warnings } = await editInto(source, output, options, async (pdf, input) => {
    const signed = await signedFile(pdf, input, identity, options);
    field = signed.field;
    return signed.parts;
  });
  return { field, warnings };
}
