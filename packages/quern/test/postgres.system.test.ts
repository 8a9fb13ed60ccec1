import { execFileSync } from "node:child_process";
import { chownSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { testFolder } from "../../pipes/test/mock-documents.js";
import { runRecipe } from "./recipes.js";

const NOBODY = 65_534;

/** Debian's server, on a socket in a folder of its own. It refuses to run as root. */
function startPostgres() {
  const programs = join("/usr/lib/postgresql", readdirSync("/usr/lib/postgresql").at(-1), "bin");
  const folder = testFolder();
  const user = process.getuid() === 0 && { uid: NOBODY, gid: NOBODY };
  if (user) chownSync(folder, NOBODY, NOBODY);
  const run = (name, ...args) =>
    execFileSync(join(programs, name), ["-D", "data", ...args], { cwd: folder, stdio: "ignore", ...user });
  run("initdb", "--username=mill", "--encoding=UTF8", "--locale=C", "--no-sync");
  run("pg_ctl", "start", "-o", `-h '' -p 5432 -k ${folder}`);
  onTestFinished(() => void run("pg_ctl", "stop", "-m", "immediate"));
  return { PGHOST: folder, PGPORT: "5432", PGUSER: "mill", PGDATABASE: "postgres" };
}

test("the manual's recipe loads JSON Lines into PostgreSQL, and finds a page", async () => {
  const env = startPostgres();
  expect(await runRecipe("JSON Lines into PostgreSQL", env)).toBe("mill.pdf|[2]\n");
  const query = ["-Atc", "SELECT id, text FROM chunks WHERE id LIKE 'a%'"];
  const row = execFileSync("psql", query, { env: { ...process.env, ...env }, encoding: "utf8" });
  expect(row).toContain('a "b"\\c.txt|Quotes " and \'more\', a backslash \\n, a tab\tand \\.');
});
