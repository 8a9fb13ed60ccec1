// From the standard structure types (14.8.4) to the plain tags that layout weighs.
import { WorkCost } from "@quern/core";
import type { Span } from "@quern/pages/span";
import type { CellTag, ItemTag, Tag, TextTag } from "@quern/pages/tags";
import { visualText } from "../fonts/glyph.js";
import { checkDepth } from "../host.js";
import { textAt } from "../syntax/text-string.js";
import { kidsOf, type PageElement, type PageElements } from "./page-elements.js";
import type { StructureTree } from "./structure-tree.js";

const INLINE_ROLE =
  /^(?:|Span|Quote|Reference|Link|Annot|NonStruct|Private|Lbl|Form|Em|Strong|Sub|Ruby|R[BTP]|Warichu|W[TP])$/;
/** These are inline in a paragraph, and blocks elsewhere. */
const EITHER_ROLE = /^(?:Code|Formula)$/;
const TEXT_ROLE = /^(?:P|H\d*|Title|LI|LBody|T[HD]|Caption|TOCI|Note|FENote|BibEntry)$/;
const KINDS: Readonly<Record<string, TextTag["kind"]>> = {
  Caption: "caption",
  Note: "footnote",
  FENote: "footnote",
  Formula: "formula",
  Code: "code",
  TOC: "contents",
  TOCI: "contents",
};
/** Word fills in the path of a picture's file for its description. */
const FILE_NAME = /^(?:[A-Z]:\\|\\\\).*\.[a-z]{3,4}$/i;
const WIDEST_SPAN = 1000;
const DEEPEST_LEVEL = 6;

/** What the elements around some text say of it. */
interface Context extends Omit<TextTag, "spans"> {
  readonly list: ItemTag["list"] | undefined;
  readonly sections: number;
  readonly inText: boolean;
  readonly depth: number;
}

const OUTERMOST: Context = {
  kind: "paragraph",
  level: 0,
  item: undefined,
  quoted: false,
  list: undefined,
  sections: 0,
  inText: false,
  depth: 0,
};

/** Reads the tags of one page. */
export class TagReader {
  readonly #tree: StructureTree;
  readonly #elements: PageElements;
  /** Spans that ActualText stands for (14.9.4): the first with its replacement, the others with nothing. */
  readonly replaced = new Map<Span, Span | undefined>();

  constructor(tree: StructureTree, elements: PageElements) {
    this.#tree = tree;
    this.#elements = elements;
  }

  read(): Tag[] {
    return this.#inside(this.#elements.root, OUTERMOST, []);
  }

  /** Adds to `tags` what `element` holds. */
  #inside(element: PageElement, context: Context, tags: Tag[]): Tag[] {
    const { kind, level, item, quoted } = context;
    let text: TextTag | undefined;
    /** A note is tagged where it is called, in the middle of a paragraph. */
    const notes: Tag[] = [];
    const visit = (each: PageElement, depth: number, isLabel: boolean): void => {
      checkDepth(depth, this.#tree.host);
      const replacement = this.#replacement(each);
      for (const span of replacement ?? each.spans) {
        if (!text) {
          text = { kind, level, item, quoted, spans: [] };
          tags.push(text);
        }
        text.spans.push(span);
        if (isLabel) item?.label.push(span);
      }
      for (const kid of replacement ? [] : kidsOf(each)) {
        if (INLINE_ROLE.test(kid.role) || (context.inText && EITHER_ROLE.test(kid.role)))
          visit(kid, depth + 1, isLabel || (kid.role === "Lbl" && each.role === "LI"));
        else if (KINDS[kid.role] === "footnote" && text) this.#add(kid, { ...context, item: undefined, depth }, notes);
        else {
          // A label and the paragraph after it are one line.
          const label = text && item?.label.length === text.spans.length ? tags.pop() : undefined;
          const start = tags.length;
          this.#add(kid, { ...context, depth }, tags);
          const first = tags[start];
          if (label && first && "spans" in first && first.item === item)
            first.spans.unshift(...(text as TextTag).spans);
          else if (label) tags.splice(start, 0, label);
          text = undefined;
        }
      }
    };
    visit(element, context.depth + 1, false);
    for (const note of notes) tags.push(note);
    return tags;
  }

  #add(element: PageElement, outer: Context, tags: Tag[]): void {
    const { role } = element;
    if (role === "Table") this.#addTable(element, outer, tags);
    else if (role === "Figure") tags.push(this.#figure(element, outer));
    else this.#inside(element, this.#contextIn(element, outer), tags);
  }

