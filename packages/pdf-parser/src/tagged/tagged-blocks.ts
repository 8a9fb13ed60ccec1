// From the standard structure types (14.8.4) to blocks.

import type { Block, Cell, ListItem, Marker } from "@quern/pages/layout/blocks";
import { fragmentsOf } from "@quern/pages/layout/fragment";
import { itemOf } from "@quern/pages/layout/headings-and-lists";
import { type Line, linesOf, readsRightToLeft } from "@quern/pages/layout/line";
import { isBullet } from "@quern/pages/layout/list-markers";
import { paragraphsOf } from "@quern/pages/layout/paragraphs";
import { tableOf } from "@quern/pages/layout/tables/table-cells";
import type { Span } from "@quern/pages/span";
import type { PlacedImage } from "../content/page-canvas.js";
import { visualText } from "../fonts/glyph.js";
import { checkDepth, type Host } from "../host.js";
import { textAt } from "../syntax/text-string.js";
import { kidsOf, type PageElement, type PageElements } from "./page-elements.js";
import type { StructureTree } from "./structure-tree.js";

const INLINE_ROLE =
  /^(?:|Span|Quote|Reference|Code|Link|Annot|NonStruct|Private|Lbl|Formula|Form|Em|Strong|Sub|Ruby|R[BTP]|Warichu|W[TP])$/;
/** Word fills in the path of a picture's file for its description. */
const FILE_NAME = /^(?:[A-Z]:\\|\\\\).*\.[a-z]{3,4}$/i;
/** More text than this has only been given the style of a heading. */
const LONGEST_HEADING = 300;
/** What an element holds is gone through again for each element around it. */
const COST_FOR_EACH_LEVEL = 8;
const WIDEST_SPAN = 1000;
const DEEPEST_LEVEL = 6;

export class TaggedBlocks {
  readonly #tree: StructureTree;
  readonly #elements: PageElements;
  /** The roles of the elements around the one in hand. */
  readonly #path: string[] = [];

  /** `rightToLeft` is the direction of most of the page. */
  constructor(
    tree: StructureTree,
    elements: PageElements,
    readonly rightToLeft: boolean,
  ) {
    this.#tree = tree;
    this.#elements = elements;
  }

