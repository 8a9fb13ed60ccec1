// `npm run bench -- [SUITE...]`: runs the suites, each in a process of its own, and prints one Markdown table.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Suite } from "./benchmark.js";
import { rowOf, TABLE_HEAD } from "./table.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const corpus = process.env.QUERN_CORPUS ?? join(root, "../shared/corpus");

async function runSuite(name: string): Promise<void> {
  const { run } = (await import(`./suites/${name}.js`)) as { run: Suite };
  const scratch = mkdtempSync(join(tmpdir(), "quern-bench-"));
  try {
    for await (const figure of run({ root, corpus, scratch })) console.log(rowOf(name, figure));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Peers from npm install themselves. Elsewhere than on Debian, the programs are the user's to install. */
function installProgramsOf(suite: string): void {
  const list = join(root, "packages/bench/debian", `${suite}.txt`);
  if (!existsSync(list) || !existsSync("/etc/debian_version")) return;
  spawnSync("bash", [join(root, ".ci/install-debian"), list], { stdio: ["inherit", 2, 2] });
}

function runAll(asked: readonly string[]): void {
  const known = readdirSync(new URL("../src/suites", import.meta.url)).flatMap(
    (file) => /^(.+)\.ts$/.exec(file)?.[1] ?? [],
  );
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown || !existsSync(corpus)) {
    console.error(
      unknown ? `there is no suite ${unknown}; use ${known.join(", ")}` : `set QUERN_CORPUS: ${corpus} is missing`,
    );
    process.exit(2);
  }
  console.log(TABLE_HEAD);
  for (const name of asked.length > 0 ? asked : known) {
    installProgramsOf(name);
    const { status, stdout } = spawnSync(process.execPath, [fileURLToPath(import.meta.url), "--suite", name], {
      stdio: ["ignore", "pipe", "inherit"],
      encoding: "utf8",
    });
    process.stdout.write(stdout);
    if (status !== 0) process.exitCode = 1;
  }
}

const [first, second] = process.argv.slice(2);
if (first === "--suite" && second) await runSuite(second);
else runAll(process.argv.slice(2));
