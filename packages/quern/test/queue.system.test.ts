import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { runBatch } from "../../../out/pipes.js";
import { MOCK_PLUGIN, marks, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { places, readTree, writeTree } from "../../pipes/test/runs.js";
import { startRedis, startS3 } from "../../pipes/test/servers.js";
import { numberedPages, quern, start } from "./running.js";

const LONG = { timeout: 400_000, interval: 50 };
const startWorker = (redis, flags = [], env = {}) =>
  start(["worker", "--queue", redis.url, "--workers", "1", ...flags], { env });

async function eachOf(entries, act) {
  const queue = Object.entries(entries).values();
  await Promise.all(
    Array.from({ length: 8 }, async () => {
      for (const [key, value] of queue) await act(key, value);
    }),
  );
}

test("2,000 documents on S3 over three workers, of which one is killed, as Redis is too", async () => {
  const [s3, redis] = await Promise.all([startS3(), startRedis()]);
  const { files, texts } = numberedPages(2000);
  await eachOf(files, (id, page) => s3.put(`in/${id}`, page));
  const workers = [1, 2, 3].map(() => startWorker(redis, ["--lease-ms", "5000"], s3.env));
  const args = ["batch", "s3://mill/in", "s3://mill/out", "-t", "--queue", redis.url];
  const batch = start(args, { env: s3.env });

  const written = new Set();
  const countWritten = async () => {
    for (const request of await s3.takeRequests())
      if (request.startsWith("PUT /mill/out/")) written.add(decodeURIComponent(request.slice(14)));
    return written.size;
  };
  await expect.poll(countWritten, LONG).toBeGreaterThan(400);
  workers[0].child.kill("SIGKILL");
  await expect.poll(countWritten, LONG).toBeGreaterThan(800);
  await redis.kill();
  expect(written.size).toBeLessThan(2000);
  await expect.poll(() => batch.printed.stderr, LONG).toContain("is away; waiting for it");
  await redis.start();

  expect(await batch.ended).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("2,000 parsed, 0 cached, 0 unchanged, 0 failed"),
  });
  await countWritten();
  expect(written).toEqual(new Set(Object.keys(texts)));
  await eachOf(texts, async (key, text) => expect(await s3.get(`out/${key}`)).toBe(text));
  expect(await redis.client.keys("bull:quern:q*")).toEqual([]);

  await s3.takeRequests();
  expect((await quern(args, { env: s3.env })).stderr).toContain("2,000 unchanged");
  expect((await s3.takeRequests()).filter((request) => /^(PUT|GET \/mill\/in\/)/.test(request))).toEqual([]);
  for (const { child, ended } of workers.slice(1)) {
    child.kill("SIGTERM");
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/stopped after [1-9]/) });
  }
});

test("a batch that is killed, and a Redis that forgets everything, lose nothing", async () => {
  const redis = await startRedis({ appendOnly: false });
  const { files, texts } = numberedPages(100);
  const { input, output } = places(files);
  const args = ["batch", input, output, "-t", "--queue", redis.url];
  const waiting = () => redis.client.llen("bull:quern:wait");
  const first = start(args);
  await expect.poll(waiting, LONG).toBe(100);
  first.child.kill("SIGKILL");
  const second = start(args);
  await expect.poll(() => second.printed.stderr, LONG).toContain("nobody is taking jobs");
  expect(await waiting()).toBe(100);
  await redis.kill();
  await redis.start();
  startWorker(redis);
  expect((await second.ended).status).toBe(0);
  expect(readTree(output)).toEqual(texts);
});

test("a document that keeps killing workers ends in the failed list, without those that were beside it", async () => {
  const redis = await startRedis();
  const { root, input, output } = places();
  const attempts = join(root, "attempts");
  const others = [..."abcdef"];
  writeTree(input, {
    deadly: mock(`mark ${attempts}`, "killParent"),
    crash: mock("exit 1"),
    ...Object.fromEntries(others.map((id) => [id, mock(`text ${id}`)])),
  });
  const batch = start(["batch", input, output, "-t", "--queue", redis.url, "--list", "-"], {
    input: ["deadly", ...others, "crash"].join("\n"),
  });
  let ended = null;
  while (!ended) {
    const worker = startWorker(redis, ["--lease-ms", "1500", "--plugin", MOCK_PLUGIN]);
    ended = await Promise.race([batch.ended, worker.ended.then(() => undefined)]);
  }
  expect(ended.status).toBe(1);
  expect(ended.stderr).toMatch(/failed: deadly: it keeps ending workers .*\(CRASHED\)/);
  expect(ended.stderr).toMatch(/failed: crash: the worker process exited with code 1/);
  expect(readTree(output)).toEqual(Object.fromEntries(others.map((id) => [`${id}.txt`, `${id}\n`])));
  expect(await redis.client.zcard("bull:quern:failed")).toBe(2);
  expect(marks(attempts).length).toBeGreaterThan(1);
});

