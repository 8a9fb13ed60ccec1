import { isAbsolute, join } from "node:path";

/** Where this user's compiled code is kept for this Node, or undefined if it is not to be kept. */
export function codeCacheFolder(flags: readonly string[]): string | undefined {
  const { env, version, arch } = process;
  // V8 refuses code that was compiled under other flags.
  const name = `code-${version}-${arch}${flags.length > 0 ? "-flags" : ""}`;
  const caches = env.NODE_DISABLE_COMPILE_CACHE ? undefined : userCaches(env);
  return caches && isAbsolute(caches) ? join(caches, "quern", name) : undefined;
}

function userCaches({ XDG_CACHE_HOME, LOCALAPPDATA, HOME }: NodeJS.ProcessEnv): string | undefined {
  if (process.platform === "win32") return LOCALAPPDATA;
  return XDG_CACHE_HOME || (HOME && join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache"));
}
