import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { extractBlocks } from "../src/index.js";
import { schemaErrors } from "./block-schema.js";
import { quern } from "./running.js";

const sample = (name) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "quern-test-"));
  return () => rmSync(folder, { recursive: true });
});

test("--blocks prints what version 1 stored, with or without a child process", async () => {
  const stored = JSON.parse(readFileSync(sample("blocks-1.json"), "utf8"));
  expect(schemaErrors(stored)).toEqual([]);
  for (const flags of [[], ["--fork", "-r"]]) {
    const printed = JSON.parse((await quern(["--blocks", ...flags, sample("blocks-1.html")])).stdout);
    expect(printed).toMatchObject(stored);
  }
  expect((await extractBlocks(sample("blocks-1.html"))).blocks).toMatchObject(stored.blocks);
});

test("the schema refuses a table without cells", () => {
  const blocks = [{ kind: "table", text: "", places: [], path: "" }];
  expect(schemaErrors({ version: 1, blocks, pages: [] })).toContain("/blocks/0 must have required property 'cells'");
});

test("a failure leaves nothing, or JSON that names it", async () => {
  const file = join(folder, "long.html");
  writeFileSync(file, `<!DOCTYPE html>${"<p>Grain and chaff</p>".repeat(20_000)}`);
  const limited = (characters) => quern(["--blocks", "--option", `limits.outputCharacters=${characters}`, file]);
  expect(await limited(100)).toMatchObject({ status: 5, stdout: "" });
  const late = await limited(100_000);
  expect(late.status).toBe(5);
  expect(JSON.parse(late.stdout).error.code).toBe("LIMIT");
  expect(schemaErrors(JSON.parse(late.stdout))).toEqual([]);
});

test("a batch writes blocks, to a folder or as JSON Lines", async () => {
  const input = ["batch", sample(""), "--include", "blocks-1.html", "--blocks"];
  expect((await quern([...input, folder])).status).toBe(0);
  const written = JSON.parse(readFileSync(join(folder, "blocks-1.html.blocks.json"), "utf8"));
  expect(written.blocks[0]).toMatchObject({ kind: "heading", text: "Milling" });
  expect((await quern([...input, join(folder, "all.jsonl")])).status).toBe(0);
  const [line] = readFileSync(join(folder, "all.jsonl"), "utf8").split("\n");
  expect(JSON.parse(line).blocks).toEqual(written);
});
