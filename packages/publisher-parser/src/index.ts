import { lazyParser, type Plugin } from "@quern/core";
import { lazyDetector, OLE2_MAGIC } from "@quern/parts/lazy-detector";

const PUBLISHER = "application/x-mspublisher";

export const publisherPlugin: Plugin = {
  options: {},
  mediaTypes: [{ type: PUBLISHER, parent: "application/x-tika-msoffice", extensions: ["pub"] }],
  detectors: [lazyDetector(OLE2_MAGIC, async () => (await import("./detect.js")).detectPublisher)],
  parsers: [
    lazyParser({
      name: "publisher",
      types: [PUBLISHER],
      load: async () => (await import("./parser.js")).parsePublisher,
    }),
  ],
};
