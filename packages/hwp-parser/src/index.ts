import { lazyParser, type Parser, type Plugin, QuernError } from "@quern/core";
import { containerTypes } from "@quern/toolkit/container-types";

const HWP = "application/x-hwp-v5";
const HWPX = "application/hwp+zip";

const olderHwp: Parser = {
  name: "hwp-3",
  types: ["application/x-hwp"],
  async parse() {
    throw new QuernError("UNSUPPORTED", "HWP 3 and earlier are not read; save it as HWP 5 or HWPX");
  },
};

export const hwpPlugin: Plugin = {
  options: {},
  ...containerTypes([
    { type: HWP, extensions: ["hwp"], container: "ole2", entries: ["FileHeader", "DocInfo"] },
    { type: HWPX, extensions: ["hwpx"], container: "zip", entries: ["Contents/content.hpf"] },
  ]),
  parsers: [
    olderHwp,
    lazyParser({ name: "hwp", types: [HWP], load: async () => (await import("./hwp/hwp-parser.js")).parseHwp }),
    lazyParser({ name: "hwpx", types: [HWPX], load: async () => (await import("./hwpx/hwpx-parser.js")).parseHwpx }),
  ],
};
