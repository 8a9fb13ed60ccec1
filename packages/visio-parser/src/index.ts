import { lazyParser, type Plugin } from "@quern/core";
import { containerTypes } from "@quern/toolkit/container-types";

const VSD = "application/vnd.visio";
const VSDX = "application/vnd.ms-visio.drawing";
/** The Office plugin tells these apart by their content types. */
const PACKAGES = ["drawing", "stencil", "template"].flatMap((kind) => [
  `application/vnd.ms-visio.${kind}`,
  `application/vnd.ms-visio.${kind}.macroenabled.12`,
]);

export const visioPlugin: Plugin = {
  options: {},
  ...containerTypes([
    { type: VSD, extensions: ["vsd", "vss", "vst"], container: "ole2", entries: ["VisioDocument"] },
    {
      type: VSDX,
      parent: "application/x-tika-ooxml",
      extensions: ["vsdx"],
      container: "zip",
      entries: ["visio/document.xml"],
    },
  ]),
  parsers: [
    lazyParser({ name: "vsd", types: [VSD], load: async () => (await import("./vsd/vsd-parser.js")).parseVsd }),
    lazyParser({ name: "vsdx", types: PACKAGES, load: async () => (await import("./vsdx-parser.js")).parseVsdx }),
  ],
};
