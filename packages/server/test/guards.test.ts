import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { embed, isRunning, marks, mock, PATIENTLY, testFolder } from "../../pipes/test/mock-documents.js";
import { filePart, startServer } from "./test-server.js";

const fine = mock("text fine");

/** A bare connection to a test's own server. `received` grows as it answers. */
async function connectTo(server) {
  const socket = Object.assign(connect(Number(new URL(server.url).port), "127.0.0.1"), { received: "" });
  socket.on("data", (chunk) => (socket.received += chunk)).on("error", () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  return socket;
}
const head = (length, ...lines) =>
  ["PUT /tika/md HTTP/1.1", "Host: test", `Content-Length: ${length}`, ...lines, "\r\n"].join("\r\n");

/** Sends a document that holds a worker, and waits until it does. */
async function occupy(server, command = "loop") {
  const started = join(testFolder(), "started");
  const answer = server.put("/tika/md", mock(`mark ${started}`, command, "text done"));
  await expect.poll(() => marks(started), PATIENTLY).toHaveLength(1);
  return { answer };
}

describe("a misbehaving parser", () => {
  test.each([
    ["loop", "TIMEOUT", { "X-Tika-Timeout-Millis": "300" }],
    ["heap", "OOM"],
    ["buffers", "OOM"],
    ["exit 0", "UNSPECIFIED_CRASH"],
  ])("%s gets %s, and the requests beside and after it succeed", async (command, status, headers) => {
    const server = await startServer({ workers: 2, memoryMb: 200 });
    const bad = server.put("/rmeta", mock("repeat 100", command), headers);
    const beside = [1, 2, 3, 4].map((number) => server.put("/tika/md", mock("sleep 100", `text n${number}`)));
    expect(await bad).toMatchObject({ status: 503, headers: { "retry-after": "5" } });
    expect((await bad).json().status).toBe(status);
    expect((await Promise.all(beside)).map(({ text }) => text)).toEqual(["n1\n", "n2\n", "n3\n", "n4\n"]);
    expect((await server.put("/tika/md", fine)).text).toBe("fine\n");
    expect((await server.get("/status")).json().num_restarts).toBe(1);
  });

  test("noise on standard output reaches no answer", async () => {
    const server = await startServer();
    const answers = await Promise.all(
      [mock("noise hello", "text quiet"), fine].map((body) => server.put("/tika/md", body)),
    );
    expect(answers.map(({ text }) => text)).toEqual(["quiet\n", "fine\n"]);
  });

  test("a header cannot raise the server's time limit", async () => {
    const server = await startServer({ timeoutMs: 200 });
    expect((await server.put("/tika", mock("loop"), { "X-Tika-Timeout-Millis": "900000" })).json().status).toBe(
      "TIMEOUT",
    );
  });
});

describe("size limits", () => {
  test("a body over the limit is a 413, however it comes", async () => {
    const server = await startServer({ maxBodyBytes: "64K" });
    const large = Buffer.alloc(8_000_000);
    const answers = [
      await server.put("/tika", large, { Connection: "keep-alive" }),
      await server.put("/tika", large),
      await server.put("/tika", [large]),
      await server.put("/tika", gzipSync(large), { "Content-Encoding": "gzip" }),
      await server.form("/tika/form", [filePart(large)], { "Transfer-Encoding": "chunked" }),
      await server.put("/language", [large]),
      await server.put("/tika", large.subarray(0, 65_536)),
    ];
    expect(answers.map(({ status }) => status)).toEqual([413, 413, 413, 413, 413, 413, 200]);
  });

  test("a client that asks first is spared the upload", async () => {
    const server = await startServer({ maxBodyBytes: 100 });
    const [refused, accepted] = [await connectTo(server), await connectTo(server)];
    refused.write(head(101, "Expect: 100-continue"));
    accepted.write(head(100, "Expect: 100-continue"));
    await expect
      .poll(() => [refused, accepted].map(({ received }) => received.slice(9, 12)), PATIENTLY)
      .toEqual(["413", "100"]);
  });

  test("an answer over the limit is a 413, and a parse limit a 422", async () => {
    const server = await startServer({ maxResponseBytes: 100_000, parse: { limits: { embeddedCount: 0 } } });
    const large = await server.put("/tika", mock("repeat 500"));
    expect([large.status, large.json().status]).toEqual([413, "PAYLOAD_LIMIT_EXCEEDED"]);
    const { status, headers } = await server.put("/tika", mock(embed("a", 1)));
    expect([status, headers["x-quern-message"]]).toEqual([422, "The document passes a limit: limits.embeddedCount."]);
  });
});

describe("slow and lost clients", () => {
  test("stalled headers, a stalled body and a trickle are all dropped, and hold no worker", async () => {
    const server = await startServer({ clientTimeoutMs: 500 });
    const sockets = [await connectTo(server), await connectTo(server), await connectTo(server)];
    sockets[0].write("PUT /tika HTTP/1.1\r\n");
    for (const socket of sockets.slice(1)) socket.write(head(1_000_000));
    const trickle = setInterval(() => sockets[2].write("x"), 50);
    onTestFinished(() => clearInterval(trickle));
    expect((await server.put("/tika/md", fine)).text).toBe("fine\n");
    await expect
      .poll(() => sockets.map(({ received, destroyed }) => destroyed && received.slice(9, 12)), PATIENTLY)
      .toEqual(["408", "408", "408"]);
  });

  test("a client that does not read is dropped, and its files go", async () => {
    const temporary = testFolder();
    vi.stubEnv("TMPDIR", temporary);
    const server = await startServer({ clientTimeoutMs: 500 }).finally(() => vi.unstubAllEnvs());
    const body = mock("repeat 30000", "#".repeat(2e6));
    (await connectTo(server)).pause().write(head(body.length) + body);
    await expect.poll(() => server.logs, PATIENTLY).toMatchObject([{ status: 499 }]);
    expect(readdirSync(temporary, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())).toEqual(
      [],
    );
  });

  test.each([0, 700])("a client that half-closes gets its answers whole, after %i ms", async (ms) => {
    const [server, body] = [await startServer(), mock(`sleep ${ms}`, "text late")];
    const socket = await connectTo(server);
    socket.end((head(body.length) + body).repeat(2));
    await once(socket, "close");
    expect(socket.received).toMatch(/^(?:HTTP\/1\.1 200 OK\r\n(?:.+\r\n)+\r\nlate\n){2}$/);
  });

  test("a client that half-closes before its body is whole is dropped", async () => {
    const server = await startServer();
    const socket = await connectTo(server);
    socket.end(`${head(100)}MOCK`);
    await once(socket, "close");
    await expect.poll(() => server.logs.map(({ status }) => status), PATIENTLY).toEqual([499]);
  });

  test("a client that leaves cancels its parse, and those that it had pipelined", async () => {
    const [server, started] = [await startServer(), join(testFolder(), "started")];
    const [socket, body] = [await connectTo(server), mock(`mark ${started}`, "loop")];
    socket.write((head(body.length) + body).repeat(2));
    await expect.poll(() => marks(started), PATIENTLY).toHaveLength(1);
    socket.destroy();
    await expect.poll(() => server.logs.map(({ status }) => status), PATIENTLY).toEqual([499, 499]);
    await expect.poll(() => marks(started).map(isRunning), PATIENTLY).toEqual([false]);
    expect((await server.put("/tika/md", fine)).text).toBe("fine\n");
  });
});

test.each([{ maxQueue: 0 }, { queueTimeoutMs: 50 }])(
  "with %o a busy server answers 503 or 429 by dialect",
  async (options) => {
    const server = await startServer(options);
    const { answer } = await occupy(server);
    for (const [path, status] of Object.entries({ "/v3/tika": 503, "/v4/tika": 429 })) {
      expect(await server.put(path, fine)).toMatchObject({
        status,
        headers: { "retry-after": "5" },
        text: expect.stringContaining("CLIENT_UNAVAILABLE"),
      });
    }
    expect((await server.get("/health")).status).toBe(200);
    await server.close();
    expect((await answer).json().status).toBe("SHUTTING_DOWN");
  },
);

test("closing lets the requests in progress finish", async () => {
  const server = await startServer({ drainTimeoutMs: 60_000 });
  const { answer } = await occupy(server, "sleep 300");
  await server.close();
  expect((await answer).text).toBe("done\n");
  await expect(server.get("/health")).rejects.toThrow(/ECONNREFUSED/);
});

test("credentials guard everything but /health and the page's own files", async () => {
  const server = await startServer({ token: "t0ken", basicAuth: "user:pass:word" });
  const statusWith = async (Authorization) => (await server.put("/tika", fine, { Authorization })).status;
  const right = ["Bearer t0ken", "bearer t0ken", `Basic ${btoa("user:pass:word")}`];
  const wrong = [
    "",
    "Bearer",
    "Bearer t0ke",
    "Bearer t0kenn",
    "t0ken",
    `Basic ${btoa("t0ken")}`,
    "Bearer user:pass:word",
  ];
  expect(await Promise.all([...right, ...wrong].map(statusWith))).toEqual([
    ...right.map(() => 200),
    ...wrong.map(() => 401),
  ]);
  const statuses = ["/health", "/ui/page.css", "/metrics", "/v4/status", "/nowhere"].map(
    async (path) => (await server.get(path)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 401, 401, 401]);
  expect((await server.get("/")).headers["www-authenticate"]).toMatch(/^Basic /);
});

test("CORS is off unless an origin is named, and no route reads a path", async () => {
  const allowed = async (server, Origin) =>
    (await server.get("/version", { Origin })).headers["access-control-allow-origin"];
  const [closed, open] = [await startServer(), await startServer({ cors: ["https://a.example"] })];
  expect(await allowed(closed, "https://a.example")).toBeUndefined();
  expect([await allowed(open, "https://a.example"), await allowed(open, "https://b.example")]).toEqual([
    "https://a.example",
    undefined,
  ]);
  for (const path of ["/ui/..%2F..%2Fdist%2Findex.js", "/ui/..%2Fpackage.json", "/pipes", "/async"]) {
    expect((await closed.get(path)).status).toBe(404);
  }
});

test("no password, text, name or stack trace reaches the log, the metrics or an error", async () => {
  const server = await startServer();
  const headers = { Password: "SECRET", "File-Name": "SECRET.mock" };
  const answers = [];
  for (const command of ["fault SECRET", "damage SECRET", "password other", "uncaught"]) {
    answers.push(await server.put("/tika?SECRET", mock("text SECRET", command), headers));
  }
  answers.push(
    await server.put("/meta/SECRET", fine),
    await server.get("/SECRET"),
    await server.put("/rmeta", fine, { writeLimit: "SECRET" }),
  );
  answers.push(await server.put("/rmeta/ignore", mock("fault SECRET")), await server.get("/metrics"));
  expect(answers.map(({ status }) => status)).toEqual([422, 422, 422, 503, 404, 404, 400, 200, 200]);
  expect(JSON.stringify([answers.map(({ headers, text }) => [headers, text]), server.logs])).not.toMatch(
    /SECRET|\.js:\d/,
  );
  expect(server.logs[2]).toMatchObject({
    method: "PUT",
    route: "/tika",
    status: 422,
    type: "application/x-mock",
    error: "ENCRYPTED",
  });
  expect(answers.at(-1).text).toContain('quern_requests_total{route="/tika",status="422"} 3\n');
  expect(answers.at(-1).text).toContain('quern_request_duration_seconds_bucket{route="/tika",le="+Inf"} 4\n');
  expect(answers.at(-1).text).toContain("quern_worker_restarts_total 1\n");
});

test("the operator is told the cause of a 500, without a plugin's own words", async () => {
  const [plugin, warnings] = [join(testFolder(), "plugin.mjs"), []];
  const detect = "async (input) => { if (input.size > 0) throw new Error('SECRET'); }";
  writeFileSync(plugin, `export default { detectors: [{ detect: ${detect} }] };`);
  const server = await startServer({ plugins: [plugin], onWarning: (each) => warnings.push(each) });
  expect(await server.put("/tika", "x")).toMatchObject({ status: 500, text: expect.not.stringContaining("SECRET") });
  expect(warnings).toEqual(["a detector failed"]);
});
