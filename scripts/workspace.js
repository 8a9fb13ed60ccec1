// What the other scripts need to know about the workspace.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [license]
 * @property {boolean} [private]
 * @property {Record<string, unknown>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [inlinedDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional: boolean }>} [peerDependenciesMeta]
 */

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** @type {(folder: string) => Manifest} */
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const packages = readdirSync(join(root, "packages"))
  .map((name) => join(root, "packages", name))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ folder, manifest: readManifest(folder) }));

/** The packages that the installable `quern` package holds. */
export const shippedPackages = packages.filter(({ manifest }) => !manifest.private);

/**
 * Runs a set-up step, and ends this process if it fails. Its output goes to standard error, since standard
 * output belongs to the result of `npm start` and `npm pack`.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function runStep(command, args, env = {}) {
  // On Windows npm and npx are batch files, which only a shell can start.
  const shell = process.platform === "win32" && command !== process.execPath;
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    // .npmrc silences npm, but a set-up step that fails must say why.
    env: { ...process.env, npm_config_loglevel: "warn", ...env },
    shell,
  });
  if (error) console.error(`cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
