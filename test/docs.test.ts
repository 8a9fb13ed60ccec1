// The manual's links lead somewhere, also in the package; its samples print what they should; and the commands that
// cannot be run at least use flags that exist.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readManifest, root } from "../scripts/workspace.js";
import { SAMPLE_OUTPUTS } from "./support/sample-outputs.js";
import { newProject, run as runAsUser } from "./support/user-project.js";

const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");
const proseOf = (page) => textOf(page).replace(/```[\s\S]*?```/g, "");
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const scratch = mkdtempSync(join(tmpdir(), "quern-docs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** The files that npm would pack. It is asked about a copy without the build, since in the checkout it would build again. */
function packedFiles() {
  const manifest = readManifest(root);
  const copy = newProject(join(scratch, "package"), { ...manifest, scripts: {} });
  for (const name of ["README.md", "LICENSE", ...manifest.files.filter((name) => name !== "out")])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  const [{ files }] = JSON.parse(runAsUser(copy, "npm", "pack", "--dry-run", "--json"));
  return files.map(({ path }) => path);
}

const packed = packedFiles();
test.each(pages)("%s is in the package, and its links lead to files and headings there", (page) => {
  const links = [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g),
  ];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !packed.includes(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(packed).toContain(page);
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(pages.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});

/**
 * Runs where the checkout's samples are at hand and Quern is installed, but where what it writes does no harm.
 * Returns what it printed, and then the path and the content of each file that it wrote; of a PDF, its metadata.
 */
function run(program, args, input) {
  const cwd = mkdtempSync(join(scratch, "sample-"));
  for (const folder of ["test-corpus", "examples"]) symlinkSync(join(root, folder), join(cwd, folder));
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(cwd, "node_modules/quern"));
  symlinkSync(join(root, "out/bin.js"), join(cwd, "node_modules/.bin/quern"));
  const env = { ...process.env, PATH: `${join(cwd, "node_modules/.bin")}:${process.env.PATH}` };
  const before = readdirSync(cwd);
  const printed = execFileSync(program, args, { cwd, env, input, encoding: "utf8", stdio: "pipe", timeout: 100_000 });
  const filesIn = (path) =>
    statSync(join(cwd, path)).isDirectory()
      ? readdirSync(join(cwd, path)).flatMap((name) => filesIn(join(path, name)))
      : [path];
  const written = readdirSync(cwd).filter((name) => !before.includes(name));
  const contentOf = (path) =>
    path.endsWith(".pdf")
      ? spawnSync("quern", ["-m", path], { cwd, env, encoding: "utf8" }).output.join("")
      : readFileSync(join(cwd, path), "utf8");
  const shown = written.flatMap(filesIn).map((path) => `${path}:\n${contentOf(path)}\n`);
  return printed + shown.join("");
}

/** A block's `output` is the next block of the page, if that is marked as in "```text output". */
function fencedBlocks(page) {
  const blocks = [...textOf(page).matchAll(/^```(\w*)( output)?\n([\s\S]*?)^```$/gm)];
  return blocks.map(([, language, , code], index) => {
    const [, , isOutput, output] = blocks[index + 1] ?? [];
    return { language, code, output: isOutput && output };
  });
}

const blocksOf = (page, language) => fencedBlocks(page).filter((block) => block.language === language);

const commandsIn = (code) =>
  code
    .replaceAll("\\\n", " ")
    .split("\n")
    .filter((line) => /(^|\| )quern /.test(line))
    .map((line) => line.replace(/ +# .*/, ""));

/** Every program, and every command whose input is at hand. */
const samples = pages.flatMap((page) => [
  ...blocksOf(page, "js").map(({ code, output }, index) => ({
    name: `${page}, program ${index + 1}`,
    start: () => run(process.execPath, ["--input-type=module"], code),
    output,
  })),
  ...blocksOf(page, "sh").flatMap(({ code, output }) =>
    commandsIn(code)
      .filter((line) => line.includes("test-corpus"))
      .map((line) => ({ name: line, start: () => run("sh", ["-c", line]), output })),
  ),
]);

test.each(samples.map((sample) => [sample.name, sample]))("%s", (name, { start, output }) => {
  const printed = start();
  if (output) return expect(printed).toBe(output);
  expect(Object.keys(SAMPLE_OUTPUTS), "show the output, or add it to support/sample-outputs.js").toContain(name);
  for (const passage of SAMPLE_OUTPUTS[name]) expect(printed).toContain(passage);
});

test("each expected output is that of a sample", () => {
  const names = samples.filter(({ output }) => !output).map(({ name }) => name);
  expect(Object.keys(SAMPLE_OUTPUTS).filter((name) => !names.includes(name))).toEqual([]);
});

test("the other commands use flags that exist", () => {
  const commands = pages.flatMap((page) => blocksOf(page, "sh").flatMap(({ code }) => commandsIn(code)));
  const helps = blocksOf("api/command.md", "text").map(({ code }) => code);
  const unknown = commands.flatMap((line) => {
    const [, name, rest] = /quern (\S+)(.*?)(?: [#|>].*)?$/.exec(line);
    const help = helps.find((text) => text.startsWith(`Usage: quern ${name} `)) ?? helps[0];
    const flags = ` ${name}${rest}`.match(/(?<= )--?[a-zA-Z][\w-]*/g) ?? [];
    return flags.filter((flag) => !help.split(/[\s,()|[\]]+/).includes(flag)).map((flag) => `${flag} in ${line}`);
  });
  expect(commands.length).toBeGreaterThan(10);
  expect(unknown).toEqual([]);
});
