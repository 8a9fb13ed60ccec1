import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { isRunning, MOCK_PLUGIN, marks, mock, PATIENTLY, testFolder } from "../../pipes/test/mock-documents.js";

const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const SECTION = fileURLToPath(new URL("../../../test-corpus/onenote/milling.one", import.meta.url));
const quern = (args, input) => spawnSync(process.execPath, [BIN, ...args], { input, encoding: "utf8" });

async function startServe(env = {}) {
  const args = [BIN, "serve", "--port", "0", "--workers", "1", "--plugin", MOCK_PLUGIN];
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [url] = /http:\S+/.exec(await once(child.stderr, "data"));
  return { child, put: (path, body, headers) => fetch(url + path, { method: "PUT", body, headers }) };
}

test("serve has the standard parsers, reads the environment and logs a line for each request", async () => {
  const { child, put } = await startServe({ QUERN_TOKEN: "t0ken", QUERN_DIALECT: "4" });
  const log = child.stdout.toArray();
  expect((await put("/tika", "x")).status).toBe(401);
  const answer = await put("/tika", readFileSync(SECTION), { Authorization: "Bearer t0ken" });
  expect(await answer.text()).toBe(quern([SECTION]).stdout);
  await put("/tika", mock("noise hello"), { Authorization: "Bearer t0ken" });
  child.kill("SIGINT");
  const lines = String(Buffer.concat(await log))
    .trim()
    .split("\n");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { status: 401 },
    { type: "application/onenote" },
    { status: 200 },
  ]);
});

test("SIGTERM drains, also when the workers get it too and nobody reads the log", async () => {
  const [{ child, put }, started] = [await startServe(), join(testFolder(), "started")];
  const exit = once(child, "exit");
  child.stdout.destroy();
  await put("/tika", mock());
  const answer = put("/tika/md", mock(`mark ${started}`, "sleep 500", "text done"));
  await expect.poll(() => marks(started), PATIENTLY).toHaveLength(1);
  for (const pid of [child.pid, ...marks(started)]) process.kill(pid, "SIGTERM");
  expect(await (await answer).text()).toBe("done\n");
  expect(await exit).toEqual([0, null]);
  expect(marks(started).map(isRunning)).toEqual([false]);
});

test("SIGTERM ends a server whose log pipe is full", async () => {
  const { child, put } = await startServe();
  const exit = once(child, "exit");
  // Some 300 kB of lines, which is more than the pipe and its reader's buffer hold.
  for (let count = 0; count < 2000; count++) await (await put("/nowhere")).text();
  child.kill("SIGTERM");
  expect(await exit).toEqual([0, null]);
});

test("serve names a wrong flag", () => {
  expect(quern(["serve", "--port", "many"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--port must be"),
  });
});

test.each(["--md", "-x", "-J", "-m", "-d"])("--fork %s prints what the command prints without it", (flag) => {
  const { stdout } = quern([flag, SECTION]);
  expect(stdout).not.toBe("");
  expect(quern(["--fork", flag, SECTION])).toMatchObject({ status: 0, stdout });
});

test("with --fork a hang or a crash costs one file", () => {
  const folder = testFolder();
  const files = ["loop", "exit 3"].map((command, index) => {
    writeFileSync(join(folder, `${index}.mock`), mock(command));
    return join(folder, `${index}.mock`);
  });
  const { status, stdout, stderr } = quern(
    ["-f", "--timeout-ms", "2000", "--plugin", MOCK_PLUGIN, ...files, "-"],
    mock("text last"),
  );
  expect([status, stdout]).toEqual([5, "last\n"]);
  expect(stderr).toMatch(
    /0\.mock: parsing took longer than 2000 ms.*\n.*1\.mock: the worker process exited with code 3/,
  );
});
