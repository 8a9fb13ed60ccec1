import { join, resolve } from "node:path";
import { extract } from "@quern/facade";
import type { Suite } from "../benchmark.js";
import { gather } from "../structure/gather.js";
import { DEFAULT_FOLDER, PARTS } from "../structure/manifest.js";
import { KINDS } from "../structure/score.js";
import { scoreFolder, summarize, talliesOf } from "../structure/totals.js";

const NAMES = { headings: "Headings", items: "List items", tables: "Adjacent cells", paragraphs: "Paragraph breaks" };

export const run: Suite = async function* ({ corpus }) {
  const folder = resolve(DEFAULT_FOLDER);
  for (const { source, path } of await gather(folder, corpus))
    console.error(`left out, since it is not the file that the manifest lists: ${source} ${path}`);
  for (const part of PARTS) {
    const scored = await scoreFolder(join(folder, part), extract);
    for (const kind of KINDS) {
      const tallies = talliesOf(scored, kind);
      const { f1, detail } = summarize(tallies);
      yield {
        what: `${NAMES[kind]}, ${part} part`,
        value: f1,
        unit: "F1",
        detail: `${tallies.length} files: ${detail}`,
      };
    }
  }
};
