// `quern/parsers`: each standard plugin, for an `AutoDetectParser` from `quern/core`.
export { archivePlugin } from "@quern/archive-parser";
export { chmPlugin } from "@quern/chm-parser";
export { hwpPlugin } from "@quern/hwp-parser";
export { iworkPlugin } from "@quern/iwork-parser";
export { mailPlugin } from "@quern/mail-parser";
export { mediaPlugin } from "@quern/media-parser";
export { ocrPlugin } from "@quern/ocr";
export { officePlugin } from "@quern/office-parser";
export { onenotePlugin } from "@quern/onenote-parser";
export { pdfPlugin } from "@quern/pdf-editor/plugin";
export { publisherPlugin } from "@quern/publisher-parser";
export { textPlugin } from "@quern/text-parser";
export { visioPlugin } from "@quern/visio-parser";
