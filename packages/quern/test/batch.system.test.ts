// A run on one machine that is killed, fills its disk, may not read, or has a terminal.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MOCK_PLUGIN, mock, PATIENTLY } from "../../pipes/test/mock-documents.js";
import { places, readLines, readTree } from "../../pipes/test/runs.js";
import { BIN, numberedPages, quern, start } from "./running.js";

const COUNT = 2000;
const textsIn = (lines) =>
  Object.fromEntries(lines.map(({ id, records }) => [`${id}.txt`, records[0]["X-TIKA:content"]]));

/** Kills the run each time that it has come a little further, then lets it finish. */
async function killAndResume(args, countDone, afterKill = () => {}) {
  for (const mark of [1, 300, 700, 1100, 1500]) {
    const { child, ended } = start(args);
    await expect.poll(countDone, { timeout: 300_000, interval: 10 }).toBeGreaterThanOrEqual(mark);
    child.kill("SIGKILL");
    await ended;
    afterKill();
  }
  const doneBefore = countDone();
  const { status, stderr } = await quern(args);
  expect(status).toBe(0);
  // One output may have been written and not yet noted.
  expect(Number(/([\d,]+) unchanged/.exec(stderr)[1].replace(",", ""))).toBeGreaterThanOrEqual(doneBefore - 8);
}

test("files: killed five times, no output is ever partial, and in the end each document has its own", async () => {
  const { files, texts } = numberedPages(COUNT);
  const { input, output, cache } = places(files);
  const countDone = () =>
    [..."0123456"]
      .map((name) => join(output, name))
      .filter(existsSync)
      .flatMap((folder) => readdirSync(folder)).length;
  await killAndResume(["batch", input, output, "-t", "--cache", cache], countDone, () =>
    expect(texts).toMatchObject(readTree(output)),
  );
  expect(readTree(output)).toEqual(texts);
  expect(readdirSync(join(output, ".quern-batch")).filter((name) => !/\.(?:journal|outputs)$/.test(name))).toEqual([]);
});

test("JSON Lines: killed five times, in the end each document has exactly one line", async () => {
  const { files, texts } = numberedPages(COUNT);
  const { root, input } = places(files);
  const output = join(root, "out.jsonl");
  await killAndResume(
    ["batch", input, output, "-t"],
    () => readFileSync(output, { encoding: "latin1", flag: "a+" }).split("\n").length - 1,
  );
  expect(readLines(output)).toHaveLength(COUNT);
  expect(textsIn(readLines(output))).toEqual(texts);
  expect(readdirSync(root).sort()).toEqual(["in", "out.jsonl"]);
});

const canMount = spawnSync("unshare", ["-rm", "true"]).status === 0;

test.runIf(canMount).each([
  ["$DISK/out", "", (copy) => readTree(join(copy, "out"))],
  ["$DISK/out.jsonl", "", (copy) => textsIn(readLines(join(copy, "out.jsonl")))],
  ["$COPY/out", "--cache $DISK/cache", (copy) => readTree(join(copy, "out"))],
])("a full disk under %s %s is a clear error, and the run goes on once there is room", async (output, flags, read) => {
  const { files, texts } = numberedPages(300);
  const { root, input } = places(files);
  const env = { DISK: join(root, "disk"), COPY: join(root, "copy") };
  mkdirSync(env.DISK);
  // The small disk exists only for this shell.
  const run = `"$@" ${output} ${flags}; echo $?`;
  const script = `mount -t tmpfs -o size=8m none $DISK; head -c 8100K /dev/zero >$DISK/filler; ${run}; rm $DISK/filler; ${run}; cp -rT $DISK $COPY`;
  const { stdout, stderr } = await quern(["batch", "-t", input], {
    env,
    within: ["unshare", "-rm", "sh", "-c", script, "sh"],
  });
  expect(stdout).toBe("3\n0\n");
  expect(stderr).toMatch(/quern: cannot write .*\/disk\/.*: the disk is full; free some space\n/);
  expect(stderr).toMatch(/ [1-9]\d* unchanged, 0 failed/);
  expect(read(env.COPY)).toEqual(texts);
});

test(
  "a file and a folder that may not be read are failures, and a named pipe is passed over",
  async () => {
    const { input, output } = places({ "open.txt": "open", "closed.txt": "closed", "closed/a.txt": "a" });
    spawnSync("mkfifo", [join(input, "pipe")]);
    for (const name of ["closed.txt", "closed"]) chmodSync(join(input, name), 0);
    const within = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
    const { status, stderr } = await quern(["batch", input, output, "-t"], { within });
    chmodSync(join(input, "closed"), 0o700);
    expect(status).toBe(1);
    expect(stderr).toMatch(/failed: closed\.txt: .*permission is denied/);
    expect(stderr).toMatch(/failed: closed: cannot list the folder: permission is denied/);
    expect(readTree(output)).toEqual({ "open.txt.txt": "open\n" });
  },
  PATIENTLY.timeout,
);

test("on a terminal, progress is one line that makes way for the summary", () => {
  const { input, output } = places({ a: mock("sleep 1000") });
  const command = [process.execPath, BIN, "batch", input, output, "--plugin", MOCK_PLUGIN]
    .map((each) => `'${each}'`)
    .join(" ");
  const { stdout } = spawnSync("script", ["-qc", command, "/dev/null"], {
    encoding: "utf8",
    env: { ...process.env, TERM: "xterm" },
  });
  expect(stdout).toContain("\r\x1b[K0 of 1 done, 0 failed, 0 cached");
  expect(stdout).toMatch(/^[^\n]*\r\x1b\[Kquern: 1 document in [^\n]*\n$/);
});
