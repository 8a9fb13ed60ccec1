// A program written against a release keeps working, and opens what that release stored.
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root } from "../scripts/workspace.js";
import { newProject, run } from "./support/user-project.js";

const CORPUS = join(root, "test-corpus");
const scratch = mkdtempSync(join(tmpdir(), "quern-releases-"));
afterAll(() => rmSync(scratch, { recursive: true }));

test.each(readdirSync(join(root, "test/releases")).map((file) => file.replace(/\.ts$/, "")))("%s", (release) => {
  const project = newProject(join(scratch, release));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(root, join(project, "node_modules/quern"), "junction");
  symlinkSync(join(root, "node_modules/@types"), join(project, "node_modules/@types"), "junction");
  copyFileSync(join(root, "test/releases", `${release}.ts`), join(project, "program.ts"));
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: ["node"] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  cpSync(join(CORPUS, "pipes", release), join(project, "stored"), { recursive: true });

  run(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"));
  expect(run(project, process.execPath, "program.js", CORPUS, "stored")).toBe("all held\n");
});
