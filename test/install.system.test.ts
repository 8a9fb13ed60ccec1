// The ways in which a user gets Quern, each from a fresh clone of the last commit, with nothing but npm.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { IDML, PUBLICATION } from "../examples/test/container-samples.js";
import { buildPdf } from "../packages/ocr/test/support/pages.js";
import { root } from "../scripts/workspace.js";
import { env, newProject, run } from "./support/user-project.js";

const scratch = mkdtempSync(join(tmpdir(), "quern-install-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const SAMPLE = join(root, "test-corpus/onenote/milling.one");

function freshClone(name) {
  const clone = join(scratch, name);
  run(scratch, "git", "clone", "--quiet", root, clone);
  return clone;
}

const PROGRAM = `
import { AutoDetectParser, BodyContentHandler, extract, Keys, Metadata, type OneNote, type Parser, readSection } from "quern";
import { ParserPool } from "quern/pipes";
import { createHandler } from "quern/server";
import { parserContract } from "quern/testing";

declare module "quern" {
  interface ParseOptions {
    recipe?: { metric?: boolean };
  }
}
const own = () => extract("x", { recipe: { metric: true }, pdf: { pages: "1-3" } });

const handler = new BodyContentHandler();
const metadata = new Metadata();
await AutoDetectParser.parse(${JSON.stringify(SAMPLE)}, handler, metadata, { onenote: { history: true } });
const pages: number | undefined = metadata.get(Keys.pageCount);
const section: OneNote.Section = await readSection(${JSON.stringify(SAMPLE)});
const parser: Parser = { name: "none", types: ["text/plain"], async parse() {} };
// @ts-expect-error The options are typed.
const wrong = () => extract("x", { onenote: { history: "yes" } });
console.log(pages, section.name, handler.toString().split("\\n")[0], parserContract(parser, [{ name: "a", bytes: new Uint8Array(1) }]).length > 0);
`;

const quern = (project, ...args) => run(project, "node_modules/.bin/quern", ...args);

function expectSmallAndPlain(project) {
  const files = readdirSync(join(project, "node_modules"), { recursive: true });
  const bytes = files.reduce((sum, file) => sum + lstatSync(join(project, "node_modules", file)).size, 0);
  expect(bytes).toBeLessThan(40e6);
  expect(files.filter((file) => /\.(node|so|dll|exe|gyp)$/.test(file))).toEqual([]);
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual([]);
}

function expectCommandAndTypes(project) {
  expect(quern(project, "-q", SAMPLE)).toMatch(/^# Grinding by hand\n[\s\S]*\| 1 \| 690 \|/);
  expect(quern(project, "--version")).toMatch(/^Quern \d/);

  writeFileSync(join(project, "program.ts"), PROGRAM);
  writeFileSync(
    join(project, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: ["node"] } }),
  );
  run(project, "npm", "install", "--save-dev", "@types/node@20");
  run(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"));
  expect(run(project, process.execPath, "program.js")).toBe("2 milling Grinding by hand true\n");
}

/** Each parser loads its own code, dependencies and data only when it is used. */
function expectEveryParserInBatch(project) {
  cpSync(join(root, "examples/custom-parser.js"), join(project, "recipes.js"));
  const filter = (path) => !/locked|aes|crypt|make|damaged|README/.test(path.slice(root.length));
  for (const folder of ["archives", "documents", "mail", "media", "onenote", "pdf", "slides", "spreadsheets", "text"])
    cpSync(join(root, "test-corpus", folder), join(project, "in", folder), { recursive: true, filter });
  writeFileSync(join(project, "in/porridge"), "#RECIPE\nPorridge\nBoil");
  quern(project, "batch", "in", "out", "--plugin", "recipes.js");
  const filesIn = (folder) =>
    readdirSync(join(project, folder), { recursive: true }).filter(
      (file) => !file.startsWith(".") && lstatSync(join(project, folder, file)).isFile(),
    );
  expect(filesIn("out").sort()).toEqual(
    filesIn("in")
      .map((file) => `${file}.json`)
      .sort(),
  );
  const outputOf = (file) => readFileSync(join(project, "out", file), "utf8");
  expect(filesIn("out").filter((file) => /"(CONFIG|PARSER_FAULT): /.test(outputOf(file)))).toEqual([]);
  expect(JSON.parse(outputOf("porridge.json"))[0]).toMatchObject({ "dc:title": "Porridge" });
}

/** The examples for ZIP and OLE2 formats, on files without a telling name. */
function expectToolkitExamples(project) {
  for (const [example, bytes, text] of [
    ["idml-parser.js", IDML, "Spelt\t7"],
    ["publisher-parser.js", PUBLICATION, "Müller’s mill"],
  ]) {
    cpSync(join(root, "examples", example), join(project, example));
    writeFileSync(join(project, "nameless"), bytes);
    expect(quern(project, "--plugin", example, "-t", "nameless")).toContain(text);
  }
}

async function expectServer(project) {
  const server = spawn("node_modules/.bin/quern", ["serve", "--port", "0", "-q"], { cwd: project, env });
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(server.stderr, "data"));
    const answer = await fetch(`${url}/tika`, {
      method: "PUT",
      body: readFileSync(SAMPLE),
      headers: { Accept: "text/plain" },
    });
    expect(await answer.text()).toContain("Grinding by hand");
    expect(await (await fetch(url, { headers: { Accept: "text/html" } })).text()).toContain("<script");
  } finally {
    server.kill();
    await once(server, "close");
  }
}

function expectOcrByTheDocumentedSteps(project) {
  writeFileSync(join(project, "page.pdf"), buildPdf([{ lines: ["The miller turns the stone."] }]));
  const flags = ["-t", "--ocr", "always", "--option", "ocr.engine=tesseract.js", "page.pdf"];
  expect(() => quern(project, ...flags)).toThrow(/npm install/);
  const steps = [...readFileSync(join(root, "docs/ocr.md"), "utf8").matchAll(/`npm (install [^`]+)`/g)];
  for (const [, step] of steps) run(project, "npm", ...step.split(" "));
  expect(quern(project, ...flags)).toContain("The miller turns the stone.");
}

async function expectWorkingInstall(name, specifier) {
  const project = newProject(join(scratch, name));
  run(project, "npm", "install", specifier);
  expectSmallAndPlain(project);
  expectEveryParserInBatch(project);
  expectToolkitExamples(project);
  await expectServer(project);
  expectCommandAndTypes(project);
  expectOcrByTheDocumentedSteps(project);
}

test("the README's first command prints only the result", () => {
  const clone = freshClone("start");
  const [, command] = /^npm (start -- \S+)/m.exec(readFileSync(join(clone, "README.md"), "utf8"));
  const output = run(clone, "npm", ...command.split(" "));
  expect(output).toBe(run(clone, process.execPath, "packages/quern/dist/bin.js", command.split(" ")[2]));
  expect(output).toMatch(/^# Grinding by hand\n/);
  expect(run(clone, "git", "status", "--porcelain")).toBe("");
});

test("npm pack gives a small install in which everything works", async () => {
  const clone = freshClone("pack");
  const tarball = run(clone, "npm", "pack").trim().split("\n").at(-1);
  await expectWorkingInstall("from-tarball", join(clone, tarball));
});

test("an install from git does too", async () => {
  await expectWorkingInstall("from-git", `git+${pathToFileURL(freshClone("git"))}`);
});
