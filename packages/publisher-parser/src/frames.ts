/** Where a cell of a table lies. */
export interface CellPlace {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A text box or a table. Linked boxes share one story. */
export interface Frame {
  readonly story: number;
  /** In EMUs from the middle of the page. */
  readonly left: number;
  readonly top: number;
  /** In the order of the story's cells. */
  readonly cells?: readonly CellPlace[] | undefined;
}

/** A record of the Contents stream: a page, a shape or another. */
export interface ContentChunk {
  readonly id: number;
  readonly type: number;
  readonly parent: number;
  readonly offset: number;
}

const MAX_GROUP_DEPTH = 32;

/** The frames of each page, by the page's id. A shape's parent is its page or its group. */
export function framesByPage(
  chunks: ReadonlyMap<number, ContentChunk>,
  pageType: number,
  frameOf: (chunk: ContentChunk) => Frame | undefined,
): Map<number, Frame[]> {
  const pages = new Map<number, Frame[]>();
  for (const { id, type } of chunks.values()) if (type === pageType) pages.set(id, []);
  for (const chunk of chunks.values()) {
    const frame = frameOf(chunk);
    let owner = chunks.get(chunk.parent);
    for (let depth = 0; frame && owner && owner.type !== pageType && depth < MAX_GROUP_DEPTH; depth++)
      owner = chunks.get(owner.parent);
    if (frame && owner) pages.get(owner.id)?.push(frame);
  }
  return pages;
}
