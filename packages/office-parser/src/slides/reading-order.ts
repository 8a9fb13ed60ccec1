import { type Block, hasContent } from "@quern/flow/blocks";

/** In any unit, with the top above the bottom. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** What a shape or a group of shapes shows, and where, if the file says. */
export interface PlacedBlocks {
  readonly box: Box | undefined;
  readonly blocks: readonly Block[];
}

interface Item extends Box {
  /** Its place in the file, which is the order of stacking. */
  readonly index: number;
}

/** Text boxes are larger than their text and often overlap, so this share of each edge's depth is not counted. */
const MARGIN = 0.2;
/** More shapes than this are a drawing, and cutting it up would take long. */
const MAX_CUT_SHAPES = 200;
/** Hebrew or Arabic, after any digits and punctuation. */
const RIGHT_TO_LEFT = /^[ -@]*[\u0590-\u06ff]/;

/** The shapes of a slide or a group in rows from the top. A shape without a box keeps its place among the others. */
export function inReadingOrder(shapes: readonly PlacedBlocks[]): Block[] {
  const shown = shapes.filter(({ blocks }) => blocks.some(hasContent));
  if (shown.length < 2) return shown.flatMap(({ blocks }) => blocks);
  const isMirrored = 2 * shown.filter(({ blocks }) => startsRightToLeft(blocks[0])).length > shown.length;
  const items = shown.flatMap(({ box }, index) => (isKnown(box) ? [itemOf(box, index, isMirrored)] : []));
  const ordered = (items.length > MAX_CUT_SHAPES ? byCorner(items) : cut(items)).values();
  return shown.flatMap((shape) => (isKnown(shape.box) ? shown[ordered.next().value?.index ?? 0] : shape)?.blocks ?? []);
}

/** The box around those of a group's members. */
export function boxAround(members: readonly PlacedBlocks[]): Box | undefined {
  const boxes = members.map(({ box }) => box).filter(isKnown);
  return boxes.length === 0
    ? undefined
    : boxes.reduce((a, b) => ({
        left: Math.min(a.left, b.left),
        top: Math.min(a.top, b.top),
        right: Math.max(a.right, b.right),
        bottom: Math.max(a.bottom, b.bottom),
      }));
}

function startsRightToLeft(block: Block | undefined): boolean {
  const first = block?.kind === "paragraph" ? block.inlines[0] : undefined;
  return first?.kind === "run" && RIGHT_TO_LEFT.test(first.text);
}

function isKnown(box: Box | undefined): box is Box {
  return box !== undefined && Number.isFinite(box.left + box.top + box.right + box.bottom);
}

function itemOf({ left, top, right, bottom }: Box, index: number, isMirrored: boolean): Item {
  const [across, down] = [(right - left) * MARGIN, (bottom - top) * MARGIN];
  const [start, end] = isMirrored ? [-right, -left] : [left, right];
  return { index, left: start + across, right: end - across, top: top + down, bottom: bottom - down };
}

/** An XY cut: into rows where a gap runs all the way across, and otherwise into columns. */
function cut(items: readonly Item[]): Item[] {
  if (items.length < 2) return [...items];
  const rows = joinColumnRows(split(items, "top", "bottom"));
  const parts = rows.length > 1 ? rows : split(items, "left", "right");
  if (parts.length > 1) return parts.flatMap(cut);
  // A picture or a panel that lies behind the others hides the gaps between them.
  const area = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top);
  const largest = items.reduce((a, b) => (area(b) > area(a) ? b : a));
  const rest = cut(items.filter((item) => item !== largest));
  const below = rest.findIndex(({ bottom }) => bottom > largest.top - (largest.bottom - largest.top) * MARGIN);
  return rest.toSpliced(below < 0 ? rest.length : below, 0, largest);
}

function split(items: readonly Item[], start: "top" | "left", end: "bottom" | "right"): Item[][] {
  const parts: Item[][] = [];
  let reach = Number.NEGATIVE_INFINITY;
  for (const item of items.toSorted((a, b) => a[start] - b[start] || a.index - b.index)) {
    if (item[start] >= reach) parts.push([]);
    parts.at(-1)?.push(item);
    reach = Math.max(reach, item[end]);
  }
  return parts;
}

/** Headings over their texts lie just as a grid does. They are columns if the author made one column after another. */
function joinColumnRows(rows: readonly Item[][]): Item[][] {
  const joined: Item[][] = [];
  for (const row of rows) {
    const above = joined.at(-1) ?? [];
    if (above.length > 1 && row.length > 1 && isStoredByColumns([...above, ...row])) above.push(...row);
    else joined.push([...row]);
  }
  return joined;
}

function isStoredByColumns(items: readonly Item[]): boolean {
  const columns = split(items, "left", "right").map((column) => column.map(({ index }) => index));
  return (
    columns.length > 1 && columns.every((column, at) => Math.min(...column) > Math.max(...(columns[at - 1] ?? [])))
  );
}

function byCorner(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => a.top - b.top || a.left - b.left);
}
