import { lazyParser, type Plugin } from "@quern/core";
import { lazyDetector, ZIP_MAGIC } from "@quern/parts/lazy-detector";

/** Tika has one type for XPS and OpenXPS. */
const XPS = "application/vnd.ms-xpsdocument";

export const xpsPlugin: Plugin = {
  options: {},
  mediaTypes: [
    { type: XPS, aliases: ["application/oxps"], parent: "application/x-tika-ooxml", extensions: ["xps", "oxps"] },
  ],
  detectors: [lazyDetector(ZIP_MAGIC, async () => (await import("./detect.js")).detectXps)],
  parsers: [lazyParser({ name: "xps", types: [XPS], load: async () => (await import("./parser.js")).parseXps })],
};
