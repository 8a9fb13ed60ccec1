import type { Format } from "@quern/core";
import { countOf, usageError } from "./arguments.js";

export const FORMATS = { md: "markdown", text: "text", xml: "xhtml", html: "html" } as const satisfies Record<
  string,
  Format
>;

/** The flags that say what is made of a document, for one file and for a batch. */
export const OUTPUT_FLAGS = {
  md: { type: "boolean" },
  text: { type: "boolean", short: "t" },
  xml: { type: "boolean", short: "x" },
  html: { type: "boolean", short: "h" },
  jsonRecursive: { type: "boolean", short: "J" },
  blocks: { type: "boolean" },
  chunks: { type: "boolean" },
  "chunk-size": { type: "string" },
  pages: { type: "string" },
  images: { type: "boolean" },
  digest: { type: "string" },
} as const;

/** The one choice whose flag was given. */
export function chosen<Choices extends object>(choices: Choices, values: object): Choices[keyof Choices] | undefined {
  const flags = Object.keys(choices).filter((flag) => flag in values);
  if (flags.length > 1) throw usageError(`--${flags.join(" and --")} cannot be used together`);
  return choices[flags[0] as keyof Choices];
}

export function digestOf(name: string | undefined): "sha256" | undefined {
  if (name === undefined) return undefined;
  if (/^sha-?256$/i.test(name)) return "sha256";
  throw usageError(`--digest takes sha256, not ${name}`);
}

export function chunkSizeOf(values: { chunks?: boolean; "chunk-size"?: string }): number | undefined {
  if (values["chunk-size"] && !values.chunks) throw usageError("--chunk-size needs --chunks");
  return countOf("chunk-size", values["chunk-size"]);
}
