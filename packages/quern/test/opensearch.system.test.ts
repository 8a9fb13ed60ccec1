import { randomBytes } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { OpenSearch } from "../../bench/src/opensearch.js";
import { places, writeTree } from "../../pipes/test/runs.js";
import { startRedis } from "../../pipes/test/servers.js";
import { runRecipe } from "./recipes.js";
import { quern, start } from "./running.js";

const prefix = process.env.QUERN_OPENSEARCH;
if (!prefix)
  process.stderr.write("the OpenSearch tests were SKIPPED: set QUERN_OPENSEARCH to what .ci/opensearch prints\n");

const LONG = { timeout: 300_000, interval: 50 };
const pageOf = (name, sections) =>
  `<!DOCTYPE html><title>${name}</title>${Array.from({ length: sections }, (_, at) => `<h1>${name} ${at}</h1><p>Grain</p>`).join("")}`;
const pages = (count, sectionsOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at % 7}/${at}.html`, pageOf(at, sectionsOf(at))]));

describe.skipIf(!prefix)("a real OpenSearch", () => {
  let engine = null;
  beforeAll(async () => {
    engine = new OpenSearch(prefix, { "http.max_content_length": "1mb" });
    await engine.start();
  }, 400_000);
  afterAll(() => engine.remove());

  const at = (index) => `opensearch+${engine.url}/${index}`;
  const ask = async (path, body, method = "POST") => {
    const headers = { "Content-Type": "application/json" };
    return (await fetch(`${engine.url}/${path}`, { method, headers, body: body && JSON.stringify(body) })).json();
  };
  const recordsOf = async (index) =>
    Object.fromEntries(
      (await ask(`${index}/_search`, { size: 10_000 })).hits.hits.map((hit) => [hit._id, hit._source]),
    );
  const writes = async (index) =>
    (await ask(`${index}/_stats/indexing`, undefined, "GET"))._all?.primaries.indexing?.index_total ?? 0;

  let cleanRuns = 0;
  async function expectClean(input, index, ...flags) {
    const clean = `clean${cleanRuns++}`;
    await quern(["batch", input, at(clean), ...flags]);
    const expected = await recordsOf(clean);
    expect(await recordsOf(index)).toEqual(expected);
    return Object.keys(expected).length;
  }

  test("the manual's recipe finds a page", async () => {
    const { hits } = JSON.parse(await runRecipe("A folder into OpenSearch", { ENGINE: engine.url }));
    expect(hits.hits.map((hit) => hit._source)).toMatchObject([{ id: "mill.pdf", pages: [2] }]);
  });

  test("after a kill, a restart of the engine, and changes, the index equals that of a clean run", async () => {
    const { input } = places(pages(1200, (number) => number % 6));
    const args = ["batch", input, at("mill"), "--chunks", "--prune"];
    const killed = start(args);
    await expect.poll(() => writes("mill"), LONG).toBeGreaterThan(300);
    killed.child.kill("SIGKILL");
    expect((await killed.ended).stderr).not.toContain("documents in");

    // What was half written now shrinks.
    writeTree(
      input,
      pages(1200, (number) => number % 4),
    );
    const before = await writes("mill");
    const interrupted = start(args);
    await expect.poll(() => writes("mill"), LONG).toBeGreaterThan(before + 300);
    await engine.kill();
    expect(interrupted.child.exitCode).toBeNull();
    await engine.start();
    expect(await interrupted.ended).toMatchObject({ status: 0, stderr: expect.stringContaining("1,200 parsed") });
    expect(await expectClean(input, "mill", "--chunks")).toBe(300 * (1 + 1 + 2 + 3));

    writeTree(input, { "3/3.html": pageOf("less", 1), "1/1.html": pageOf("more", 9), "2/2.html": "%PDF-1.4 torn" });
    writeFileSync(Buffer.from(`${input}/M\xfchle.html`, "latin1"), pageOf("new", 2));
    rmSync(join(input, "0"), { recursive: true });
    expect((await quern(args)).stderr).toMatch(/3 parsed, 0 cached, 1,025 unchanged, 1 failed .*; 173 pruned/);
    await expectClean(input, "mill", "--chunks");
    rmSync(Buffer.from(`${input}/M\xfchle.html`, "latin1"));
    expect((await quern(args)).stderr).toMatch(/0 parsed.*; 1 pruned/);
  });

  test("requests are split to the engine's limit, and a record above it fails alone", async () => {
    const words = (bytes) =>
      randomBytes(bytes / 2)
        .toString("hex")
        .replace(/(.{7})./g, "$1 ");
    const files = Object.fromEntries([..."abcdefgh"].map((name) => [`${name}.txt`, words(400_000)]));
    const { input } = places({ ...files, "large.txt": words(3_000_000) });
    const { stderr } = await quern(["batch", input, at("large"), "-t"]);
    expect(stderr).toMatch(/large.txt: a record is larger than the index takes; write --chunks/);
    expect(Object.keys(await recordsOf("large"))).toHaveLength(8);
    expect((await quern(["batch", input, at("large"), "--chunks"])).stderr).toContain("9 parsed");
    expect(await expectClean(input, "large", "--chunks")).toBeGreaterThan(3000);
  });

  test("an index that is there keeps its fields, and a record that it refuses fails alone", async () => {
    await ask("own", { mappings: { properties: { title: { type: "integer" }, source: { type: "text" } } } }, "PUT");
    const { input } = places({ "a.html": pageOf(1, 1), "b.html": pageOf(2, 1), "c.html": pageOf("words", 1) });
    const args = ["batch", input, at("own"), "--prune"];
    expect((await quern(args)).stderr).toMatch(/c.html: the index refused a record with 400 \(mapper_parsing/);
    const found = await ask("own/_search", { query: { term: { metadata: "dc:title=2" } } });
    expect(found.hits.hits).toMatchObject([{ _source: { id: "b.html", type: "text/html" } }]);
    rmSync(join(input, "a.html"));
    expect((await quern(args)).stderr).toMatch(/1 unchanged, 1 failed .*; 1 pruned/);
  });

  test("a queue's workers write the same index", async () => {
    const redis = await startRedis();
    const { input } = places(pages(40, (number) => number % 4));
    for (const _ of [1, 2]) start(["worker", "--queue", redis.url, "--workers", "1"]);
    const args = ["batch", input, at("queued"), "--chunks", "--prune", "--queue", redis.url];
    expect((await quern(args)).stderr).toContain("40 parsed");
    writeTree(input, { "3/3.html": pageOf("less", 1) });
    rmSync(join(input, "2/2.html"));
    expect((await quern(args)).stderr).toMatch(/1 parsed.*; 1 pruned/);
    await expectClean(input, "queued", "--chunks");
  });
});
