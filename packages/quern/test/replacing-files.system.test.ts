// Needs a file system with access lists and extended attributes, as ext4, XFS and tmpfs are.
import { execFileSync } from "node:child_process";
import { existsSync, linkSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { PATIENTLY, testFolder } from "../../pipes/test/mock-documents.js";
import { places } from "../../pipes/test/runs.js";
import { quern, start } from "./running.js";

const rightsOf = (path) => ["getfacl -p", "getfattr --absolute-names -d"].map((each) => sh(`${each} "$0"`, path));
const sh = (script, ...args) => execFileSync("sh", ["-c", script, ...args], { encoding: "utf8" });

/** One other user may read it, and its group may not, though the mode says 640. */
function restrict(path) {
  sh('chmod 600 "$0" && setfacl -m u:12345:r "$0" && setfattr -n user.mill -v rye "$0"', path);
  return rightsOf(path);
}

function picture() {
  const chunk = (name, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const path = join(testFolder(), "dot.png");
  const parts = [
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.from("00000001000000010800000000", "hex")),
    chunk("IDAT", deflateSync(Buffer.alloc(2))),
    chunk("IEND", Buffer.alloc(0)),
  ];
  writeFileSync(path, Buffer.concat(parts));
  return path;
}

describe.each([
  ["with GNU cp", {}],
  ["without it", { PATH: "/nonexistent" }],
])("a replaced file keeps its access list and attributes %s", (_, env) => {
  test("embed --in-place", async () => {
    const path = picture();
    const rights = restrict(path);
    expect((await quern(["embed", path, "--set", "dc:title=Stone", "--in-place"], { env })).status).toBe(0);
    expect((await quern(["-m", path])).stdout).toContain("dc:title: Stone");
    expect(rightsOf(path)).toEqual(rights);
    expect(readdirSync(join(path, ".."))).toEqual(["dot.png"]);
  });

  test.each([
    ["-o", ({ input, root }) => [join(input, "a.txt"), "-o", join(root, "a.md"), "--overwrite"], "a.md"],
    ["a batch's folder", ({ input, output }) => ["batch", input, output, "-t", "--redo"], "out/a.txt.txt"],
    ["JSON Lines", ({ input, root }) => ["batch", input, join(root, "a.jsonl"), "--redo"], "a.jsonl"],
  ])("%s", async (_, argsOf, name) => {
    const where = places({ "a.txt": "a long first text" });
    const path = join(where.root, name);
    await quern(argsOf(where), { env });
    const rights = restrict(path);
    for (const text of ["second", "third"]) {
      writeFileSync(join(where.input, "a.txt"), text);
      expect((await quern(argsOf(where), { env })).status).toBe(0);
      expect(readFileSync(path, "utf8")).toContain(text);
      expect(readFileSync(path, "utf8")).not.toContain("first");
      expect(rightsOf(path)).toEqual(rights);
    }
  });
});

test.runIf(process.getuid() === 0).each([
  ["664", "12345:12345 664", "--groups=12345"],
  ["666", "12345:12345 666", "--clear-groups"],
  ["654", "0:0 644", "--clear-groups"],
])("another user's output of mode %s ends as %s", async (mode, expected, groups) => {
  const { input, output } = places({ "a.txt": "rye" });
  const [args, path] = [["batch", input, output, "-t", "--redo"], join(output, "a.txt.txt")];
  await quern(args);
  sh(`chown 12345:12345 "$0" && chmod ${mode} "$0"`, path);
  // Root without its privileges.
  const within = ["setpriv", "--bounding-set=-all", "--inh-caps=-all", groups];
  expect((await quern(args, { within })).stderr).toContain("1 parsed");
  expect(sh('stat -c "%u:%g %a" "$0"', path).trim()).toBe(expected);
});

test("without GNU cp, a file with other hard links is refused", async () => {
  const path = picture();
  const before = readFileSync(path);
  linkSync(path, `${path}.backup`);
  const args = ["embed", path, "--set", "dc:title=Stone", "--in-place"];
  expect((await quern(args, { env: { PATH: "/nonexistent" } })).stderr).toContain("other hard links");
  expect(readFileSync(path)).toEqual(before);
});

test.each([
  ["SIGINT", 0],
  ["SIGKILL", 1],
])("%s during -z leaves no cut file under its name", async (signal, hiddenFiles) => {
  const { root, output } = places();
  sh('cd "$0" && truncate -s 900M large.bin && tar cf large.tar large.bin', root);
  const { child, ended } = start(["-z", "--extract-dir", output, join(root, "large.tar")]);
  await expect.poll(() => existsSync(output) && readdirSync(output).length, { ...PATIENTLY, interval: 2 }).toBe(1);
  child.kill(signal);
  await ended;
  expect(readdirSync(output)).toEqual(Array(hiddenFiles).fill(expect.stringMatching(/^\.quern-.*\.tmp$/)));
});

test("embed -o has nothing under its name until it has ended", async () => {
  const folder = testFolder();
  sh('mkfifo "$0/never"', folder);
  const { child, ended } = start(["embed", join(folder, "never"), "--set", "dc:title=a", "-o", join(folder, "new")]);
  await expect.poll(() => readdirSync(folder), PATIENTLY).toHaveLength(2);
  child.kill("SIGKILL");
  await ended;
  expect(readdirSync(folder)).not.toContain("new");
});

test("a name that is not UTF-8 is found from an argument", async () => {
  const { input, output } = places();
  const folder = Buffer.from(`${input}/M\xfchle`, "latin1");
  sh(`mkdir "$0/$(printf 'M\\374hle')"`, input);
  writeFileSync(Buffer.concat([folder, Buffer.from("/S\xe4cke.txt", "latin1")]), "rye");
  // It is what Node makes of those bytes in an argument.
  const path = `${input}/M\ufffdhle/S\ufffdcke.txt`;
  expect((await quern(["-t", path])).stdout.trim()).toBe("rye");
  expect((await quern(["-t", "--fork", path])).stdout.trim()).toBe("rye");
  expect((await quern(["batch", path, output])).stderr).toContain("1 parsed");
  expect((await quern(["batch", `${input}/M\ufffdhle`, output])).stderr).toContain("1 unchanged");
  expect((await quern(["embed", path, "--set", "a=b", "--in-place"])).stderr).toContain("not to be UTF-8");
});
