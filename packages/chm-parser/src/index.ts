import { lazyParser, type Plugin } from "@quern/core";

const CHM = "application/vnd.ms-htmlhelp";

export const chmPlugin: Plugin = {
  options: {},
  mediaTypes: [
    {
      type: CHM,
      aliases: ["application/x-chm", "application/chm"],
      extensions: ["chm"],
      signatures: [{ bytes: "ITSF\x03\0\0\0" }, { bytes: "ITSF\x02\0\0\0" }],
    },
  ],
  parsers: [lazyParser({ name: "chm", types: [CHM], load: async () => (await import("./parser.js")).parseChm })],
};
