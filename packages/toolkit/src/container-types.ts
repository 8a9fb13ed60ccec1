import {
  type Detector,
  type DocumentInput,
  MediaType,
  type MediaTypeDefinition,
  QuernError,
  type RandomAccess,
} from "@quern/core";
import { asBuffer } from "./bytes.js";
import { isOle2, type Ole2Storage, openOle2 } from "./ole2.js";
import { ZipArchive } from "./zip.js";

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
const SIGNATURE_BYTES = 8;
/** RFC 6838, 4.2: a type and a subtype have at most 127 characters each. */
const MAX_MIMETYPE_BYTES = 256;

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

async function detectContainer(input: DocumentInput, types: readonly ContainerType[]): Promise<MediaType | undefined> {
  const head = await input.peek(SIGNATURE_BYTES);
  const isZip = asBuffer(head).toString("latin1").startsWith("PK\x03\x04");
  const container = isZip ? "zip" : isOle2(head) ? "ole2" : undefined;
  const candidates = types.filter((type) => type.container === container);
  if (candidates.length === 0) return undefined;
  const access = await input.randomAccess();
  try {
    const found = candidates.find((type) => (isZip ? fitsZip(type, access) : fitsOle2(type, access)));
    return found && new MediaType(found.type);
  } catch (error) {
    // The container's own parser reports the damage.
    if (error instanceof QuernError && error.code === "CORRUPT") return undefined;
    throw error;
  }
}

function fitsZip({ entries = [], mimetype }: ContainerType, access: RandomAccess): boolean {
  const zip = ZipArchive.open(access);
  if (!entries.every((name) => zip.find(name))) return false;
  if (!mimetype) return true;
  const entry = zip.find("mimetype");
  const stated = entry && asBuffer(zip.peek(entry, MAX_MIMETYPE_BYTES)).toString();
  return stated?.trim().toLowerCase() === mimetype.toLowerCase();
}

function fitsOle2({ entries = [] }: ContainerType, access: RandomAccess): boolean {
  return entries.every((path) => {
    const names = path.split("/");
    let storage: Ole2Storage | undefined = openOle2(access);
    for (const name of names.slice(0, -1)) storage = storage?.storage(name);
    return storage?.get(names.at(-1) ?? "");
  });
}
