import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { RequestPolicy, SlowDown } from "../src/retries.js";
import { mock, testFolder } from "./mock-documents.js";
import { mockS3 } from "./mock-s3.js";
import { batch, places, readTree, webServer } from "./runs.js";

vi.mock("node:timers/promises", async (original) => ({
  ...(await original()),
  // The same, but on the clock that a test can wind forward.
  setTimeout: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
}));

const refuse = (response, status, code) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
const keyIdOf = ({ headers }) => /Credential=(\w+)/.exec(headers.authorization)?.[1];
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

/** A bucket with one document and no keys in the variables. Each provider that `env` names is on loopback. */
async function keyless(env, intercept) {
  const keyIds = [];
  const s3 = await mockS3((request, response) => keyIds.push(keyIdOf(request)) && intercept?.(request, response));
  s3.objects.set("a", { body: mock("text a") });
  const none = { AWS_ACCESS_KEY_ID: "", AWS_SECRET_ACCESS_KEY: "", AWS_EC2_METADATA_DISABLED: "true" };
  for (const [name, value] of Object.entries({ ...none, ...env })) vi.stubEnv(name, value);
  return {
    keyIds,
    objects: s3.objects,
    run: () => batch({ input: "s3://mill", output: testFolder(), concurrency: 1 }),
  };
}

function fileWith(text) {
  const path = join(testFolder(), "file");
  writeFileSync(path, text);
  return path;
}

test("a profile gives its keys, and one that does not exist is an error", async () => {
  const file = fileWith("[mill]\naws_access_key_id=PROFILE\naws_secret_access_key=s\n");
  const { keyIds, run } = await keyless({ AWS_SHARED_CREDENTIALS_FILE: file, AWS_PROFILE: "mill" });
  expect(await run()).toMatchObject({ parsed: 1 });
  expect(keyIds).toEqual(["PROFILE", "PROFILE"]);
  vi.stubEnv("AWS_PROFILE", "other");
  await expect(run()).rejects.toThrow(/AWS_PROFILE leads to no credentials/);
});

test.each([
  ["before they expire", 0.01, () => false],
  ["when S3 says that they have", 6, (request) => keyIdOf(request) === "KEY1"],
])("a container's credentials are renewed %s", async (_, hours, isExpired) => {
  const agent = await webServer((_, response) => {
    const count = agent.requests.length;
    const [AccessKeyId, Token] = [`KEY${count}`, `t${count}`];
    response.end(
      JSON.stringify({ AccessKeyId, SecretAccessKey: "s", Token, Expiration: inHours(count > 1 ? 6 : hours) }),
    );
  });
  const env = { AWS_CONTAINER_CREDENTIALS_FULL_URI: agent.url };
  const { keyIds, objects, run } = await keyless(
    env,
    (request, response) => isExpired(request) && refuse(response, 400, "ExpiredToken"),
  );
  objects.set("b", { body: mock("text b") });
  expect(await run()).toMatchObject({ parsed: 2 });
  expect([keyIds[0], keyIds.at(-1)]).toEqual(["KEY1", "KEY2"]);
});

test("a web identity is exchanged for a role's keys", async () => {
  const keys = `<AccessKeyId>ROLE</AccessKeyId><SecretAccessKey>s</SecretAccessKey><SessionToken>t</SessionToken><Expiration>${inHours(1)}</Expiration>`;
  const name = "AssumeRoleWithWebIdentity";
  const sts = await webServer((_, response) =>
    response.end(
      `<${name}Response><${name}Result><Credentials>${keys}</Credentials></${name}Result></${name}Response>`,
    ),
  );
  const { keyIds, run } = await keyless({
    AWS_ENDPOINT_URL: sts.url,
    AWS_ENDPOINT_URL_STS: sts.url,
    AWS_WEB_IDENTITY_TOKEN_FILE: fileWith("token"),
    AWS_ROLE_ARN: "arn:aws:iam::123456789012:role/mill",
  });
  expect(await run()).toMatchObject({ parsed: 1 });
  expect([keyIds, sts.requests]).toEqual([["ROLE", "ROLE"], ["POST /"]]);
});

