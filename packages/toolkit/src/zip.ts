export type { ExpansionContext } from "./expansion.js";
export { ZipArchive } from "./zip/archive.js";
export { ZipEntry } from "./zip/entry.js";
