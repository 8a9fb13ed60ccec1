import type { AutoDetectParser } from "@quern/core";
import { VERSION } from "@quern/core/version";

export { HELP } from "./help.js";

export function version(): string {
  return `Quern ${VERSION}\n`;
}

/** Each parser, with the types that go to it. */
export function listParsers(registry: AutoDetectParser): string {
  return registry.parsers
    .map((parser) => [parser.name, ...parser.types.filter((type) => registry.parserFor(type) === parser)].join("\n  "))
    .map((entry) => `${entry}\n`)
    .join("");
}

/** Each type that has a parser, in the layout of tika-app. */
export function listSupportedTypes(registry: AutoDetectParser): string {
  const { mediaTypes, parsers } = registry;
  const names = [...mediaTypes.definitions().map(({ type }) => type), ...parsers.flatMap(({ types }) => types)];
  let list = "";
  for (const name of [...new Set(names.map((each) => mediaTypes.resolve(each).essence))].sort()) {
    const { aliases, parents } = mediaTypes.resolve(name);
    const parser = registry.parserFor(name);
    if (!parser) continue;
    list += `${name}\n${aliases.map((alias) => `  alias:     ${alias}\n`).join("")}`;
    list += `${parents[0] ? `  supertype: ${parents[0]}\n` : ""}  parser:    ${parser.name}\n`;
  }
  return list;
}
