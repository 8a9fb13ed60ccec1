// Finds the headings and the lists among a page's paragraphs.
import type { Block, List, ListItem, Marker, Paragraph } from "./blocks.js";
import { hasLeader } from "./leaders.js";
import type { Line } from "./line.js";
import { isAmbiguous } from "./list-markers.js";
import type { TypeScale } from "./type-scale.js";

/** In ems: items of one list start within this of each other, which allows for numbers set flush right. */
const SAME_LEVEL = 0.9;
const UNDER_ITEM = 0.7;
const DEEPEST_LIST = 12;

interface OpenList {
  readonly list: List;
  start: number;
  baseline: number;
}

export function withHeadingsAndLists(blocks: readonly Block[], scale: TypeScale): Block[] {
  const headed: Block[] = [];
  for (const [index, block] of blocks.entries()) {
    const level = block.kind === "paragraph" ? scale.levelOf(block, blocks[index + 1]) : undefined;
    const last = headed.at(-1);
    if (!level || block.kind !== "paragraph") headed.push(block);
    else if (last?.kind === "heading" && last.level === level && goesOn(last.lines, block.lines[0] as Line))
      headed[headed.length - 1] = { kind: "heading", level, lines: last.lines.concat(block.lines) };
    else headed.push({ kind: "heading", level, lines: block.lines });
  }
  const markers = headed.map(markerOfBlock);
  return markers.some(Boolean) ? gatherLists(headed, markers) : headed;
}

/** The lines of a title are broken by hand, so each looks like a paragraph. */
function goesOn(heading: readonly Line[], { baseline, size, start, end, text }: Line): boolean {
  const above = heading.at(-1) as Line;
  const step = (baseline - above.baseline) / size;
  const isUnder = start < above.end && end > above.start && step > 0.8 && step < 1.45;
  return isUnder && heading.length < 3 && Math.abs(size - above.size) < 0.1 && !/^\d/.test(text);
}

function markerOfBlock(block: Block): Marker | undefined {
  const first = block.kind === "paragraph" && !block.tagged ? block.lines[0] : undefined;
  if (!first?.marker || hasLeader(first.text) || (first.hasWideGap && /\d$/.test(first.text))) return undefined;
  return first.marker;
}

/** Whether a like marker starts another paragraph near by. */
function hasCompany(markers: readonly (Marker | undefined)[], index: number): boolean {
  const { text, ordered } = markers[index] as Marker;
  return markers.slice(Math.max(0, index - 4), index + 5).some((other) => {
    if (!other || other === markers[index] || other.ordered !== ordered) return false;
    if (!ordered) return other.text === text;
    const isRoman = (marker: string): boolean => /^[ivx]+\.$/i.test(marker);
    return Math.abs(other.text.charCodeAt(0) - text.charCodeAt(0)) === 1 || (isRoman(text) && isRoman(other.text));
  });
}

export function itemOf(marker: Marker, { lines: [first, ...others], tagged }: Paragraph): ListItem {
  const [head, rest] = marker.text ? (first as Line).split(marker.text.length) : [undefined, first as Line];
  return { marker, label: head, blocks: [{ kind: "paragraph", lines: [rest, ...others], tagged }] };
}

function gatherLists(blocks: readonly Block[], markers: readonly (Marker | undefined)[]): Block[] {
  const gathered: Block[] = [];
  const open: OpenList[] = [];
  const innermost = (): Block[] => open.at(-1)?.list.items.at(-1)?.blocks ?? gathered;
  for (const [index, block] of blocks.entries()) {
    const first = block.kind === "paragraph" || block.kind === "code" ? block.lines[0] : undefined;
    const marker = markers[index];
    const isItem = marker && block.kind === "paragraph" && (!isAmbiguous(marker) || hasCompany(markers, index));
    // A paragraph whose first line alone is indented is not under an item.
    const lastStart = (block.kind === "paragraph" && !isItem && block.lines.at(-1)?.start) || Infinity;
    const depthIn = ({ start, baseline }: OpenList): number =>
      first && first.baseline >= baseline ? (Math.min(first.start, lastStart) - start) / first.size : -Infinity;
    // An item stays in a list that it is level with, and other text only in one that it is indented under.
    if (isItem && first) moveToColumn(open, first, marker);
    for (let last = open.at(-1); last; last = open.at(-1)) {
      const depth = depthIn(last);
      const isSameKind = last.list.items[0]?.marker.ordered === marker?.ordered;
      if (depth < 8 && depth > (isItem && isSameKind ? -toleranceOf(last, marker) : UNDER_ITEM)) break;
      open.pop();
    }
    if (!isItem || !first) {
      innermost().push(block);
      continue;
    }
    const last = open.at(-1);
    const isSibling =
      last && depthIn(last) < toleranceOf(last, marker) && last.list.items[0]?.marker.ordered === marker.ordered;
    if (!isSibling && open.length < DEEPEST_LIST) {
      const list: List = { kind: "list", items: [] };
      innermost().push(list);
      open.push({ list, start: first.start, baseline: first.baseline });
    }
    const list = open.at(-1) as OpenList;
    list.list.items.push(itemOf(marker, block));
    list.baseline = first.baseline;
  }
  return gathered;
}

/** Bullets of one level are exactly in line, so a different one needs little indent to be of another. */
function toleranceOf({ list }: OpenList, marker: Marker): number {
  return marker.ordered || marker.text === list.items[0]?.marker.text ? SAME_LEVEL : SAME_LEVEL / 2;
}

/** An item that is higher up than the one before it goes on with that list in the next column. */
function moveToColumn(open: readonly OpenList[], first: Line, marker: Marker): void {
  const last = open.at(-1);
  if (!last || first.baseline >= last.baseline || last.list.items[0]?.marker.ordered !== marker.ordered) return;
  const shift = first.start - last.start;
  for (const each of open) Object.assign(each, { start: each.start + shift, baseline: first.baseline });
}
