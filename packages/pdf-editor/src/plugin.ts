import type { Plugin } from "@quern/core";
import { pdfPlugin as parsers } from "@quern/pdf-parser";

/** The PDF parsers, and the embedder, which needs the editor's writers. */
export const pdfPlugin: Plugin = /* @__PURE__ */ Object.assign({}, parsers, {
  embedders: [
    {
      name: "pdf",
      types: ["application/pdf"],
      prepare: async (...all) => (await import("./embedder/pdf-embedder.js")).preparePdf(...all),
    },
  ],
} satisfies Plugin);
