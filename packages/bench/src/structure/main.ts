// The command for work on PDF layout: scores a build on the set, and shows what it gets wrong.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type { extract } from "@quern/facade";
import { DEFAULT_FOLDER, PARTS } from "./manifest.js";
import { KINDS, type Kind, type Tally } from "./score.js";
import { type Scored, scoreFolder, summarize, talliesOf } from "./totals.js";

const USAGE = `usage: node packages/bench/dist/structure/main.js [OPTIONS] [PATTERN]
Scores the files whose names match PATTERN. \`npm run bench -- pdf-structure\` makes the set.
  --folder DIR    the set; by default $QUERN_PDF_TRUTH, or packages/bench/.pdf-truth
  --part PART     tune (the default) or held-out, which gives totals only
  --with MODULE   another build's entry, such as its out/index.js
  --kind KIND     only one of ${KINDS.join(", ")}
  --worst N       the N worst files of each kind
  --misses        what each file has wrong, by page; for tables, the number of pairs of cells`;
const SHOWN_CHARACTERS = 90;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function describe(tallies: readonly Tally[]): string {
  const { f1, detail } = summarize(tallies);
  return `F1 ${f1.toFixed(3)}, ${detail}`;
}

function printMisses({ name, tallies }: Scored, kind: Kind): void {
  const tally = tallies[kind];
  if (!tally) return;
  const faults = Object.entries({ missed: tally.missed, false: tally.spurious, level: tally.levels?.wrong ?? [] });
  const lines = faults.flatMap(([fault, blocks]) =>
    blocks.flatMap(({ page, text, level }, index) => {
      const shown = text.replace(/\s+/g, " ").slice(0, SHOWN_CHARACTERS);
      if (kind !== "tables") return [{ page, line: `${fault} ${level ? `[${level}] ` : ""}${shown}` }];
      if (blocks[index - 1]?.page === page) return [];
      return [{ page, line: `${fault} ${blocks.filter((block) => block.page === page).length}, such as ${shown}` }];
    }),
  );
  if (lines.length > 0) console.log(`${name} ${kind}: ${describe([tally])}`);
  for (const { page, line } of lines.sort((a, b) => a.page - b.page)) console.log(`  p${page} ${line}`);
}

function printWorst(scored: readonly Scored[], kind: Kind, count: number): void {
  const ranked = scored
    .flatMap(({ name, tallies: { [kind]: tally } }) => (tally ? [{ name, tally, f1: summarize([tally]).f1 }] : []))
    .sort((a, b) => a.f1 - b.f1);
  for (const { name, tally } of ranked.slice(0, count))
    console.log(`  ${name} (${tally.right + tally.missed.length} to find): ${describe([tally])}`);
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    folder: { type: "string", default: DEFAULT_FOLDER },
    part: { type: "string", default: "tune" },
    with: { type: "string" },
    kind: { type: "string" },
    worst: { type: "string" },
    misses: { type: "boolean" },
    help: { type: "boolean" },
  },
});
const [pattern] = positionals;
const kinds = KINDS.filter((kind) => kind === (options.kind ?? kind));
if (options.help || kinds.length === 0 || !PARTS.some((part) => part === options.part)) fail(USAGE);
if (options.part !== "tune" && (options.misses || options.worst || pattern))
  fail("the held-out part gives totals only: a file that someone has looked at no longer tests anything");
const folder = join(options.folder, options.part);
if (!existsSync(folder)) fail(`${folder} is missing\n${USAGE}`);

const build = (await import(options.with ? pathToFileURL(resolve(options.with)).href : "@quern/facade")) as {
  extract: typeof extract;
};
const scored = await scoreFolder(folder, build.extract, new RegExp(pattern ?? ""));
if (scored.length === 0) fail(`no file of ${folder} matches`);
if (options.misses) for (const each of scored) for (const kind of kinds) printMisses(each, kind);
for (const { name, failure } of scored)
  if (failure) console.log(options.part === "tune" ? `${name}: ${failure}` : "a file failed");
for (const kind of kinds) {
  const tallies = talliesOf(scored, kind);
  if (tallies.length > 0) console.log(`${kind}, ${tallies.length} files: ${describe(tallies)}`);
  printWorst(scored, kind, Number(options.worst ?? 0));
}
