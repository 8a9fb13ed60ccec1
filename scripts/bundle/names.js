// Names for the files of out/ that tell, in a stack trace, where the code is from.
import { parse, sep } from "node:path";

const OWN_MODULE = /\/packages\/([^/]+?)(?:-parser)?\/(?:dist\/)?(?!.*\/packages\/)(.+?)(?:\/index)?(?:\.\w+)?\/?$/;

/** @param {string} path */
export const withSlashes = (path) => path.replaceAll(sep, "/");

/**
 * The folder and the name of the library that holds a module, unless the module is Quern's own.
 * @param {string} path
 */
export function libraryOf(path) {
  const [folder, name] = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(withSlashes(path)) ?? [];
  return folder && name ? { folder, name } : undefined;
}

/**
 * Such as "pdf.fonts.cmap" for packages/pdf-parser/dist/fonts/cmap.js, or "library.file-type".
 * @param {string} path
 */
export function nameOfModule(path) {
  const library = libraryOf(path);
  if (library)
    return `library.${library.name.replace("@", "").replace("/", ".")}.${parse(path).name}`.replace(/\.index$/, "");
  const [, owner, module] = OWN_MODULE.exec(withSlashes(path)) ?? [];
  return module ? `${owner}.${module.replaceAll("/", ".")}` : "runtime";
}

/**
 * A chunk's last module is the one that imports the others.
 * @param {import("rolldown").PreRenderedChunk} chunk
 */
export const nameOfChunk = ({ facadeModuleId, moduleIds }) => nameOfModule(facadeModuleId ?? moduleIds.at(-1) ?? "");
