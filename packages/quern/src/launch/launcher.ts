#!/usr/bin/env node
// The file that the `quern` command names. The build makes one module of it, beside the chunks.
import { codeCacheFolder } from "./cache-folder.js";
import { ChunkLoader } from "./chunk-loader.js";
import { CodeCache } from "./code-cache.js";
import { engineFlagsFor } from "./engine-flags.js";

const COMMAND = "./command.js";
/** These flags load the user's modules, whose `import "quern"` must give the same classes that the command has. */
const LOADS_OWN_MODULES = /^--(?:plugin|store)\b/;

function start(): Promise<unknown> {
  const args = process.argv.slice(2);
  const flags = engineFlagsFor(args);
  for (const flag of flags) process.getBuiltinModule("node:v8").setFlagsFromString(flag);
  const { bun, deno } = process.versions;
  if (bun || deno || args.some((arg) => LOADS_OWN_MODULES.test(arg))) return import(COMMAND);
  const cache = new CodeCache(codeCacheFolder(flags));
  process.on("exit", () => cache.save());
  return new ChunkLoader(new URL(".", import.meta.url), cache).importLater(COMMAND);
}

void start();
