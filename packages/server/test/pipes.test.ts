import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { embed, mock, testFolder } from "../../pipes/test/mock-documents.js";
import { startServer } from "./test-server.js";

const DOCUMENTS = {
  "in/a.mock": mock("heading Title", embed("b.mock", mock("text inside"))),
  "in/torn.mock": mock("damage SECRET"),
  "in/exit.mock": mock("exit 1"),
  "in/loop.mock": mock("loop"),
  "outside.mock": mock("text outside"),
};
const tuple = (fetchKey, rest = {}) => ({ fetcher: "docs", fetchKey, emitter: "results", ...rest });

async function pipesServer(options = {}) {
  const root = testFolder();
  mkdirSync(join(root, "in"));
  for (const [name, bytes] of Object.entries(DOCUMENTS)) writeFileSync(join(root, name), bytes);
  const pipes = { fetchers: { docs: join(root, "in") }, emitters: { results: join(root, "out") } };
  const warnings = [];
  const server = await startServer({ pipes, onWarning: (each) => warnings.push(each), ...options });
  return {
    root,
    server,
    warnings,
    async post(path, value, headers) {
      const { status, type, text } = await server.post(path, JSON.stringify(value), headers);
      return [status, type === "application/json" ? JSON.parse(text) : text];
    },
    emitted: (key) => JSON.parse(readFileSync(join(root, "out", `${key}.json`))),
  };
}

test("without the setting there are no such routes", async () => {
  const server = await startServer();
  for (const path of ["/pipes", "/async"]) expect((await server.post(path, "{}")).status).toBe(404);
});

test("/pipes emits a document's records, in either dialect", async () => {
  const { post, emitted } = await pipesServer();
  const three = tuple("a.mock", { metadata: { tags: ["x", "y"] }, handlerConfig: { type: "XML" } });
  expect(await post("/pipes", three)).toEqual([200, { status: "ok" }]);
  expect(emitted("a.mock")).toMatchObject([
    { tags: ["x", "y"], "X-TIKA:content": expect.stringContaining("<h1>Title") },
    { resourceName: "b.mock" },
  ]);
  expect(await post("/v4/pipes", tuple("a.mock", { id: "1", emitKey: "c/d" }))).toEqual([
    200,
    { status: "EMIT_SUCCESS" },
  ]);
  expect(emitted("c/d")[0]["tk:content"]).toBe("# Title\n");
});

test("/pipes tells each failure as its dialect does", async () => {
  const { post, emitted, root } = await pipesServer();
  const message = "The document is damaged.";
  expect(await post("/v4/pipes", tuple("torn.mock", { onParseException: "skip" }))).toEqual([
    200,
    { status: "PARSE_EXCEPTION_NO_EMIT", message },
  ]);
  expect(existsSync(join(root, "out/torn.mock.json"))).toBe(false);
  expect(await post("/pipes", tuple("torn.mock"))).toEqual([
    200,
    { status: "ok", parse_exception: message, emitted: "true" },
  ]);
  expect(emitted("torn.mock")[0]).toHaveProperty("X-TIKA:EXCEPTION:container_exception");
  expect(await post("/pipes", tuple("exit.mock"))).toEqual([
    200,
    { status: "parse_error", parse_error: "unknown_crash" },
  ]);
  expect(await post("/v4/pipes", tuple("exit.mock"))).toMatchObject([503, { status: "UNSPECIFIED_CRASH" }]);
  expect(await post("/v4/pipes", tuple("absent"))).toMatchObject([500, { status: "FETCH_EXCEPTION" }]);
});

test("a tuple reaches nothing but the named stores", async () => {
  const { post, root } = await pipesServer();
  for (const key of ["../outside.mock", join(root, "outside.mock"), `file://${root}/outside.mock`, "a.mock\0"])
    expect(await post("/pipes", tuple(key))).toEqual([
      500,
      { status: "fetch_exception", message: "The document cannot be fetched." },
    ]);
  for (const emitKey of ["../escaped", join(root, "escaped")])
    expect(await post("/pipes", tuple("a.mock", { emitKey }))).toEqual([200, { status: "ok" }]);
  expect(readdirSync(root).sort()).toEqual(["in", "out", "outside.mock"]);

  const wrong = [
    { fetcher: root },
    { emitter: "__proto__" },
    { fetchKey: [] },
    { emitKey: {} },
    { metadata: { a: {} } },
    { fetchRangeEnd: 9 },
  ];
  for (const rest of wrong) expect([rest, (await post("/pipes", tuple("a.mock", rest)))[0]]).toEqual([rest, 400]);
  expect((await post("/v4/pipes", tuple("a.mock", { other: 1 })))[0]).toBe(400);
  expect((await post("/v4/pipes", tuple("a.mock", { "parse-context": { "embedded-limits": {} } })))[0]).toBe(403);
  expect((await post("/pipes", tuple("a.mock"), { Origin: "https://page.example" }))[0]).toBe(403);
});

