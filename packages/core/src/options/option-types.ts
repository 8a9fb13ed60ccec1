import type { OptionDeclaration, OptionType } from "./declaration.js";

const listOf = (type: string) => (value: unknown) =>
  Array.isArray(value) && value.every((item) => typeof item === type);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const TYPES: Readonly<Record<OptionType, { wording: string; test(value: unknown): boolean }>> = {
  boolean: { wording: "true or false", test: (value) => typeof value === "boolean" },
  number: { wording: "a number", test: (value) => typeof value === "number" && !Number.isNaN(value) },
  string: { wording: "a string", test: (value) => typeof value === "string" },
  "number[]": { wording: "a list of numbers", test: listOf("number") },
  "string[]": { wording: "a list of strings", test: listOf("string") },
  bytes: { wording: "bytes", test: (value) => ArrayBuffer.isView(value) },
  function: { wording: "a function", test: (value) => typeof value === "function" },
  object: { wording: "an object", test: isRecord },
};

export const OPTION_TYPES = Object.keys(TYPES);

export function typesOf({ type }: OptionDeclaration): readonly OptionType[] {
  return typeof type === "string" ? [type] : type;
}

export function fits(option: OptionDeclaration, value: unknown): boolean {
  // JSON and JavaScript both say "not given" with null, but it is none of a list of choices.
  if (value === null) return !option.values;
  if (option.values && typeof value === "string") return option.values.includes(value);
  return typesOf(option).some((type) => TYPES[type].test(value));
}

/** Ends a sentence that starts with the option's name. A value is quoted only where it cannot be a secret. */
export function whyUnfit(option: OptionDeclaration, value: unknown): string {
  if (option.values) {
    const shown = typeof value === "string" ? JSON.stringify(value) : isRecord(value) ? "an object" : String(value);
    return `cannot be ${shown}; use ${option.values.join(", ")}`;
  }
  const wordings = typesOf(option).map((type) => TYPES[type].wording);
  return `must be ${wordings.join(" or ")}`;
}
