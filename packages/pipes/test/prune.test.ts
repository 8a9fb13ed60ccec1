import { existsSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RetryLater } from "../src/index.js";
import { embed, mock, testFolder } from "./mock-documents.js";
import { mockIndex } from "./mock-index.js";
import { mockS3 } from "./mock-s3.js";
import { batch, places, readLines, readTree, writeTree } from "./runs.js";

const withoutExtension = (names) => names.map((name) => name.replace(/\.txt$/, ""));

/** Each gives an address, and the ids that the output holds. */
const OUTPUTS = {
  folder(output = testFolder()) {
    return { output, ids: () => withoutExtension(Object.keys(readTree(output))) };
  },
  "JSON Lines"(output = join(testFolder(), "out.jsonl")) {
    return { output, ids: () => readLines(output).map(({ id }) => id) };
  },
  async S3() {
    const { objects } = await mockS3();
    return { output: "s3://mill", ids: () => withoutExtension([...objects.keys()]) };
  },
  async index() {
    const { address, records } = await mockIndex();
    return { output: address, ids: () => [...records.values()].map(({ id }) => id) };
  },
};

async function firstRun(kind, files, more = {}) {
  const { output, ids } = await OUTPUTS[kind]();
  const { root, input } = places(files);
  const run = (options) => batch({ input, output, prune: true, ...more, ...options });
  await run({ prune: false });
  return { root, input, output, run, held: () => ids().sort() };
}
const plain = (...ids) => Object.fromEntries(ids.map((id) => [id, mock(`text ${id}`)]));

describe.each(Object.keys(OUTPUTS))("%s", (kind) => {
  test("what is gone or now fails is counted, shown by a dry run, and pruned", async () => {
    const { input, run, held } = await firstRun(kind, plain("a", "bad", "in/gone"));
    rmSync(join(input, "in/gone"));
    writeTree(input, { bad: mock("damage torn") });
    const shown = [];
    expect(await run({ prune: false })).toMatchObject({ gone: 2, pruned: 0 });
    expect(await run({ dryRun: true, onPrune: ({ id }) => shown.push(id) })).toMatchObject({ gone: 1, pruned: 0 });
    expect([shown, held()]).toEqual([["in/gone"], ["a", "bad", "in/gone"]]);
    expect(await run()).toMatchObject({ unchanged: 1, failed: 1, pruned: 2 });
    expect(held()).toEqual(["a"]);
    expect(await run()).toMatchObject({ gone: 0 });
  });

  test("what the globs, a list, one file or another input leave out stays", async () => {
    const { input, run, held } = await firstRun(kind, plain("a", "b", "c"));
    for (const name of "bc") rmSync(join(input, name));
    for (const options of [
      { include: ["a"] },
      { exclude: ["b", "c"] },
      { list: [{ id: "a" }] },
      { input: join(input, "a") },
    ])
      expect(await run(options)).toMatchObject({ gone: 0 });
    expect(await run({ input: places(plain("d")).input })).toMatchObject({ gone: 0 });
    await run({ list: [{ id: "b" }] });
    expect(held()).toEqual(["a", "c", "d"]);
  });

  test("an input that is empty, or a part that cannot be listed, prunes nothing", async () => {
    const { root, input, run, held } = await firstRun(kind, plain("a", "share/b"));
    rmSync(join(input, "share"), { recursive: true });
    rmSync(join(input, "a"));
    await expect(run()).rejects.toThrow(/nothing was pruned, since the input is empty/);
    await expect(run({ list: [{ id: "a" }] })).rejects.toThrow(/the input is empty/);
    symlinkSync(join(root, "unmounted"), join(input, "share"), "junction");
    await expect(run()).rejects.toThrow(/nothing was pruned, since share could not be listed/);
    expect(held()).toEqual(["a", "share/b"]);
  });

  test("an unchanged document keeps its warnings", async () => {
    const { input, run } = await firstRun(kind, { a: mock('warn odd ]},"records": ü'), b: mock("warn old") });
    writeTree(input, plain("b"));
    await run();
    const results = {};
    await run({ keepWarnings: true, onItem: ({ id, status, warnings }) => (results[id] = [status, warnings]) });
    expect(results).toEqual({
      a: ["unchanged", [{ code: "ODD", message: 'odd ]},"records": ü' }]],
      b: ["unchanged", undefined],
    });
  });

  test("two inputs with one name are both kept, or the second is refused", async () => {
    const { run, held } = await firstRun(kind, plain("index"));
    const { results } = await run({ input: places({ index: mock("text other") }).input });
    const keepsBoth = kind === "JSON Lines" || kind === "index";
    expect(results.index).toMatch(keepsBoth ? "parsed" : /has a document of this name from .*--redo/);
    expect(held()).toHaveLength(keepsBoth ? 2 : 1);
    expect(await run()).toMatchObject({ unchanged: 1 });
  });
});

test.each(["folder", "S3"])("%s: attachments go with their document, or when it loses them", async (kind) => {
  const files = { "in/a": mock(embed("x", 1)), b: mock(embed("x", 1), embed("y", 1)) };
  const { input, output, run, held } = await firstRun(kind, files, { attachments: true });
  rmSync(join(input, "in/a"));
  writeTree(input, { b: mock(embed("y", 1)) });
  await run();
  expect(held()).toEqual(["b", "b.attachments/y"]);
  expect(existsSync(join(output, "in"))).toBe(false);
});

test("a folder's own files stay, as does an output that another input has taken over", async () => {
  const { root, input, output, run, held } = await firstRun("folder", plain("a", "b"));
  writeTree(output, { "mine.txt": "mine" });
  renameSync(input, join(root, "moved"));
  expect(await run({ input: join(root, "moved") })).toMatchObject({ parsed: 2 });
  writeTree(input, plain("c"));
  expect(await run()).toMatchObject({ gone: 0 });
  expect(held()).toEqual(["a", "b", "c", "mine"]);
});

test("an outage, an interrupted run and a listing that breaks off prune nothing", async () => {
  const { run, held, input: address } = await firstRun("folder", plain("a", "b"));
  const stop = new AbortController();
  const fetch = () => Promise.reject(new RetryLater("away"));
  const listing = (last) => ({
    address,
    fetch,
    async *items() {
      yield { id: "a" };
      yield last();
    },
  });
  expect(await run({ input: listing(() => ({ id: "b" })), retries: 0 })).toMatchObject({ failed: 2, gone: 0 });
  expect(await run({ input: listing(() => stop.abort()), signal: stop.signal })).toMatchObject({ complete: false });
  await expect(run({ input: listing(() => expect.unreachable("broke")), retries: 0 })).rejects.toThrow(/broke/);
  expect(held()).toEqual(["a", "b"]);
});

test("an emitter that cannot remove is refused before any work", async () => {
  const output = { emit: expect.unreachable };
  await expect(batch({ input: places(plain("a")).input, output, prune: true })).rejects.toThrow(/cannot be pruned/);
});
