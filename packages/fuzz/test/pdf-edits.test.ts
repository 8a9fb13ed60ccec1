import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { book } from "../../pdf-editor/test/book.js";
import { form } from "../../pdf-editor/test/form.js";
import { Campaign } from "../dist/campaign.js";
import { FAMILIES } from "../dist/families.js";
import { findSeeds } from "../dist/seeds.js";

test("edits of damaged PDFs give a sound file or a QuernError", async () => {
  const folder = mkdtempSync(join(tmpdir(), "quern-fuzz-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "book.pdf"), book().bytes());
  writeFileSync(join(folder, "form.pdf"), form().bytes("stream"));
  const family = FAMILIES["pdf-edit"];
  const count = 300;
  const plan = { seeds: findSeeds(folder, family), count, order: "in turn", operations: family.operations, seed: 1 };
  const campaign = new Campaign({ ...plan, cpuMs: 20_000, memoryMb: 512 });
  expect(await campaign.run()).toEqual([]);
  expect(campaign.outcomes.get("warned")).toBeGreaterThan(count / 10);
  expect(campaign.outcomes.get("result")).toBeGreaterThan(count / 10);
});
