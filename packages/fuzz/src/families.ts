import { PDF_EDITS, type PdfEdit } from "./pdf-edits.js";

/** A way of calling Quern. `stream` is `xhtml` on a source without random access. */
export type Operation = "xhtml" | "stream" | "markdown" | "text" | "metadata" | "detect" | "write" | PdfEdit;

export interface Family {
  /** Matches the folder and name of its seed files. */
  readonly files: RegExp;
  /** Picked evenly, so an operation that stands twice is run twice as often. */
  readonly operations: readonly Operation[];
}

const READ: readonly Operation[] = ["xhtml", "xhtml", "xhtml", "xhtml", "stream", "markdown", "text", "metadata"];
const READ_AND_WRITE: readonly Operation[] = [...READ, "write"];

export const FAMILIES: Readonly<Record<string, Family>> = {
  onenote: { files: /\.(one|onetoc2|onepkg)$/i, operations: READ },
  pdf: { files: /\.pdf$/i, operations: READ_AND_WRITE },
  "pdf-edit": { files: /\.pdf$/i, operations: PDF_EDITS },
  doc: { files: /\.do[ct]$/i, operations: READ },
  xls: { files: /\.xl[st]$/i, operations: READ },
  ppt: { files: /\.p(pt|ps|ot)$/i, operations: READ },
  docx: { files: /\.do[ct][xm]$|^documents\/.*\.xml$/i, operations: READ_AND_WRITE },
  xlsx: { files: /\.xl[st][xmb]$|^spreadsheets\/.*\.xml$/i, operations: READ_AND_WRITE },
  pptx: { files: /\.p(pt|ps|ot)[xm]$/i, operations: READ_AND_WRITE },
  odf: { files: /\.f?o[dt][tspgf]$/i, operations: READ_AND_WRITE },
  rtf: { files: /\.rtf$/i, operations: READ },
  epub: { files: /\.epub$/i, operations: READ },
  iwork: { files: /\.(pages|numbers|key)$/i, operations: READ },
  xps: { files: /\.o?xps$/i, operations: READ },
  visio: { files: /\.vs[dst][xm]?$/i, operations: READ },
  publisher: { files: /\.pub$/i, operations: READ },
  hwp: { files: /\.hwpx?$/i, operations: READ },
  wordperfect: { files: /\.wp[d5]$/i, operations: READ },
  idml: { files: /\.idml$/i, operations: READ },
  text: { files: /^(text|html|xml)\//, operations: READ },
  mail: { files: /^mail\//, operations: READ },
  archive: { files: /^archives?\/.*(?<!\.chm)$/, operations: READ },
  chm: { files: /\.chm$/i, operations: READ },
  notebook: { files: /\.ipynb$/i, operations: READ },
  warc: { files: /\.w?arc(\.gz)?$|http-response$/i, operations: READ },
  apple: { files: /\.(b?plist|webarchive|as)$|AppleSingle/i, operations: READ },
  sqlite: { files: /\.sqlite$/i, operations: READ },
  parquet: { files: /\.parquet$/i, operations: READ },
  database: { files: /\.(dbf|mdb|accdb|sas7bdat)$/i, operations: READ },
  mobi: { files: /\.(mobi|azw3)$/i, operations: READ },
  graphics: { files: /\.(wmf|dwg|tt[fc]|woff2?|afm)$/i, operations: READ },
  media: { files: /^(media|audio|video|image)\//, operations: READ },
  "media-write": { files: /\.(mp3|jpe?g|png)$/i, operations: ["write"] },
  detect: { files: /./, operations: ["detect"] },
  metadata: { files: /./, operations: ["metadata"] },
};
