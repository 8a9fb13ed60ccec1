import { lazyParser, type Plugin } from "@quern/core";

export const graphicsPlugin: Plugin = {
  options: {},
  parsers: [
    lazyParser({ name: "wmf", types: ["image/wmf"], load: async () => (await import("./wmf.js")).parseWmf }),
    lazyParser({ name: "dwg", types: ["image/vnd.dwg"], load: async () => (await import("./dwg.js")).parseDwg }),
    lazyParser({
      name: "font",
      types: ["application/x-font-ttf", "application/x-font-otf", "font/woff", "font/woff2"],
      load: async () => (await import("./fonts/open-type.js")).parseOpenType,
    }),
    lazyParser({
      name: "postscript-font",
      types: ["application/x-font-adobe-metric", "application/x-font-type1"],
      load: async () => (await import("./fonts/postscript.js")).parsePostScriptFont,
    }),
  ],
};
