// The table of contents: [MS-ONE] 2.1.15.
import { corrupt } from "@quern/toolkit/bytes";
import { RootRole } from "../store/object-store.js";
import type { OpenFile } from "./open-file.js";
import { Property } from "./schema.js";

/** The names of a folder's section files and group folders, in notebook order. Some may no longer exist. */
export async function readContents(file: OpenFile): Promise<string[]> {
  const { rootSpace, spaces } = file.store;
  const space = rootSpace ?? spaces[0];
  if (space === undefined) throw corrupt("the table of contents has no content; the file is damaged or cut off");
  const graph = await file.graph(space);
  const root = graph?.root(RootRole.content);
  if (!graph || !root) return [];

  // A name that is listed again takes the later place.
  const positions = new Map<string, number>();
  for (const { properties } of graph.children(root.properties, Property.contentsEntries)) {
    const name = properties.string(Property.entryName);
    if (!name) continue;
    positions.delete(name);
    positions.set(name, properties.number(Property.entryPosition) ?? Number.MAX_SAFE_INTEGER);
  }
  return [...positions].sort(([, a], [, b]) => a - b).map(([name]) => name);
}