  /** The blocks of what `element` holds. */
  inside(element: PageElement): Block[] {
    const blocks: Block[] = [];
    let pending: Span[] = [];
    const flush = (): void => {
      if (pending.length > 0) for (const block of paragraphsOf(this.#linesOf(pending), true)) append(blocks, block);
      pending = [];
    };
    const visit = (each: PageElement): void => {
      const spans = replaced(each, this.#tree.host) ?? each.spans;
      for (const span of spans) pending.push(span);
      if (spans !== each.spans) return;
      checkDepth(this.#path.push(each.role), this.#tree.host);
      for (const kid of kidsOf(each)) {
        if (INLINE_ROLE.test(kid.role)) visit(kid);
        else {
          flush();
          for (const block of this.#blocksOf(kid)) append(blocks, block);
        }
      }
      this.#path.pop();
    };
    visit(element);
    flush();
    this.#tree.host.countWork(blocks.length * COST_FOR_EACH_LEVEL);
    return blocks;
  }

  #linesOf(spans: readonly Span[]): Line[] {
    const fragments = fragmentsOf(spans);
    return linesOf(fragments, readsRightToLeft(fragments, this.rightToLeft));
  }

  #blocksOf(element: PageElement): Block[] {
    const { role } = element;
    if (/^(?:H\d*|Title)$/.test(role)) return this.#heading(element);
    if (role === "L") return this.#list(element);
    if (role === "Table") return this.#table(element);
    if (role === "BlockQuote") return [{ kind: "quotation", blocks: this.inside(element) }];
    if (role !== "Figure") return this.inside(element);
    const description = textAt(element.dict, "Alt")?.replace(FILE_NAME, "") || undefined;
    const [image] = imagesIn(element, this.#tree.host);
    const figure: Block[] = description || image ? [{ kind: "figure", description, image }] : [];
    return [...figure, ...this.inside(element)];
  }

  #heading(element: PageElement): Block[] {
    const sections = this.#path.filter((role) => role === "Sect").length;
    const level = Math.min(DEEPEST_LEVEL, Number(element.role.slice(1)) || (element.role === "H" && sections) || 1);
    const blocks = this.inside(element);
    const lines = blocks.flatMap((block) => ("lines" in block ? block.lines : []));
    this.#tree.host.countWork(lines.length * COST_FOR_EACH_LEVEL);
    if (lines.reduce((sum, { text }) => sum + text.length, 0) > LONGEST_HEADING) return blocks;
    const others = blocks.filter((block) => !("lines" in block));
    return lines.length > 0 ? [{ kind: "heading", level, lines }, ...others] : others;
  }

  #list(element: PageElement): Block[] {
    const numbering = element.dict && this.#tree.attribute(element.dict, "ListNumbering")?.name("ListNumbering");
    const unmarked: Marker = { text: "", ordered: /Decimal|Roman|Alpha|^Ordered/.test(numbering ?? "") };
    const before: Block[] = [];
    const items: ListItem[] = [];
    for (const kid of kidsOf(element)) {
      if (kid.role === "LI") items.push(this.#item(kid, unmarked));
      else for (const block of this.#blocksOf(kid)) (items.at(-1)?.blocks ?? before).push(block);
    }
    return items.length > 0 ? [...before, { kind: "list", items }] : before;
  }

  /** The label is an element of its own, or the start of the text. */
  #item(element: PageElement, unmarked: Marker): ListItem {
    const label = kidsOf(element).find(({ role }) => role === "Lbl");
    const [line, ...more] = label ? this.inside(label).flatMap((block) => ("lines" in block ? block.lines : [])) : [];
    if (label && line && more.length === 0) {
      element.kids.splice(element.kids.indexOf(label), 1);
      const blocks = this.inside(element);
      const ordered = /[\p{L}\p{N}]/u.test(line.text) && line.text !== "o" && !isBullet(line.text);
      return { marker: { text: line.text, ordered }, label: line, blocks };
    }
    const blocks = this.inside(element);
    const [first, ...rest] = blocks;
    const marker = first?.kind === "paragraph" ? first.lines[0]?.marker : undefined;
    if (!marker || first?.kind !== "paragraph") return { marker: unmarked, label: undefined, blocks };
    const item = itemOf(marker, first);
    return { marker, label: item.label, blocks: [...item.blocks, ...rest] };
  }

  #table(element: PageElement): Block[] {
    const rows: Cell[][] = [];
    const [before, after]: [Block[], Block[]] = [[], []];
    const visit = (each: PageElement): void => {
      for (const kid of kidsOf(each)) {
        if (kid.role === "TR") rows.push(this.#row(kid));
        else if (/^(?:THead|TBody|TFoot|NonStruct)$/.test(kid.role)) visit(kid);
        else for (const block of this.#blocksOf(kid)) (rows.length > 0 ? after : before).push(block);
      }
    };
    visit(element);
    // A table of one column is a frame.
    if (rows.every((row) => row.length <= 1))
      return [...before, ...rows.flat().flatMap(({ blocks }) => blocks), ...after];
    const hasHeader = rows.some((row) => row.some(({ header }) => header));
    return [...before, hasHeader ? { kind: "table", rows } : tableOf(rows), ...after];
  }

  #row(element: PageElement): Cell[] {
    // No content leads up to an empty cell.
    for (const kid of element.dict?.dicts("K") ?? []) {
      if (/^T[HD]$/.test(this.#tree.roleOf(kid))) this.#elements.elementFor(kid);
    }
    const cells: Cell[] = [];
    for (const kid of kidsOf(element)) {
      const blocks = this.inside(kid);
      if (blocks.length === 0 && !/^T[HD]$/.test(kid.role)) continue;
      const [columnSpan, rowSpan] = [this.#span(kid, "ColSpan"), this.#span(kid, "RowSpan")];
      cells.push({ blocks, header: kid.role === "TH", columnSpan, rowSpan });
    }
    return cells;
  }

  #span({ dict }: PageElement, name: string): number {
    const count = (dict && this.#tree.attribute(dict, name)?.number(name)) ?? 1;
    return Math.max(1, Math.min(WIDEST_SPAN, Math.floor(count)));
  }
}

/** Writers tag each line of a listing by itself. */
function append(blocks: Block[], block: Block): void {
  const last = blocks.at(-1);
  const step =
    last?.kind === "code" && block.kind === "code"
      ? (block.lines[0]?.baseline ?? 0) - (last.lines.at(-1)?.baseline ?? 0)
      : 0;
  if (last?.kind !== "code" || block.kind !== "code" || step <= 0) blocks.push(block);
  else for (const line of block.lines) last.lines.push(line);
}

function descendants(element: PageElement, host: Host): PageElement[] {
  const all = [element];
  for (const each of all) for (const kid of kidsOf(each)) all.push(kid);
  host.countWork(all.length * COST_FOR_EACH_LEVEL);
  return all;
}

function imagesIn(element: PageElement, host: Host): PlacedImage[] {
  return descendants(element, host).flatMap(({ images }) => images);
}

/** The one span that stands for an element with ActualText (14.9.4). */
function replaced(element: PageElement, host: Host): Span[] | undefined {
  const text = element.dict?.has("ActualText") ? textAt(element.dict, "ActualText") : undefined;
  const spans = text ? descendants(element, host).flatMap((each) => each.spans) : [];
  const [first] = spans;
  if (!text || !first) return undefined;
  const onLine = spans.filter(({ baseline }) => Math.abs(baseline - first.baseline) < first.size / 2);
  const right = onLine.reduce((most, span) => Math.max(most, span.right), first.right);
  return [first.part(visualText(text.replace(/\s+/g, " ")), first.left, right)];
}
