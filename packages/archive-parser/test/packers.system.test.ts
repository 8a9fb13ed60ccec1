import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { buildCab } from "../../toolkit/test/support/build-cab.js";
import { prose } from "../../toolkit/test/support/reading.js";
import { buildRar4, buildRar5 } from "./support/build-rar.js";
import { unpack } from "./support/reading.js";

const folder = mkdtempSync(join(tmpdir(), "quern-packers-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (command) =>
  execFileSync("sh", ["-c", command], { cwd: folder, maxBuffer: 2 ** 26, stdio: ["ignore", "pipe", "ignore"] });

// Text, machine code and a run: long enough for windows to slide, and for PPMd to run out of memory.
const code = readFileSync(process.execPath).subarray(20_000_000, 20_600_000);
const DATA = Buffer.concat([prose(400_000), code, Buffer.alloc(300_000), prose(300_000)]);
writeFileSync(join(folder, "data"), DATA);

const by7z = (options) => `rm -f out.*; 7z a ${options} out data >/dev/null; cat out.*`;

test.each([
  "bzip2 -1 <data",
  "compress -c <data",
  "compress -b 10 -c <data",
  "lzip -0 <data",
  "lz4 -B4 -BD -BX <data",
  "lz4 -l <data",
  "xz -0 -F lzma <data",
  "xz -0 -C sha256 --block-size=300000 <data",
  ...["x86", "arm", "armthumb", "arm64", "powerpc", "sparc", "delta=dist=3"].map(
    (filter) => `xz -C crc32 --${filter} --lzma2=preset=0,lc=1,lp=2 <data`,
  ),
  ...["-1", "--fast=4", "-15", "-9 --long=27", "--zstd=wlog=10"].map((options) => `zstd ${options} <data`),
  ...[
    "-tzip -mm=Deflate64 -mx1",
    "-tzip -pflour -mem=AES128 -mx1",
    "-mx1 -mf=BCJ2",
    "-mx1 -m0=LZMA -mf=BCJ",
    "-mx0 -pflour",
    "-m0=PPMd:mem=1m:o=20",
  ].map(by7z),
])("unpacks what `%s` packs", async (command) => {
  const { files, messages } = await unpack(run(command), { password: "flour", embedded: "skip" });
  expect([Object.values(files).map((bytes) => bytes.equals(DATA)), messages]).toEqual([[true], []]);
});

test.each([
  ...["calls", "jumps", "delta", "rgb", "audio"].map((type) => [4, type]),
  ...["calls", "jumps", "delta", "arm"].map((type) => [5, type]),
])("agrees with libarchive on RAR %i and its %s filter", async (generation, type) => {
  const build = generation === 4 ? buildRar4 : buildRar5;
  const channels = { delta: 3, rgb: 303, audio: 2 }[type];
  const file = {
    name: "a",
    data: code.subarray(0, 100_000),
    filters: [1000, 50_000].map((at) => ({ at, length: 40_000, type, channels })),
  };
  const restored = (await unpack(build([file]))).files.a;
  writeFileSync(join(folder, "a.rar"), build([{ ...file, restored }]));
  expect([restored.equals(file.data), run("bsdtar -xOf a.rar").equals(restored)]).toEqual([false, true]);
});

test("agrees with libarchive on the LZX that the tests write", async () => {
  const cabinet = buildCab({ a: DATA.subarray(350_000, 550_000) }, { method: "lzx" });
  writeFileSync(join(folder, "a.cab"), cabinet);
  expect(run("bsdtar -xOf a.cab").equals((await unpack(cabinet)).files.a)).toBe(true);
});
