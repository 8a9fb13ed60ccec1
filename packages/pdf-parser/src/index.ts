import { lazyParser, type Plugin } from "@quern/core";
import { PDF_OPTIONS, type PdfOptions } from "./options.js";

export type { PdfOptions };

declare module "@quern/core" {
  interface ParseOptions {
    pdf?: PdfOptions | undefined;
  }
}

const FDF = "application/vnd.fdf";
const XFDF = "application/vnd.adobe.xfdf";

export const pdfPlugin: Plugin = {
  options: { pdf: PDF_OPTIONS },
  parsers: [
    lazyParser({
      name: "pdf",
      types: ["application/pdf"],
      load: async () => (await import("./pdf-parser.js")).parsePdf,
    }),
    lazyParser({ name: "fdf", types: [FDF], load: async () => (await import("./forms/fdf.js")).parseFdf }),
    lazyParser({ name: "xfdf", types: [XFDF], load: async () => (await import("./forms/xfdf.js")).parseXfdf }),
  ],
  mediaTypes: [
    { type: FDF, aliases: ["application/fdf"], extensions: ["fdf"], signatures: [{ bytes: "%FDF-" }] },
    { type: XFDF, aliases: ["application/xfdf"], parent: "application/xml", extensions: ["xfdf"] },
  ],
};
