// Imports point one way, and parsers use only what everyone can.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { expect, test } from "vitest";
import { packages, root } from "../scripts/workspace.js";

/** Code that several parsers share and that is no reader. But for `flow`, it stands on the core and the toolkit alone. */
const SHARED = new Set([
  "compression",
  "encryption",
  "equations",
  "file-writers",
  "flow",
  "parts",
  "properties",
  "numbering",
  "office-art",
  "pages",
  "xmp",
]);

function mayImport(from, specifier) {
  const [, to, subpath] = specifier.split("/");
  if (from === "facade") return to !== "bench" && to !== "fuzz";
  if (from === "bench" || from === "fuzz") return true;
  // The editor is no parser. It stands on the PDF parser's object layer, and writes files as the core does.
  if (from === "pdf-editor" && to === "pdf-parser") return subpath === undefined || subpath === "internal";
  if (from === "pdf-editor" && to === "core") return [undefined, "errors", "stream-sink"].includes(subpath);
  if (from === "pipes") return to === "core";
  if (from === "server") return to === "core" || to === "pipes";
  if (to === "core") return from !== "core" && subpath === undefined;
  if (from === "core" || from === "toolkit") return false;
  if (from === "flow" && (to === "equations" || to === "numbering")) return true;
  return to === "toolkit" || to === "binary-search" || (SHARED.has(to) && !SHARED.has(from));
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

/** The names in `{ a, type B, c as d }`, as their module exports them. */
const namesIn = (list) => list.split(",").flatMap((item) => /^\s*(?:type )?(\w+)/.exec(item)?.[1] ?? []);
const toolkitIndex = readFileSync(join(root, "packages/toolkit/src/index.ts"), "utf8");
const PUBLIC_NAMES = new Set(
  [...toolkitIndex.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) => namesIn(list)),
);

/** Each use of the toolkit in `code` that `quern/toolkit` would not allow, or that loads all its readers. */
function privateUses(code) {
  const NAMED =
    /\{([^{}]*)\} (?:from |= await import\()"@quern\/toolkit\/[\w-]+"|import\("@quern\/toolkit\/[\w-]+"\)\)\.(\w+)/g;
  const names = [...code.matchAll(NAMED)].flatMap(([, list, member]) => member ?? namesIn(list));
  const others = code.replace(NAMED, "").match(/"@quern\/toolkit[^"]*"/g) ?? [];
  return [...names.filter((name) => !PUBLIC_NAMES.has(name)), ...others];
}

test("the parsers and their shared code take from the toolkit only what quern/toolkit exports", () => {
  const faults = packages
    .filter(({ manifest }) => !/\/(bench|fuzz)$/.test(manifest.name))
    .flatMap(({ folder }) =>
      readdirSync(join(folder, "src"), { recursive: true })
        .filter((file) => file.endsWith(".ts"))
        .flatMap((file) =>
          privateUses(readFileSync(join(folder, "src", file), "utf8")).map((use) => `${file}: ${use}`),
        ),
    );
  expect(faults).toEqual([]);
});

test.each([
  'import { decode, Tokeniser as decoder } from "@quern/toolkit/xml";',
  'import { ZipArchive } from "@quern/toolkit/zip/archive";',
  'import { ZipArchive } from "@quern/toolkit";',
  'import * as zip from "@quern/toolkit/zip";',
  'const { Tokeniser } = await import("@quern/toolkit/xml");',
  'new (await import("@quern/toolkit/xml")).Tokeniser();',
])("%s is found", (code) => {
  expect(privateUses(code)).toHaveLength(1);
});

test("docs/toolkit.md names every export of the toolkit", () => {
  const words = new Set(readFileSync(join(root, "docs/toolkit.md"), "utf8").match(/\w+/g));
  expect([...PUBLIC_NAMES].filter((name) => !words.has(name))).toEqual([]);
});

test.each(readdirSync(join(root, "examples")).filter((file) => file.endsWith(".js")))(
  "examples/%s imports nothing from the workspace",
  (file) => {
    expect(readFileSync(join(root, "examples", file), "utf8")).not.toMatch(/"(@quern\/|\.\.\/)/);
  },
);
