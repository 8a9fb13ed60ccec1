// The classes by which a parser says what a block is for. docs/plugins.md describes them.
import type { Attributes } from "../events/content-handler.js";
import { remembering } from "../remembering.js";

const ROLES = [
  "header",
  "footer",
  "page-number",
  "footnote",
  "endnote",
  "caption",
  "figure",
  "formula",
  "margin-note",
  "note",
  "comment",
] as const;

export type Role = (typeof ROLES)[number];

const ROLE_OF_CLASS: ReadonlyMap<string, Role> = new Map<string, Role>([
  ...ROLES.map((role) => [role, role] as const),
  // These are Tika's names, which its clients look for.
  ["slide-notes", "note"],
  ["slide-comment", "comment"],
  ["annotation", "comment"],
]);

const roleInClasses = remembering(
  (classes): Role | "" =>
    classes
      .split(" ")
      .map((name) => ROLE_OF_CLASS.get(name))
      .find(Boolean) ?? "",
);

/** The role that a block element has of its own, if any. */
export function roleOf(name: string, attributes: Attributes): Role | undefined {
  if (name === "caption" || name === "figcaption") return "caption";
  return (attributes.class !== undefined && roleInClasses(attributes.class)) || undefined;
}

/** From 1 to 6, or 0 if the element is no heading. */
export function headingLevel(name: string): number {
  if (name.length !== 2 || name[0] !== "h") return 0;
  const level = Number(name[1]);
  return level <= 6 ? level : 0;
}

/** The language that a `pre` names by its class. */
export function languageOf(attributes: Attributes): string | undefined {
  return /\blanguage-([\w+#-]+)/.exec(attributes.class ?? "")?.[1];
}
