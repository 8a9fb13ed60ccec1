import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { CodeCache } from "../src/launch/code-cache.js";

let scratch = "";
beforeEach(() => {
  scratch = fs.mkdtempSync(join(tmpdir(), "quern-code-"));
});
afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(scratch, { recursive: true });
});

describe("the cache", () => {
  const folder = () => join(scratch, "caches/code");
  const entry = () => join(folder(), "a.js.v8");

  /** One run of a program. V8 says whether it refused cached code only if it was given some. */
  function run(source = "1 + 1") {
    const cache = new CodeCache(folder());
    const script = cache.compile(join(scratch, "a.js"), source);
    const value = script.runInThisContext();
    cache.save();
    return { value, wasOffered: script.cachedDataRejected !== undefined };
  }

  test("serves the second run, which writes nothing", () => {
    expect(run()).toEqual({ value: 2, wasOffered: false });
    const { ino } = fs.statSync(entry());
    expect(run()).toEqual({ value: 2, wasOffered: true });
    expect(fs.statSync(entry()).ino).toBe(ino);
    expect(fs.readdirSync(folder())).toEqual(["a.js.v8"]);
  });

  test("is not used for other source of the same length, which V8 would accept", () => {
    run("1 + 1");
    expect(run("1 + 2")).toEqual({ value: 3, wasOffered: false });
  });

  test.each([
    ["cut short", (bytes) => bytes.subarray(0, bytes.length / 2)],
    ["empty", () => ""],
    ["changed in one bit", (bytes) => bytes.map((byte, at) => (at === 40 ? byte ^ 1 : byte))],
  ])("replaces an entry that is %s", (_, damage) => {
    run();
    fs.writeFileSync(entry(), damage(fs.readFileSync(entry())));
    expect(run()).toEqual({ value: 2, wasOffered: false });
    expect(run().wasOffered).toBe(true);
  });

  test("replaces an entry that V8 refuses, as one of another version", () => {
    run("2 + 2");
    const foreign = Buffer.alloc(104);
    foreign.writeUInt32LE(crc32(foreign.subarray(0, 100), crc32("1 + 3")), 100);
    fs.writeFileSync(entry(), foreign);
    expect(run("1 + 3")).toEqual({ value: 4, wasOffered: true });
    expect(fs.readFileSync(entry())).not.toEqual(foreign);
  });

  test.runIf(process.geteuid)("does not read an entry that others could have written", () => {
    run();
    fs.chmodSync(entry(), 0o666);
    expect(run().wasOffered).toBe(false);
    expect(run().wasOffered).toBe(true);
    vi.spyOn(process, "geteuid").mockReturnValue(fs.statSync(entry()).uid + 1);
    expect(run().wasOffered).toBe(false);
  });

  test.runIf(process.geteuid)("makes nothing in another user's folder", () => {
    vi.spyOn(process, "geteuid").mockReturnValue(fs.statSync(scratch).uid + 1);
    expect(run().value).toBe(2);
    expect(fs.readdirSync(scratch)).toEqual([]);
  });

  test("does without a folder that cannot be made", () => {
    fs.writeFileSync(join(scratch, "caches"), "");
    expect([run(), run()]).toEqual(Array(2).fill({ value: 2, wasOffered: false }));
  });
});

describe.skipIf(process.platform === "win32")("the command", () => {
  const path = (name) => fileURLToPath(new URL(`../../../${name}`, import.meta.url));
  const quern = (env, program = "out/bin.js") => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [path(program), path("test-corpus/documents/mill.docx")],
      {
        env: { XDG_CACHE_HOME: scratch, ...env },
        encoding: "utf8",
      },
    );
    return { status, stdout, stderr };
  };
  const entries = () =>
    fs.readdirSync(scratch, { recursive: true }).map((name) => `${name} ${fs.statSync(join(scratch, name)).ino}`);

  test("prints what Node's own loader gives, as it fills the cache and as it reads it", () => {
    const expected = quern({}, "out/command.js");
    expect(expected).toMatchObject({ status: 0, stdout: expect.stringContaining("# ") });
    expect(quern({})).toEqual(expected);
    const written = entries();
    expect(written.join()).toContain("docx-parser.js.v8");
    expect(quern({})).toEqual(expected);
    expect(entries()).toEqual(written);
  });

  test("keeps nothing when Node's compile cache is turned off", () => {
    expect(quern({ NODE_DISABLE_COMPILE_CACHE: "1" }).status).toBe(0);
    expect(entries()).toEqual([]);
  });
});
