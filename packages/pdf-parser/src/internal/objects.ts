// The object layer, for the PDF editor alone. Nothing in this folder is public.
export { displayOf } from "../document/page-geometry.js";
export { openDocument, type PdfDocument } from "../document/pdf-document.js";
export { filtersOf } from "../filters/filter-chain.js";
export { checkDepth, type Host, hostFor } from "../host.js";
export { pdfOptionsOf } from "../options.js";
export { type Access, allows } from "../security/permissions.js";
export { atOnce } from "../steps.js";
export { CLASSES, latin1, REGULAR } from "../syntax/characters.js";
export { END, KEYWORD, Lexer, NAME, NUMBER } from "../syntax/lexer.js";
export {
  Dict,
  type Direct,
  EMPTY_DICT,
  holderOf,
  NO_REFERENCES,
  Ref,
  type Resolver,
  Stream,
  type Value,
} from "../syntax/objects.js";
export { decodeText, encodeDate, encodePdfDoc, encodeText, textAt, textOf } from "../syntax/text-string.js";
export { treeEntries } from "../syntax/trees.js";
export { type Cipher, ObjectStore } from "../xref/object-store.js";
export type { Xref } from "../xref/xref-chain.js";
