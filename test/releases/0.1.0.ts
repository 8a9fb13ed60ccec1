// A program written against Quern 0.1.0 (commit 98b9f9e). It must compile and pass on every later release, unchanged.
// Its arguments are the test corpus, and a copy of what 0.1.0 stored.
import assert from "node:assert/strict";
import { createReadStream, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as quern from "quern";
import { cacheStats, type ItemResult, ParserPool, pruneCache, runBatch } from "quern/pipes";
import { serve } from "quern/server";
import { assertSurvives, parserContract } from "quern/testing";

declare module "quern" {
  interface ParseOptions {
    recipe?: { shout?: boolean };
  }
}

const [corpus = "", stored = ""] = process.argv.slice(2);
const section = join(corpus, "onenote/milling.one");
const pdf = join(corpus, "pdf/untagged.pdf");

const EXPORTS = `AutoDetectParser BodyContentHandler ChunkContentHandler ContentHandlerDecorator DEFAULT_LIMITS
  DomContentHandler ExternalEmbedder ExternalParser FileNamer HtmlContentHandler Keys LinkContentHandler
  MarkdownContentHandler MediaType Metadata QuernError TeeContentHandler XhtmlContentHandler XhtmlWriter accessBytes
  accessFile accessRange detect detectLanguage extract handlerFor lazyParser limitError parseNotebook passwordError
  readMetadata readSection renderPages writeMetadata writeMetadataInPlace`.split(/\s+/);
assert.deepEqual(
  EXPORTS.filter((name) => !(name in quern)),
  [],
);

// The short functions and the handlers.
const markdown: quern.Extracted = await quern.extract(section, { format: "markdown", onenote: { history: false } });
assert.match(markdown.content, /^# Grinding by hand\n/);
assert.equal(markdown.metadata.get(quern.Keys.pageCount), 2);
assert.equal((await quern.detect(readFileSync(pdf))).essence, "application/pdf");
assert.equal(
  (await quern.detectLanguage("Der Mahlstein dreht sich den ganzen Tag in der alten Scheune."))?.language,
  "de",
);
const model: quern.OneNote.Section = await quern.readSection(section);
assert.equal(model.name, "milling");

const [body, xhtml, dom] = [
  new quern.BodyContentHandler(),
  new quern.XhtmlContentHandler(),
  new quern.DomContentHandler(),
];
const tee = new quern.TeeContentHandler(body, xhtml, dom);
await quern.AutoDetectParser.parse(createReadStream(pdf), tee, new quern.Metadata(), { pdf: { pages: "1" } });
assert.match(body.toString(), /mill/i);
assert.match(xhtml.toString(), /<div class="page">/);
assert.equal(dom.document.root().node.nodeName, "html");

await assert.rejects(
  quern.extract(join(corpus, "documents/mill-locked.docx")),
  (error) => error instanceof quern.QuernError && error.code === "ENCRYPTED",
);

writeFileSync("titled.pdf", readFileSync(pdf));
await quern.writeMetadataInPlace("titled.pdf", { "dc:title": "Rye" });
assert.equal((await quern.readMetadata("titled.pdf")).get(quern.Keys.title), "Rye");

// A plugin with an option of its own.
const recipe: quern.Parser = {
  name: "recipe",
  types: ["text/x-recipe"],
  async parse(input, handler, _metadata, context) {
    const bytes = await input.bytes();
    context.countExpanded(bytes.length);
    if (context.metadataOnly) return;
    const text = new TextDecoder().decode(bytes).slice("#RECIPE ".length);
    const out = quern.XhtmlWriter.on(handler);
    out.element("p", context.options.recipe?.shout ? text.toUpperCase() : text);
    await out.drain();
  },
};
const plugin: quern.Plugin = {
  mediaTypes: [{ type: "text/x-recipe", signatures: [{ bytes: "#RECIPE" }] }],
  parsers: [recipe],
};
const bytes = Buffer.from("#RECIPE Porridge");
const parser = new quern.AutoDetectParser().register(plugin);
const shouted = await parser.extract(bytes, { recipe: { shout: true } });
assert.deepEqual([shouted.content, shouted.warnings], ["PORRIDGE\n", []]);
await assertSurvives(parser, bytes.subarray(0, 9));
for (const check of parserContract(plugin, [{ name: "a", bytes, contains: ["Porridge"] }])) await check.run();

// The pool and the server.
const pool = new ParserPool({ workers: 1 });
assert.equal((await pool.extract(section, { format: "markdown" })).content, markdown.content);
await pool.close();
const server = await serve({ port: 0, workers: 1 });
const request = { method: "PUT", body: readFileSync(section), headers: { Accept: "text/plain" } };
assert.match(await (await fetch(`${server.url}/tika`, request)).text(), /Grinding by hand/);
await server.close();

// A batch goes on in the stored outputs and cache, and keeps what they held.
const cache = join(stored, "cache");
const kept = ["out/mail.eml.json", "out/mail.eml.attachments/sacks.txt", "out.jsonl"];
const before = kept.map((path) => readFileSync(join(stored, path), "utf8"));
assert.equal((await cacheStats(cache)).entries, 1);
mkdirSync("in");
writeFileSync("in/new.txt", "Barley: 7");
const statuses: ItemResult["status"][] = [];
for (const output of ["out", "out", "out.jsonl", "out.jsonl"]) {
  await runBatch({
    input: "in",
    output: join(stored, output),
    cache,
    workers: 1,
    onItem: ({ status }) => statuses.push(status),
  });
}
assert.deepEqual(statuses, ["parsed", "unchanged", "cached", "unchanged"]);
for (const [index, path] of kept.entries())
  assert.ok(readFileSync(join(stored, path), "utf8").startsWith(before[index] ?? "?"));
assert.match(readFileSync(join(stored, "out.jsonl"), "utf8"), /Barley: 7/);
await pruneCache(cache, { maxBytes: 0 });
assert.equal((await cacheStats(cache)).entries, 0);

console.log("all held");
