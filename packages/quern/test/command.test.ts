import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { buildSection } from "../../onenote-parser/test/support/section-builder.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";

const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const cwd = fileURLToPath(new URL("../../../test-corpus/onenote", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "quern-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const quern = (args, input = "", env = {}) =>
  spawnSync(process.execPath, [BIN, ...args], { cwd, input, encoding: "utf8", env: { ...process.env, ...env } });

test.each([
  [[], /^# Grinding by hand\n\nMonday, 4 March 2024\n\nA \*\*quern\*\*/],
  [["--md"], /^# Grinding by hand\n/],
  [["-t"], /^Grinding by hand\n[\s\S]*Wheat\t700/],
  [["-t", "-eUTF-8"], /Épeautre/],
  [["-x"], /^<\?xml[\s\S]*<div class="page">/],
  [["-h"], /^<!DOCTYPE html>/],
  [["-d"], /^application\/onenote; format=one\n$/],
  [["-m"], /^Content-Length: \d+\n[\s\S]*\ndc:title: Milling\n/],
  [["-j", "--digest=SHA256"], /^\{.*"quern:digest:sha256":"[0-9a-f]{64}".*\}\n$/],
  [["-j", "-r"], /^\{\n {2}"/],
  [["-t", "--option", "embedded=skip"], /weighings.csv\nO\n$/],
  [["--list-parsers"], /^onenote\n {2}application\/onenote$/m],
  [["--list-supported-types"], /^application\/onenote\n {2}alias: {5}application\/msonenote$/m],
  [["--version"], /^Quern \d+\.\d+\.\d+\n$/],
  [["--help"], /^Usage: quern/],
])("quern %j", (flags, output) => {
  const { status, stdout } = quern([...flags, "milling.one"]);
  expect(stdout).toMatch(output);
  expect(status).toBe(0);
});

test("standard input, in the other storage form, gives the same", () => {
  expect(quern([], readFileSync(join(cwd, "milling-packaged.one"))).stdout).toBe(quern(["milling.one"]).stdout);
});

test("-J lists the file and all in it, under Tika's keys", () => {
  const records = JSON.parse(quern(["-J", "-t", "milling.one"]).stdout);
  expect(records.map((record) => record["X-TIKA:embedded_resource_path"])).toEqual([
    undefined,
    "/yields.png",
    "/weighings.csv",
    "/ink.svg",
  ]);
  expect(records[0]).toMatchObject({
    "X-TIKA:Parsed-By": ["onenote"],
    "X-TIKA:content": expect.stringMatching(/^Grinding by hand\n/),
  });
});

test.each([
  [["--encoding=latin1", "milling.one"], 2, /always UTF-8/],
  [["--nonsense"], 2, /Unknown option '--nonsense'/],
  [["-t", "-x", "milling.one"], 2, /cannot be used together/],
  [["--plugin", "no-such-plugin"], 2, /cannot load the plugin no-such-plugin/],
  [["missing.one"], 3, /missing.one: cannot open it/],
  [["baking-locked.one"], 4, /protected by a password/],
  [["-pwrong", "baking-locked.one"], 4, /password is wrong/],
  [["--option", "embeded=skip", "milling.one"], 2, /no option embeded; did you mean embedded/],
  [["--option", "pdf.page=1", "milling.one"], 2, /no option pdf.page; did you mean pdf.pages/],
  [["--option", "limits.inputBytes=10", "milling.one"], 5, /raise limits.inputBytes/],
  [["-"], 1, /cut off/],
])("quern %j fails in one line with exit code %i", (args, code, message) => {
  const { status, stdout, stderr } = quern(args, readFileSync(join(cwd, "milling.one")).subarray(0, 500));
  expect(stderr).toMatch(/^quern: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([code, ""]);
});

test("a password may come from a flag or the environment, and one bad file does not stop the next", () => {
  expect(quern(["-t", "--password=sesame", "baking-locked.one"]).stdout).toMatch(/^Flatbread/);
  const { status, stdout } = quern(["-t", "missing.one", "baking-locked.one"], "", { QUERN_PASSWORD: "sesame" });
  expect([status, stdout]).toEqual([3, expect.stringMatching(/^Flatbread/)]);
});

test("-z stays in its folder and overwrites nothing", () => {
  const names = ["../../up.txt", "..", "same.txt", "SAME.txt", "C:\\x\\same.txt", "\x1b[2J.txt"];
  const section = buildSection({
    name: "S",
    pages: [{ content: names.map((name) => ({ file: { name, bytes: Buffer.from(name) } })) }],
  });
  const folder = join(scratch, "a/b/extracted");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "same.txt"), "mine");
  const { status, stdout } = quern(["-z", "--extract-dir", folder], section);
  expect([status, stdout.includes("\x1b")]).toEqual([0, false]);
  expect(
    readdirSync(folder)
      .map((name) => readFileSync(join(folder, name), "utf8"))
      .sort(),
  ).toEqual([...names, "mine"].sort());
  expect(readdirSync(join(scratch, "a"))).toEqual(["b"]);
});

test.each([["-Z", "--extract-dir", join(scratch, "nested")], ["--option", "embedded=separate"], ["--chunks"]])(
  "%s reports the failure of an attachment's attachment",
  (...flags) => {
    const { stderr } = quern(flags, buildZip({ "inner.zip": buildZip({ "cut.pdf": "%PDF-1.7\n" }) }));
    expect(stderr).toMatch(/inner\.zip\/cut\.pdf/);
  },
);

test("attachments without a parser share a warning, but one that needs an option names it", () => {
  const { stderr } = quern([], buildZip({ a: "\0\x01\x02", b: "\0\x01\x03", "c.rar": "Rar!\x1a\x07\x01\0" }));
  expect(stderr).toMatch(/^.*c\.rar.*archive\.rar.*\n.*2 embedded documents have no parser.*\n$/);
});

test("a reader that leaves early is no error", async () => {
  const path = join(scratch, "big.one");
  writeFileSync(path, buildSection({ name: "S", pages: Array(100).fill({ content: ["words ".repeat(5000)] }) }));
  const child = spawn(process.execPath, [BIN, path]);
  const errors = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([(await once(child, "close"))[0], await errors]).toEqual([0, []]);
});

test("nor is one that leaves before the warnings", async () => {
  const child = spawn(process.execPath, [BIN]);
  child.stderr.destroy();
  child.stdin.end(Buffer.of(7, 1, 156, 0, 2));
  expect((await once(child, "close"))[0]).toBe(0);
});

test("--notebook reads a folder", () => {
  const { status, stdout, stderr } = quern(["-t", "--notebook", ".", "--option", "embedded=skip"]);
  expect([status, stdout.match(/^(baking-locked|milling.*)$/gm)]).toEqual([
    0,
    ["baking-locked", "milling-packaged", "milling"],
  ]);
  expect(stderr).toMatch(/^quern: warning: .*baking-locked.one: it is protected by a password/);
});

test("export shows progress, and overwrites only when told to", () => {
  const folder = join(scratch, "export");
  expect(quern(["export", "grain.onepkg", folder])).toMatchObject({
    status: 0,
    stdout: `Exported 3 pages and 3 files to ${folder}\n`,
    stderr: "Exporting page 3 of 3\n",
  });
  expect(readFileSync(join(folder, "Milling/Grinding by hand.md"), "utf8")).toContain(
    "[the yields](Grinding%20by%20hand/Yields.md)",
  );
  expect(quern(["export", "grain.onepkg", folder]).status).toBe(3);
  expect(quern(["export", "--overwrite", "grain.onepkg", folder]).status).toBe(0);
});

test("the files of a notebook's folder count as its input", () => {
  const folder = mkdtempSync(join(scratch, "notebook-"));
  // Past the size from which the ratio is judged, and well within the ratio.
  const bytes = gzipSync(Buffer.concat([Buffer.alloc(2 ** 25 + 1), randomBytes(2 ** 18)]));
  writeFileSync(
    join(folder, "a.one"),
    buildSection({ name: "S", pages: [{ content: [{ file: { name: "a.gz", bytes } }] }] }),
  );
  expect(quern(["-q", "--notebook", folder])).toMatchObject({ status: 0, stderr: "" });
  expect(quern(["--notebook", folder, "--option", "limits.inputBytes=1000"]).stderr).toMatch(/limits.inputBytes/);
});
