import { isBuiltin } from "node:module";

const NAMED_IMPORT = /^import \{([^}]*)\} from "([^"]+)";$/gm;
const BARE_IMPORT = /^import "([^"]+)";\n/gm;
const REQUIRE = /(?<![\w.$])(?:__)?require\("([^"]+)"\)/g;
const OWN_URL = '(import.meta.url ?? process.getBuiltinModule("node:url").pathToFileURL(__filename).href)';

/** @param {string} name */
const builtIn = (name) => `process.getBuiltinModule("${name}")`;

/**
 * Makes chunks that also work inside a user's bundle, where an ES module has no `require` and CommonJS has no
 * `import.meta`. Asking the process for a built-in module is quicker too: an import runs all the module's getters,
 * which load much else.
 * @returns {import("rolldown").Plugin}
 */
export function portableChunks() {
  return {
    name: "portable-chunks",
    renderChunk: (code) =>
      code
        .replace(NAMED_IMPORT, (line, names, from) =>
          isBuiltin(from) ? `const {${names.replaceAll(" as ", ": ")}} = ${builtIn(from)};` : line,
        )
        .replace(BARE_IMPORT, (line, from) => (isBuiltin(from) ? "" : line))
        .replace(REQUIRE, (call, name) => (isBuiltin(name) ? builtIn(name) : call))
        .replaceAll("import.meta.url", OWN_URL),
  };
}
