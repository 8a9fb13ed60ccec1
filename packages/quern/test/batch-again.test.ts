import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MOCK_PLUGIN, mock } from "../../pipes/test/mock-documents.js";
import { places, readLines } from "../../pipes/test/runs.js";
import { quern } from "./running.js";

test("a report keeps the warnings of unchanged files, and can be the next run's list", async () => {
  const { root, input, output } = places({
    fine: mock("text a"),
    scan: mock("warn no text"),
    bad: mock("damage torn"),
  });
  const [args, report] = [["batch", input, output, "--plugin", MOCK_PLUGIN], join(root, "report.jsonl")];
  await quern(args);
  await quern([...args, "--report", report]);
  expect(readLines(report).sort((a, b) => a.id.localeCompare(b.id))).toMatchObject([
    { id: "bad", status: "failed" },
    { id: "scan", status: "unchanged", warnings: [{ message: "no text" }] },
  ]);
  expect((await quern([...args, "--list", report, "--redo"])).stderr).toMatch(
    /2 documents.* 1 parsed.* 1 failed \(1 CORRUPT/,
  );
});

test("the command counts, shows and prunes what is gone", async () => {
  const { input, output } = places({ "a.txt": "a", "b.txt": "b" });
  const args = ["batch", input, output];
  await quern(args);
  rmSync(join(input, "b.txt"));
  expect((await quern(args)).stderr).toContain("; 1 gone or failing but still in the output, which --prune removes");
  expect(await quern([...args, "--prune", "-n"])).toMatchObject({
    stdout: "prune: b.txt\n",
    stderr: expect.stringContaining("1 to prune"),
  });
  expect((await quern([...args, "--prune"])).stderr).toContain("; 1 pruned");
});
