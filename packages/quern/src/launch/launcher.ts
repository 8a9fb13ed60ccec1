#!/usr/bin/env node
// The file that the `quern` command names. The build makes one module of it, beside the chunks.
import { codeCacheFolder } from "./cache-folder.js";
import { ChunkLoader } from "./chunk-loader.js";
import { CodeCache } from "./code-cache.js";

const COMMAND = "./command.js";
/** These flags load the user's modules, whose `import "quern"` must give the same classes that the command has. */
const LOADS_OWN_MODULES = /^--(?:plugin|store)\b/;

function start(): Promise<unknown> {
  const { bun, deno } = process.versions;
  if (bun || deno || process.argv.some((arg) => LOADS_OWN_MODULES.test(arg))) return import(COMMAND);
  const cache = new CodeCache(codeCacheFolder());
  process.on("exit", () => cache.save());
  return new ChunkLoader(new URL(".", import.meta.url), cache).importLater(COMMAND);
}

void start();
