// What S3 is documented to answer and the test server never does.
import { createHash } from "node:crypto";
import { afterEach, expect, test, vi } from "vitest";
import { openCache } from "../src/index.js";
import { bucketUrlOf } from "../src/stores/s3-settings.js";
import { mock, testFolder } from "./mock-documents.js";
import { batch, places, webServer } from "./runs.js";
import { s3Environment } from "./servers.js";

afterEach(() => vi.unstubAllEnvs());

async function fakeS3(answer) {
  const server = await webServer(answer);
  for (const [name, value] of Object.entries(s3Environment(server.url))) vi.stubEnv(name, value);
  return server;
}
const refuse = (response, status, code) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
const page = (keys, token) =>
  `<ListBucketResult><EncodingType>url</EncodingType><IsTruncated>${Boolean(token)}</IsTruncated>${
    token ? `<NextContinuationToken>${token}</NextContinuationToken>` : ""
  }${keys.map((key) => `<Contents><Key>${key}</Key><ETag>&quot;${"a".repeat(32)}&quot;</ETag><Size>0</Size></Contents>`).join("")}</ListBucketResult>`;

test("a listing may be slowed down, have empty pages, and encode its keys", async () => {
  const answers = [
    undefined,
    page(["in/", "in/a+b%2Bc%26%C3%BC"], "t/1+=&amp;"),
    page([], "t2"),
    page(["in/out/x.txt", "in/z"]),
    page([]),
  ];
  const { requests } = await fakeS3((request, response) => {
    if (request.method === "HEAD") return response.writeHead(404).end();
    const answer = answers.shift();
    return answer ? response.end(answer) : refuse(response, 503, "SlowDown");
  });
  const { results } = await batch({ input: "s3://mill/in", output: "s3://mill/in/out", dryRun: true });
  expect(results).toEqual({ "a b+c&ü": "planned", z: "planned" });
  expect(requests).toContain("GET /mill?list-type=2&encoding-type=url&prefix=in%2F&continuation-token=t%2F1%2B%3D%26");
});

test("an object that changed after the listing is not taken for the old one", async () => {
  await fakeS3((request, response) => {
    if (request.url.includes("list-type")) return response.end(page(["a"]));
    return request.headers["if-match"] === `"${"a".repeat(32)}"`
      ? refuse(response, 412, "PreconditionFailed")
      : response.end("new");
  });
  expect((await batch({ input: "s3://mill", output: testFolder() })).results.a).toMatch(/changed after it was listed/);
});

test("a key that is too long fails one document, and an upload that timed out is repeated", async () => {
  const long = `${"folder/".repeat(150)}b`;
  const { input } = places({ a: mock("text a"), [long]: mock("text b") });
  const { requests } = await fakeS3(({ method }, response) => {
    if (method !== "PUT") return response.writeHead(403).end();
    return requests.length === 2 ? refuse(response, 400, "RequestTimeout") : response.end();
  });
  expect((await batch({ input, output: "s3://mill/out" })).results).toEqual({
    a: "parsed",
    [long]: expect.stringMatching(/^emit IO: .*1,024/),
  });
  expect(requests.slice(0, -1)).toEqual(["HEAD /mill/out/a.txt", "PUT /mill/out/a.txt", "PUT /mill/out/a.txt"]);
});

test.each([
  ["<html>Welcome</html>", /does not answer as S3 does/],
  [page(["a"]).slice(0, -30), /cut short/],
  ["", /cut short/],
  ["<Error><Code>AccessDenied</Code></Error>", /AccessDenied/],
  [page([]).replace("false", "true"), /ListObjectsV2/],
  [page([], "again"), /repeats a page/],
])("a listing such as %s is an error, not an empty bucket", async (answer, message) => {
  await fakeS3((_, response) => response.end(answer));
  await expect(batch({ input: "s3://mill", output: testFolder(), retries: 0 })).rejects.toThrow(message);
});

test("the address of a bucket", () => {
  expect(bucketUrlOf("mill", "eu-west-1", undefined)).toBe("https://mill.s3.eu-west-1.amazonaws.com");
  expect(bucketUrlOf("a.b", "cn-north-1", undefined)).toBe("https://s3.cn-north-1.amazonaws.com.cn/a.b");
});

test("a listing or an upload that fails inside a 200 is repeated", async () => {
  const failure = "<Error><Code>InternalError</Code></Error>";
  const answers = { LIST: [failure, page(["a"]).slice(0, -9), page(["a"])], GET: [mock("text a")], PUT: [failure, ""] };
  await fakeS3(({ method, url }, response) =>
    response.end(answers[url.includes("list-type") ? "LIST" : method]?.shift()),
  );
  expect((await batch({ input: "s3://mill", output: "s3://out" })).results).toEqual({ a: "parsed" });
  expect(Object.values(answers).flat()).toEqual([]);
});

