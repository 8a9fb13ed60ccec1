import { checkOptions, type OptionDeclarations, type ParseOptions } from "@quern/core";

export interface PdfOptions {
  /** The pages to read, counted from 1: numbers, or a list such as `"1-3,7,10-"`. */
  pages?: string | number | readonly number[] | undefined;
  /** Writes each word as a `span` with its page, box, font and size. */
  positions?: boolean | undefined;
  /** Hands over the pictures on the pages as embedded documents. */
  images?: boolean | undefined;
  /** Finds the structure from the pages alone, even where the file has tags. */
  ignoreTags?: boolean | undefined;
  /** Also reads text that lies outside the page's box, which no viewer shows. */
  offPageText?: boolean | undefined;
  /** Refuses a damaged file instead of repairing it. */
  strict?: boolean | undefined;
  /** Refuses a file whose permissions forbid extraction, unless the password is the owner's. */
  enforcePermissions?: boolean | undefined;
  /** For a file that is encrypted for a certificate: the content of a PKCS #12 or PEM file with the private key. */
  key?: string | Uint8Array | undefined;
  /** The password of `key`. Without it, `password` is used. */
  keyPassword?: string | undefined;
  /** Whether signed bytes are checked, which reads the whole file. By default they are, except by `readMetadata`. */
  verifySignatures?: boolean | undefined;
}

export const PDF_OPTIONS = {
  pages: {
    type: ["string", "number", "number[]"],
    description:
      '`[1, 3]` or `"1-3,7,10-"` (`--pages`). Each page then has `data-page`, and the outline and attachments are left out',
  },
  positions: { type: "boolean", default: false, description: "Writes each word with its page, box, font and size" },
  images: {
    type: "boolean",
    default: false,
    description: "Hands over the pictures as embedded documents (`--images`)",
  },
  ignoreTags: {
    type: "boolean",
    default: false,
    description: "Finds the structure from the pages alone, even where the file has tags",
  },
  offPageText: {
    type: "boolean",
    default: false,
    description: "Also reads text that lies outside the page's box, which no viewer shows",
  },
  strict: { type: "boolean", default: false, description: "Refuses a damaged file instead of repairing it" },
  enforcePermissions: {
    type: "boolean",
    default: false,
    description: "Refuses a file that forbids extraction, unless the password is the owner's",
  },
  key: {
    type: ["string", "bytes"],
    description: "The content of a PKCS #12 or PEM file with the private key (`--pdf-key FILE`)",
  },
  keyPassword: { type: "string", description: "The password of `key`, if it is not the `password`" },
  verifySignatures: {
    type: "boolean",
    description: "Whether signed bytes are checked, which reads the whole file. They are, except by `readMetadata`",
  },
} satisfies OptionDeclarations<PdfOptions>;

/** A wrong PDF option is an error, not a warning: a misspelt `enforcePermissions` must not open a forbidden file. */
export function pdfOptionsOf({ pdf }: ParseOptions): PdfOptions {
  checkOptions({ pdf: PDF_OPTIONS }, { pdf });
  return pdf ?? {};
}
