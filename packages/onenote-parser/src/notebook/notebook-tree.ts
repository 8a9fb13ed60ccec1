import { attempt, type ParseContext, QuernError } from "@quern/core";
import { readContents } from "../model/contents.js";
import { OpenFile } from "../model/open-file.js";
import { SectionReader } from "../model/section-reader.js";
import {
  foldName,
  isClutter,
  isContents,
  isSection,
  isSideFolder,
  joinPath,
  type Listed,
  type NotebookFiles,
  sideFilesOf,
} from "./notebook-files.js";

const RECYCLE_BIN = /(^|\/)OneNote_RecycleBin(\/|$)/i;
const DEEPEST_FOLDER = 32;

export interface SectionPlace {
  readonly kind: "section";
  readonly name: string;
  readonly path: string;
}

export interface GroupPlace {
  readonly kind: "group";
  /** Empty for the top of a notebook that has no folder of its own. */
  readonly name: string;
  readonly children: readonly (SectionPlace | GroupPlace)[];
}

export function isLeftOut(path: string, context: ParseContext): boolean {
  return isClutter(path) || (RECYCLE_BIN.test(path) && !context.options.onenote?.recycleBin);
}

/** The sections and groups, in notebook order. */
export async function readTree(files: NotebookFiles, context: ParseContext): Promise<GroupPlace> {
  let top = await readGroup(files, "", "", context);
  // A download wraps the notebook in a folder of its name.
  const isWrapper = (): boolean => !files.list("").some(({ name, isFolder }) => !isFolder && isContents(name));
  if (top.children.length === 1 && top.children[0]?.kind === "group" && isWrapper()) top = top.children[0];
  return top;
}

export function sectionsIn(group: GroupPlace): SectionPlace[] {
  return group.children.flatMap((child) => (child.kind === "section" ? [child] : sectionsIn(child)));
}

/** Opens a section for `use`. One that is locked or damaged is a warning. */
export async function withSection<T>(
  files: NotebookFiles,
  { path }: SectionPlace,
  context: ParseContext,
  use: (section: SectionReader) => Promise<T>,
): Promise<T | undefined> {
  try {
    const sideFile = sideFilesOf(files, path.slice(0, Math.max(0, path.lastIndexOf("/"))));
    const section = await SectionReader.open(await OpenFile.open(files.open(path), { context, path, sideFile }));
    const result = await use(section);
    warnOfConflicts(section, context, path);
    return result;
  } catch (error) {
    context.recover(error, path);
    return undefined;
  } finally {
    files.release();
  }
}

/** For a section whose pages have been read. It starts the count again, for a second reading. */
export function warnOfConflicts(section: SectionReader, context: ParseContext, path?: string): void {
  const count = section.conflictsLeftOut;
  section.conflictsLeftOut = 0;
  if (count > 0)
    context.warn("LEFT_OUT", `conflict pages are left out (${count}); the option onenote.conflicts adds them`, path);
}

function warnOfRecycleBin(files: NotebookFiles, folder: string, context: ParseContext): void {
  for (const { name, isFolder } of files.list(folder)) {
    const path = joinPath(folder, name);
    if (!isFolder || !RECYCLE_BIN.test(name) || !isLeftOut(path, context)) continue;
    if (attempt(context, path, () => files.list(path))?.some((entry) => isSection(entry.name)))
      context.warn("LEFT_OUT", "the recycle bin is left out; the option onenote.recycleBin adds it", path);
  }
}

async function readGroup(
  files: NotebookFiles,
  folder: string,
  name: string,
  context: ParseContext,
  depth = 0,
): Promise<GroupPlace> {
  const entries = files.list(folder).filter((entry) => !isLeftOut(joinPath(folder, entry.name), context));
  const order = await readOrder(files, folder, entries, context);
  warnOfRecycleBin(files, folder, context);
  // What the table of contents does not know of comes last, as in OneNote: sections, then groups, by name.
  const rank = (entry: Listed): number => order?.get(foldName(entry.name)) ?? 2 ** 32 + Number(entry.isFolder);
  entries.sort((a, b) => rank(a) - rank(b) || (foldName(a.name) < foldName(b.name) ? -1 : 1));

  const children: (SectionPlace | GroupPlace)[] = [];
  for (const entry of entries) {
    const path = joinPath(folder, entry.name);
    if (!entry.isFolder) {
      if (isSection(entry.name))
        children.push({ kind: "section", name: entry.name.slice(0, -".one".length).normalize("NFC"), path });
      continue;
    }
    if (isSideFolder(entry.name)) continue;
    try {
      if (depth >= DEEPEST_FOLDER)
        throw new QuernError("LIMIT", `folders more than ${DEEPEST_FOLDER} deep are left out`);
      const group = await readGroup(files, path, entry.name.normalize("NFC"), context, depth + 1);
      if (group.children.length > 0 || order?.has(foldName(entry.name))) children.push(group);
    } catch (error) {
      context.recover(error, path);
    }
  }
  return { kind: "group", name, children };
}

/** The place of each name. Where synchronisation left several tables of contents, the one that knows most files counts. */
async function readOrder(
  files: NotebookFiles,
  folder: string,
  entries: readonly Listed[],
  context: ParseContext,
): Promise<Map<string, number> | undefined> {
  let best: Map<string, number> | undefined;
  let listed: readonly string[] = [];
  const known = (order: Map<string, number> | undefined): number =>
    entries.filter(({ name }) => order?.has(foldName(name))).length;
  for (const { name } of entries.filter((entry) => !entry.isFolder && isContents(entry.name))) {
    const path = joinPath(folder, name);
    try {
      const names = await readContents(await OpenFile.open(files.open(path), { context, path }));
      const order = new Map(names.map((each, index) => [foldName(each), index]));
      if (!best || known(order) > known(best)) [best, listed] = [order, names];
    } catch (error) {
      context.recover(error, path);
    } finally {
      files.release();
    }
  }
  const present = new Set(entries.map(({ name }) => foldName(name)));
  for (const name of listed.filter((each) => isSection(each) && !present.has(foldName(each)))) {
    const reason = "the table of contents names this section, but its file is not there; it may have been deleted";
    context.warn("LEFT_OUT", reason, joinPath(folder, name));
  }
  return best;
}
