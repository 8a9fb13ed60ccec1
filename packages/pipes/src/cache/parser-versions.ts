import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { digestOf } from "../digest.js";
import type { PoolSettings } from "../pool/pool-options.js";

const known = new WeakMap<PoolSettings, readonly string[]>();

/**
 * Digests that stand for the code that a pool's workers run: Quern's build, then each plugin's version and entry file.
 * No path is in them, so machines agree.
 */
export function parserVersionsOf(settings: PoolSettings): readonly string[] {
  const { parserModule = import.meta.url, plugins } = settings;
  const versions =
    known.get(settings) ??
    [buildOf(fileURLToPath(parserModule)), ...plugins.map(pluginVersionOf)].map((each) => digestOf(each));
  known.set(settings, versions);
  return versions;
}

/** The build leaves a digest of all its code beside its chunks. The packages' unit tests run without one. */
function buildOf(chunk: string): string | undefined {
  const description = join(dirname(chunk), "build.json");
  return existsSync(description) ? readFileSync(description, "utf8") : packageOf(chunk);
}

function pluginVersionOf(module: string): unknown {
  try {
    const path = fileURLToPath(module.startsWith("file:") ? module : import.meta.resolve(module));
    return [packageOf(path), readFileSync(path, "latin1")];
  } catch {
    // A worker will say why it cannot be loaded.
    return module;
  }
}

function packageOf(path: string): string | undefined {
  const folder = dirname(path);
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) return folder === path ? undefined : packageOf(folder);
  const { name, version } = JSON.parse(readFileSync(manifest, "utf8")) as Record<string, unknown>;
  return `${name}@${version}`;
}
