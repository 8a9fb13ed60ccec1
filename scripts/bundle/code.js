// Joins the compiled packages and their libraries into chunks. A chunk starts wherever the source has an `import()`,
// so a new parser gets its own with no change here. Nothing is minified, so that stack traces stay readable.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { rolldown } from "rolldown";
import { COMMAND, ENTRY_POINTS, LAUNCHER } from "../entry-points.js";
import { root, shippedPackages } from "../workspace.js";
import { deferredTables } from "./deferred-tables.js";
import { inlinedData } from "./inlined-data.js";
import { licencesOf } from "./licences.js";
import { loadFailures } from "./load-failures.js";
import { nameOfChunk } from "./names.js";
import { optionalPackages } from "./optional-packages.js";
import { ownFiles } from "./own-files.js";
import { portableChunks } from "./portable-chunks.js";
import { requiredModules } from "./required-modules.js";

/** @type {import("rolldown").InputOptions} */
const INPUT = {
  cwd: root,
  platform: "node",
  tsconfig: false,
  checks: { pluginTimings: false, ineffectiveDynamicImport: false },
  // An import that cannot be resolved is only a warning to the bundler, but would fail for users.
  onLog: (level, log, report) => report(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
};

/** @returns {Promise<import("../compile.js").Files>} */
export async function bundleCode() {
  /** @type {Map<string, string>} */
  const required = new Map();
  const output = await bundleEntries(required);
  output.push(...(await Promise.all([...required].map(([file, module]) => bundleAlone(module, file)))).flat());
  output.push(...(await bundleLauncher()));

  const files = new Map(output.map((file) => [file.fileName, file.type === "chunk" ? file.code : file.source]));
  const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  return files.set("THIRD-PARTY-LICENSES.txt", licencesOf(modules));
}

/** @param {Map<string, string>} required is given the modules that are loaded synchronously, by their files in out/ */
function bundleEntries(required) {
  return generate(
    {
      input: { ...pluginDescriptors(), ...ENTRY_POINTS, command: COMMAND },
      preserveEntrySignatures: "strict",
      plugins: [
        optionalPackages(),
        ownFiles(),
        inlinedData(),
        deferredTables(),
        requiredModules(required),
        loadFailures(),
        portableChunks(),
      ],
    },
    {
      format: "esm",
      chunkFileNames: (chunk) => `${nameOfChunk(chunk)}.js`,
      minifyInternalExports: false,
      // Every run needs the core, and Node takes longer over many small modules than over one large one.
      codeSplitting: { groups: [{ name: "core", test: (id) => id === join(root, ENTRY_POINTS.core) }] },
    },
  );
}

/** Each plugin's descriptor stays in a file of its own, so that a user's bundler can leave the plugin out. */
function pluginDescriptors() {
  const plugins = shippedPackages.filter(({ manifest }) => /-parser$|\/ocr$/.test(manifest.name));
  const entries = plugins.map(({ folder, manifest }) => [
    manifest.name.replace(/^@quern\/|-parser$/g, "").concat("-plugin"),
    join(folder, "dist/index.js"),
  ]);
  return Object.fromEntries(entries.filter(([, path = ""]) => existsSync(path)));
}

/** @param {string} module @param {string} file */
function bundleAlone(module, file) {
  return generate({ input: module, plugins: [portableChunks()] }, { format: "cjs", entryFileNames: file });
}

/** Node's own loader is slow, so it gets only this one module. The command is a chunk, which stays outside. */
function bundleLauncher() {
  const input = { input: LAUNCHER, external: ["./command.js"], plugins: [portableChunks()] };
  return generate({ ...input, makeAbsoluteExternalsRelative: false }, { format: "esm", entryFileNames: "bin.js" });
}

/** @param {import("rolldown").InputOptions} input @param {import("rolldown").OutputOptions} output */
async function generate(input, output) {
  const build = await rolldown({ ...INPUT, ...input });
  try {
    const options = { polyfillRequire: false, comments: { jsdoc: false }, ...output };
    return [...(await build.generate(options)).output];
  } finally {
    await build.close();
  }
}