test("each bucket is asked in the region that S3 names for it", async () => {
  const regions = { in: "eu-west-1", out: "ap-south-1", cache: "us-west-2" };
  const written = [];
  await fakeS3(async (request, response) => {
    const { method, url, headers } = request;
    const [bucket] = /\w+/.exec(url);
    const size = Buffer.concat(await request.toArray()).length;
    if (!headers.authorization.includes(`/${regions[bucket]}/s3/`)) {
      if (bucket === "in") return response.writeHead(400).end(`<Error><Region>${regions.in}</Region></Error>`);
      return response.writeHead(301, { "x-amz-bucket-region": regions[bucket] }).end();
    }
    if (method === "PUT") written.push([bucket, size > 2 ** 20]);
    if (bucket === "out" && url.includes("list-type")) return response.end(page([]));
    if (bucket !== "in") return response.writeHead(method === "PUT" ? 200 : 404).end();
    response.end(url.includes("list-type") ? page(["a"]) : mock("repeat 2000"));
  });
  const run = await batch({ input: "s3://in", output: "s3://out", cache: "s3://cache", redo: true, retries: 0 });
  expect(run).toMatchObject({ parsed: 1, notices: [] });
  expect(written).toEqual([
    ["cache", true],
    ["out", true],
  ]);
});

test("an upload has its checksum, and a large one is not copied for a redirect", async () => {
  const matches = [];
  await fakeS3(async (request, response) => {
    const digest = createHash("md5").update(Buffer.concat(await request.toArray()));
    if (request.method === "PUT") matches.push(request.headers["content-md5"] === digest.digest("base64"));
    response.end();
  });
  const tee = vi.spyOn(ReadableStream.prototype, "tee");
  const put = (size) =>
    openCache("s3://mill").put("a".repeat(64), {
      size,
      async *chunks() {
        yield Buffer.alloc(size, 1);
      },
    });
  await put(10);
  tee.mockClear();
  await put(2 ** 21);
  const copies = tee.mock.calls.length;
  tee.mockRestore();
  expect([matches, copies]).toEqual([[true, true], 0]);
});

test("credentials that expire end the run, and do not fail each document", async () => {
  const { requests } = await fakeS3(({ url }, response) =>
    url.includes("list-type") ? response.end(page([..."abcdef"])) : refuse(response, 400, "ExpiredToken"),
  );
  await expect(batch({ input: "s3://mill", output: testFolder(), concurrency: 1 })).rejects.toThrow(
    /ExpiredToken; renew/,
  );
  expect(requests).toHaveLength(2);
});

test("variables may end in a line end, and wrong ones are named without their values", async () => {
  const signatures = [];
  const { host, url } = await fakeS3(
    ({ headers }, response) => signatures.push(headers.authorization) && response.end(page([])),
  );
  const run = (input = "s3://mill") => batch({ input, output: testFolder() });
  vi.stubEnv("AWS_ACCESS_KEY_ID", "KEY\r\n");
  await run();
  expect(signatures).toEqual([expect.stringContaining("Credential=KEY/")]);
  await expect(run("s3://mill/a/../b")).rejects.toThrow(/as a folder/);
  for (const [name, value, message] of [
    ["AWS_SESSION_TOKEN", "one\ntwo", /^AWS_SESSION_TOKEN holds a line end or a control character$/],
    ["AWS_SECRET_ACCESS_KEY", "", /set both/],
    ["AWS_ENDPOINT_URL_S3", host, /must start with http/],
  ]) {
    for (const each of Object.entries({ ...s3Environment(url), [name]: value })) vi.stubEnv(...each);
    await expect(run()).rejects.toThrow(message);
  }
});

test.each([
  ["a listing", () => ({ input: "s3://mill" })],
  ["a cache", () => ({ input: places({ a: "a" }).input, cache: "s3://mill" })],
])("%s that falls silent does not hold up an abort", async (_, optionsOf) => {
  const controller = new AbortController();
  await fakeS3((_request, response) => response.write("<", () => setTimeout(() => controller.abort(), 100)));
  const run = await batch({ ...optionsOf(), output: testFolder(), signal: controller.signal });
  expect(run).toMatchObject({ complete: false, done: 0, notices: [] });
});

test("a cache that asks for a long wait is passed over", async () => {
  await fakeS3((_, response) => response.writeHead(503, { "Retry-After": "3000" }).end());
  const { input, output } = places({ a: mock("text a") });
  expect(await batch({ input, output, cache: "s3://mill" })).toMatchObject({ parsed: 1 });
});
