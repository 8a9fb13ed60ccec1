// The root package is the one that users install, so its exports and dependencies follow from the entry points and
// from the packages that it holds. This writes them, or with --check fails when they are out of date.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ENTRY_POINTS, TYPE_DEPENDENCIES } from "./entry-points.js";
import { readManifest, root, shippedPackages } from "./workspace.js";

/** @type {(entries: [string, string][]) => Record<string, string>} */
const sorted = (entries) => Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));

/** @param {"dependencies" | "peerDependencies"} field */
function unionOf(field) {
  /** @type {Map<string, string>} */
  const ranges = new Map();
  for (const { manifest } of shippedPackages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (range.startsWith("workspace:")) continue;
      if ((ranges.get(name) ?? range) !== range) throw new Error(`the packages ask for different versions of ${name}`);
      ranges.set(name, range);
    }
  }
  return [...ranges];
}

/** @param {string} name */
const exportOf = (name) => [
  name === "index" ? "." : `./${name}`,
  { types: `./out/${name}.d.ts`, default: `./out/${name}.js` },
];

const current = readManifest(root);
const libraries = unionOf("dependencies");
const inlined = libraries.filter(([name]) => !TYPE_DEPENDENCIES.includes(name));
const tools = Object.entries(current.devDependencies ?? {}).filter(([name]) => !current.inlinedDependencies?.[name]);
const peerDependencies = sorted(unionOf("peerDependencies"));
const wanted = {
  ...current,
  exports: {
    ...Object.fromEntries(Object.keys(ENTRY_POINTS).map(exportOf)),
    "./schemas/blocks.json": "./schemas/blocks.json",
    "./package.json": "./package.json",
  },
  dependencies: sorted(libraries.filter(([name]) => TYPE_DEPENDENCIES.includes(name))),
  // The build takes the libraries in. An install from git builds with npm alone, which must find them here.
  devDependencies: sorted([...tools, ...inlined]),
  inlinedDependencies: sorted(inlined),
  peerDependencies,
  peerDependenciesMeta: Object.fromEntries(Object.keys(peerDependencies).map((name) => [name, { optional: true }])),
};

if (!process.argv.includes("--check")) {
  writeFileSync(join(root, "package.json"), `${JSON.stringify(wanted, null, 2)}\n`);
} else if (!isDeepStrictEqual(current, wanted)) {
  console.error("package.json does not list the entry points and dependencies: run node scripts/sync-dependencies.js");
  process.exit(1);
}
