import { expect, test } from "vitest";
import { MOCK_PLUGIN, mock } from "../../pipes/test/mock-documents.js";
import { places, readTree } from "../../pipes/test/runs.js";
import { freePort, startRedis } from "../../pipes/test/servers.js";
import { start } from "./running.js";

const LONG = { timeout: 120_000, interval: 20 };
const COUNT = 150;
const set = (name, value) => (client) => client.config("SET", name, value);
const follow = async (client) => client.replicaof("127.0.0.1", await freePort());
const lead = (client) => client.replicaof("NO", "ONE");

test.each([
  ["NOREPLICAS", [set("min-replicas-to-write", 1)], set("min-replicas-to-write", 0)],
  ["OOM", [set("maxmemory", 1)], set("maxmemory", 0)],
  ["READONLY", [follow], lead],
  ["MASTERDOWN", [set("replica-serve-stale-data", "no"), follow], lead],
])("everyone waits while Redis answers %s", async (refusal, begin, end) => {
  const redis = await startRedis();
  const { input, output } = places(
    Object.fromEntries(Array.from({ length: COUNT }, (_, id) => [id, mock("sleep 20")])),
  );
  const flags = ["--queue", redis.url, "--plugin", MOCK_PLUGIN];
  const worker = start(["worker", ...flags, "--workers", "1", "--concurrency", "24", "--lease-ms", "3000"]);
  const batch = start(["batch", input, output, "-t", ...flags]);
  await expect.poll(() => redis.client.zcard("bull:quern:completed"), LONG).toBeGreaterThan(0);
  for (const step of begin) await step(redis.client);
  await new Promise((resolve) => setTimeout(resolve, 5000));
  const refusals = await redis.client.info("errorstats");
  await end(redis.client);
  expect(refusals).toContain(`errorstat_${refusal}`);
  expect(await batch.ended).toMatchObject({ status: 0, stderr: expect.stringContaining(`${COUNT} parsed`) });
  expect(Object.keys(readTree(output))).toHaveLength(COUNT);
  expect((batch.printed.stderr + worker.printed.stderr).replace(/^quern: .*\n/gm, "")).toBe("");
});

test("a batch and a worker that start while Redis has too few replicas wait too", async () => {
  const redis = await startRedis();
  const { input, output } = places({ "a.txt": "rye" });
  await set("min-replicas-to-write", 1)(redis.client);
  start(["worker", "--queue", redis.url, "--workers", "1"]);
  const batch = start(["batch", input, output, "--queue", redis.url]);
  await expect.poll(() => batch.printed.stderr, LONG).toContain("Redis answers NOREPLICAS; waiting for it");
  await set("min-replicas-to-write", 0)(redis.client);
  expect(await batch.ended).toMatchObject({ status: 0, stderr: expect.stringContaining("1 parsed") });
});
