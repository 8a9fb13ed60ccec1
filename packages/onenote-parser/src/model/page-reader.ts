// Pages: [MS-ONE] 2.1.10, 2.1.16 and 2.2.19.
import { corrupt } from "@quern/toolkit/bytes";
import { formatGuid, guidAt } from "../store/ids.js";
import { RootRole } from "../store/object-store.js";
import type { PropertySet } from "../store/property-set.js";
import { InkReader } from "./ink.js";
import type { Stroke } from "./ink-svg.js";
import type { Node, ObjectGraph } from "./object-graph.js";
import { OutlineReader } from "./outline-reader.js";
import { ObjectType, POINTS_PER_HALF_INCH, Property } from "./schema.js";
import { readTags } from "./tags.js";
import { plainText, readTitle } from "./title.js";
import type { Block, OutlineElement, Page, PageItem } from "./types.js";

/** A page as far as its roots tell, before its content is read. */
export class PageReader {
  readonly manifest: PropertySet | undefined;
  readonly id: string | undefined;
  readonly cachedTitle: string | undefined;
  readonly deleted: boolean;
  readonly isConflict: boolean;
  readonly created: Date | undefined;
  readonly modified: Date | undefined;
  readonly creator: string | undefined;
  readonly modifiedBy: string | undefined;
  readonly #graph: ObjectGraph;
  readonly #level: number;
  readonly #page: PropertySet | undefined;

  constructor(graph: ObjectGraph) {
    const content = graph.root(RootRole.content);
    const metadataRoot = graph.root(RootRole.metadata);
    const metadata = metadataRoot?.properties;
    const version = graph.root(RootRole.versionMetadata)?.properties;
    const candidates =
      content?.type === ObjectType.pageManifest ? graph.children(content.properties, Property.content) : [content];
    const page = candidates.find((node) => node?.type === ObjectType.page)?.properties;
    const id = metadata?.bytes(Property.pageId);

    this.#graph = graph;
    this.#page = page;
    this.#level = Math.min(Math.max(metadata?.number(Property.pageLevel) ?? 1, 1), 9);
    this.manifest = content?.properties;
    this.id = id && formatGuid(guidAt(id, 0));
    this.cachedTitle = metadata?.string(Property.cachedTitle) ?? page?.string(Property.cachedTitleOfPage);
    this.deleted =
      metadata !== undefined &&
      (metadata.flag(Property.pageDeleted) || metadata.bytes(Property.pageDeleted) !== undefined);
    this.isConflict = metadataRoot?.type === ObjectType.conflictMetadata;
    this.created = metadata?.time(Property.pageCreated);
    this.modified = version?.time(Property.modifiedExactly) ?? page?.time(Property.modified);
    this.creator = page?.string(Property.authorName);
    this.modifiedBy = metadata?.string(Property.conflictingUser) ?? graph.author(version, Property.lastAuthor);
  }

  get hasContent(): boolean {
    return this.#page !== undefined;
  }

  read(): Page {
    const graph = this.#graph;
    const page = this.#page;
    if (!page) throw corrupt("the page's content is missing");
    const ink = new InkReader(graph, page);
    const outlines = new OutlineReader(graph, ink);
    if (this.creator) outlines.authors.add(this.creator);
    const { heading, dateLine, rest } = readTitle(graph, page, outlines);
    const rightToLeft = page.flag(Property.pageRightToLeft);

    const items: PageItem[] = [];
    const strokes: Stroke[][] = [];
    for (const node of graph.children(page, Property.children)) {
      if (node.type === ObjectType.ink) strokes.push(ink.strokes(node));
      else items.push(...itemOf(node, outlines));
    }
    // In the one known file these stand in an outline too, and have then been read already.
    for (const node of graph.children(page, Property.paragraphsOf2007)) items.push(...itemOf(node, outlines));
    const drawing = ink.free(strokes.flat());
    if (drawing) items.push(drawing);
    items.sort((a, b) => a.y - b.y || (rightToLeft ? b.x - a.x : a.x - b.x));
    if (rest.length > 0) items.unshift({ kind: "outline", elements: rest, x: 0, y: 0 });
    if (this.modifiedBy) outlines.authors.add(this.modifiedBy);

    return {
      id: this.id,
      // The cached title can be out of date, but it is what OneNote lists for a page without one.
      title: (heading && plainText(heading)) || (this.cachedTitle?.trim() ?? ""),
      heading,
      dateLine,
      level: this.#level,
      created: this.created,
      modified: this.modified,
      authors: [...outlines.authors],
      modifiedBy: this.modifiedBy,
      rightToLeft,
      tags: readTags(graph, page),
      items,
      versions: [],
      conflicts: [],
    };
  }
}

function itemOf(node: Node, outlines: OutlineReader): PageItem[] {
  const x = (node.properties.float(Property.x) ?? 0) * POINTS_PER_HALF_INCH;
  const y = (node.properties.float(Property.y) ?? 0) * POINTS_PER_HALF_INCH;
  if (node.type === ObjectType.outline || node.type === ObjectType.outlineGroup) {
    return [{ kind: "outline", elements: outlines.elements(node.properties), x, y }];
  }
  const block = outlines.block(node);
  if (!block) return [];
  return [
    block.kind === "paragraph" || block.kind === "table"
      ? { kind: "outline", elements: [elementOf(block)], x, y }
      : { ...block, x, y },
  ];
}

function elementOf(block: Block): OutlineElement {
  return { content: [block], list: undefined, children: [], author: undefined, modified: undefined };
}
