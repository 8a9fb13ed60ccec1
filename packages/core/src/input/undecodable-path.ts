import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";

/**
 * Node turns the bytes of an argument or a listed name that are not UTF-8 into U+FFFD, and then cannot find the file.
 * This gives the bytes of the one path that reads as `path`, if there is just one.
 */
export function undecodablePathOf(path: string): Buffer | undefined {
  if (!path.includes("\ufffd") || process.platform === "win32" || existsSync(path)) return undefined;
  let found = Buffer.alloc(0);
  for (const segment of resolve(path).split("/").slice(1)) {
    const folder = Buffer.concat([found, Buffer.from("/")]);
    const [name, another] = segment.includes("\ufffd") ? namesLike(segment, folder) : [Buffer.from(segment)];
    if (!name || another) return undefined;
    found = Buffer.concat([folder, name]);
  }
  return existsSync(found) ? found : undefined;
}

function namesLike(segment: string, folder: Buffer): Buffer[] {
  return existsSync(folder) ? readdirSync(folder, "buffer").filter((name) => name.toString() === segment) : [];
}
