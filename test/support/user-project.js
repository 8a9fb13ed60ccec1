// Folders in which a user works: far from the checkout, and with none of its environment.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/workspace.js";

// What `npm run` adds to the environment would lead back to this checkout.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(local_prefix|loglevel)|INIT_CWD|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26, timeout: 300_000 });

export function newProject(folder, manifest = { type: "module" }) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, ...manifest }));
  return folder;
}

/** Packs the present build in `folder`. In the checkout npm would build again, under the other tests' feet. */
export function packBuild(folder) {
  const manifest = readManifest(root);
  newProject(folder, { ...manifest, scripts: {} });
  for (const name of manifest.files) cpSync(join(root, name), join(folder, name), { recursive: true });
  return join(folder, run(folder, "npm", "pack").trim().split("\n").at(-1));
}
