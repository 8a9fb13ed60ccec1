import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { mock } from "./mock-documents.js";
import { indexHandler } from "./mock-index.js";
import { batch, places } from "./runs.js";

test("an index with a private CA is refused until QUERN_INDEX_CA names it", async () => {
  const { root, input } = places({ a: mock("text a") });
  const args =
    "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=mill -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", args.split(" "), { cwd: root, stdio: "ignore" });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(root, name)));
  const records = new Map();
  const server = createServer({ key, cert }, indexHandler(records, {})).listen(0, "127.0.0.1");
  onTestFinished(() => void (vi.unstubAllEnvs() && server.close().closeAllConnections()));
  await once(server, "listening");
  const options = { input, output: `elasticsearch+https://127.0.0.1:${server.address().port}/proxy/mill` };
  await expect(batch(options)).rejects.toThrow(/certificate; for a private CA, name its file in QUERN_INDEX_CA/);
  vi.stubEnv("QUERN_INDEX_CA", join(root, "cert"));
  await batch(options);
  expect(records.size).toBe(1);
});
