import { type OptionDeclarations, QuernError } from "@quern/core";
import { entryOf, isOption, METHOD_OPTIONS, unknownOption, valueFromText } from "@quern/core/options";
import { defaultParser } from "../auto-detect-parser.js";

const NOT_NAMES = ["__proto__", "constructor", "prototype"];
/** Taken as they are typed, even where they look like JSON. */
const VERBATIM = ["password", "name"];

/** The declared options that a command line can give: no callback, and none that the command's own flags decide. */
function settableOptions(): OptionDeclarations {
  const settable = Object.entries(defaultParser().options).filter(
    ([name, { type }]) => type !== "function" && type !== "object" && !entryOf(METHOD_OPTIONS, name),
  );
  return Object.fromEntries(settable);
}

/** Writes one `--option NAME=VALUE` into `options`. With plugins, a name that Quern does not know may be theirs. */
export function setOption(options: Record<string, unknown>, setting: string, hasPlugins: boolean): void {
  const [, name, text] = /^(\w+(?:\.\w+)*)(?:=(.*))?$/s.exec(setting) ?? [];
  const path = name?.split(".") ?? [];
  const last = path.at(-1);
  if (!last || path.some((key) => NOT_NAMES.includes(key))) {
    throw new QuernError("CONFIG", "--option takes NAME=VALUE, such as limits.timeMs=60000; see quern --help");
  }
  const isForeign = hasPlugins && !entryOf(defaultParser().options, path[0] ?? "");
  const entry = isForeign ? undefined : declarationAt(path);
  let group = options;
  for (const key of path.slice(0, -1)) {
    if (typeof group[key] !== "object" || group[key] === null) group[key] = {};
    group = group[key] as Record<string, unknown>;
  }
  if (text === undefined) group[last] = true;
  else group[last] = VERBATIM.includes(last) ? text : valueFromText(text, entry && isOption(entry) ? entry : undefined);
}

function declarationAt(path: readonly string[]): OptionDeclarations[string] {
  let entry: OptionDeclarations[string] = settableOptions();
  let prefix = "";
  for (const name of path) {
    if (isOption(entry)) throw new QuernError("CONFIG", `there is no option ${prefix}${name}`);
    const inner = entryOf(entry, name);
    if (!inner) throw new QuernError("CONFIG", unknownOption(entry, prefix, name));
    entry = inner;
    prefix += `${name}.`;
  }
  return entry;
}
