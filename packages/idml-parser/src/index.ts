import { lazyParser, type Plugin } from "@quern/core";
import { containerTypes } from "@quern/toolkit/container-types";

const IDML = "application/vnd.adobe.indesign-idml-package";

export const idmlPlugin: Plugin = {
  options: {},
  ...containerTypes([{ type: IDML, extensions: ["idml"], container: "zip", entries: ["designmap.xml"] }]),
  parsers: [lazyParser({ name: "idml", types: [IDML], load: async () => (await import("./parser.js")).parseIdml })],
};
