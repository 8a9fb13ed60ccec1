import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "../workspace.js";
import { libraryOf } from "./names.js";

/**
 * The name, version and licence of each library that the build holds code of.
 * @param {string[]} modules the paths of all that was bundled
 */
export function licencesOf(modules) {
  const folders = new Set(modules.flatMap((path) => libraryOf(path)?.folder ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license = "see below" } = readManifest(folder);
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`== ${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  return `Quern's build holds code of these libraries.\n\n${[...new Set(notices)].sort().join("\n\n")}\n`;
}
