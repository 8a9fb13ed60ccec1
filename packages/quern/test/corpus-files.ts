import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const OURS = fileURLToPath(new URL("../../../test-corpus/", import.meta.url));
const PUBLIC = fileURLToPath(new URL("../../../../shared/corpus/", import.meta.url));

export const hasPublicFiles = existsSync(PUBLIC);

/** The project's own files, and those of the public corpus that are expected to open. */
export function corpusFiles() {
  const ours = readdirSync(OURS, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => ({ path: join(entry.parentPath, entry.name), options: {} }));
  const cases = hasPublicFiles ? readFileSync(join(PUBLIC, "cases.jsonl"), "utf8").trim().split("\n") : [];
  const theirs = cases
    .map((line) => JSON.parse(line))
    .filter(({ error, anonymous }) => !error && !anonymous)
    .map(({ file, password }) => ({ path: join(PUBLIC, file), options: { password } }));
  return [...ours, ...theirs];
}
