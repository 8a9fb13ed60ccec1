// docs/formats.md, from the registry of the built package.
import { AutoDetectParser } from "quern";
import { keepCurrent } from "./generated-file.js";

const registry = new AutoDetectParser();
const definitions = registry.mediaTypes.definitions();
const known = new Set([...definitions.map(({ type }) => type), ...registry.parsers.flatMap(({ types }) => types)]);
const types = [...new Set([...known].map((name) => registry.mediaTypes.resolve(name).essence))].sort();
const code = (/** @type {string[]} */ names) => names.map((name) => `\`${name}\``).join(", ");

/** @param {string} type */
async function extensionsOf(type) {
  const listed = definitions.find((definition) => definition.type === type)?.extensions ?? [];
  const usual = await registry.mediaTypes.extensionOf(registry.mediaTypes.resolve(type));
  return [...(usual ? [usual] : []), ...listed].filter((extension) => !extension.startsWith("="));
}

const rows = [];
for (const parser of registry.parsers) {
  const served = types.filter((type) => registry.parserFor(type) === parser);
  if (served.length === 0) continue;
  const own = served.filter((type) => parser.types.some((name) => registry.mediaTypes.resolve(name).essence === type));
  const more = served.length > own.length ? `; special cases: ${served.length - own.length}` : "";
  const extensions = new Set();
  for (const type of [...own, ...served]) for (const extension of await extensionsOf(type)) extensions.add(extension);
  rows.push(`| ${parser.name} | ${[...extensions].join(" ")} | ${code(own)}${more} |`);
}

keepCurrent(
  "docs/formats.md",
  `# Formats

<!-- Written from the registry by \`npm run generate\`. -->

A parser also reads the special cases of its types: \`text/x-python\` is a \`text/plain\`, and a JAR is a ZIP.
\`quern --list-supported-types\` lists them all, with aliases and parents. The extensions are for orientation, since
[detection](detection.md) goes by the bytes. Any other file gives its type, its size and a \`NO_PARSER\` warning.

\`rar\` needs [an option](archives.md#rar), and \`pst\` [a package](mail.md#pst-and-ost).

Three parsers know only a container, not the programs that use it. For the special cases of \`zip\`, \`ole2\` and \`opc\`,
such as Project or Works files, expect their properties and inner files, but not their text in order.

| Parser | Extensions | Types |
| --- | --- | --- |
${rows.join("\n")}
`,
);
