import { type DocumentInput, MediaType, QuernError, type RandomAccess } from "@quern/core";
import { asBuffer } from "./bytes.js";
import type { ContainerType } from "./container-types.js";
import { type Ole2Storage, openOle2 } from "./ole2.js";
import { ZipArchive } from "./zip.js";

/** RFC 6838, 4.2: a type and a subtype have at most 127 characters each. */
const MAX_MIMETYPE_BYTES = 256;

/** `types` are those of the container that `input` is. */
export async function detectByEntries(
  input: DocumentInput,
  types: readonly ContainerType[],
): Promise<MediaType | undefined> {
  const access = await input.randomAccess();
  try {
    const found = types.find((type) => (type.container === "zip" ? fitsZip(type, access) : fitsOle2(type, access)));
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
