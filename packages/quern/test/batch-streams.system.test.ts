import { execFileSync } from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync, rmSync, statSync, symlinkSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MOCK_PLUGIN, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { places, readTree, writeTree } from "../../pipes/test/runs.js";
import { quern, start } from "./running.js";

const idsIn = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).id)
    .sort();

function withPipe() {
  const { root, input } = places({ a: mock("repeat 900"), b: mock("repeat 900") });
  const pipe = join(root, "out.jsonl");
  execFileSync("mkfifo", [pipe]);
  return { pipe, to: (output) => ["batch", input, output, "--plugin", MOCK_PLUGIN] };
}

test("JSON Lines stream to standard output and to a pipe", async () => {
  const { pipe, to } = withPipe();
  expect(idsIn((await quern(to("/dev/stdout"))).stdout)).toEqual(["a", "b"]);
  const [{ status }, text] = await Promise.all([quern(to(pipe)), readFile(pipe, "utf8")]);
  expect([status, idsIn(text)]).toEqual([0, ["a", "b"]]);
});

test.each(["has no reader", "is not read"])("SIGTERM ends a run whose pipe %s", async (state) => {
  const { pipe, to } = withPipe();
  const reader = state === "is not read" && openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
  const { child, printed, ended } = start(to(pipe));
  // The first line of progress.
  await expect.poll(() => printed.stderr, PATIENTLY).not.toBe("");
  child.kill("SIGTERM");
  expect((await ended).status).toBe(130);
  if (reader) closeSync(reader);
});

test("a folder of the output may be on another file system", async () => {
  const { input, output } = places({ "far/deep/a.txt": "rye" });
  const far = mkdtempSync("/dev/shm/quern-test-");
  onTestFinished(() => rmSync(far, { recursive: true }));
  symlinkSync(far, join(writeTree(output, {}), "far"));
  expect(statSync(far).dev).not.toBe(statSync(output).dev);
  for (const [flags, said] of [
    [[], "1 parsed"],
    [["--redo"], "1 parsed"],
    [[], "1 unchanged"],
  ])
    expect((await quern(["batch", input, output, "-t", ...flags])).stderr).toContain(said);
  expect(readTree(far)).toEqual({ "deep/a.txt.txt": "rye\n" });
});
