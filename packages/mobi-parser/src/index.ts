import { lazyParser, type Plugin } from "@quern/core";

export const mobiPlugin: Plugin = {
  options: {},
  parsers: [
    lazyParser({
      name: "mobi",
      types: ["application/x-mobipocket-ebook"],
      load: async () => (await import("./parser.js")).parseMobi,
    }),
  ],
};
