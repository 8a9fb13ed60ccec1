import type { RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";

export interface Listed {
  readonly name: string;
  readonly isFolder: boolean;
}

/** The files of a notebook: in a folder, a cabinet or a ZIP. Paths use "/", and "" is the top. */
export interface NotebookFiles {
  list(folder: string): readonly Listed[];
  open(path: string): RandomAccess;
  /** Lets go of what was opened so far. More can be opened afterwards. */
  release(): void;
}

export const isSection = (name: string): boolean => /\.one$/i.test(name);
export const isContents = (name: string): boolean => /\.onetoc2$/i.test(name);
export const isSideFolder = (name: string): boolean => /_onefiles$/i.test(name);

/** What macOS adds to archives and foreign disks. */
export const isClutter = (path: string): boolean => /(^|\/)(\._|__MACOSX(\/|$))/.test(path);

export const joinPath = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** File systems and archivers change the letter case and the Unicode form of names. */
export const foldName = (name: string): string => name.normalize("NFC").toLowerCase();

/** Opens the files that sections in `folder` keep beside them. A name is only ever matched against a listing. */
export function sideFilesOf(files: NotebookFiles, folder: string): (name: string) => RandomAccess {
  let paths: Map<string, string> | undefined;
  return (name) => {
    paths ??= new Map(
      files
        .list(folder)
        .filter((entry) => entry.isFolder && isSideFolder(entry.name))
        .map((entry) => joinPath(folder, entry.name))
        .flatMap((side) => files.list(side).map((file) => [foldName(file.name), joinPath(side, file.name)] as const)),
    );
    const path = paths.get(foldName(name));
    if (!path) throw corrupt(`${name}, which holds its bytes, is not in the section's _onefiles folder`);
    return files.open(path);
  };
}
