// The stage that gathers items into lists, by their markers and indents or by their tags. Distances are in ems.
import type { ItemTag } from "../tags.js";
import { type Block, isPlain, isText, type List, type ListItem, type Marker, type TextBlock } from "./blocks.js";
import { hasLeader } from "./leaders.js";
import type { Line } from "./line.js";
import { isAmbiguous, isBullet } from "./list-markers.js";

/** Items of one list start within this of each other, which allows for numbers set flush right. */
const SAME_LEVEL = 0.9;
const UNDER_ITEM = 0.7;
/** Text that is further in than this has nothing to do with the list. */
const DEEPEST_INDENT = 8;
/** The longest lines of two pages of ragged text end within this of each other. */
const RAGGEDNESS = 2;
const DEEPEST_LIST = 12;
/** How many blocks away a like marker is looked for. */
const REACH = 6;

/** A list to which items may still be added. */
interface OpenList {
  list: List;
  readonly marker: Marker;
  /** The latest marker, and where it starts: in points from the start of its column. */
  latest: Marker;
  indent: number;
  readonly tag: ItemTag["list"] | undefined;
  item: ItemTag | undefined;
}

/** Gathers the lists of one page after another, since a list may go on over pages. */
export class ListGatherer {
  #open: OpenList[] = [];
  /** The blocks of the page in hand. */
  #gathered: Block[] = [];
  #latest: TextBlock | undefined;
  /** Indents are measured from here, which moves with the column. */
  #origin = 0;

  /** Ends the open lists, so that the next page starts afresh. */
  close(): void {
    this.#open = [];
  }