test("/async answers first, takes a batch whole or not at all, and is drained on closing", async () => {
  const { post, emitted, server, warnings, root } = await pipesServer({ drainTimeoutMs: 60_000 });
  const refused = tuple("a.mock", { emitKey: "refused" });
  expect((await post("/async", [refused, tuple("a.mock", { emitter: "other" })]))[0]).toBe(400);
  const tooMany = Array(10_001).fill(refused);
  expect(await post("/async", tooMany)).toMatchObject([200, { status: "throttled", capacity: 10_000 }]);
  expect((await post("/v4/async", { tuples: tooMany }))[0]).toBe(400);

  const keys = ["1", "2", "3", "4", "5"];
  const tuples = keys.map((emitKey) => tuple("a.mock", { emitKey }));
  expect(await post("/async", tuples)).toEqual([200, { status: "ok", added: 5 }]);
  expect(await post("/v4/async", { tuples: [tuple("torn.mock")] })).toEqual([200, { status: "ok", added: 1 }]);
  await server.close();
  expect(keys.map((key) => emitted(key)[0]["X-TIKA:content"])).toEqual(keys.map(() => "Title\n"));
  expect(existsSync(join(root, "out/refused.json"))).toBe(false);
  expect(warnings).toEqual(['the tuple "torn.mock" failed to parse: CORRUPT']);
});

test("each tuple that a stop cuts off is named", async () => {
  const { post, server, warnings } = await pipesServer();
  await post("/async", [tuple("loop.mock"), tuple("a.mock")]);
  await server.close();
  expect(warnings).toEqual(["loop", "a"].map((name) => `the tuple "${name}.mock" was not done: the server stopped`));
});

test("a store that cannot be opened stops the start", async () => {
  const pipes = { fetchers: { docs: join(testFolder(), "absent") }, emitters: {} };
  await expect(startServer({ pipes })).rejects.toThrow(/cannot read .*absent/);
});

test("a tuple is read as each generation of Tika writes it", async () => {
  const { post, emitted } = await pipesServer({ allowPerRequestConfig: true });
  const parseContext = { "org.apache.tika.pipes.HandlerConfig": { type: "HTML" } };
  const three = tuple("a.mock", { id: 7, emitKey: "", metadata: { year: 2024, kept: true }, parseContext });
  expect(await post("/pipes", three)).toEqual([200, { status: "ok" }]);
  expect(emitted("a.mock")[0]).toMatchObject({
    year: "2024",
    kept: "true",
    "X-TIKA:content": expect.stringContaining("<h1>"),
  });
  await post("/v4/pipes", tuple("a.mock", { "parse-context": { "basic-content-handler-factory": { type: "TEXT" } } }));
  expect(emitted("a.mock")[0]["tk:content"]).toBe("Title\n");
  for (const store of ["fetcher", "emitter"]) {
    const status = `${store.toUpperCase()}_NOT_FOUND`;
    expect(await post("/v4/pipes", tuple("a.mock", { [store]: "other" }))).toMatchObject([400, { status }]);
  }
});

test.each([
  [{ writeLimit: 3 }, [{ "X-TIKA:content": "Tit\n", "X-TIKA:EXCEPTION:write_limit_reached": "true" }]],
  [{ writeLimit: 3, throwOnWriteLimitReached: false }, [{ "X-TIKA:content": "Tit\n" }, { resourceName: "b.mock" }]],
  [{ maxEmbeddedResources: 0 }, [{ "X-TIKA:EXCEPTION:embedded_resource_limit_reached": "true" }]],
  [{ parseMode: "CONCATENATE", writeLimit: -1 }, [{ "X-TIKA:content": expect.stringMatching(/Title.*inside/s) }]],
])("Tika 3's HandlerConfig %o is honoured", async (config, records) => {
  const { post, emitted } = await pipesServer();
  const parseContext = { "org.apache.tika.pipes.HandlerConfig": config };
  expect(await post("/pipes", tuple("a.mock", { parseContext }))).toEqual([200, { status: "ok" }]);
  expect(emitted("a.mock")).toMatchObject(records);
});

test.each(["/pipes", "/async"])("%s names what it ignores of a tuple", async (path) => {
  const { server, emitted } = await pipesServer({ drainTimeoutMs: 60_000 });
  const given = tuple("a.mock", { handlerConfig: { type: "IGNORE", other: 1 }, parseContext: { "a.B": {} }, more: 1 });
  const { headers } = await server.post(path, JSON.stringify(path === "/async" ? [given] : given));
  expect(headers["x-quern-ignored"]).toBe("handlerConfig.other, a.B, more");
  await server.close();
  expect(emitted("a.mock")[0]).not.toHaveProperty("X-TIKA:content");
});

test("an emitter that fails for every tuple is an emit exception, whose cause only the operator gets", async () => {
  const root = testFolder();
  writeFileSync(join(root, "a"), mock("text a"));
  const results = { emit: () => Promise.reject(new Error("bucket mill is gone")) };
  const { post, warnings } = await pipesServer({ pipes: { fetchers: { docs: root }, emitters: { results } } });
  const message = "The records cannot be written.";
  expect(await post("/pipes", tuple("a"))).toEqual([200, { status: "emit_exception", message }]);
  expect(await post("/v4/pipes", tuple("a"))).toEqual([500, { status: "EMIT_EXCEPTION", message }]);
  expect(warnings[0]).toBe('the tuple "a" failed to emit: cannot write the output: bucket mill is gone');
});

test("a package that the server lacks is not blamed on the document", async () => {
  const { post, root, warnings } = await pipesServer();
  writeFileSync(join(root, "in/lacking"), mock("lack npm install more"));
  expect(await post("/pipes", tuple("lacking"))).toEqual([500, expect.stringContaining("of the server")]);
  expect(warnings).toEqual(["npm install more"]);
});

test("/async in 4.x asks for another try while its list is full", async () => {
  const { post } = await pipesServer();
  const tuples = Array(6000).fill(tuple("loop.mock"));
  expect((await post("/v4/async", { tuples }))[0]).toBe(200);
  expect(await post("/v4/async", { tuples })).toMatchObject([429, { status: "throttled" }]);
});
