// The way in for callers who want the model instead of XHTML. It goes through a parse all the same, for the sake
// of sources, limits, aborts, passwords and warnings.
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  AutoDetectParser,
  Keys,
  MediaType,
  type ParseContext,
  type ParseOptions,
  QuernError,
  type RandomAccess,
  type Source,
  type Warning,
} from "@quern/core";
import { OpenFile } from "../model/open-file.js";
import { SectionReader } from "../model/section-reader.js";
import { ONENOTE_OPTIONS } from "../options.js";
import { CabinetFiles } from "./cabinet-files.js";
import { FolderFiles } from "./folder-files.js";
import { type NotebookFiles, sideFilesOf } from "./notebook-files.js";
import {
  type GroupPlace,
  readTree,
  type SectionPlace,
  sectionsIn,
  warnOfConflicts,
  withSection,
} from "./notebook-tree.js";
import { ZipFiles } from "./zip-files.js";

const ANY_INPUT = new MediaType("application/onenote");
const NO_OUTPUT = { startElement(): void {}, characters(): void {}, endElement(): void {} };

export interface OpenNotebook {
  readonly tree: GroupPlace;
  readonly context: ParseContext;
  /** The input was one section, and stands here as a notebook of that section. */
  readonly isOneSection: boolean;
  /** Undefined, with a warning, for a section of a notebook that cannot be read. */
  withSection<T>(place: SectionPlace, use: (section: SectionReader) => Promise<T>): Promise<T | undefined>;
}

/** Opens a folder, a .onepkg, a ZIP or a single section for `use`. */
export async function openNotebook<T>(
  source: Source,
  options: ParseOptions,
  use: (notebook: OpenNotebook) => Promise<T>,
): Promise<{ value: T; warnings: Warning[] }> {
  const folder = folderOf(source);
  let value: T | undefined;
  const parser = new AutoDetectParser([
    { detect: async () => ANY_INPUT },
    { options: { onenote: ONENOTE_OPTIONS } },
  ]).register({
    name: "onenote",
    types: [ANY_INPUT.essence],
    async parse(input, _handler, metadata, context) {
      const name = folder
        ? basename(folder)
        : (metadata.get(Keys.resourceName) ?? "").replace(/\.(one|onepkg|zip)$/i, "");
      const bytes = await input.randomAccess();
      const files = folder ? new FolderFiles(folder, context) : archiveOf(bytes, context);
      value = await (files ? useFiles(files, name, context, use) : useSection(bytes, name, context, use));
    },
  });
  const { warnings } = await (folder
    ? parser.parse(new Uint8Array(0), NO_OUTPUT, undefined, { name: basename(folder), ...options })
    : parser.parse(source, NO_OUTPUT, undefined, options));
  return { value: value as T, warnings };
}

function folderOf(source: Source): string | undefined {
  try {
    const path = source instanceof URL ? fileURLToPath(source) : source;
    return typeof path === "string" && statSync(path).isDirectory() ? resolve(path) : undefined;
  } catch {
    // The parse will say what is wrong with it.
    return undefined;
  }
}

function archiveOf(bytes: RandomAccess, context: ParseContext): NotebookFiles | undefined {
  const magic = String.fromCharCode(...bytes.read(0, 4));
  return magic === "MSCF"
    ? new CabinetFiles(bytes, context)
    : magic.startsWith("PK")
      ? new ZipFiles(bytes, context)
      : undefined;
}

async function useFiles<T>(
  files: NotebookFiles,
  name: string,
  context: ParseContext,
  use: (notebook: OpenNotebook) => Promise<T>,
): Promise<T> {
  const tree = await readTree(files, context);
  if (sectionsIn(tree).length === 0) context.warn("EMPTY", "the notebook has no sections (.one files)");
  return use({
    tree: { ...tree, name: tree.name || name },
    context,
    isOneSection: false,
    withSection: (place, visit) => withSection(files, place, context, visit),
  });
}

async function useSection<T>(
  bytes: RandomAccess,
  name: string,
  context: ParseContext,
  use: (notebook: OpenNotebook) => Promise<T>,
): Promise<T> {
  const folder = context.options.onenote?.folder;
  const files = folder === undefined ? undefined : new FolderFiles(folder, context);
  try {
    const file = await OpenFile.open(bytes, { context, sideFile: files && sideFilesOf(files, "") });
    if (file.store.kind === "contents") {
      throw new QuernError("CONFIG", "it is a notebook's table of contents; name the notebook's folder instead");
    }
    const section = await SectionReader.open(file);
    const place = { kind: "section", name: name || (section.name ?? ""), path: "" } as const;
    return await use({
      tree: { kind: "group", name: place.name, children: [place] },
      context,
      isOneSection: true,
      withSection: (_place, visit) => visit(section).finally(() => warnOfConflicts(section, context)),
    });
  } finally {
    files?.release();
  }
}