test("a 403 says when no credentials were sent", async () => {
  const { run } = await keyless({}, (_, response) => refuse(response, 403, "AccessDenied"));
  await expect(run()).rejects.toThrow(/403 \(AccessDenied\); no credentials were sent/);
});

test("a bucket can be named in the host of any endpoint", async () => {
  const { host } = await mockS3();
  const asked = [];
  vi.stubEnv("QUERN_S3_ADDRESSING", "virtual");
  vi.stubEnv("AWS_ENDPOINT_URL_S3", `http://${host.replace("127.0.0.1", "localhost")}`);
  // Not every system resolves the names under localhost.
  vi.stubGlobal("fetch", async (url) => asked.push(url) && new Response("<ListBucketResult></ListBucketResult>"));
  onTestFinished(() => void vi.unstubAllGlobals());
  await batch({ input: "s3://mill/in/", output: testFolder() });
  expect([asked[0].hostname, asked[0].pathname]).toEqual(["mill.localhost", "/"]);
});

test.each([true, false])("an address may be that of one object; with the right to list: %s", async (mayList) => {
  let isRefusing = false;
  const { objects } = await mockS3(
    (request, response) => isRefusing && request.url.includes("list-type") && refuse(response, 403, "AccessDenied"),
  );
  for (const name of ["in/one", "in/one more"]) objects.set(name, { body: mock(`text ${name}`) });
  const output = testFolder();
  isRefusing = !mayList;
  expect((await batch({ input: "s3://mill/in/one", output })).results).toEqual({ one: "parsed" });
  isRefusing = false;
  expect(await batch({ input: "s3://mill/in", output })).toMatchObject({ parsed: 1, unchanged: 1 });
  expect(await batch({ input: "s3://mill/in/one", output, prune: true })).toMatchObject({ gone: 0 });
  expect(readTree(output)).toEqual({ "one.txt": "in/one\n", "one more.txt": "in/one more\n" });
});

test("an upload whose parts cannot be joined is aborted, although the status is 200", async () => {
  const { requests } = await mockS3(({ method, url }, response) => {
    if (url.endsWith("?uploads=")) return response.end("<UploadId>u</UploadId>");
    if (method === "POST") return refuse(response, 200, "InvalidPart");
    return url.includes("uploadId") && response.writeHead(200, { ETag: '"e"' }).end();
  });
  const { input } = places({ a: mock("repeat 66000") });
  const parse = { limits: { expansionRatio: Infinity } };
  await expect(batch({ input, output: "s3://mill", parse })).rejects.toThrow(/InvalidPart/);
  expect(requests.slice(-3)).toEqual([
    "PUT /mill/a.txt?uploadId=u&partNumber=5",
    "POST /mill/a.txt?uploadId=u",
    "DELETE /mill/a.txt?uploadId=u",
  ]);
});

test("S3's SlowDown is not counted as a retry", async () => {
  let puts = 0;
  await mockS3(({ method }, response) => method === "PUT" && ++puts <= 8 && refuse(response, 503, "SlowDown"));
  const random = vi.spyOn(Math, "random").mockReturnValue(-0.98);
  onTestFinished(() => random.mockRestore());
  expect(await batch({ input: places({ a: mock("text a") }).input, output: "s3://mill" })).toMatchObject({ parsed: 1 });
});

test.each([
  [120_000, undefined, "fulfilled"],
  [Infinity, undefined, "rejected"],
  [120_000, 2, "rejected"],
])("%d ms of overload, with %s retries, slows all requests together, and they are %s", async (ms, retries, status) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [policy, end] = [new RequestPolicy(retries), performance.now() + ms];
  const times = [];
  const request = async () => {
    times.push(performance.now());
    if (performance.now() < end) throw new SlowDown("slow down");
  };
  const all = Promise.allSettled(Array.from({ length: 20 }, () => policy.attempt(request)));
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(new Set((await all).map((each) => each.status))).toEqual(new Set([status]));
  // Twenty requests that each backed off alone would make 20 in every eight seconds.
  expect(times.filter((time) => time - times[0] > 40_000 && time - times[0] < 100_000).length).toBeLessThan(20);
  expect(times.at(-1) - times[0]).toBeLessThan(600_000);
});
