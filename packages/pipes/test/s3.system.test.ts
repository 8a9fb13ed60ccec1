import { afterEach, expect, test, vi } from "vitest";
import { cacheStats, pruneCache } from "../src/index.js";
import { embed, mock, testFolder } from "./mock-documents.js";
import { batch } from "./runs.js";
import { startS3 } from "./servers.js";

afterEach(() => vi.unstubAllEnvs());

async function bucket() {
  const s3 = await startS3();
  for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
  return s3;
}

test("from S3 to S3 through a cache on S3, which spares the second environment every fetch", async () => {
  const s3 = await bucket();
  // Without & and ', which this server escapes twice in a listing.
  const names = ["a b+c", "ü/(x)!*=?#%20", "large"];
  for (const name of names)
    await s3.put(`in/${name}`, mock(`text ${name}`, name === "large" ? "repeat 2000" : embed("b.bin", 3)));
  await s3.put("inner/other", "not of this folder");
  const options = { input: "s3://mill/in", cache: "s3://mill/cache", attachments: true };
  const fetches = async () => (await s3.takeRequests()).filter((each) => each.startsWith("GET /mill/in/"));

  expect(await batch({ ...options, output: "s3://mill/staging" })).toMatchObject({
    results: Object.fromEntries(names.map((name) => [name, "parsed"])),
    notices: [],
  });
  expect(await fetches()).toHaveLength(3);
  expect(await batch({ ...options, output: "s3://mill/staging" })).toMatchObject({ unchanged: 3 });
  expect(await batch({ ...options, output: "s3://mill/production/" })).toMatchObject({ cached: 3 });
  expect(await fetches()).toEqual([]);
  for (const name of names) expect((await s3.get(`production/${name}.txt`)).split("\n")[0]).toBe(name);
  expect(await s3.get("production/large.txt")).toHaveLength(6 + 2000 * 1024);
  expect(await s3.get("production/a b+c.attachments/b.bin")).toBe("\x01\x01\x01");

  await s3.put("in/large", mock("text changed"));
  expect(await batch({ ...options, output: "s3://mill/production", list: names.map((id) => ({ id })) })).toMatchObject({
    unchanged: 2,
    parsed: 1,
  });
  expect(await fetches()).toEqual(["GET /mill/in/large"]);

  expect(await cacheStats(options.cache)).toMatchObject({ entries: 4 });
  expect(await pruneCache(options.cache, { maxBytes: 0 })).toMatchObject({ entries: 4 });
  expect(await cacheStats(options.cache)).toEqual({ entries: 0, bytes: 0 });
});

test("a wrong secret or bucket is named", async () => {
  await bucket();
  const output = testFolder();
  await expect(batch({ input: "s3://none/in", output })).rejects.toThrow(
    /s3:\/\/none\/in\/ answered 404 \(NoSuchBucket\)/,
  );
  vi.stubEnv("AWS_SECRET_ACCESS_KEY", "wrong");
  await expect(batch({ input: "s3://mill", output })).rejects.toThrow(/403 \(SignatureDoesNotMatch\); check AWS_/);
});

test("a large output goes up in parts, with its stamp, and is pruned", async () => {
  const s3 = await bucket();
  await s3.put("in/large", mock("repeat 66000", "text end"));
  const options = {
    input: "s3://mill/in",
    output: "s3://mill/out",
    prune: true,
    parse: { limits: { expansionRatio: Infinity } },
  };
  await batch(options);
  const text = await s3.get("out/large.txt");
  expect([text.length, text.slice(-5)]).toEqual([66_000 * 1024 + 4, "\nend\n"]);
  expect((await s3.takeRequests()).filter((each) => each.startsWith("PUT /mill/out/"))).toHaveLength(5);
  expect(await batch(options)).toMatchObject({ unchanged: 1 });
  await s3.put("in/large", mock("damage torn"));
  expect(await batch(options)).toMatchObject({ pruned: 1 });
  await expect(s3.get("out/large.txt")).rejects.toThrow(/404/);
});
