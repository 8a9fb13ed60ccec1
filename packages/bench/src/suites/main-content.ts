import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { extract } from "@quern/facade";
import type { Suite } from "../benchmark.js";
import { cpuTimes } from "../measure.js";
import { loadPeer } from "../peers.js";

interface ReadabilityModule {
  Readability: new (document: unknown) => { parse(): unknown };
}
interface LinkedomModule {
  parseHTML(html: string): { document: unknown };
}

/** From the bytes of real web pages to the text of their articles. */
export const run: Suite = async function* ({ corpus }) {
  const { Readability } = await loadPeer<ReadabilityModule>("@mozilla/readability", "0.6.0");
  const { parseHTML } = await loadPeer<LinkedomModule>("linkedom", "0.18.15");
  const folder = join(corpus, "../sets/articles");
  const names = readdirSync(folder).filter((name) => name.endsWith(".html.gz"));
  const pages = names.map((name) => gunzipSync(readFileSync(join(folder, name))));
  const options = { type: "text/html; charset=utf-8", embedded: "skip", html: { mainContent: true } } as const;
  const { ours, peer } = await cpuTimes(
    {
      async ours() {
        for (const page of pages) await extract(page, options);
      },
      peer() {
        for (const page of pages) new Readability(parseHTML(page.toString()).document).parse();
      },
    },
    { warmUps: 1, rounds: 3 },
  );
  yield {
    what: `Main content of ${pages.length} web pages, against Readability with linkedom (CPU time, after one warm-up)`,
    value: ours / peer,
    unit: "×",
    atMost: 1,
    detail: `${ours.toFixed(0)} ms against ${peer.toFixed(0)} ms`,
  };
};