  #contextIn(element: PageElement, outer: Context): Context {
    const { role, dict } = element;
    const context = { ...outer, kind: KINDS[role] ?? outer.kind, inText: TEXT_ROLE.test(role) };
    if (/^(?:H\d*|Title)$/.test(role)) {
      const level = Number(role.slice(1)) || (role === "H" && outer.sections) || 1;
      return { ...context, kind: "heading", level: Math.min(DEEPEST_LEVEL, level) };
    }
    if (role === "Sect") return { ...context, sections: outer.sections + 1 };
    if (role === "BlockQuote") return { ...context, quoted: true };
    if (role === "L") {
      const numbering = dict && this.#tree.attribute(dict, "ListNumbering")?.name("ListNumbering");
      // A list that is directly in a list belongs to the item before it.
      const item = outer.list ? (this.#lastItems.get(outer.list) ?? outer.item) : outer.item;
      return { ...context, item, list: { ordered: /Decimal|Roman|Alpha|^Ordered/.test(numbering ?? "") } };
    }
    if (role !== "LI") return context;
    const list = outer.list ?? { ordered: false };
    const item = { list, parent: outer.item, label: [], startsEarlier: startsEarlier(element) };
    this.#lastItems.set(list, item);
    return { ...context, item, list: undefined };
  }

  readonly #lastItems = new Map<ItemTag["list"], ItemTag>();

  #figure(element: PageElement, { depth }: Context): Tag {
    const description = textAt(element.dict, "Alt")?.replace(FILE_NAME, "") || undefined;
    const [picture] = this.#descendants(element).flatMap(({ images }) => images);
    return { kind: "figure", description, picture, content: this.#inside(element, { ...OUTERMOST, depth }, []) };
  }

  #addTable(element: PageElement, outer: Context, tags: Tag[]): void {
    const rows: CellTag[][] = [];
    const after: Tag[] = [];
    const visit = (each: PageElement, depth: number): void => {
      checkDepth(depth, this.#tree.host);
      for (const kid of kidsOf(each)) {
        if (kid.role === "TR") rows.push(this.#row(kid, depth));
        else if (/^(?:THead|TBody|TFoot|NonStruct)$/.test(kid.role)) visit(kid, depth + 1);
        else this.#add(kid, { ...outer, depth }, rows.length > 0 ? after : tags);
      }
    };
    visit(element, outer.depth + 1);
    if (rows.length > 0) tags.push({ kind: "table", rows });
    for (const tag of after) tags.push(tag);
  }

  #row(element: PageElement, depth: number): CellTag[] {
    // No content leads up to an empty cell.
    for (const kid of element.dict?.dicts("K") ?? []) {
      if (/^T[HD]$/.test(this.#tree.roleOf(kid))) this.#elements.elementFor(kid);
    }
    const cells: CellTag[] = [];
    for (const kid of kidsOf(element)) {
      const content = this.#inside(kid, { ...OUTERMOST, inText: true, depth }, []);
      if (content.length === 0 && !/^T[HD]$/.test(kid.role)) continue;
      const [columnSpan, rowSpan] = [this.#span(kid, "ColSpan"), this.#span(kid, "RowSpan")];
      cells.push({ content, header: kid.role === "TH", columnSpan, rowSpan });
    }
    return cells;
  }

  #span({ dict }: PageElement, name: string): number {
    const count = (dict && this.#tree.attribute(dict, name)?.number(name)) ?? 1;
    return Math.max(1, Math.min(WIDEST_SPAN, Math.floor(count)));
  }

  #descendants(element: PageElement): PageElement[] {
    const all = [element];
    for (const each of all) for (const kid of kidsOf(each)) all.push(kid);
    this.#tree.host.countWork(all.length * WorkCost.item);
    return all;
  }

  /** The one span that stands for an element with ActualText. */
  #replacement(element: PageElement): Span[] | undefined {
    const text = element.dict?.has("ActualText") ? textAt(element.dict, "ActualText") : undefined;
    const spans = text ? this.#descendants(element).flatMap((each) => each.spans) : [];
    const [first] = spans;
    if (!text || !first) return undefined;
    const onLine = spans.filter(({ baseline }) => Math.abs(baseline - first.baseline) < first.size / 2);
    const right = onLine.reduce((most, span) => Math.max(most, span.right), first.right);
    const replacement = first.part(visualText(text.replace(/\s+/g, " ")), first.left, right);
    for (const span of spans) this.replaced.set(span, span === first ? replacement : undefined);
    return [replacement];
  }
}

/** Whether the first of an element's content is on another page. */
function startsEarlier(element: PageElement): boolean {
  const [first] = kidsOf(element);
  // A bullet that is drawn as a shape leaves its label without content.
  if (element.role === "LI" && first?.role === "LBody") return startsEarlier(first);
  return first !== undefined && first.role !== "Lbl" && (first.place > 0 || startsEarlier(first));
}