  gather(blocks: readonly Block[]): Block[] {
    const markers = blocks.map(markerOfBlock);
    if (this.#open.length === 0 && !blocks.some((block, at) => markers[at] || (isText(block) && block.tag?.item)))
      return [...blocks];
    this.#gathered = [];
    const carried = this.#open[0]?.list;
    const floats: Block[] = [];
    for (const [at, block] of blocks.entries()) {
      // Notes at the foot of a column, and figures at the head of the next, do not end a list.
      if (this.#open.length > 0 && isFloat(block, this.#latest?.column)) {
        (this.#open[0]?.list === carried ? this.#gathered : floats).push(block);
        continue;
      }
      const marker = markers[at];
      const isItem = marker && (!isAmbiguous(marker) || hasLike(markers, at) || this.#expects(marker));
      const count = this.#gathered.length;
      if (!isText(block) || block.kind === "heading") this.close();
      else if (block.tag?.item) this.#addTagged(block, block.tag.item, carried);
      else this.#add(block, isItem ? marker : undefined, carried);
      if (this.#open.length === 0 || this.#gathered.length > count)
        this.#gathered.splice(count, 0, ...floats.splice(0));
      if (this.#open.length === 0) this.#gathered.push(block);
    }
    if (this.#open[0]?.list === carried) this.close();
    return this.#gathered.concat(floats);
  }

  /** Whether a marker is the next of an open list, or the first of one inside it. */
  #expects(marker: Marker): boolean {
    return this.#open.some(
      ({ latest }) => areAlike(latest, marker) || (latest.ordered && /^[ai]\.$/.test(marker.text)),
    );
  }

  /** Adds a block to the lists, or closes them all if it belongs to none. */
  #add(block: TextBlock, marker: Marker | undefined, carried: List | undefined): void {
    const open = this.#open;
    const { first, last } = block;
    const isNewColumn = this.#enterColumn(block, marker);
    // A paragraph whose first line alone is indented is not under an item.
    const start =
      marker || block.kind === "code" || last.baseline < first.baseline
        ? first.start
        : Math.min(first.start, last.start);
    const depthIn = ({ indent }: OpenList): number => (start - this.#origin - indent) / first.size;
    for (let list = open.at(-1); list && !block.continues; list = open.at(-1)) {
      const depth = depthIn(list);
      const least = marker && list.marker.ordered === marker.ordered ? -toleranceOf(list, marker) : UNDER_ITEM;
      // Flush with the items, bullets may still be under a number, as Word sets them when nobody indents.
      const isUnder = marker !== undefined && list.marker.ordered && !marker.ordered && depth > 0.2;
      if (
        depth < DEEPEST_INDENT &&
        (depth > least || isUnder) &&
        !(isNewColumn && marker && restarts(list, marker, depth))
      )
        break;
      open.pop();
    }
    const list = open.at(-1);
    if (!marker || block.continues) {
      if (list) this.#lastItem(carried, block).blocks.push(block);
      return;
    }
    const isSibling = list && depthIn(list) < toleranceOf(list, marker) && list.marker.ordered === marker.ordered;
    if (!isSibling && open.length < DEEPEST_LIST) this.#start(marker, undefined, carried);
    const own = open.at(-1) as OpenList;
    if (!isSibling) own.indent = first.start - this.#origin;
    own.latest = marker;
    this.#resume(carried);
    own.list.items.push(itemOf(marker, block));
  }

  /** Moves the origin of indents to the column that `block` is in. Returns whether that is a new one. */
  #enterColumn(block: TextBlock, marker: Marker | undefined): boolean {
    const [before, { column, first }] = [this.#latest, block];
    this.#latest = block;
    if (!before || column === before.column) return false;
    const likes = marker ? this.#open.filter(({ latest }) => areAlike(latest, marker)) : [];
    // The rest of a paragraph, or the next item, shows exactly how far the column is from the one before.
    if (block.continues && before.lines.length > 1) this.#origin += first.start - before.last.start;
    else if (likes[0] && likes.length === 1) this.#origin = first.start - likes[0].indent;
    else if (Math.abs(column.end - before.column.end) > RAGGEDNESS * first.size)
      this.#origin += column.start - before.column.start;
    return true;
  }

  #addTagged(block: TextBlock, item: ItemTag, carried: List | undefined): void {
    const open = this.#open;
    const path: ItemTag[] = [];
    for (let each: ItemTag | undefined = item; each; each = each.parent) path.unshift(each);
    path.length = Math.min(path.length, DEEPEST_LIST);
    for (const [depth, each] of path.entries()) {
      const isOwn = depth === path.length - 1;
      const known = open[depth];
      if (known?.item === each) {
        if (isOwn) open.length = depth + 1;
        if (isOwn) this.#lastItem(carried, block).blocks.push(block);
        continue;
      }
      if (known && open[0]?.list === carried && (each.startsEarlier || (isOwn && block.continues))) {
        known.item = each;
        if (isOwn) this.#lastItem(carried, block).blocks.push(block);
        continue;
      }
      const own = isOwn
        ? taggedItemOf(each, block)
        : { marker: { text: "", ordered: each.list.ordered }, label: undefined, blocks: [] };
      // Writers end a list at each page, and at each change of its paragraphs' style.
      const isSame = known && (known.tag === each.list || areAlike(known.latest, own.marker));
      open.length = isSame ? depth + 1 : depth;
      if (!isSame) this.#start(own.marker, each.list, carried);
      const list = open[depth] as OpenList;
      Object.assign(list, { item: each, latest: own.marker, tag: each.list, indent: block.first.start - this.#origin });
      this.#resume(carried);
      list.list.items.push(own);
    }
  }

  #start(marker: Marker, tag: ItemTag["list"] | undefined, carried: List | undefined): void {
    const list: List = { kind: "list", items: [] };
    (this.#open.length > 0 ? this.#lastItem(carried).blocks : this.#gathered).push(list);
    this.#open.push({ list, marker, latest: marker, indent: 0, tag, item: undefined });
  }

  /** The item that text under the innermost list belongs to. */
  #lastItem(carried: List | undefined, block?: TextBlock): ListItem {
    this.#resume(carried, block);
    const { items } = (this.#open.at(-1) as OpenList).list;
    if (items.length === 0) items.push(restOfItem(block));
    return items.at(-1) as ListItem;
  }

  /** If the open lists are those of the page before, starts their parts on this page. */
  #resume(carried: List | undefined, block?: TextBlock): void {
    if (!carried || this.#open[0]?.list !== carried) return;
    carried.continued = true;
    // The rest of an item's text joins the deepest item by itself, wherever it is written.
    const isText = block?.continues !== undefined;
    let holder = this.#gathered;
    for (const [depth, open] of this.#open.entries()) {
      open.list = depth === 0 ? { kind: "list", items: [], continues: "direct" } : { kind: "list", items: [] };
      holder.push(open.list);
      if (depth === this.#open.length - 1) break;
      open.list.items.push(restOfItem(depth === 0 && isText ? block : undefined));
      holder = (open.list.items[0] as ListItem).blocks;
    }
  }
}

function restOfItem(block: TextBlock | undefined): ListItem {
  return {
    marker: { text: "", ordered: false },
    label: undefined,
    blocks: [],
    continues: block?.continues ?? "direct",
  };
}

function isFloat(block: Block, column: TextBlock["column"] | undefined): boolean {
  if (!isText(block)) return block.kind === "figure";
  return (
    block.role === "footnote" || block.role === "margin-note" || (block.role === "caption" && block.column !== column)
  );
}

function markerOfBlock(block: Block): Marker | undefined {
  if (!isPlain(block) || block.continues || block.tag?.kind === "contents") return undefined;
  const { first, last } = block;
  if (
    !first.marker ||
    hasLeader(last.text) ||
    (first.hasWideGap && /\s\d+$/.test(first.text) && first.fragments.length > 2)
  )
    return undefined;
  return first.marker;
}

/** Whether `later` could be the marker of the item after that of `earlier`. */
function areAlike(earlier: Marker, later: Marker): boolean {
  if (earlier.ordered !== later.ordered) return false;
  if (!later.ordered) return earlier.text === later.text;
  const [one = "", other = ""] = [earlier, later].map(({ text }) => /([\p{L}]+|\d+|[①-⒇])\W*$/u.exec(text)?.[1]);
  if (/^\d/.test(one))
    return Number(other) - Number(one) === 1 || (/^[A-Z]/.test(later.text) && Number(other) > Number(one));
  const isRoman = /^[ivx]+$/i.test(one + other) && one.length + other.length > 2;
  return isRoman || (one.length === 1 && other.charCodeAt(0) - one.charCodeAt(0) === 1);
}

/** Whether a like marker starts another paragraph near by. */
function hasLike(markers: readonly (Marker | undefined)[], index: number): boolean {
  const marker = markers[index] as Marker;
  for (let at = Math.max(0, index - REACH); at <= index + REACH; at++) {
    const other = at === index ? undefined : markers[at];
    if (other && (at < index ? areAlike(other, marker) : areAlike(marker, other))) return true;
  }
  return false;
}

/** Bullets of one level are exactly in line, so a different one needs little indent to be of another. */
function toleranceOf(list: OpenList, marker: Marker): number {
  return marker.ordered || marker.text === list.marker.text ? SAME_LEVEL : SAME_LEVEL / 2;
}

/** Whether a number at the head of a column starts another list than the one that it is level with. */
function restarts(list: OpenList, marker: Marker, depth: number): boolean {
  return marker.ordered && depth < SAME_LEVEL && !areAlike(list.latest, marker);
}

/** Takes the marker, which has `length` characters, off the block's first line. */
function itemOf(marker: Marker, block: TextBlock): ListItem {
  if (!marker.text) return { marker, label: undefined, blocks: [block] };
  const [label, rest] = block.first.split(marker.text.length);
  const lines: Line[] = rest.text ? [rest, ...block.lines.slice(1)] : block.lines.slice(1);
  if (lines.length > 0) block.lines = lines;
  return { marker, label, blocks: lines.length > 0 ? [block] : [] };
}

/** The marker is tagged by itself, or is the start of the text. */
function taggedItemOf({ label, list }: ItemTag, block: TextBlock): ListItem {
  const { first } = block;
  const text = label.map((span) => span.text).join("");
  const isWord = /^\p{L}{3}/u.test(text) && !/^[ivx]+\W*$/i.test(text);
  if (first.marker || !text || isWord || !first.text.startsWith(text))
    return itemOf(first.marker ?? { text: "", ordered: list.ordered }, block);
  return itemOf({ text, ordered: /[\p{L}\p{N}]/u.test(text) && text !== "o" && !isBullet(text) }, block);
}

/** For the content of a cell. */
export function withLists(blocks: readonly Block[]): Block[] {
  return new ListGatherer().gather(blocks);
}
