// The logical structure (14.7), read a page at a time: from each piece of marked content up to the root.

import { RecentCache } from "@quern/pages/recent-cache";
import type { Mark } from "../content/mark.js";
import type { Host } from "../host.js";
import { Dict, EMPTY_DICT, Ref, type Value } from "../syntax/objects.js";
import { lookUpNumber } from "../syntax/trees.js";

const LONGEST_ROLE_CHAIN = 16;
const CACHED_KID_LISTS = 256;
const CACHED_LONG_KID_LISTS = 32;
const FEW_KIDS = 64;
const COST_OF_A_KID = 16;
const STANDARD_ROLE =
  /^(?:Document|Part|Art|Sect|Div|BlockQuote|Caption|TOCI?|Index|NonStruct|Private|P|H[1-6]?|Title|L|LI|Lbl|LBody|Table|T[RHD]|THead|TBody|TFoot|Span|Quote|Note|Reference|BibEntry|Code|Link|Annot|Figure|Formula|Form)$/;

/** Tells structure elements apart, since one object may be read twice. */
export type Identity = number | Dict;

export function identityOf(element: Dict): Identity {
  return element.ref?.number ?? element;
}

export class StructureTree {
  readonly #root: Dict;
  readonly #roles: Dict;
  readonly #parentTree: Dict | undefined;
  /** For each element, the places of its kids: an element by its identity, and marked content by its MCID. */
  readonly #places = new RecentCache<Identity, Map<Identity | string, number>>(CACHED_KID_LISTS);
  /** Apart, so that the many short lists of a page do not push out those that all pages share. */
  readonly #longPlaces = new RecentCache<Identity, Map<Identity | string, number>>(CACHED_LONG_KID_LISTS);
  readonly #parentLists = new WeakMap<Dict, Value[]>();
  #walked: WalkedTree | undefined;

  constructor(
    root: Dict,
    readonly host: Host,
  ) {
    this.#root = root;
    this.#roles = root.dict("RoleMap") ?? EMPTY_DICT;
    this.#parentTree = root.dict("ParentTree");
  }

  /** The element that holds a piece of marked content. */
  elementOf({ owner, id }: Mark): Dict | undefined {
    const key = owner.number("StructParents");
    if (key === undefined || !this.#parentTree) return this.#walk().holders.get(`${owner.ref?.number} ${id}`);
    let parents = this.#parentLists.get(owner);
    if (!parents) {
      const found = lookUpNumber(this.#parentTree, key);
      parents = Array.isArray(found) ? found : [];
      this.#parentLists.set(owner, parents);
    }
    const element = owner.resolver.resolve(parents[id]);
    return element instanceof Dict ? element : undefined;
  }

  /** Undefined at the top. */
  parentOf(element: Dict): Dict | undefined {
    if (identityOf(element) === identityOf(this.#root)) return undefined;
    return element.dict("P") ?? this.#walked?.parents.get(identityOf(element));
  }

  /** The place of a kid, which is an element or an MCID, among the kids of `parent`. */
  placeIn(parent: Dict, kid: Dict | number): number {
    const identity = identityOf(parent);
    const cache = parent.items("K").length > FEW_KIDS ? this.#longPlaces : this.#places;
    const places = cache.get(identity) ?? cache.set(identity, placesOfKids(parent));
    return places.get(kid instanceof Dict ? identityOf(kid) : `${kid}`) ?? places.size;
  }

  /** The standard type that an element's own stands for. */
  roleOf(element: Dict): string {
    let role = element.name("S") ?? "";
    for (let step = 0; step < LONGEST_ROLE_CHAIN && !STANDARD_ROLE.test(role); step++)
      role = this.#roles.name(role) ?? role;
    return role;
  }

  /** An attribute (14.7.6), from the element's own attribute objects or those of its classes. */
  attribute(element: Dict, name: string): Dict | undefined {
    const classes = element
      .list("C")
      .flatMap((each) => (typeof each === "string" ? (this.#root.dict("ClassMap")?.dicts(each) ?? []) : []));
    return [...element.dicts("A"), ...classes].find((attributes) => attributes.has(name));
  }

  #walk(): WalkedTree {
    this.#walked ??= walk(this.#root);
    return this.#walked;
  }
}

function placesOfKids(parent: Dict): Map<Identity | string, number> {
  const kids = parent.items("K");
  parent.resolver.host?.countWork(kids.length * COST_OF_A_KID);
  const places = new Map<Identity | string, number>();
  for (const [place, kid] of kids.entries()) {
    if (kid instanceof Ref) places.set(kid.number, place);
    // Long lists are of elements, which are not worth reading to see if one is marked content.
    const direct = kid instanceof Ref && kids.length > FEW_KIDS ? null : parent.resolver.resolve(kid);
    const id = direct instanceof Dict ? direct.number("MCID") : direct;
    if (typeof id === "number") places.set(`${id}`, place);
    else if (kid instanceof Dict) places.set(kid, place);
  }
  return places;
}

interface WalkedTree {
  /** By the object number of the page or form, and the MCID. */
  readonly holders: Map<string, Dict>;
  readonly parents: Map<Identity, Dict>;
}

/** Reads the whole tree from the top, for a file that lacks the links from the bottom. */
function walk(root: Dict): WalkedTree {
  const tree: WalkedTree = { holders: new Map(), parents: new Map() };
  const due: [Dict, number | undefined][] = [[root, undefined]];
  for (const [element, inherited] of due) {
    const page = element.objectNumber("Pg") ?? inherited;
    for (const kid of element.list("K")) {
      root.resolver.host?.countWork(COST_OF_A_KID);
      if (typeof kid === "number") tree.holders.set(`${page} ${kid}`, element);
      if (!(kid instanceof Dict) || tree.parents.has(identityOf(kid))) continue;
      const owner = kid.objectNumber("Stm") ?? kid.objectNumber("Pg") ?? page;
      if (kid.has("MCID")) tree.holders.set(`${owner} ${kid.number("MCID")}`, element);
      else if (kid.has("S")) {
        tree.parents.set(identityOf(kid), element);
        due.push([kid, page]);
      }
    }
  }
  return tree;
}
