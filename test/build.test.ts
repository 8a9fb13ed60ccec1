// What the build in out/ promises beyond the code that went into it.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { digestOf } from "../scripts/compile.js";
import { readManifest, root } from "../scripts/workspace.js";
import { writeEveryFamily } from "./support/every-family.js";
import { newProject, run } from "./support/user-project.js";

const OUT = join(root, "out");
const scratch = mkdtempSync(join(tmpdir(), "quern-build-"));
const samples = writeEveryFamily(join(scratch, "samples"));
afterAll(() => rmSync(scratch, { recursive: true }));

function copyOfBuild() {
  const out = join(newProject(mkdtempSync(join(scratch, "install-"))), "out");
  cpSync(OUT, out, { recursive: true });
  return out;
}

/** What `code` prints in a process of its own, with one entry of a build as `quern`. */
const printedBy = (out, entry, code) =>
  run(
    scratch,
    process.execPath,
    "--input-type=module",
    "-e",
    `import * as quern from "${pathToFileURL(join(out, entry))}"; ${code}`,
  );

test("the command gives the package's version", () => {
  expect(run(scratch, process.execPath, join(OUT, "bin.js"), "--version")).toBe(
    `Quern ${readManifest(root).version}\n`,
  );
});

test("quern/parsers has every standard plugin, and quern/core none", async () => {
  const [standard, core, parsers] = await Promise.all([import("quern"), import("quern/core"), import("quern/parsers")]);
  const namesIn = (parser) => parser.parsers.map(({ name }) => name).sort();
  expect(namesIn(new core.AutoDetectParser())).toEqual([]);
  expect(namesIn(new core.AutoDetectParser(Object.values(parsers)))).toEqual(namesIn(new standard.AutoDetectParser()));
  expect(core.Metadata).toBe(standard.Metadata);
});

test("a stack trace names the format's chunk and its functions", async () => {
  const { AutoDetectParser } = await import("quern");
  let stack = "";
  const onProgress = () => {
    stack = new Error().stack;
  };
  await new AutoDetectParser().extract(join(samples, "untagged.pdf"), { onProgress });
  expect(stack).toMatch(/at (async )?[\w.#]{6,} \(.*\/out\/pdf\.[\w.-]+\.js:\d+/);
});

test.each([
  ["pdf.pdf-parser.js", "untagged.pdf"],
  ["pdf.data.cmaps.cjs", "japanese.pdf"],
  ["library.iconv-lite.cjs", "shift-jis.html"],
  ["library.mime-db.cjs", "only-mime-db-knows.mwf"],
  ["library.eld.static.extrasmall.js", "german.txt"],
  ["media.recording.tags.js", "mill.mp3"],
  ["archive.codecs.xz.js", "mill.txt.xz"],
])("with %s missing or cut short, %s is a CONFIG error", (chunk, sample) => {
  const out = copyOfBuild();
  const code = `await quern.extract(${JSON.stringify(join(samples, sample))}, { detectLanguage: true })
    .then(({ warnings }) => console.log(warnings), ({ code }) => console.log(code))`;
  writeFileSync(join(out, chunk), "function cutShort(");
  expect(printedBy(out, "index.js", code)).toBe("CONFIG\n");
  rmSync(join(out, chunk));
  expect(printedBy(out, "index.js", code)).toBe("CONFIG\n");
});

test("the build's digest is that of its code", () => {
  const paths = readdirSync(OUT, { recursive: true }).filter((path) => /\.(c?js|css|svg|html|txt)$/.test(path));
  const files = new Map(paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(OUT, path))]));
  const { digest } = JSON.parse(readFileSync(join(OUT, "build.json"), "utf8"));
  expect(digestOf(files)).toBe(digest);
  expect(digestOf(files.set("pdf.pdf-parser.js", "changed"))).not.toBe(digest);
});

test("outputs and cache entries serve the same build anywhere, and no other build of that version", () => {
  const batch = (out, output) => {
    const options = { input: samples, list: [{ id: "mill.txt" }], output, cache: "cache", workers: 1 };
    return printedBy(
      out,
      "pipes.js",
      `await quern.runBatch({ ...${JSON.stringify(options)}, onItem: ({ status }) => console.log(status) })`,
    ).trim();
  };
  const out = copyOfBuild();
  expect([batch(OUT, "first"), batch(out, "first"), batch(out, "second")]).toEqual(["parsed", "unchanged", "cached"]);
  const build = JSON.parse(readFileSync(join(out, "build.json"), "utf8"));
  writeFileSync(join(out, "build.json"), `${JSON.stringify({ ...build, digest: "0" })}\n`);
  expect(batch(out, "first")).toBe("parsed");
});
