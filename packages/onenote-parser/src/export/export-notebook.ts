import { posix } from "node:path";
import { FileNamer, type ParseOptions, type Source, type Warning } from "@quern/core";
import type { SectionReader } from "../model/section-reader.js";
import type { Page } from "../model/types.js";
import type { GroupPlace, SectionPlace } from "../notebook/notebook-tree.js";
import { type OpenNotebook, openNotebook } from "../notebook/open-notebook.js";
import { PageLinks } from "../notebook/page-links.js";
import type { PageFile } from "../xhtml/page-files.js";
import { linkableName } from "./linkable-name.js";
import { OutputFolder } from "./output-folder.js";
import { pageMarkdown } from "./page-markdown.js";
import { SectionLayout } from "./section-layout.js";

export interface ExportSummary {
  readonly pages: number;
  readonly files: number;
  /** Sections that are locked or damaged beyond reading. */
  readonly failedSections: number;
  readonly warnings: readonly Warning[];
}

interface ExportedPage {
  readonly page: Page;
  readonly path: string;
  readonly markdown: string;
  readonly files: readonly { readonly path: string; readonly file: PageFile }[];
}

/**
 * Writes a notebook as Markdown files. It is read twice, a section at a time: first to learn every path, for the
 * links and to refuse overwriting, then to write.
 */
export async function exportNotebook(
  source: Source,
  folder: string,
  options: ParseOptions & { overwrite?: boolean } = {},
): Promise<ExportSummary> {
  const output = new OutputFolder(folder, options.overwrite ?? false);
  const { value, warnings } = await openNotebook(source, options, async (notebook) => {
    const links = new PageLinks();
    const paths: string[] = [];
    let total = 0;
    await visitPages(notebook, links, async ({ page, path, files }, section) => {
      links.add(section, page, path);
      paths.push(path, ...files.map((file) => file.path));
      total++;
    });
    output.refuseToReplace(paths);

    let done = 0;
    const failedSections = await visitPages(notebook, links, async ({ page, path, markdown, files }) => {
      notebook.context.countExpanded(markdown.length);
      for (const each of files) {
        const content = each.file.open();
        // Any number of pages can have one stored file.
        notebook.context.countExpanded(content instanceof Uint8Array ? content.length : content.size);
        await output.write(each.path, content, page.modified);
      }
      await output.write(path, Buffer.from(markdown), page.modified);
      notebook.context.progress("page", ++done, total);
    });
    return { pages: done, files: paths.length - total, failedSections };
  });
  return { ...value, warnings };
}

/** Returns how many sections could not be read. A failure of `visit` is not a section's, and ends the export. */
async function visitPages(
  notebook: OpenNotebook,
  links: PageLinks,
  visit: (page: ExportedPage, section: { id: string; name: string }) => Promise<void>,
): Promise<number> {
  let failed = 0;
  for (const [place, folder] of sectionFolders(notebook.tree, "")) {
    const outcome = await notebook.withSection(place, async (section) => {
      for await (const page of exportedPages(section, place, folder, links)) {
        const failure = await visit(page, { id: section.id, name: place.name }).catch((error: unknown) => ({ error }));
        if (failure) return failure;
      }
      return "done";
    });
    if (outcome === undefined) failed++;
    else if (outcome !== "done") throw outcome.error;
  }
  return failed;
}

function sectionFolders(group: GroupPlace, parent: string): [SectionPlace, string][] {
  const namer = new FileNamer();
  return group.children.flatMap((child): [SectionPlace, string][] => {
    const folder = posix.join(parent, namer.claim(linkableName(child.name), ""));
    return child.kind === "group" ? sectionFolders(child, folder) : [[child, folder]];
  });
}

async function* exportedPages(
  section: SectionReader,
  place: SectionPlace,
  folder: string,
  links: PageLinks,
): AsyncGenerator<ExportedPage> {
  const layout = new SectionLayout(folder);
  for await (const { page, number } of section.pages()) {
    const path = layout.pagePath(page);
    const hrefOf = (target: string): string =>
      posix.relative(`/${posix.dirname(path)}`, `/${target}`).replace(/[%&;]/g, encodeURIComponent);
    const files = new Map<object, { path: string; file: PageFile }>();
    const markdown = pageMarkdown(page, number, {
      foldsRecognizedText: true,
      file(file) {
        const saved = files.get(file.identity) ?? { path: layout.filePath(file), file };
        files.set(file.identity, saved);
        return hrefOf(saved.path);
      },
      link(target) {
        const found = links.find(target, place.name);
        return found ? hrefOf(found) : target;
      },
    });
    yield { page, path, markdown, files: [...files.values()] };
  }
}
