// The packed tarball under bundlers, other module systems and other runtimes: each must read what an install reads.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ENTRY_POINTS } from "../scripts/entry-points.js";
import { root } from "../scripts/workspace.js";
import { writeEveryFamily } from "./support/every-family.js";
import { newProject, packBuild, run } from "./support/user-project.js";

const BUN = `@oven/bun-linux-${process.arch === "arm64" ? "aarch64" : process.arch}`;
const DENO = `@deno/linux-${process.arch}-glibc`;
const TOOLS = [`${BUN}@1.5`, `${DENO}@2.9`, "@yarnpkg/cli-dist@4", "jest@30", "typescript@5", "@types/node@20"];
const WORKERS_RAN = "Rye\nran\nstarted\n";
const SPECIFIERS = Object.keys(ENTRY_POINTS).map((name) => (name === "index" ? "quern" : `quern/${name}`));

const scratch = mkdtempSync(join(tmpdir(), "quern-consumers-"));
const project = join(scratch, "project");
const samples = join(scratch, "samples");
const tool = (path) => join(project, "node_modules", path);
const node = (cwd, ...args) => run(cwd, process.execPath, ...args);
let tarball = "";
let installed = {};

beforeAll(() => {
  tarball = packBuild(join(scratch, "pack"));
  writeEveryFamily(samples);
  cpSync(join(root, "test/programs"), newProject(project), { recursive: true });
  run(project, "npm", "install", "--ignore-scripts", tarball, ...TOOLS);
  installed = JSON.parse(node(project, "read-all.js", samples));
}, 600_000);
afterAll(() => rmSync(scratch, { recursive: true }));

const expectAsInstalled = (printed) => expect(JSON.parse(printed)).toEqual(installed);

test("the install, which the others are compared with, reads the samples", () => {
  const codes = Object.values(installed).flatMap(({ warnings }) => warnings.map(({ code }) => code));
  expect(codes.filter((code) => ["CONFIG", "PARSER_FAULT"].includes(code))).toEqual([]);
  expect(installed).toMatchObject({
    "windows-1252.csv": { content: expect.stringContaining("Café crème\t3 €"), warnings: [] },
    "shift-jis.html": { content: "日本\n" },
    "mac.html": { content: "Mühle\n" },
    "japanese.pdf": { content: "日本\n", warnings: [] },
    "encrypted-certificate.pdf": { content: expect.stringMatching(/\w/), warnings: [] },
    "german.txt": { metadata: { "quern:detected-language": "de" } },
    "only-mime-db-knows.mwf": { type: "application/vnd.mfer" },
    dom: { content: expect.stringMatching(/mill/i) },
    written: { content: "Rye" },
  });
  expect(node(project, "start-workers.js", samples)).toBe(WORKERS_RAN);
});

/** Gives the path of the bundle, in a folder that has no node_modules in or above it. */
function bundle(program, format) {
  const file = join(mkdtempSync(join(scratch, "bundle-")), format === "esm" ? "bundle.mjs" : "bundle.cjs");
  const flags = ["--bundle", "--platform=node", `--format=${format}`];
  writeFileSync(file, run(project, join(root, "node_modules/.bin/esbuild"), program, ...flags));
  return file;
}

describe.each(["esm", "cjs"])("bundled by esbuild as %s", (format) => {
  test("it reads every family", () => {
    expectAsInstalled(node(scratch, bundle("read-all.js", format), samples));
  });

  test("what needs real files says so", () => {
    expect(node(scratch, bundle("start-workers.js", format), samples)).toMatch(/^(CONFIG .*--external:quern.*\n){3}$/);
  });
});

test("the core with one plugin bundles without the others, at about the documented size", () => {
  const file = bundle("onenote-alone.js", "esm");
  expect(node(scratch, file, join(samples, "milling.one"))).toContain("Grinding by hand");
  const chunks = [...readFileSync(file, "utf8").matchAll(/^\/\/ node_modules\/quern\/out\/([a-z]+)/gm)];
  const owners = new Set(chunks.map(([, owner]) => owner));
  const others = ["archive", "chm", "mail", "media", "ocr", "office", "pdf", "text", "pipes", "server"];
  expect(owners).toContain("onenote");
  expect(others.filter((owner) => owners.has(owner))).toEqual([]);
  const [, documented] = /program above comes to ([\d.]+) MB/.exec(
    readFileSync(join(root, "docs/runtimes.md"), "utf8"),
  );
  expect(Math.abs(statSync(file).size / 1e6 / documented - 1)).toBeLessThan(0.1);
});

