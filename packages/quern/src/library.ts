export type { ArchiveOptions } from "@quern/archive-parser";
export * from "@quern/core";
export type { RenderedPage, RenderOptions } from "@quern/ocr";
export type { OfficeOptions } from "@quern/office-parser";
export type { OneNoteOptions } from "@quern/onenote-parser";
export type * as OneNote from "@quern/onenote-parser/model";
export type { PdfOptions } from "@quern/pdf-parser";
export type { HtmlOptions, TextOptions } from "@quern/text-parser";
export {
  AutoDetectParser,
  detect,
  detectLanguage,
  extract,
  extractBlocks,
  readMetadata,
  writeMetadata,
  writeMetadataInPlace,
} from "./auto-detect-parser.js";
export { parseNotebook, readSection } from "./onenote.js";
export { renderPages } from "./render.js";
