// Runs a build of Quern over a part of the set, and sums up.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { extract } from "@quern/facade";
import { structureOfXhtml } from "./found.js";
import { type Kind, score, type Tally } from "./score.js";
import type { Structure } from "./structure.js";

export interface Scored {
  readonly name: string;
  readonly tallies: Partial<Record<Kind, Tally>>;
  /** Why the file could not be read, in which case everything in it counts as missed. */
  readonly failure?: string;
}

export async function scoreFolder(folder: string, read: typeof extract, filter = /^/): Promise<Scored[]> {
  const scored: Scored[] = [];
  for (const file of readdirSync(folder).sort()) {
    const name = /^(.+)\.json$/.exec(file)?.[1];
    if (!name || !filter.test(name)) continue;
    const truth = JSON.parse(readFileSync(join(folder, file), "utf8")) as Structure;
    const { content, ...failure } = await read(join(folder, `${name}.pdf`), { format: "xhtml", embedded: "skip" }).then(
      ({ content }) => ({ content }),
      (error: unknown) => ({ content: "", failure: String(error) }),
    );
    scored.push({ name, tallies: score(truth, structureOfXhtml(content)), ...failure });
  }
  return scored;
}

/** The mean of each file's share, so that a long file counts as much as a short one. Empty wholes are left out. */
function meanShare(
  tallies: readonly Tally[],
  shareOf: (tally: Tally) => readonly [part: number, whole: number],
): number {
  const shares = tallies.map(shareOf).flatMap(([part, whole]) => (whole > 0 ? [part / whole] : []));
  return shares.reduce((sum, share) => sum + share, 0) / (shares.length || 1);
}

export function talliesOf(scored: readonly Scored[], kind: Kind): Tally[] {
  return scored.flatMap(({ tallies }) => tallies[kind] ?? []);
}

export function summarize(tallies: readonly Tally[]): { f1: number; detail: string } {
  // Finding nothing has a precision of 0, as in the measure of ICDAR 2013: silence must not raise the score.
  const precision = meanShare(tallies, ({ right, spurious }) => [right, right + spurious.length || 1]);
  const recall = meanShare(tallies, ({ right, missed }) => [right, right + missed.length]);
  const shares: Record<string, number> = { precision, recall };
  if (tallies.some(({ unjudged }) => unjudged !== undefined)) {
    shares["unbounded precision"] = meanShare(tallies, ({ right, spurious, unjudged = 0 }) => [
      right,
      right + spurious.length + unjudged || 1,
    ]);
  }
  if (tallies.some(({ levels }) => levels?.compared)) {
    shares.levels = meanShare(tallies, ({ levels }) =>
      levels ? [levels.compared - levels.wrong.length, levels.compared] : [0, 0],
    );
  }
  const detail = Object.entries(shares).map(([name, share]) => `${name} ${share.toFixed(3)}`);
  return { f1: (2 * precision * recall) / (precision + recall || 1), detail: detail.join(", ") };
}
