// Compiles the packages, and builds from them out/: the installable `quern` package.
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readManifest, root, runStep } from "./workspace.js";

/** @typedef {Map<string, string | Uint8Array>} Files by their paths in out/ */

/**
 * @param {{ folder: string }[]} packages
 * @param {string[]} [flags] for the compiler
 */
export async function compile(packages, flags = []) {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  runStep(process.execPath, [tsc, "--build", ...flags, ...packages.map(({ folder }) => folder)]);

  // These need the development dependencies, which a fresh clone has only just installed.
  const { bundleCode } = await import("./bundle/code.js");
  const { collectDeclarations } = await import("./bundle/declarations.js");
  const code = await bundleCode();
  const build = JSON.stringify({ version: readManifest(root).version, digest: digestOf(code) });
  write(join(root, "out"), new Map([...code, ...collectDeclarations(), ["build.json", `${build}\n`]]));
  // Like bin.js beside it, the library of a checkout is the build that users install.
  writeFileSync(join(root, "packages/quern/dist/index.js"), 'export * from "../../../out/index.js";\n');
}

/**
 * Tells one build from another where the version cannot, as between two installs from git.
 * @param {Files} files
 */
export function digestOf(files) {
  const hash = createHash("sha256");
  for (const [path, content] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`${path}\0${Buffer.byteLength(content)}\0`).update(content);
  }
  return hash.digest("hex");
}

/** @param {string} out @param {Files} files */
function write(out, files) {
  rmSync(out, { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), content);
  }
  chmodSync(join(out, "bin.js"), 0o755);
}
