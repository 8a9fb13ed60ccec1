// Real servers on loopback, each for one test.
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { AwsClient } from "aws4fetch";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { testFolder } from "./mock-documents.js";

/** Every variable that could lead elsewhere is set. */
export const s3Environment = (url) => ({
  AWS_ENDPOINT_URL: url,
  AWS_ENDPOINT_URL_S3: url,
  AWS_REGION: "us-east-1",
  AWS_ACCESS_KEY_ID: "S3RVER",
  AWS_SECRET_ACCESS_KEY: "S3RVER",
  AWS_SESSION_TOKEN: "",
  AWS_EC2_METADATA_DISABLED: "true",
});

/** SIGKILL, and wait for it. */
export async function kill(child) {
  if (child.exitCode === null && child.signalCode === null)
    await Promise.all([once(child, "exit"), child.kill("SIGKILL")]);
}

export async function startS3() {
  // Its continuation tokens use DES.
  const execArgv = ["--openssl-legacy-provider"];
  const child = fork(fileURLToPath(new URL("./s3-server.js", import.meta.url)), [testFolder()], { execArgv });
  onTestFinished(() => kill(child));
  const url = `http://127.0.0.1:${(await once(child, "message"))[0]}`;
  const client = new AwsClient({
    accessKeyId: "S3RVER",
    secretAccessKey: "S3RVER",
    service: "s3",
    region: "us-east-1",
  });
  const send = async (method, key, body) => {
    const response = await client.fetch(`${url}/mill/${key.split("/").map(encodeURIComponent).join("/")}`, {
      method,
      body,
    });
    if (!response.ok) throw new Error(`${method} ${key}: ${response.status}`);
    return response.text();
  };
  return {
    env: s3Environment(url),
    put: (key, body) => send("PUT", key, body),
    get: (key) => send("GET", key),
    takeRequests: async () => child.send("requests") && (await once(child, "message"))[0],
  };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startRedis({ password = "", appendOnly = true } = {}) {
  const [folder, port] = [testFolder(), await freePort()];
  const settings = {
    bind: "127.0.0.1",
    port,
    dir: folder,
    save: "",
    appendonly: appendOnly ? "yes" : "no",
    requirepass: password,
  };
  let child = null;
  const start = () =>
    new Promise((resolve, reject) => {
      child = spawn(
        "redis-server",
        Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
      );
      child.on("error", reject).on("exit", () => reject(new Error("redis-server did not start")));
      child.stdout.on("data", (text) => /ready to accept/i.test(text) && resolve());
    });
  await start();
  const client = new Redis({ host: "127.0.0.1", port, password }).on("error", () => {});
  onTestFinished(() => client.disconnect() ?? kill(child));
  return { url: `redis://127.0.0.1:${port}`, folder, client, start, kill: () => kill(child) };
}
