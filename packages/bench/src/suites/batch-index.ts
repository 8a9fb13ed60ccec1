import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import type { Suite } from "../benchmark.js";
import { peakMemory } from "../measure.js";
import { OpenSearch } from "../opensearch.js";
import { writeTinyFiles } from "../tiny-files.js";

const PASSES = 2;
const [FEW, MANY] = [20_000, 80_000];
const TICKS_A_SECOND = 100;

/** Of the children that this process has waited for, and theirs, by Linux's count. The engine is still running. */
function childSeconds(): number {
  const fields = readFileSync("/proc/self/stat", "latin1").replace(/.*\) /, "").split(" ");
  return (Number(fields[13]) + Number(fields[14])) / TICKS_A_SECOND;
}

export const run: Suite = async function* ({ root, corpus, scratch }) {
  const prefix = execFileSync("bash", [join(root, ".ci/opensearch")], { encoding: "utf8" }).trim();
  if (!prefix) return;
  const command = [join(root, "packages/quern/dist/bin.js"), "batch"];
  /** The whole command and its workers, from a cold start. Some of the corpus is damaged on purpose. */
  const seconds = async (...args: string[]): Promise<number> => {
    const before = childSeconds();
    const { stderr } = await promisify(execFile)(process.execPath, [...command, ...args]).catch((error) => {
      if (error.code !== 1 || /index refused/.test(error.stderr)) throw error;
      return error;
    });
    if (!/ parsed, 0 cached, 0 unchanged/.test(stderr)) throw new Error(`quern batch went wrong: ${stderr}`);
    return childSeconds() - before;
  };
  const input = join(scratch, "in");
  mkdirSync(input);
  const ids = execFileSync(process.execPath, [...command, corpus, join(scratch, "none"), "-nq"], { encoding: "utf8" });
  const list = Array.from({ length: PASSES }, (_, pass) => {
    symlinkSync(resolve(corpus), join(input, String(pass)));
    return ids.replace(/^(?=.)/gm, `${pass}/`);
  });
  writeFileSync(join(scratch, "list"), list.join(""));

  const engine = new OpenSearch(prefix);
  try {
    await engine.start();
    const index = (name: string): string => `opensearch+${engine.url}/${name}`;
    for (const [kind, flag] of [
      ["documents", "-J"],
      ["chunks", "--chunks"],
    ] as const) {
      const flags = [flag, "--list", join(scratch, "list")];
      const lines = await seconds(input, join(scratch, `${kind}.jsonl`), ...flags);
      const indexed = await seconds(input, index(kind), ...flags);
      const detail = `${PASSES} passes over the corpus, no warm-up: ${indexed.toFixed(1)} s and ${lines.toFixed(1)} s`;
      yield {
        what: `CPU time into an index, to JSON Lines: ${kind}`,
        value: indexed / lines,
        unit: "×",
        atMost: 1.3,
        detail,
      };
    }
    const peakFor = (count: number): number =>
      peakMemory([...command, writeTinyFiles(join(scratch, `tiny${count}`), count), index(`tiny${count}`), "-q"]);
    const [few, many] = [peakFor(FEW), peakFor(MANY)];
    const detail = `${few.toFixed(0)} MB for ${FEW} tiny files, ${many.toFixed(0)} MB for ${MANY}`;
    yield {
      what: "Peak memory into an index, with four times the documents",
      value: many / few,
      unit: "×",
      atMost: 1.25,
      detail,
    };
  } finally {
    await engine.remove();
  }
};
