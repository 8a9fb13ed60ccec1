import { type Detector, type DocumentInput, type MediaType, type MediaTypeDefinition, QuernError } from "@quern/core";

/** A type whose files are ZIP archives or OLE2 compound files. It needs `entries` or `mimetype`; given both, a file needs both. */
export interface ContainerType extends Omit<MediaTypeDefinition, "signatures"> {
  /** Its type is also the `parent`, unless another is given. */
  readonly container: "zip" | "ole2";
  /** Paths with `/` that a file has all of, in any letter case. In OLE2, one may also name a storage. */
  readonly entries?: readonly string[];
  /** What the ZIP entry named `mimetype` says, as in OpenDocument and EPUB. */
  readonly mimetype?: string;
}

const PARENTS = { zip: "application/zip", ole2: "application/x-tika-msoffice" };
const SIGNATURES = { zip: "PK\x03\x04", ole2: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" };

/**
 * The part of a plugin that makes these types known, and detects them by their entries:
 * `{ ...containerTypes([...]), parsers }`. Of several that fit a file, the first counts.
 */
export function containerTypes(types: readonly ContainerType[]): {
  readonly mediaTypes: readonly MediaTypeDefinition[];
  readonly detectors: readonly Detector[];
} {
  for (const type of types) checkType(type);
  return {
    mediaTypes: types.map(({ type, aliases, extensions, container, parent = PARENTS[container] }) => ({
      type,
      aliases,
      extensions,
      parent,
    })),
    detectors: [{ detect: (input) => detectContainer(input, types) }],
  };
}

function checkType({ type, container, entries = [], mimetype }: ContainerType): void {
  const refuse = (reason: string): never => {
    throw new QuernError("CONFIG", `the type ${type} ${reason}`);
  };
  if (!Object.hasOwn(PARENTS, container)) refuse('needs the container "zip" or "ole2"');
  if (mimetype && container !== "zip") refuse("is OLE2, which has no mimetype entry");
  if (!Array.isArray(entries) || (entries.length === 0 && !mimetype)) refuse("needs a list of entries, or a mimetype");
}

/** The readers load when the first such file is met, so that a plugin costs nothing until then. */
async function detectContainer(input: DocumentInput, types: readonly ContainerType[]): Promise<MediaType | undefined> {
  const head = String.fromCharCode(...(await input.peek(SIGNATURES.ole2.length)));
  const candidates = types.filter(({ container }) => head.startsWith(SIGNATURES[container]));
  if (candidates.length === 0) return undefined;
  return (await import("./container-detection.js")).detectByEntries(input, candidates);
}
