// Sections: [MS-ONE] 2.1.14 and 2.2.17.
import { attempt } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { formatGuid, type Id } from "../store/ids.js";
import { RootRole } from "../store/object-store.js";
import type { ObjectGraph } from "./object-graph.js";
import type { OpenFile } from "./open-file.js";
import { conflictSpaces, readConflicts, readVersions } from "./page-history.js";
import { PageReader } from "./page-reader.js";
import { colorOf, ObjectType, Property } from "./schema.js";
import type { Page } from "./types.js";

/** Pages that stay loaded between the summary and the content; the others are loaded twice, to bound memory. */
const KEPT_PAGES = 200;

interface ListedPage {
  readonly space: Id;
  /** From the section's own list, for naming a page that cannot be read. */
  readonly title: string | undefined;
}

export interface SectionSummary {
  readonly pageCount: number;
  readonly pages: readonly Pick<Page, "id" | "title">[];
  readonly creators: readonly string[];
  readonly created: Date | undefined;
  readonly modified: Date | undefined;
  readonly modifiedBy: string | undefined;
}

export class SectionReader {
  readonly id: string;
  /** As stored, which it often is not. */
  name: string | undefined;
  color: string | undefined;
  /** The conflict pages that `pages` has passed over. */
  conflictsLeftOut = 0;
  #summary: Promise<SectionSummary> | undefined;
  readonly #file: OpenFile;
  #listed: readonly ListedPage[] = [];
  readonly #kept = new Map<Id, PageReader>();

  private constructor(file: OpenFile) {
    this.#file = file;
    this.id = formatGuid(file.store.fileId);
  }

  static async open(file: OpenFile): Promise<SectionReader> {
    const section = new SectionReader(file);
    const { rootSpace, spaces } = file.store;
    for (const space of rootSpace === undefined ? spaces : [rootSpace]) {
      if (await attempt(file, undefined, async () => section.#readRoot(await file.graph(space)))) return section;
    }
    section.#listed = await section.#searchForPages();
    if (section.#listed.length === 0)
      throw corrupt("neither its list of pages nor any page can be read; the file is damaged or cut off");
    file.report(corrupt("the list of pages is lost, so the pages come in the order in which they were created"));
    return section;
  }

  get pageCount(): number {
    return this.#listed.length;
  }

  /** Makes the pages usable after the file is closed. */
  keepContent(): void {
    this.#file.keepsContent = true;
  }

  /** What the pages' roots tell, without reading their content. */
  summary(): Promise<SectionSummary> {
    this.#summary ??= this.#readSummary();
    return this.#summary;
  }

  async #readSummary(): Promise<SectionSummary> {
    const pages: { id: string | undefined; title: string }[] = [];
    const creators = new Set<string>();
    let created: Date | undefined;
    let latest: Pick<PageReader, "modified" | "modifiedBy"> | undefined;
    let pageCount = this.#listed.length;
    for (const [index, listed] of this.#listed.entries()) {
      const page = await this.#attemptPage(listed, index, async (reader) => reader);
      if (!page) continue;
      if (this.#kept.size < KEPT_PAGES) this.#kept.set(listed.space, page);
      if (page.deleted) pageCount--;
      else {
        pages.push({ id: page.id, title: page.cachedTitle ?? "" });
        if (page.creator) creators.add(page.creator);
        if (page.created && !(created && created < page.created)) created = page.created;
        if (page.modified && !(latest?.modified && latest.modified > page.modified)) latest = page;
      }
    }
    return {
      pageCount,
      pages,
      creators: [...creators],
      created,
      modified: latest?.modified,
      modifiedBy: latest?.modifiedBy,
    };
  }

  /** The pages in order, one at a time. `number` counts those that could not be read too. */
  async *pages(): AsyncGenerator<{ readonly page: Page; readonly number: number }> {
    const { history, conflicts } = this.#file.context.options.onenote ?? {};
    let deleted = 0;
    for (const [index, listed] of this.#listed.entries()) {
      const page = await this.#attemptPage(listed, index, async (reader) => {
        if (reader.deleted) return void deleted++;
        if (!conflicts) this.conflictsLeftOut += conflictSpaces(reader).length;
        return {
          ...reader.read(),
          versions: history ? await readVersions(this.#file, listed.space) : [],
          conflicts: conflicts ? await readConflicts(this.#file, reader) : [],
        };
      });
      this.#kept.delete(listed.space);
      if (page) yield { page, number: index + 1 - deleted };
    }
  }

  async #attemptPage<T>(
    { space, title }: ListedPage,
    index: number,
    use: (page: PageReader) => Promise<T>,
  ): Promise<T | undefined> {
    const file = this.#file;
    file.page = `page ${index + 1}${title ? ` (${title})` : ""}`;
    const result = await attempt(file, undefined, async () => {
      const kept = this.#kept.get(space);
      if (kept) return use(kept);
      const graph = await file.graph(space);
      if (!graph)
        throw corrupt("the page is listed, but its content is not in the file; it may not have been synchronised");
      return use(new PageReader(graph));
    });
    file.page = undefined;
    return result;
  }

  #readRoot(graph: ObjectGraph | undefined): boolean {
    const root = graph?.root(RootRole.content);
    if (!graph || root?.type !== ObjectType.section) return false;
    const metadata = graph.root(RootRole.metadata)?.properties;
    this.name = (metadata?.string(Property.sectionName) ?? root.properties.string(Property.sectionName))?.replace(
      /\.one$/i,
      "",
    );
    this.color = colorOf(metadata?.number(Property.sectionColor));

    const listed = new Map<Id, ListedPage>();
    for (const { properties } of graph.children(root.properties, Property.children)) {
      const copies = properties.ids(Property.metadataCopies);
      const spaces = properties.ids(Property.spaces);
      for (const [index, space] of spaces.entries()) {
        const title =
          copies.length === spaces.length ? graph.shared(copies[index])?.string(Property.cachedTitle) : undefined;
        if (space !== 0 && !listed.has(space)) listed.set(space, { space, title });
      }
    }
    this.#listed = [...listed.values()];
    return true;
  }

  /** Every space that holds a page which is not deleted; of several with one id, the newest. */
  async #searchForPages(): Promise<ListedPage[]> {
    const found = new Map<string | Id, ListedPage & { created: number; modified: number }>();
    for (const space of this.#file.store.spaces) {
      await attempt(this.#file, undefined, async () => {
        const graph = await this.#file.graph(space);
        const page = graph && new PageReader(graph);
        if (!page?.hasContent || page.deleted || page.isConflict) return;
        const entry = {
          space,
          title: page.cachedTitle,
          created: Number(page.created ?? 0),
          modified: Number(page.modified ?? 0),
        };
        if (entry.modified >= (found.get(page.id ?? space)?.modified ?? 0)) found.set(page.id ?? space, entry);
      });
    }
    return [...found.values()].sort((a, b) => a.created - b.created);
  }
}
