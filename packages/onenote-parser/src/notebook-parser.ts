import { Keys, type Metadata, type ParseContext, type XhtmlWriter } from "@quern/core";
import { ArchiveFiles } from "./notebook/archive-files.js";
import { embedMembers, otherMembers } from "./notebook/embed-members.js";
import type { NotebookFiles } from "./notebook/notebook-files.js";
import { type GroupPlace, readTree, sectionsIn, withSection } from "./notebook/notebook-tree.js";
import { EmbeddedTargets } from "./xhtml/embedded-targets.js";
import { writeSection } from "./xhtml/section-writer.js";

export { CabinetFiles } from "./notebook/cabinet-files.js";
export { FolderFiles } from "./notebook/folder-files.js";
export { sideFilesOf } from "./notebook/notebook-files.js";

/** A whole notebook as one document: each group and section under its name, in notebook order. */
export async function writeNotebook(
  out: XhtmlWriter,
  files: NotebookFiles,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const tree = await readTree(files, context);
  const sections = sectionsIn(tree);
  metadata.set(Keys.title, tree.name || undefined).set(
    "onenote:section",
    sections.map(({ path }) => path),
  );
  if (context.metadataOnly) return;
  if (sections.length === 0) context.warn("EMPTY", "the notebook has no sections (.one files)");

  const targets = new EmbeddedTargets(
    context,
    sections.map(({ name }) => name),
  );
  const writeGroup = async (group: GroupPlace): Promise<void> => {
    for (const child of group.children) {
      const depth = out.depth;
      out.startElement("section", { class: child.kind });
      out.element("h1", child.name);
      if (child.kind === "group") await writeGroup(child);
      else
        await withSection(files, child, context, (section) => writeSection(out, section, targets, context, child.name));
      out.closeTo(depth);
    }
  };
  await writeGroup(tree);
  if (files instanceof ArchiveFiles) {
    await embedMembers(
      files,
      otherMembers(files, tree, context).filter((path) => !/\.onebin$/i.test(path)),
      out,
      context,
    );
  }
}
