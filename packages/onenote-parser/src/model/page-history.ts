// Earlier versions and conflict pages: [MS-ONE] 2.1.2, 2.1.17 and 2.1.18.
import { attempt } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { type Id, parseGuid } from "../store/ids.js";
import { DEFAULT_CONTEXT, RootRole } from "../store/object-store.js";
import type { OpenFile } from "./open-file.js";
import { PageReader } from "./page-reader.js";
import { Property } from "./schema.js";
import type { Page } from "./types.js";

const HISTORY_CONTEXT = parseGuid("7111497F-1B6B-4209-9491-C98B04CF4C5A");

function readOther(file: OpenFile, space: Id, context: Id, what: string): Promise<Page | undefined> {
  return attempt(file, undefined, async () => {
    const graph = await file.graph(space, context);
    if (!graph) throw corrupt(`${what} is listed, but is not in the file`);
    return new PageReader(graph).read();
  });
}

/** A version is the page's own space in another context. A further context lists them. */
export async function readVersions(file: OpenFile, space: Id): Promise<Page[]> {
  const history = await attempt(file, undefined, () => file.graph(space, file.ids.of(HISTORY_CONTEXT, 1)));
  const list = history?.root(RootRole.content);
  if (!history || !list) return [];
  const versions: Page[] = [];
  const seen = new Set([DEFAULT_CONTEXT]);
  for (const { properties } of history.children(list.properties, Property.children)) {
    const context = properties.ids(Property.contexts)[0] ?? DEFAULT_CONTEXT;
    if (seen.has(context)) continue;
    seen.add(context);
    const page = await readOther(file, space, context, "an earlier version");
    if (!page) continue;
    versions.push({
      ...page,
      modified: properties.time(Property.modifiedExactly) ?? page.modified,
      modifiedBy: history.author(properties, Property.lastAuthor) ?? page.modifiedBy,
    });
  }
  return versions.sort((a, b) => Number(b.modified ?? 0) - Number(a.modified ?? 0));
}

export function conflictSpaces({ manifest }: PageReader): Id[] {
  return [...new Set(manifest?.ids(Property.spaces))].filter((space) => space !== 0);
}

export async function readConflicts(file: OpenFile, reader: PageReader): Promise<Page[]> {
  const conflicts: Page[] = [];
  for (const space of conflictSpaces(reader)) {
    const page = await readOther(file, space, DEFAULT_CONTEXT, "a conflict page");
    if (page) conflicts.push(page);
  }
  return conflicts;
}
