// `quern pdf` beside qpdf, each in a fresh process.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Figure, Suite } from "../benchmark.js";
import { median, peakMemory, runNode } from "../measure.js";

const ROUNDS = 7;
const LARGE = { files: 8, pages: 1000, bytes: 250e6 };

/** A command that writes into the folder that it is given. */
type Job = (folder: string) => string[];

/** The CPU time of a whole process, in milliseconds, as the shell counts it. */
function cpuTimeOf(command: readonly string[]): number {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, LC_ALL: "C", TIMEFORMAT: "%3U %3S" };
  const script = 'time "$@" >/dev/null 2>&1';
  const { status, stderr } = spawnSync("bash", ["-c", script, "bash", ...command], { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command.join(" ")} failed`);
  const [user = Number.NaN, system = Number.NaN] = stderr.trim().split(" ").map(Number);
  return (user + system) * 1000;
}

/** The two take turns. The first round only fills the file cache. */
function* race(what: string, ours: Job, theirs: Job, folder: string): Generator<Figure> {
  const runs = [ours, theirs].map((job) => ({ job, times: [] as number[], bytes: 0 }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const run of runs) {
      mkdirSync(folder);
      const time = cpuTimeOf(run.job(folder));
      if (round > 0) run.times.push(time);
      run.bytes = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
      rmSync(folder, { recursive: true });
    }
  }
  const [time = 0, peerTime = 0] = runs.map(({ times }) => median(times));
  const [size = 0, peerSize = 0] = runs.map(({ bytes }) => bytes / 1e6);
  const [times, sizes] = [
    `${time.toFixed(0)} ms against ${peerTime.toFixed(0)} ms`,
    `${size.toFixed(1)} MB against ${peerSize.toFixed(1)} MB`,
  ];
  yield { what: `${what}, CPU time with the start`, value: time / peerTime, unit: "× qpdf", atMost: 1, detail: times };
  yield { what: `${what}, size of the output`, value: size / peerSize, unit: "× qpdf", atMost: 1.1, detail: sizes };
}

export const run: Suite = async function* ({ root, corpus, scratch }) {
  const bin = join(root, "out/bin.js");
  const quern = (...args: string[]): string[] => [process.execPath, bin, "pdf", ...args];
  const qpdf = (...args: string[]): string[] => ["qpdf", "--warning-exit-0", ...args];
  const out = join(scratch, "out");
  const speed = join(corpus, "pdf-speed");
  const files = readdirSync(speed)
    .flatMap((name) => (name.endsWith(".pdf") ? join(speed, name) : []))
    .sort();
  yield* race(
    "Merging pdf-speed",
    (folder) => quern("merge", ...files, "-o", join(folder, "all.pdf")),
    (folder) => qpdf("--empty", "--pages", ...files, "--", join(folder, "all.pdf")),
    out,
  );

  // The first 1,000 pages of those files, as qpdf joins them.
  const [all, thousand] = [join(scratch, "all.pdf"), join(scratch, "thousand.pdf")];
  cpuTimeOf(qpdf("--empty", "--pages", ...files, "--", all));
  cpuTimeOf(qpdf("--empty", "--pages", all, "1-1000", "--", thousand));
  for (const every of [1, 10]) {
    yield* race(
      `Splitting 1,000 pages into parts of ${every}`,
      (folder) => quern("split", thousand, "--every", String(every), "-o", folder),
      (folder) => qpdf(`--split-pages=${every}`, thousand, join(folder, "part.pdf")),
      out,
    );
  }

  // Their sizes differ a little, so that no two pictures of two files are the same.
  const large = Array.from({ length: LARGE.files }, (_, index) => join(scratch, `large-${index}.pdf`));
  for (const [index, file] of large.entries()) {
    runNode([
      join(root, "test-corpus/pdf/make-large.js"),
      file,
      String(LARGE.pages),
      String(LARGE.bytes + index * 1e6),
    ]);
  }
  const merged = join(scratch, "merged.pdf");
  const value = peakMemory([bin, "pdf", "merge", ...large, "-o", merged]);
  const detail = `${LARGE.files} files, ${(statSync(merged).size / 1e9).toFixed(2)} GB written`;
  yield { what: "Merging 2 GB, peak memory", value, unit: "MB", atMost: 250, detail };
  for (const file of [...large, merged]) rmSync(file);
};
