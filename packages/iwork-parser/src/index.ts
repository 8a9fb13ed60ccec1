import { lazyParser, type MediaTypeDefinition, type Plugin } from "@quern/core";
import { lazyDetector, ZIP_MAGIC } from "@quern/parts/lazy-detector";

const apple = (name: string, ...extensions: string[]): MediaTypeDefinition => ({
  type: `application/vnd.apple.${name}`,
  parent: "application/zip",
  extensions,
});

/** Tika's names: plain for iWork '09, ".13" for a ZIP of IWA files, and ".18" for a zipped package of them. */
const TYPES = [
  apple("keynote", "key"),
  apple("pages", "pages"),
  apple("numbers", "numbers"),
  ...["keynote.13", "pages.13", "numbers.13", "unknown.13", "keynote.18", "pages.18", "numbers.18"].map((name) =>
    apple(name),
  ),
];

export const iworkPlugin: Plugin = {
  options: {},
  mediaTypes: TYPES,
  detectors: [lazyDetector(ZIP_MAGIC, async () => (await import("./detect.js")).detectIwork)],
  parsers: [
    lazyParser({
      name: "iwork",
      types: TYPES.map(({ type }) => type),
      load: async () => (await import("./parser.js")).parseIwork,
    }),
  ],
};
