import { type Detector, lazyParser, type Plugin } from "@quern/core";

const gzippedArchiveDetector: Detector = {
  async detect(input) {
    const [first, second] = await input.peek(2);
    return first === 0x1f && second === 0x8b ? (await import("./detect.js")).detectGzipped(input) : undefined;
  },
};

export const warcPlugin: Plugin = {
  options: {},
  mediaTypes: [
    { type: "application/warc+gz", parent: "application/gzip" },
    { type: "application/arc+gz", parent: "application/gzip" },
  ],
  detectors: [gzippedArchiveDetector],
  parsers: [
    lazyParser({
      name: "warc",
      types: ["application/warc", "application/warc+gz", "application/x-internet-archive", "application/arc+gz"],
      load: async () => (await import("./parser.js")).parseWebArchive,
    }),
    lazyParser({
      name: "http-response",
      types: ["application/x-httpresponse"],
      load: async () => (await import("./parser.js")).parseHttpResponse,
    }),
  ],
};
