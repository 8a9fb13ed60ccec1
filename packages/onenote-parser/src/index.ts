import { type DocumentInput, lazyParser, MediaType, type Plugin } from "@quern/core";
import { ONENOTE_OPTIONS, type OneNoteOptions } from "./options.js";

declare module "@quern/core" {
  interface ParseOptions {
    onenote?: OneNoteOptions | undefined;
  }
}

export type { OneNoteOptions };

const ONENOTE = "application/onenote";
const SECTION_OR_PACKAGED = "\xe4\x52\x5c\x7b\x8c\xd8\xa7\x4d\xae\xb1\x53\x78\xd0\x29\x96\xd3";
const DESKTOP_CONTENTS = "\xa1\x2f\xff\x43\xd9\xef\x76\x4c\x9e\xe2\x10\xea\x57\x22\x76\x5f";
const PACKAGED_CONTENTS_SCHEMA = "\x38\xfd\xdb\xe4\xc7\xe5\x8b\x40\xa8\xa1\x0e\x7b\x42\x1e\x1f\x5f";

async function formatOf(input: DocumentInput): Promise<string | undefined> {
  const bytes = await input.peek(112);
  if (bytes[0] !== 0xe4 && bytes[0] !== 0xa1 && bytes[0] !== 0x4d) return undefined;
  const head = String.fromCharCode(...bytes);
  if (head.startsWith(SECTION_OR_PACKAGED)) return head.includes(PACKAGED_CONTENTS_SCHEMA) ? "onetoc2" : "one";
  if (head.startsWith(DESKTOP_CONTENTS)) return "onetoc2";
  if (!head.startsWith("MSCF\0\0\0\0")) return undefined;
  return (await import("./notebook/cabinet-files.js")).holdsNotebook(await input.randomAccess())
    ? "package"
    : undefined;
}

export const onenotePlugin: Plugin = {
  options: { onenote: ONENOTE_OPTIONS },
  mediaTypes: [
    {
      type: ONENOTE,
      aliases: ["application/msonenote"],
      extensions: ["one", "onetoc2", "onetoc", "onepkg", "onetmp"],
      signatures: [{ bytes: SECTION_OR_PACKAGED }, { bytes: DESKTOP_CONTENTS }],
    },
  ],
  detectors: [
    {
      async detect(input) {
        const format = await formatOf(input);
        return format === undefined ? undefined : new MediaType(`${ONENOTE}; format=${format}`);
      },
    },
  ],
  parsers: [
    lazyParser({ name: "onenote", types: [ONENOTE], load: () => import("./onenote-parser.js") }),
    lazyParser({
      name: "onenote-zip",
      types: ["application/zip"],
      accepts: async (input) => (await import("./notebook/zip-files.js")).holdsNotebook(await input.randomAccess()),
      load: () => import("./zip-notebook-parser.js"),
    }),
  ],
};
