import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { Campaign } from "../dist/campaign.js";
import { whyIllFormed } from "../dist/well-formed.js";

const plugin = new URL("./faulty-parser.js", import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "quern-harness-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function findingsOf(words, caps) {
  const seeds = words.map((word) => ({ path: join(folder, `${word}.txt`), size: 0 }));
  for (const [index, { path }] of seeds.entries()) writeFileSync(path, words[index]);
  const plan = { seeds, operations: ["xhtml"], seed: 0, count: words.length, order: "unchanged", plugin: plugin.href };
  const findings = await new Campaign({ ...plan, cpuMs: 60_000, memoryMb: 300, ...caps }).run();
  return findings.map(({ kind, place, indexes }) => [indexes.map((index) => words[index]).join(), kind, place]);
}

test("each kind of fault is found, and the run goes on after it", async () => {
  const inParser = expect.stringContaining("faulty-parser.js");
  const words = [
    "sound",
    "thrown",
    "recovered",
    "reworded",
    "unsettled",
    "hoard",
    "reserve",
    "crash",
    "thrown",
    "sound",
  ];
  expect(await findingsOf(words)).toEqual([
    ["thrown,thrown", "TypeError", inParser],
    ["recovered", "RangeError", inParser],
    ["reworded", "CORRUPT", expect.stringContaining("Cannot read")],
    ["unsettled", "hang", ""],
    ["hoard", "memory", expect.any(String)],
    ["reserve", "memory", "reserve.txt"],
    ["crash", "crash", inParser],
  ]);
});

test("an endless loop is stopped by its CPU time", async () => {
  expect(await findingsOf(["loop"], { cpuMs: 1500 })).toEqual([["loop", "hang", expect.any(String)]]);
});

test("the command reaches a count inside a ZIP file, saves the input, and replays it", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const run = (...args) =>
    spawnSync(process.execPath, [main, "--plugin", fileURLToPath(plugin), ...args], { encoding: "utf8" });
  mkdirSync(join(folder, "seeds"));
  writeFileSync(join(folder, "seeds/a.zip"), buildZip({ "a.text": "count 7" }));
  const { status, stdout } = run(
    "archive",
    "--count",
    "60",
    "--from",
    join(folder, "seeds"),
    "--out",
    join(folder, "out"),
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/\d+ x RangeError fuzz\/test\/faulty-parser.js:\d+/)]);
  expect(run("--replay", stdout.split("\n")[0])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("1 x RangeError"),
  });
});

test.each([
  "<a><b></a>",
  "<a>",
  "<a/><a/>",
  "<a>&nbsp;</a>",
  "<a>\x01</a>",
  "<a>\ud800</a>",
  '<a b="1" b="2"/>',
  "<a>1 < 2</a>",
])("%j is ill-formed", (xhtml) => expect(whyIllFormed(xhtml)).toBeDefined());

test("sound XHTML is well-formed", () => {
  expect(whyIllFormed('<?xml version="1.0"?><a b="c= b=" c=" b="><br/>&lt;😀</a>\n')).toBeUndefined();
});
