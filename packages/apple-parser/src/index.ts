import { lazyParser, type Plugin } from "@quern/core";

export const applePlugin: Plugin = {
  options: {},
  parsers: [
    lazyParser({
      name: "plist",
      types: ["application/x-bplist"],
      load: async () => (await import("./plist-parser.js")).parsePlist,
    }),
    lazyParser({
      name: "applesingle",
      types: ["application/applefile"],
      load: async () => (await import("./apple-single.js")).parseAppleSingle,
    }),
  ],
};
