import { afterEach, expect, test, vi } from "vitest";
import { objectsIn } from "../src/stores/search-index/json-array.js";
import { embed, mock } from "./mock-documents.js";
import { mockIndex } from "./mock-index.js";
import { batch, places, writeTree } from "./runs.js";
import { freePort } from "./servers.js";

afterEach(() => vi.unstubAllEnvs());

const sections = (...names) => mock(...names.map((name) => `heading ${name}\ntext x`));
const chunked = (names) => [...names].map((name, part) => `a ${part} ${name}\nx`);

test.each([3, 4])("a document and each in it is a record with fixed fields, from Tika %i's keys", async (dialect) => {
  const index = await mockIndex();
  const { input } = places({
    "in/a": mock("meta odd=1", "text outer", embed("b", mock("text inner"))),
  });
  await batch({ input, output: index.address, dialect });
  const [outer, inner] = [...index.records.values()].sort((a, b) => a.part - b.part);
  expect(outer).toMatchObject({ source: input, id: "in/a", name: "a", path: "", title: "Mock", text: "outer\n" });
  expect(outer.metadata).toContain("odd=1");
  expect(outer.metadata.join()).not.toContain("outer");
  expect(inner).toMatchObject({ id: "in/a", name: "b", path: "/b", part: 1, text: "inner\n" });
});

test("a document without text has a record, and so is not done again", async () => {
  const index = await mockIndex();
  const options = { ...places({ a: mock() }), output: index.address, cache: undefined, kind: "chunks" };
  await batch(options);
  expect(index.texts()).toEqual(["a 0 "]);
  expect(await batch(options)).toMatchObject({ unchanged: 1 });
});

test.each([1, 2, 3, 4, 5])(
  "a run that stops at action %i is mended by the next, whatever the file is by then",
  async (last) => {
    for (const next of ["AB", "Z"]) {
      const index = await mockIndex();
      const { input } = places({ a: sections(..."AB") });
      // By checksums, the file can become again what it was.
      const options = { input, output: index.address, kind: "chunks", checksum: true };
      await batch(options);
      let count = 0;
      index.faults.item = () => ++count > last && 403;
      writeTree(input, { a: sections(..."VWXYZ") });
      await expect(batch(options)).rejects.toThrow(/refused a record with 403/);
      index.faults.item = undefined;
      writeTree(input, { a: sections(...next) });
      expect(await batch(options)).toMatchObject({ parsed: 1 });
      expect(index.texts()).toEqual(chunked(next));
    }
  },
);

test("only the items that got 429 are sent again, and one that gets 400 fails its document alone", async () => {
  const sent = [];
  const index = await mockIndex({
    request: (endpoint) => endpoint === "_bulk" && sent.length === 0 && sent.push("all") && 429,
    item({ id, part }) {
      sent.push(id + part);
      return id === "bad" ? 400 : part === 1 && sent.filter((each) => each === "a1").length < 3 && 429;
    },
  });
  const { input } = places({ a: sections(..."ABC"), bad: mock("text b") });
  const { results } = await batch({ input, output: index.address, kind: "chunks" });
  expect(results).toEqual({ a: "parsed", bad: "emit IO: the index refused a record with 400 (mock_exception: no)" });
  expect(sent.sort()).toEqual(["a0", "a0", "a1", "a1", "a1", "a2", "all", "bad0"]);
  expect(index.texts()).toEqual(chunked("ABC"));
});

test("requests shrink to what the engine takes, and a large output is read in pieces", async () => {
  const index = await mockIndex({ request: (_, body) => body.length > 100_000 && 413 });
  const options = { input: places({ a: mock("repeat 1500") }).input, output: index.address };
  expect(await batch({ ...options, kind: "chunks" })).toMatchObject({ parsed: 1 });
  expect(index.records.size).toBe(1500);
  expect((await batch(options)).results.a).toMatch(/larger than the index takes; write --chunks/);
});

test("an array's objects are found wherever its chunks end", async () => {
  const objects = [{ a: '}"{\\' }, {}, { b: [{ c: "ü\\\\" }], d: "]" }];
  const json = Buffer.from(JSON.stringify(objects));
  for (let cut = 0; cut <= json.length; cut++) {
    const found = [];
    for await (const some of objectsIn({ chunks: () => [json.subarray(0, cut), json.subarray(cut)] }))
      found.push(...some);
    expect(found.map((each) => JSON.parse(each))).toEqual(objects);
  }
});

test.each([
  [{ QUERN_INDEX_USER: "mill", QUERN_INDEX_PASSWORD: "rye\n" }, "Basic bWlsbDpyeWU=", /401; check QUERN_INDEX_USER/],
  [{ QUERN_INDEX_API_KEY: "mill:rye" }, "ApiKey bWlsbDpyeWU=", /401; check/],
  [{ QUERN_INDEX_API_KEY: "bWlsbDpyeWU=" }, "ApiKey bWlsbDpyeWU=", /401; check/],
  [{}, undefined, /401; no credentials were sent/],
])("%j is sent as %s", async (env, header, message) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const seen = [];
  const { address } = await mockIndex({ request: (_, __, { headers }) => seen.push(headers.authorization) && 401 });
  await expect(batch({ input: places().input, output: address })).rejects.toThrow(message);
  expect(seen).toEqual([header]);
});

test("what cannot work is refused at the start", async () => {
  const { input } = places({ a: mock("text a") });
  const host = `127.0.0.1:${await freePort()}`;
  const output = `elasticsearch+http://${host}/mill`;
  for (const [options, message] of [
    [{ output: `opensearch+http://${host}` }, /name of one index/],
    [{ output: `${output}*` }, /name of one index/],
    [{ output: `opensearch+http://me:secret@${host}/mill` }, /^put credentials in/],
    [{ output, kind: "blocks" }, /not blocks/],
    [{ output, attachments: true }, /attachments need a folder/],
    [{ output, retries: 0 }, /cannot reach 127.0.0.1/],
  ])
    await expect(batch({ input, ...options })).rejects.toThrow(message);
});

test("many documents wait for the index, but few are fetched at once", async () => {
  const { address } = await mockIndex();
  let [active, most] = [0, 0];
  async function fetch() {
    most = Math.max(most, ++active);
    await new Promise((resolve) => setTimeout(resolve, 5));
    active--;
    return mock("text a");
  }
  const list = Array.from({ length: 30 }, (_, id) => ({ id: String(id) }));
  expect(await batch({ input: { address: "table", fetch }, list, output: address })).toMatchObject({ parsed: 30 });
  expect(most).toBe(4);
});

test("Ctrl-C ends a run that waits for the index", async () => {
  const stop = new AbortController();
  const { address } = await mockIndex({ request: (endpoint) => endpoint === "_bulk" && (stop.abort() ?? 503) });
  const { input } = places({ a: mock("text a") });
  expect(await batch({ input, output: address, signal: stop.signal })).toMatchObject({ complete: false, done: 0 });
});
