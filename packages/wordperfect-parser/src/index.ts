import { lazyParser, type Plugin } from "@quern/core";

const WORDPERFECT = "application/vnd.wordperfect";

export const wordperfectPlugin: Plugin = {
  options: {},
  parsers: [
    lazyParser({
      name: "wordperfect",
      types: [WORDPERFECT],
      load: async () => (await import("./parser.js")).parseWordPerfect,
    }),
  ],
};