test("no credential reaches Redis or a message", async () => {
  const [s3, redis] = await Promise.all([startS3(), startRedis({ password: "p@ss/redis" })]);
  await s3.put("in/a", mock("password open-sesame", "text opened"));
  const env = { ...s3.env, QUERN_REDIS_PASSWORD: "p@ss/redis", QUERN_PASSWORD: "open-sesame" };
  const args = [
    "batch",
    "s3://mill/in",
    "s3://mill/out",
    "-t",
    "--queue",
    redis.url,
    "--option",
    "pdf.key=private-key",
  ];
  const worker = startWorker(redis, ["--plugin", MOCK_PLUGIN], env);
  const { status, stderr } = await quern(args, { env });
  expect([status, await s3.get("out/a.txt")]).toEqual([0, "opened\n"]);
  const refused = await quern(args, { env: { ...env, QUERN_REDIS_PASSWORD: "p@ss/wrong" } });
  expect(refused).toMatchObject({ status: 3, stderr: expect.stringMatching(/cannot use Redis at .*WRONGPASS/) });

  const folder = join(redis.folder, "appendonlydir");
  const everWritten = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "latin1"))
    .join();
  expect(everWritten).toContain("s3://mill/in");
  expect([everWritten, stderr, refused.stderr, worker.printed.stderr].join()).not.toMatch(
    /open-sesame|private-key|S3RVER|p(@|%40)ss/,
  );
});

test("what a worker cannot do for any document stops the batch, and a worker stops while Redis is away", async () => {
  const redis = await startRedis();
  const { root, input, output } = places({ a: "a" });
  const store = join(root, "store.mjs");
  writeFileSync(store, 'export default { scheme: "mill", emitter: () => ({ async emit() {} }) };');
  const worker = startWorker(redis);
  const ended = await quern(["batch", input, "mill://out", "--store", store, "--queue", redis.url]);
  expect(ended).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a worker on .* says: mill: cannot be an output/),
  });

  await redis.kill();
  expect(await quern(["batch", input, output, "--queue", redis.url])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("cannot use Redis"),
  });
  await expect.poll(() => worker.printed.stderr, PATIENTLY).toContain("is away");
  worker.child.kill("SIGTERM");
  expect((await worker.ended).status).toBe(0);
});

test("a worker that lacks the batch's plugin stops the batch, however slowly the rest is listed", async () => {
  const redis = await startRedis();
  const { input, output } = places({ a: mock("text a") });
  startWorker(redis);
  async function* list() {
    yield { id: "a" };
    await expect.poll(() => redis.client.zcard("bull:quern:failed"), PATIENTLY).toBe(1);
    await sleep(1000);
  }
  await expect(runBatch({ input, output, list: list(), queue: redis.url, plugins: [MOCK_PLUGIN] })).rejects.toThrow(
    /a worker on .* lacks a plugin/,
  );
  expect(readTree(output)).toEqual({});
});

test("a worker follows a link that has moved since its last run", async () => {
  const redis = await startRedis();
  const { root, input, output } = places({ "old/a.txt": "old", "new/a.txt": "newer" });
  const link = join(root, "current");
  startWorker(redis);
  for (const name of ["old", "new"]) {
    for (const path of [link, output]) rmSync(path, { recursive: true, force: true });
    symlinkSync(join(input, name), link);
    await quern(["batch", link, output, "-t", "--queue", redis.url]);
  }
  expect(readTree(output)).toEqual({ "a.txt.txt": "newer\n" });
});

test("a Redis that cannot hold the queue is named", async () => {
  const redis = await startRedis();
  const { input, output } = places({ a: "a" });
  const run = (queue, more) => runBatch({ input, output, queue, ...more });
  await expect(run(`${redis.url}/99`)).rejects.toThrow(/DB index is out of range/);
  await expect(run(redis.url.replace("//", "//:100%@"))).rejects.toThrow(/as %25/);
  await expect(run(redis.url, { parse: { plugin: { types: new Set() } } })).rejects.toThrow(/types cannot go through/);
  await redis.client.replicaof("127.0.0.1", new URL((await startRedis()).url).port);
  await expect(run(redis.url)).rejects.toThrow(/it is a replica/);
});

test("a server that never answers does not hold up an abort", async () => {
  const controller = new AbortController();
  const server = createServer((socket) => socket.on("error", () => {}).once("data", () => controller.abort()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const queue = `redis://127.0.0.1:${server.address().port}`;
  const run = await runBatch({ ...places({ a: "a" }), queue, signal: controller.signal });
  expect(run).toMatchObject({ complete: false });
});

test("a run waits out a failover, and a worker says when Redis refuses it", async () => {
  const redis = await startRedis();
  const { input, output } = places({ "a.txt": "a" });
  const warnings = [];
  async function* list() {
    await redis.client.replicaof("127.0.0.1", new URL((await startRedis()).url).port);
    yield { id: "a.txt" };
  }
  const batch = runBatch({ input, output, list: list(), queue: redis.url, onWarning: (each) => warnings.push(each) });
  await expect.poll(() => warnings.join(), PATIENTLY).toContain("is away");
  await redis.client.replicaof("no", "one");
  const worker = startWorker(redis);
  expect(await batch).toMatchObject({ parsed: 1 });
  await redis.client.acl("SETUSER", "default", "-@scripting");
  await expect.poll(() => worker.printed.stderr, PATIENTLY).toMatch(/Redis refuses the worker: NOPERM/);
});

test("a worker that is stopping ends when Redis goes away under its last job", async () => {
  const redis = await startRedis();
  const { root, input, output } = places();
  const begun = join(root, "begun");
  writeTree(input, { a: mock(`mark ${begun}`, "sleep 60000") });
  const worker = startWorker(redis, ["--plugin", MOCK_PLUGIN]);
  start(["batch", input, output, "--queue", redis.url]);
  await expect.poll(() => marks(begun), PATIENTLY).toHaveLength(1);
  worker.child.kill("SIGTERM");
  await expect.poll(() => worker.printed.stderr, PATIENTLY).toContain("stopping");
  await redis.kill();
  await expect.poll(() => worker.child.exitCode, { timeout: 20_000 }).toBe(0);
});
