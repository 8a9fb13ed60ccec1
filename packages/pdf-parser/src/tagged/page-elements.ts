import type { Span } from "@quern/pages/span";
import type { Mark } from "../content/mark.js";
import type { PlacedImage } from "../content/page-canvas.js";
import { checkDepth } from "../host.js";
import type { Dict } from "../syntax/objects.js";
import { type Identity, identityOf, type StructureTree } from "./structure-tree.js";

const COST_OF_AN_ELEMENT = 64;

/** A structure element, with what it holds on one page; or, without a role, one piece of marked content. */
export interface PageElement {
  readonly role: string;
  readonly dict: Dict | undefined;
  /** Its place among its parent's kids. */
  readonly place: number;
  readonly kids: PageElement[];
  readonly spans: Span[];
  readonly images: PlacedImage[];
}

export function kidsOf({ kids }: PageElement): PageElement[] {
  return kids.length > 1 ? kids.sort((a, b) => a.place - b.place) : kids;
}

/** The part of the structure tree that leads to one page's content. */
export class PageElements {
  readonly root: PageElement = create("Document", undefined, 0);
  readonly #tree: StructureTree;
  readonly #elements = new Map<Identity, PageElement>();
  readonly #contents = new Map<Mark, PageElement | undefined>();

  constructor(tree: StructureTree) {
    this.#tree = tree;
  }

  /** Where content with that mark belongs; undefined if the tree does not hold it. */
  contentOf(mark: Mark | undefined): PageElement | undefined {
    if (!mark) return undefined;
    if (this.#contents.has(mark)) return this.#contents.get(mark);
    const holder = this.#tree.elementOf(mark);
    const content = holder && create("", undefined, this.#tree.placeIn(holder, mark.id));
    if (holder && content) this.elementFor(holder).kids.push(content);
    this.#contents.set(mark, content);
    return content;
  }

  elementFor(dict: Dict, depth = 0): PageElement {
    const identity = identityOf(dict);
    const known = this.#elements.get(identity);
    if (known) return known;
    checkDepth(depth, this.#tree.host);
    this.#tree.host.countWork(COST_OF_AN_ELEMENT);
    const parent = this.#tree.parentOf(dict);
    const holder = parent ? this.elementFor(parent, depth + 1) : this.root;
    const element = create(this.#tree.roleOf(dict), dict, parent ? this.#tree.placeIn(parent, dict) : 0);
    holder.kids.push(element);
    this.#elements.set(identity, element);
    return element;
  }
}

function create(role: string, dict: Dict | undefined, place: number): PageElement {
  return { role, dict, place, kids: [], spans: [], images: [] };
}
