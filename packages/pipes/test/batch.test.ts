import { existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { cacheStats, RetryLater } from "../src/index.js";
import { embed, marks, mock, testFolder } from "./mock-documents.js";
import { batch, places, readTree, writeTree } from "./runs.js";

const nested = mock("heading Mill", "page outer", embed("../in.mock", mock("text inner")));

test("records are Tika's recursive JSON, and attachments lie beside them", async () => {
  const { input, output } = places({ "a/b.mock": nested });
  await batch({ input, output, kind: undefined, format: undefined, attachments: true });
  const { "a/b.mock.json": json, ...attachments } = readTree(output);
  expect(JSON.parse(json)).toMatchObject([
    { resourceName: "b.mock", "X-TIKA:content": expect.stringMatching(/^# Mill\n/) },
    { "X-TIKA:embedded_depth": "1", "X-TIKA:content": "inner\n", "X-TIKA:saved_as": "in.mock" },
  ]);
  expect(attachments).toEqual({ "a/b.mock.attachments/in.mock": "MOCK\ntext inner" });
});

test("chunks have their headings, pages, embedded path and document", async () => {
  const { input, output } = places({ "a.mock": nested, "empty.mock": mock("") });
  await batch({ input, output, kind: "chunks" });
  const tree = readTree(output);
  const origin = { title: "Mock", type: "application/x-mock" };
  expect(tree["empty.mock.chunks.json"]).toBe("[]");
  expect(JSON.parse(tree["a.mock.chunks.json"])).toEqual(
    expect.arrayContaining([
      { text: "Mill\nouter", headings: ["Mill"], pages: [1], path: "", places: [{ page: 1 }], ...origin },
      { text: "inner", headings: [], pages: [], path: "/in.mock", places: [], ...origin },
    ]),
  );
});

test("results larger than memory holds arrive whole, also through the cache", async () => {
  const { input, output, cache } = places({ "a.mock": mock("repeat 3000", embed("b.bin", 2_500_000)) });
  for (const status of ["parsed", "cached"]) {
    rmSync(output, { recursive: true, force: true });
    expect((await batch({ input, output, cache, attachments: true })).results).toEqual({ "a.mock": status });
    const tree = readTree(output);
    expect(tree["a.mock.txt"].startsWith(`${"x".repeat(1023)}\n`.repeat(3000))).toBe(true);
    expect(tree["a.mock.attachments/b.bin"] === "\x01".repeat(2_500_000)).toBe(true);
  }
});

test("a document that is damaged, hangs or crashes fails alone, and leaves no output", async () => {
  const { input, output } = places({
    good: mock("text ok", "warn odd"),
    bad: mock("damage torn"),
    exit: mock("exit 3"),
  });
  const run = await batch({ input, output, workers: 2 });
  expect(run.results).toEqual({
    good: "parsed",
    bad: "parse CORRUPT: torn",
    exit: expect.stringMatching(/^parse CRASHED/),
  });
  expect(run).toMatchObject({ done: 3, total: 3, parsed: 1, failed: 2, warned: 1, complete: true });
  const looping = writeTree(testFolder(), { loop: mock("loop") });
  expect((await batch({ input: looping, output, timeoutMs: 200 })).results.loop).toMatch(/^parse TIMEOUT/);
  expect(readTree(output)).toEqual({ "good.txt": "ok\n" });
});

test("a second run does only what was touched, or whose output is gone or damaged", async () => {
  const { root, input, output } = places();
  const parses = join(root, "parses");
  writeTree(input, Object.fromEntries([..."abcd"].map((name) => [name, mock(`mark ${parses}`, `text ${name}`)])));
  await batch({ input, output });
  expect(await batch({ input, output })).toMatchObject({ unchanged: 4 });
  expect(marks(parses)).toHaveLength(4);

  utimesSync(join(input, "a"), 1, 1);
  rmSync(join(output, "b.txt"));
  writeFileSync(join(output, "c.txt"), "");
  expect((await batch({ input, output })).results).toEqual({ a: "parsed", b: "parsed", c: "parsed", d: "unchanged" });
  expect(readTree(output)).toEqual({ "a.txt": "a\n", "b.txt": "b\n", "c.txt": "c\n", "d.txt": "d\n" });
  expect(await batch({ input, output, redo: true })).toMatchObject({ parsed: 4 });
  expect(await batch({ input, output, parse: { embedded: "skip" } })).toMatchObject({ parsed: 4 });
});

test("an attachment that a wrong password left closed is opened by the next run's right one", async () => {
  const { input, output } = places({ a: mock("text outer", embed("b", mock("password right", "text inner"))) });
  await batch({ input, output, parse: { password: "wrong" } });
  expect(await batch({ input, output, parse: { password: "right" } })).toMatchObject({ parsed: 1 });
  expect(readTree(output)["a.txt"]).toContain("inner");
});

test.each([
  [{ include: ["*.PDF"] }, ["a.pdf", "old/b.pdf", "x/old/.c.pdf"]],
  [{ include: ["old/**"] }, ["old/b.pdf"]],
  [{ include: ["./a.pdf", "*.{txt,md}"] }, ["a.pdf", "x/d.txt"]],
  [{ exclude: ["old/"] }, ["a.pdf", "x/d.txt"]],
  [{ include: ["x"], exclude: ["*.txt"] }, ["x/old/.c.pdf"]],
])("a dry run with %j writes nothing", async (globs, ids) => {
  const { input, output, cache } = places({ "a.pdf": "", "old/b.pdf": "", "x/old/.c.pdf": "", "x/d.txt": "" });
  const { results } = await batch({ input, output, cache, dryRun: true, ...globs });
  expect(results).toEqual(Object.fromEntries(ids.map((id) => [id, "planned"])));
  expect([output, cache].filter(existsSync)).toEqual([]);
});

test.each([
  ["UTF-8", (lines) => lines.join("\n")],
  ["a byte-order mark and CRLF", (lines) => `\ufeff${lines.join("\r\n")}\r\n\r\n`],
  ["UTF-16", (lines) => Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le")],
  ["Windows-1252", (lines) => Buffer.from(lines.join("\r\n").replace("€", "\x80"), "latin1")],
  ["NUL between names", (lines) => lines.join("\0")],
])("a list in %s", async (_, encode) => {
  const { root, input, output } = places({ "mühle €": "", b: "", c: "", d: "", unlisted: "" });
  const list = join(root, "list");
  writeFileSync(
    list,
    encode([
      "mühle €",
      `"${input}/b"`,
      relative(".", join(input, "c")),
      '{"id":"d","cache":false}',
      "gone",
      "../list",
      '{"name":"x"}',
    ]),
  );
  expect((await batch({ input, output, list, dryRun: true })).results).toEqual({
    ...{ "mühle €": "planned", b: "planned", c: "planned", d: "planned" },
    gone: "fetch IO: cannot read it: there is no such file or folder; check the path",
    "../list": "fetch IO: it is outside the input folder",
    '{"name":"x"}': expect.stringContaining("needs an id"),
  });
});

test("an aborted run says so, and the next does the rest", async () => {
  const { input, output } = places(Object.fromEntries([..."abcdef"].map((name) => [name, mock(`text ${name}`)])));
  const controller = new AbortController();
  const first = await batch({
    input,
    output,
    concurrency: 1,
    signal: controller.signal,
    onItem: () => controller.abort(),
  });
  expect(first).toMatchObject({ complete: false, parsed: 1, failed: 0 });
  expect(await batch({ input, output })).toMatchObject({ complete: true, unchanged: 1, parsed: 5 });
});

test("a plugin's iterator, fetcher and emitter take part, and are tried again when they ask", async () => {
  const emitted = {};
  const refusals = new Set(["list", "fetch", "emit"]);
  const refuseOnce = (what) => {
    if (refusals.delete(what)) throw new RetryLater("busy");
  };
  const store = {
    scheme: "mill",
    source: (address) => ({
      address,
      async *items(attempt) {
        await attempt(async () => refuseOnce("list"));
        yield { id: "17", name: "rye.mock" };
      },
      fetch: async ({ id }) => refuseOnce("fetch") ?? mock(`text item ${id}`),
    }),
    emitter: () => ({
      async emit(output) {
        refuseOnce("emit");
        for await (const chunk of output.chunks())
          emitted[output.id + output.extension] = JSON.parse(Buffer.from(chunk));
      },
    }),
  };
  await batch({ input: "mill://in", output: "mill://out", stores: [store], kind: "records" });
  expect(emitted).toMatchObject({ "17.json": [{ resourceName: "rye.mock", "X-TIKA:content": "item 17\n" }] });
  expect(refusals.size).toBe(0);
});

test("a package that one parser lacks costs only its documents, and is not remembered", async () => {
  const { input, output, cache } = places({ a: mock("text a"), b: mock("lack npm install more") });
  expect((await batch({ input, output, cache })).results).toEqual({ a: "parsed", b: "parse CONFIG: npm install more" });
  expect(await cacheStats(cache)).toMatchObject({ entries: 1 });
});

test("what would fail every item ends the run", async () => {
  const { root, input, output } = places({ a: mock("text a") });
  const full = { emit: () => Promise.reject(Object.assign(new Error("ENOSPC"), { code: "ENOSPC" })) };
  writeFileSync(join(root, "file"), "mine");
  for (const [options, message] of [
    [{ output: full }, /the disk is full/],
    [{ output: join(root, "file") }, /as the output folder/],
    [{ output: input }, /cannot be the input folder itself/],
    [{ input: join(root, "none") }, /no such file or folder/],
    [{ input: "azure://x" }, /azure: cannot be an input/],
    [{ plugins: [join(root, "none.js")] }, /cannot load the plugin/],
    [{ parse: { limits: { inputBytes: "much" } } }, /inputBytes/],
    [{ parse: { password: () => "x" } }, /must be data/],
    [{ include: [""] }, /glob/],
    [{ list: join(root, "none") }, /cannot read the list/],
  ]) {
    await expect(batch({ input, output, ...options })).rejects.toThrow(message);
  }
  expect(readFileSync(join(root, "file"), "utf8")).toBe("mine");
});

test("an item that gets another name is done again, since the name is in its records and steers detection", async () => {
  const { input, output } = places({ a: mock("text a") });
  const statusAs = async (name) => (await batch({ input, output, list: [{ id: "a", name }] })).results.a;
  expect([await statusAs("x"), await statusAs("x"), await statusAs("y")]).toEqual(["parsed", "unchanged", "parsed"]);
});
