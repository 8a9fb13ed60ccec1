// Destinations (12.3.2), and the links and actions that lead to them.
import { Dict, latin1, Ref, treeEntries, type Value } from "@quern/pdf-parser/internal/objects";
import type { CopyRule } from "../objects/copier.js";
import { addTo, bytesOf, changed } from "../objects/values.js";
import { DistinctNames } from "./distinct-names.js";
import type { Excerpt, SourceDocument } from "./source-document.js";

export interface Target {
  /** The page's index. */
  readonly page: number;
  /** What follows the page in a destination: how to show it. */
  readonly view: readonly Value[];
  readonly name?: string;
}

interface NamedTargets {
  readonly byName: Map<string, Target>;
  readonly byPage: Map<number, Target[]>;
}

/** The catalog's old dictionary and the name tree are taken as one, as viewers take them. */
function namedTargets(source: SourceDocument): NamedTargets {
  const { catalog } = source.pdf;
  const named: NamedTargets = { byName: new Map(), byPage: new Map() };
  const add = (key: Value, value: Value): void => {
    const name = key instanceof Uint8Array ? latin1(key) : key;
    if (typeof name !== "string" || named.byName.has(name)) return;
    const object = source.pdf.resolve(value);
    const explicit = explicitTarget(source, object instanceof Dict ? object.get("D") : object);
    if (!explicit) return;
    const target = { page: explicit.page, view: explicit.view, name };
    named.byName.set(name, target);
    addTo(named.byPage, target.page, target);
  };
  for (const [key, value] of treeEntries(catalog.dict("Names")?.dict("Dests"), "Names")) add(key, value);
  for (const [key, value] of catalog.dict("Dests")?.entries ?? []) add(key, value);
  return named;
}

/** Some writers give a page's index where its reference belongs. */
function explicitTarget({ pageIndex, pages }: SourceDocument, destination: Value): Target | undefined {
  if (!Array.isArray(destination)) return undefined;
  const [first] = destination;
  const page = first instanceof Ref ? pageIndex.get(first.number) : first;
  return typeof page === "number" && pages[page] ? { page, view: destination.slice(1) } : undefined;
}

function targetAt(source: SourceDocument, holder: Dict, key: string): Target | undefined {
  const destination = holder.get(key);
  const name = destination instanceof Uint8Array ? latin1(destination) : destination;
  return typeof name === "string" ? source.index(namedTargets).byName.get(name) : explicitTarget(source, destination);
}

function isGoTo(action: Dict): boolean {
  return action.entries.get("S") === "GoTo";
}

/** Where a link or a bookmark leads: null if to a page that does not exist, and undefined if to no page. */
export function targetOf(source: SourceDocument, item: Dict): Target | null | undefined {
  if (item.has("Dest")) return targetAt(source, item, "Dest") ?? null;
  const action = item.dict("A");
  return action && isGoTo(action) ? (targetAt(source, action, "D") ?? null) : undefined;
}

/** The new file's named destinations. */
export class Destinations {
  readonly entries = new Map<string, Value>();
  readonly #names = new DistinctNames();
  /** The new name of each destination of the current input. */
  #renamed = new Map<string, string>();

  add(excerpt: Excerpt): void {
    const { source, copier, pages } = excerpt;
    if (!excerpt.isRepeat) {
      this.#renamed = new Map();
      const { byPage } = source.index(namedTargets);
      for (const [index, page] of pages) {
        for (const { name = "", view } of byPage.get(index) ?? []) {
          const distinct = this.#names.claimBytes(name);
          this.#renamed.set(name, distinct);
          this.entries.set(distinct, [page, ...view.map((item) => copier.copy(item))]);
        }
      }
    }
    copier.rules.push(this.#ruleFor(excerpt));
  }

  /** The destination under `key`, for the copier to copy; undefined if its page is left out. */
  destinationAt({ source, hasTarget }: Excerpt, holder: Dict, key: string): Value | undefined {
    const target = targetAt(source, holder, key);
    if (!target || !hasTarget(target.page)) return undefined;
    const name = target.name === undefined ? undefined : this.#renamed.get(target.name);
    return name === undefined ? [source.pages[target.page]?.ref ?? null, ...target.view] : bytesOf(name);
  }

  #ruleFor(excerpt: Excerpt): CopyRule {
    const { source, hasTarget, isWhole } = excerpt;
    const isLost = (target: Target | null | undefined): boolean => !target || !hasTarget(target.page);
    return {
      excludes(dict) {
        if (isGoTo(dict)) return isLost(targetAt(source, dict, "D"));
        if (isWhole || dict.entries.get("Subtype") !== "Link" || hasBorder(dict)) return false;
        const target = targetOf(source, dict);
        return target !== undefined && isLost(target);
      },
      rewrite: (dict) => {
        if (dict.has("Dest")) return changed(dict, { Dest: this.destinationAt(excerpt, dict, "Dest") });
        if (!isGoTo(dict)) return dict;
        const D = this.destinationAt(excerpt, dict, "D");
        return changed(dict, isWhole ? { D } : { D, SD: null });
      },
    };
  }
}

/** A link that leads nowhere stays if it is a part of the page's look. Its border is 1 wide unless it says (12.5.4). */
function hasBorder(link: Dict): boolean {
  return (link.dict("BS")?.number("W") ?? link.list("Border")[2] ?? 1) !== 0 || link.has("AP");
}
