// The list of the set's documents, packages/bench/pdf-structure.tsv.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const PARTS = ["tune", "held-out"] as const;
export const DEFAULT_FOLDER =
  process.env.QUERN_PDF_TRUTH ?? fileURLToPath(new URL("../../.pdf-truth", import.meta.url));
/** In place of a package's name: the project's public test files. */
export const CORPUS = "corpus";

export interface Entry {
  /** Documents of one author or template, which must not be on both sides of the split. */
  readonly family: string;
  /** A Debian package, or `CORPUS`. */
  readonly source: string;
  readonly path: string;
  readonly sha256: string;
}

export const sha256Of = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");

export function readManifest(): Entry[] {
  const lines = readFileSync(new URL("../../pdf-structure.tsv", import.meta.url), "utf8").match(/^[^#\n].*/gm) ?? [];
  return lines.map((line) => {
    const [family = "", source = "", path = "", sha256 = ""] = line.split("\t");
    return { family, source, path, sha256 };
  });
}

/** A third of the families is held out. */
export function partOf({ family }: Entry): (typeof PARTS)[number] {
  return Number.parseInt(sha256Of(family).slice(0, 8), 16) % 3 === 0 ? "held-out" : "tune";
}
