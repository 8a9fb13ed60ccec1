import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Campaign } from "../../dist/campaign.js";
import { BOMBS } from "./bombs.js";
import { DATA_TRAPS } from "./data-files.js";
import { FLOODS } from "./floods.js";
import { NESTED_DOCUMENTS, NESTED_ELEMENTS, OTHER_NESTING } from "./nesting.js";
import { PUBLISHING_REPEATS } from "./publishing.js";
import { REPEATS } from "./repeats.js";
import { CYCLES, DECLARED_SIZES, ENTITIES, LONG_RUNS } from "./traps.js";

const TOO_EXPANDED = /more than 200 times its size.*limits\.expansionRatio/;
const TOO_REPEATED = /more than 200? times its .*limits\.expansionRatio|more than 1000 steps.*limits\.workRatio/;

/** Each kind of hostile file, with what the refusal must say under the default limits, if there must be one. */
export const HOSTILE = {
  "over-expansion": { files: BOMBS, refusal: TOO_EXPANDED },
  "repeated references": { files: { ...REPEATS, ...PUBLISHING_REPEATS }, refusal: TOO_REPEATED },
  "nested documents": { files: NESTED_DOCUMENTS, refusal: /more than 32 deep.*limits\.embeddedDepth/ },
  "nested elements": { files: NESTED_ELEMENTS, refusal: /more than \d+ deep.*limits\.elementDepth/ },
  "expanding entities": { files: ENTITIES, refusal: TOO_EXPANDED },
  "other deep nesting": { files: OTHER_NESTING },
  cycles: { files: CYCLES },
  "huge declared sizes": { files: DECLARED_SIZES },
  "floods of parts": { files: FLOODS },
  "traps in data files and books": { files: DATA_TRAPS },
  "long runs": { files: LONG_RUNS },
};

export function writeFiles(files, folder) {
  mkdirSync(folder, { recursive: true });
  return Object.entries(files).map(([name, build]) => {
    writeFileSync(join(folder, name), build());
    return { path: join(folder, name), size: 0 };
  });
}

/** Extracts the text of each file in a process that is capped at 512 MB. Gives its `faults`, and its `Ending` if it has one. */
export async function runCapped(seeds, cpuMs, format = "text") {
  const results = seeds.map((seed) => ({ ...seed, faults: [], refusals: [] }));
  const plan = { seeds, count: seeds.length, order: "unchanged", operations: [format], seed: 0, cpuMs, memoryMb: 512 };
  const findings = await new Campaign(plan, { onEnding: (ending, at) => Object.assign(results[at], ending) }).run();
  for (const { indexes, detail } of findings) for (const at of indexes) results[at].faults.push(detail);
  return results;
}
