import { utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { mock } from "./mock-documents.js";
import { batch, places, readTree, writeTree } from "./runs.js";

/** With the same size and mtime each time, a tick of the file system's clock apart. */
async function put(input, word) {
  await sleep(20);
  writeTree(input, { a: mock(`text ${word}`) });
  utimesSync(join(input, "a"), 1, 1);
}

test.each([
  ["by its ctime", {}, {}],
  ["by its checksum", { checksum: true, sourceName: "share" }, {}],
  ["by redo, where nothing shows it", { list: [{ id: "a", modified: "1" }] }, { redo: true }],
])("a file of the same size and time is told from the one it replaced %s", async (_, always, second) => {
  const { input, output, cache } = places();
  await put(input, "old");
  await batch({ input, output, cache, ...always });
  await put(input, "new");
  expect(await batch({ input, output, cache, ...always, ...second })).toMatchObject({ parsed: 1 });
  expect(await batch({ input, output: `${output}2`, cache, ...always })).toMatchObject({ cached: 1 });
  expect([readTree(output), readTree(`${output}2`)]).toEqual([{ "a.txt": "new\n" }, { "a.txt": "new\n" }]);
});

test("by checksums, a file that was only written again is unchanged", async () => {
  const { input, output } = places({ a: mock("text old") });
  await batch({ input, output, checksum: true });
  await put(input, "old");
  expect(await batch({ input, output, checksum: true })).toMatchObject({ unchanged: 1 });
});
