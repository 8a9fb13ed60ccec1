export type OptionType = "boolean" | "number" | "string" | "number[]" | "string[]" | "bytes" | "function" | "object";

/** All that Quern knows of an option. Its check, its reading from `--option` and its row in the manual come from this. */
export interface OptionDeclaration {
  /** With several, a value may have any of them. */
  readonly type: OptionType | readonly OptionType[];
  /** The only strings that it takes. */
  readonly values?: readonly string[];
  /** What the plugin does when the option is not given. Quern does not write it into the options. */
  readonly default?: unknown;
  /** One or two sentences, in Markdown. */
  readonly description: string;
}

/**
 * Options by name; an entry may be a group of further ones, as `pdf` is. Given the interface of a group's values, the
 * compiler checks that both have the same names.
 */
export type OptionDeclarations<Values = Record<string, unknown>> = {
  readonly [Name in keyof Values]-?: OptionDeclaration | { readonly [name: string]: OptionDeclarations[string] };
};

export function isOption(entry: OptionDeclarations[string]): entry is OptionDeclaration {
  return typeof entry.description === "string";
}

export function entryOf(declarations: OptionDeclarations, name: string): OptionDeclarations[string] | undefined {
  return Object.hasOwn(declarations, name) ? declarations[name] : undefined;
}

/** Plugins may add to each other's groups. Of two options with one name, the later counts. */
export function mergeDeclarations(earlier: OptionDeclarations, later: OptionDeclarations): OptionDeclarations {
  const merged = Object.entries(later).map(([name, entry]) => {
    const old = entryOf(earlier, name);
    return [name, old && !isOption(old) && !isOption(entry) ? mergeDeclarations(old, entry) : entry];
  });
  return { ...earlier, ...Object.fromEntries(merged) };
}
