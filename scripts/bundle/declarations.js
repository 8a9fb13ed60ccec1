// The type declarations that the entry points reach, with our packages' names turned into relative paths.
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, posix, relative } from "node:path";
import { ENTRY_POINTS, TYPE_DEPENDENCIES } from "../entry-points.js";
import { root } from "../workspace.js";
import { withSlashes } from "./names.js";

const SPECIFIER = /(^(?:import|export) [^"\n]*from |^import |^declare module |\bimport\()"([^"]+)"/gm;

/** @param {string} module a compiled file */
const placeOf = (module) => `types/${withSlashes(relative(join(root, "packages"), module)).replace("/dist/", "/")}`;

/** @param {string} module */
const declarationOf = (module) => module.replace(/\.js$/, ".d.ts");

/** @returns {import("../compile.js").Files} */
export function collectDeclarations() {
  const files = new Map();
  const reached = new Set();
  for (const [name, path] of Object.entries(ENTRY_POINTS)) {
    reached.add(join(root, path));
    files.set(`${name}.d.ts`, `export * from "./${placeOf(join(root, path))}";\n`);
  }
  for (const module of reached) {
    const text = readFileSync(declarationOf(module), "utf8").replace(SPECIFIER, (whole, keyword, specifier) => {
      const target = ownModule(specifier, module);
      if (!target) return whole;
      reached.add(target);
      const path = posix.relative(posix.dirname(placeOf(module)), placeOf(target));
      return `${keyword}"${path.startsWith(".") ? path : `./${path}`}"`;
    });
    files.set(declarationOf(placeOf(module)), text);
  }
  return files;
}

/**
 * The compiled file that `specifier` names, if it is Quern's own.
 * @param {string} specifier
 * @param {string} importer
 */
function ownModule(specifier, importer) {
  if (specifier.startsWith(".")) return join(dirname(importer), specifier);
  if (specifier.startsWith("@quern/")) return createRequire(importer).resolve(specifier);
  if (isBuiltin(specifier) || TYPE_DEPENDENCIES.some((name) => `${specifier}/`.startsWith(`${name}/`)))
    return undefined;
  throw new Error(`the public types in ${declarationOf(importer)} need ${specifier}, which users do not get`);
}
