import { lazyParser, type Plugin } from "@quern/core";

export const notebookPlugin: Plugin = {
  options: {},
  parsers: [
    lazyParser({
      name: "notebook",
      types: ["application/x-ipynb+json"],
      // Other text under a notebook's name, such as a Git LFS pointer, is read as text.
      accepts: async (input) => /^[\xef\xbb\xbf\xfe\xff\0\s]*\{/.test(String.fromCharCode(...(await input.peek(64)))),
      load: async () => (await import("./parser.js")).parseNotebook,
    }),
  ],
};
