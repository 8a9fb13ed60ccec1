// What each release stored must open in every later one. Add samples; never change one.
import { cpSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { cacheStats, openCache, openEmitter, Pipe, productOf, RequestPolicy, ResultCache } from "../src/index.js";
import { WorkerPool } from "../src/pool.js";
import { mock, testFolder } from "./mock-documents.js";
import { mockIndex } from "./mock-index.js";
import { mockS3 } from "./mock-s3.js";
import { batch, readLines, readTree } from "./runs.js";

const SAMPLES = fileURLToPath(new URL("../../../test-corpus/pipes", import.meta.url));

describe.each(readdirSync(SAMPLES).filter((name) => /^\d/.test(name)))("what %s stored", (release) => {
  function copy() {
    const folder = testFolder();
    cpSync(join(SAMPLES, release), folder, { recursive: true });
    return (name) => join(folder, name);
  }

  test("a cache entry gives the output and the attachments", async () => {
    const at = copy();
    expect(await cacheStats(at("cache"))).toMatchObject({ entries: 1 });
    const pool = new WorkerPool();
    const cache = new ResultCache(openCache(at("cache")), {}, pool, expect.unreachable);
    // A key has the parsers' versions in it, so a later release would not ask for this one.
    cache.keyOf = () => Object.keys(readTree(at("cache")))[0].slice(4);
    const [emitter, policy] = [openEmitter(at("again")), new RequestPolicy()];
    const pipe = new Pipe({
      pool,
      cache,
      emitter,
      fetcher: {},
      fetching: policy,
      emitting: policy,
      product: productOf({}),
      options: {},
    });
    expect(await pipe.run({ id: "mail.eml", checksum: "sample" }, new AbortController().signal)).toMatchObject({
      status: "cached",
    });
    await emitter.close();
    expect(readTree(at("again"))).toEqual(readTree(at("out")));
    expect(readTree(at("again"))["mail.eml.attachments/sacks.txt"]).toBe("Rye: 12");
  });

  test("a journal knows its outputs, and a later one is refused", async () => {
    const at = copy();
    const { label, modifiedMs } = JSON.parse(readFileSync(at("written.json"), "utf8"));
    const seconds = (modifiedMs + 0.5) / 1000;
    utimesSync(at("out/mail.eml.json"), seconds, seconds);
    const emitter = openEmitter(at("out"));
    expect([await emitter.has(label), await emitter.has({ ...label, stamp: "0" })]).toEqual([true, false]);
    writeFileSync(at("out/.quern-batch/later.journal"), "quern-journal 999\n");
    await expect(openEmitter(at("out")).has(label)).rejects.toThrow(/a later Quern/);
  });

  test("a JSON Lines file knows its lines, and keeps them", async () => {
    const at = copy();
    const [line] = readLines(at("out.jsonl"));
    const emitter = openEmitter(at("out.jsonl"));
    await emitter.open();
    const label = { ...line, source: line.origin?.source };
    expect([await emitter.has(label), await emitter.has({ ...label, stamp: "0" })]).toEqual([true, false]);
    await emitter.close();
    expect(readLines(at("out.jsonl"))).toEqual([line]);
  });

  test("a line is replaced, not joined, by that of a later run", async () => {
    const at = copy();
    const input = { address: "sample", fetch: async () => mock("text new") };
    await batch({ input, list: [{ id: "mail.eml" }], output: at("out.jsonl") });
    expect(readLines(at("out.jsonl"))).toMatchObject([{ records: [{ "X-TIKA:content": "new\n" }] }]);
  });

  test.runIf(release !== "0.1.0").each(["out", "out.jsonl", "s3", "index"])(
    "%s knows its source and warnings",
    async (name) => {
      const at = copy();
      const [{ label, modifiedMs }, remote] = ["written.json", "remote.json"].map((each) =>
        JSON.parse(readFileSync(at(each), "utf8")),
      );
      utimesSync(at("out/mail.eml.json"), (modifiedMs + 0.5) / 1000, (modifiedMs + 0.5) / 1000);
      const [s3, index] = [await mockS3(), await mockIndex()];
      s3.objects.set("mail.eml.json", { body: "[]", headers: remote.s3 });
      for (const [id, record] of Object.entries(remote.index)) index.records.set(id, record);
      const emitter = openEmitter({ s3: "s3://mill", index: index.address }[name] ?? at(name));
      const { signal } = new AbortController();
      const { stamp } = name === "out" ? label : readLines(at("out.jsonl"))[0];
      expect(await emitter.warningsOf({ ...label, stamp }, signal)).toContainEqual(
        expect.objectContaining({ code: "CORRUPT" }),
      );
      const ids = [];
      for await (const { id } of emitter.outputs("sample", () => false, signal)) ids.push(id);
      expect(ids).toEqual(["mail.eml"]);
    },
  );
});
