import type { TagAttributes } from "./tag-reader.js";

/** What a `script` holds if it is no program: a formula for MathJax 2, or JSON-LD. */
export function scriptKindOf(attributes: TagAttributes): "formula" | "linked-data" | undefined {
  const type = attributes.get("type") ?? "";
  if (/^\s*math\/(tex|asciimath)/i.test(type)) return "formula";
  return /^\s*application\/ld\+json/i.test(type) ? "linked-data" : undefined;
}
