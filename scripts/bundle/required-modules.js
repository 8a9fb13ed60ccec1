import { createRequire } from "node:module";
import { nameOfModule } from "./names.js";
import { isOptional } from "./optional-packages.js";

const CALL = /createRequire\(import\.meta\.url\)\("([^"]+)"\)/g;
const LOAD = /loadRequiredModule\(("[^"]+")\)/g;

/**
 * Synchronous code loads a large library or table on first use by `createRequire(import.meta.url)("name")`. Each
 * becomes a CommonJS file of its own, loaded in a way that a user's bundler can follow too.
 * @param {Map<string, string>} required is given those modules, by their files in out/
 * @returns {import("rolldown").Plugin}
 */
export function requiredModules(required) {
  return {
    name: "required-modules",
    transform: {
      filter: { id: { exclude: /node_modules/ }, code: "createRequire(" },
      handler: (code, importer) =>
        code.replace(CALL, (call, specifier) => {
          if (isOptional(specifier)) return call;
          const module = createRequire(importer).resolve(specifier);
          const file = `${nameOfModule(module)}.cjs`;
          required.set(file, module);
          return `loadRequiredModule("./${file}")`;
        }),
    },
    // In an install the file is beside the chunk. In a bundle it is not, and the bundler has replaced `require`.
    renderChunk: (code) =>
      code.replace(
        LOAD,
        (_, file) =>
          `(() => { try { return process.getBuiltinModule("node:module").createRequire(import.meta.url)(${file}); } ` +
          `catch (error) { if (typeof require !== "function") chunkNotLoaded(error); return require(${file}); } })()`,
      ),
  };
}