/** read-all.js, with its imports as calls of `require`. */
const asCommonJs = () =>
  readFileSync(join(project, "read-all.js"), "utf8").replace(/^import (.*) from (".*");/gm, "const $1 = require($2);");

test("require gives every entry point, and reads every family", () => {
  const requires = SPECIFIERS.map((name) => `require("${name}");\n`).join("");
  writeFileSync(join(project, "read-all.cjs"), requires + asCommonJs());
  expectAsInstalled(node(project, "read-all.cjs", samples));
});

test.each([
  ["5", () => tool("typescript/bin/tsc")],
  ["of the checkout", () => join(root, "node_modules/typescript/bin/tsc")],
])("TypeScript %s compiles with module: commonjs", (_version, tsc) => {
  const folder = newProject(mkdtempSync(join(project, "typescript-")), { type: "commonjs" });
  const compilerOptions = { strict: true, module: "commonjs", target: "es2022", types: ["node"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(
    join(folder, "types.ts"),
    `${SPECIFIERS.map((name, index) => `export * as entry${index} from "${name}";\n`).join("")}
    import { extract } from "quern";
    // @ts-expect-error The options are typed.
    export const wrong = () => extract(new ArrayBuffer(0), { pdf: { positions: "yes" } });
    export const right = () => extract(new ArrayBuffer(0), { pdf: { positions: true } });`,
  );
  writeFileSync(join(folder, "read-all.ts"), `// @ts-nocheck\n${readFileSync(join(project, "read-all.js"))}`);
  node(folder, tsc());
  expect(readFileSync(join(folder, "read-all.js"), "utf8")).toContain('require("quern")');
  expectAsInstalled(node(folder, "read-all.js", samples));
});

test("Yarn Plug'n'Play reads every family, and runs workers", () => {
  const folder = newProject(join(scratch, "yarn"), { type: "module", dependencies: { quern: `file:${tarball}` } });
  cpSync(join(root, "test/programs"), folder, { recursive: true });
  const registry = run(project, "npm", "config", "get", "registry").trim();
  const settings = {
    nodeLinker: "pnp",
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
    globalFolder: join(scratch, "yarn-global"),
    enableTelemetry: false,
    enableImmutableInstalls: false,
  };
  writeFileSync(join(folder, ".yarnrc.yml"), JSON.stringify(settings));
  const yarn = (...args) => node(folder, tool("@yarnpkg/cli-dist/bin/yarn.js"), ...args);
  yarn("install");
  expect(existsSync(join(folder, "node_modules"))).toBe(false);
  expectAsInstalled(yarn("node", "read-all.js", samples));
  expect(yarn("node", "start-workers.js", samples)).toBe(WORKERS_RAN);
});

test("Jest works by the documented steps", () => {
  const steps = readFileSync(join(root, "docs/runtimes.md"), "utf8").split("## Jest")[1];
  const [config, command] = [...steps.matchAll(/```\w+\n([^`]*)```/g)].map(([, code]) => code);
  writeFileSync(join(project, "jest.config.json"), config);
  writeFileSync(
    join(project, "quern.test.mjs"),
    `import { writeFileSync } from "node:fs";
    import { readAll } from "./reading.js";
    test("reads", async () => writeFileSync("jest.out", JSON.stringify(await readAll(${JSON.stringify(samples)}))), 2e5);`,
  );
  const program = readFileSync(join(project, "read-all.js"), "utf8");
  writeFileSync(join(project, "reading.js"), program.replace(/^readAll\(.*/m, "export { readAll };"));
  run(project, "sh", "-c", command);
  expectAsInstalled(readFileSync(join(project, "jest.out"), "utf8"));
});

describe.each([
  ["Bun", ["DO_NOT_TRACK=1", tool(`${BUN}/bin/bun`)]],
  ["Deno", ["DENO_NO_UPDATE_CHECK=1", `DENO_DIR=${join(scratch, "deno")}`, tool(`${DENO}/deno`), "run", "-A"]],
])("%s", (_name, command) => {
  test("reads every family", () => expectAsInstalled(run(project, "env", ...command, "read-all.js", samples)));

  test("runs workers", () => expect(run(project, "env", ...command, "start-workers.js", samples)).toBe(WORKERS_RAN));
});
