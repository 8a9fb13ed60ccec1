// Imports point one way, and parsers use only what everyone can.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { expect, test } from "vitest";
import { packages } from "../scripts/workspace.js";

/** Code that several parsers share and that is no reader. It stands on the core and the toolkit alone. */
const SHARED = new Set(["compression", "encryption", "equations", "file-writers", "numbering", "pages", "xmp"]);

function mayImport(from, specifier) {
  const [, to, subpath] = specifier.split("/");
  if (from === "facade") return to !== "bench" && to !== "fuzz";
  if (from === "bench" || from === "fuzz") return true;
  if (from === "pipes") return to === "core";
  if (from === "server") return to === "core" || to === "pipes";
  if (to === "core") return from !== "core" && subpath === undefined;
  if (from === "core" || from === "toolkit") return false;
  return to === "toolkit" || (SHARED.has(to) && !SHARED.has(from));
}

test.each(packages.map(({ folder, manifest }) => [manifest.name, folder, manifest]))("%s", (name, folder, manifest) => {
  const source = join(folder, "src");
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const faults = files.flatMap((file) => {
    const code = readFileSync(join(source, file), "utf8");
    const specifiers = [...code.matchAll(/(?:^(?:import|export|\}) [^"\n]*from |^import |\bimport\()"([^"]+)"/gm)].map(
      ([, specifier]) => specifier,
    );
    const isAllowed = (specifier) => {
      if (specifier.startsWith(".")) return resolve(source, dirname(file), specifier).startsWith(folder + sep);
      if (specifier.startsWith("@quern/") && !mayImport(name.split("/")[1], specifier)) return false;
      return specifier.startsWith("node:") || /^(@[^/]+\/)?[^/]+/.exec(specifier)[0] in declared;
    };
    return specifiers.filter((specifier) => !isAllowed(specifier)).map((specifier) => `${file} imports ${specifier}`);
  });
  expect(files.length).toBeGreaterThan(0);
  expect(faults).toEqual([]);
});
