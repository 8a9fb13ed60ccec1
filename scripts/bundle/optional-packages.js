import { shippedPackages } from "../workspace.js";

const OPTIONAL = shippedPackages.flatMap(({ manifest }) => Object.keys(manifest.peerDependencies ?? {}));
const DYNAMIC_IMPORT = /\bimport\("([^".][^"]*)"\)/g;

/** @param {string} specifier */
export const isOptional = (specifier) => OPTIONAL.some((name) => `${specifier}/`.startsWith(`${name}/`));

/**
 * Leaves the packages that users may add to be found at run time. Their names are hidden from a user's bundler, which
 * would otherwise stop at each that is not installed.
 * @returns {import("rolldown").Plugin}
 */
export function optionalPackages() {
  return {
    name: "optional-packages",
    resolveId: {
      filter: { id: OPTIONAL.map((name) => new RegExp(`^${name.replaceAll(".", "\\.")}(?:/|$)`)) },
      handler(specifier, importer, { kind }) {
        if (kind !== "dynamic-import") this.error(`${importer} must load the optional ${specifier} with import()`);
        return { id: specifier, external: true };
      },
    },
    renderChunk: (code) =>
      code.replace(DYNAMIC_IMPORT, (call, specifier) =>
        isOptional(specifier)
          ? `((name) => import(/* webpackIgnore: true */ /* @vite-ignore */ name))("${specifier}")`
          : call,
      ),
  };
}
