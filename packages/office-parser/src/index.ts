import { type Detector, lazyParser, MediaType, type MediaTypeDefinition, type Plugin } from "@quern/core";
import { lazyDetector, OLE2_MAGIC, ZIP_MAGIC } from "@quern/parts/lazy-detector";
import { OFFICE_EMBEDDERS } from "./embedder/embedders.js";
import { DOCX_TYPES, EPUB_TYPES, ODT_TYPES, OFFICE_TYPES, OLE2, OOXML } from "./media-types.js";
import { OFFICE_OPTIONS, type OfficeOptions } from "./options.js";
import { SHEET_AND_SLIDE_PARSERS } from "./sheet-and-slide-parsers.js";

export type { OfficeOptions };

declare module "@quern/core" {
  interface ParseOptions {
    office?: OfficeOptions | undefined;
  }
}

const RTF_HEAD_BYTES = 48;
const LOOSE_RTF = /^(?:(?:\xef\xbb\xbf)?\s*\{\\rtf|\xff\xfe\{\0\\\0r\0t\0f)/;

/** RTF that a script or an editor has saved may have white space before it, or be in UTF-16. */
const looseRtfDetector: Detector = {
  async detect(input) {
    const head = String.fromCharCode(...(await input.peek(RTF_HEAD_BYTES)));
    return LOOSE_RTF.test(head) ? new MediaType("application/rtf") : undefined;
  },
};

const names = (types: readonly MediaTypeDefinition[]): string[] => types.map(({ type }) => type);

export const officePlugin: Plugin = {
  options: { office: OFFICE_OPTIONS },
  mediaTypes: OFFICE_TYPES,
  detectors: [
    looseRtfDetector,
    lazyDetector(ZIP_MAGIC, async () => (await import("./detect/zip-types.js")).detectZip),
    lazyDetector(OLE2_MAGIC, async () => (await import("./detect/ole2-types.js")).detectOle2),
  ],
  embedders: OFFICE_EMBEDDERS,
  parsers: [
    lazyParser({ name: "ole2", types: [OLE2], load: async () => (await import("./ole/ole2-parser.js")).parseOle2 }),
    lazyParser({ name: "opc", types: [OOXML], load: async () => (await import("./ooxml/opc-parser.js")).parseOpc }),
    lazyParser({
      name: "odt",
      types: names(ODT_TYPES),
      load: async () => (await import("./odf/odt-parser.js")).parseOdt,
    }),
    lazyParser({
      name: "docx",
      types: [...names(DOCX_TYPES), "application/vnd.ms-word2006ml"],
      load: async () => (await import("./docx/docx-parser.js")).parseDocx,
    }),
    lazyParser({
      name: "word-2003",
      types: ["application/vnd.ms-wordml"],
      load: async () => (await import("./docx/word-2003-parser.js")).parseWord2003,
    }),
    lazyParser({
      name: "doc",
      types: ["application/msword"],
      load: async () => (await import("./doc/doc-parser.js")).parseDoc,
    }),
    lazyParser({
      name: "rtf",
      types: ["application/rtf"],
      load: async () => (await import("./rtf/rtf-parser.js")).parseRtf,
    }),
    lazyParser({
      name: "epub",
      types: names(EPUB_TYPES),
      load: async () => (await import("./epub/epub-parser.js")).parseEpub,
    }),
    ...SHEET_AND_SLIDE_PARSERS,
  ],
};
