import type { ChunkOptions, ContentOptions, Format } from "@quern/core";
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
  "chunk-overlap": { type: "string" },
  "chunk-min-size": { type: "string" },
  "running-heads": { type: "string" },
  "page-markers": { type: "boolean" },
  "front-matter": { type: "boolean" },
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

interface ChunkFlags {
  readonly chunks?: boolean;
  readonly md?: boolean;
  readonly "chunk-size"?: string;
  readonly "chunk-overlap"?: string;
  readonly "chunk-min-size"?: string;
}

export function chunkOptionsOf(values: ChunkFlags): Pick<ChunkOptions, "size" | "overlap" | "minSize" | "format"> {
  const needless = Object.keys(values).find((flag) => flag.startsWith("chunk-"));
  if (needless && !values.chunks) throw usageError(`--${needless} needs --chunks`);
  const sizeOrNone = (flag: "chunk-overlap" | "chunk-min-size"): number | undefined =>
    values[flag] === "0" ? undefined : countOf(flag, values[flag]);
  return {
    size: countOf("chunk-size", values["chunk-size"]),
    overlap: sizeOrNone("chunk-overlap"),
    minSize: sizeOrNone("chunk-min-size"),
    format: values.chunks && values.md ? "markdown" : undefined,
  };
}

/** Only the options whose flags were given, since a batch's stamps depend on them. */
export function contentOptionsOf(values: {
  "running-heads"?: string;
  "page-markers"?: boolean;
  "front-matter"?: boolean;
}): ContentOptions {
  const { "running-heads": runningHeads, "page-markers": pageMarkers, "front-matter": frontMatter } = values;
  if (runningHeads !== undefined && runningHeads !== "once" && runningHeads !== "all" && runningHeads !== "none")
    throw usageError("--running-heads takes once, all or none");
  return {
    ...(runningHeads && { runningHeads }),
    ...(pageMarkers && { pageMarkers }),
    ...(frontMatter && { frontMatter }),
  };
}
