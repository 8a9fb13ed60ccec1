import { lazyParser, type Plugin } from "@quern/core";

export const notebookPlugin: Plugin = {
  options: {},
  parsers: [
    lazyParser({
      name: "notebook",
      types: ["application/x-ipynb+json"],
      load: async () => (await import("./parser.js")).parseNotebook,
    }),
  ],
};
