// The structure tree of a tagged document (14.7).
import { Dict, latin1, Ref, treeEntries, type Value } from "@quern/pdf-parser/internal/objects";
import type { CopyRule } from "../objects/copier.js";
import {
  addTo,
  bytesOf,
  changed,
  dictOf,
  type Entries,
  type Identity,
  identityOf,
  unlessEmpty,
} from "../objects/values.js";
import type { FileWriter } from "../writer/file-writer.js";
import { objectText } from "../writer/object-text.js";
import { DistinctNames } from "./distinct-names.js";
import type { Collector, Excerpt, SourceDocument } from "./source-document.js";
import { type Element, structureIndex } from "./structure-index.js";
import { writeNameTree, writeNumberTree } from "./tree-writer.js";

function parentTreeOf({ pdf }: SourceDocument): Map<Value, Value> {
  return new Map(treeEntries(pdf.catalog.dict("StructTreeRoot")?.dict("ParentTree"), "Nums"));
}

export class Tags implements Collector {
  #root: Ref | undefined;
  #language: Uint8Array | undefined;
  readonly #kids: Value[] = [];
  /** The values of the parent tree, by their new keys (14.7.5.4). */
  readonly #parents: Value[] = [];
  readonly #ids = new DistinctNames();
  readonly #elementsById = new Map<string, Value>();
  readonly #roles = new NameMap();
  readonly #classes = new NameMap();
  readonly #namespaces: Value[] = [];
  #markInfo: Value = null;

  constructor(readonly writer: FileWriter) {}

  add(excerpt: Excerpt): void {
    const { source, copier, isWhole, isInOrder } = excerpt;
    const { pdf } = source;
    const language = pdf.catalog.bytes("Lang");
    this.#language ??= language;
    copier.rules.push({ rewrite: (dict) => this.#withNewParentKey(dict, excerpt) });
    const root = pdf.catalog.dict("StructTreeRoot");
    if (!root) return;
    this.#root ??= this.writer.allocate();
    copier.assign(root.ref, this.#root);
    this.#markInfo ??= copier.copy(pdf.catalog.entries.get("MarkInfo"));
    copier.rules.push(this.#elementRule(root, excerpt));

    const isOtherLanguage = language && this.#language && Buffer.compare(language, this.#language) !== 0;
    for (const kid of isWhole && isInOrder ? root.items("K") : cutToPages(excerpt)) {
      const top = isOtherLanguage ? pdf.dictAt(kid) : undefined;
      const copy = copier.copy(top && !top.has("Lang") ? copier.replace(top, { Lang: language }) : kid);
      if (copy !== null) this.#kids.push(copy);
    }
    for (const namespace of copier.copyAll(root.items("Namespaces"))) this.#namespaces.push(namespace);
  }

  finish(): Entries {
    const { writer } = this;
    if (!this.#root) return {};
    const root = dictOf({
      Type: "StructTreeRoot",
      K: this.#kids,
      ParentTree: writeNumberTree(writer, [...this.#parents.entries()]),
      ParentTreeNextKey: this.#parents.length,
      IDTree: writeNameTree(writer, this.#elementsById),
      RoleMap: this.#roles.toDict(),
      ClassMap: this.#classes.toDict(),
      Namespaces: unlessEmpty(this.#namespaces),
    });
    writer.write(this.#root, root);
    return { StructTreeRoot: this.#root, MarkInfo: this.#markInfo };
  }

  /** A page, a form or an annotation finds its elements by a key, which must be the only one of its number. */
  #withNewParentKey(dict: Dict, { source, copier }: Excerpt): Dict {
    const key = dict.has("StructParents") ? "StructParents" : dict.has("StructParent") ? "StructParent" : undefined;
    if (!key) return dict;
    const parents = copier.copy(source.index(parentTreeOf).get(dict.get(key)));
    return changed(dict, { [key]: parents === null ? null : this.#parents.push(parents) - 1 });
  }

  /** Gives roles, classes and identifiers their new names, and drops references to annotations that are left out. */
  #elementRule(root: Dict, { source, copier }: Excerpt): CopyRule {
    const roles = this.#roles.add(root.dict("RoleMap"), (value) => source.pdf.resolve(value));
    const classes = this.#classes.add(root.dict("ClassMap"), (value) => copier.copyResource(source.pdf.resolve(value)));
    const ids = new Map<string, string>();
    const newId = (id: Value): Value => {
      if (!(id instanceof Uint8Array)) return id;
      const distinct = ids.get(latin1(id)) ?? this.#ids.claimBytes(latin1(id));
      ids.set(latin1(id), distinct);
      return bytesOf(distinct);
    };
    return {
      excludes: (dict) => dict.entries.get("Type") === "OBJR" && copier.leavesOut(dict.entries.get("Obj")),
      rewrite: (dict) => {
        if (dict.has("Headers")) return changed(dict, { Headers: dict.list("Headers").map(newId) });
        const role = dict.has("P") ? dict.name("S") : undefined;
        if (role === undefined) return dict;
        const changes: Record<string, Value> = {};
        if (roles.has(role)) changes.S = roles.get(role) ?? role;
        if (classes.size > 0 && dict.has("C")) changes.C = dict.list("C").map((name) => classes.get(name) ?? name);
        if (dict.has("ID")) changes.ID = newId(dict.get("ID"));
        if (changes.ID instanceof Uint8Array && dict.ref)
          this.#elementsById.set(latin1(changes.ID), copier.copy(dict.ref));
        return Object.keys(changes).length > 0 ? changed(dict, changes) : dict;
      },
    };
  }
}

/** Has the copier leave out all that is not on the excerpt's pages. Gives the root's kids that remain. */
function cutToPages({ source, copier, pages, isWhole, isInOrder }: Excerpt): Value[] {
  const { elements, leavesByPage } = source.index(structureIndex);
  const kept = new Set<Identity>();
  const kidsOf = new Map<Element, { value: Value; position: number }[]>();
  // Page by page, so that each list of kids comes in the new order of the pages.
  for (const page of pages.keys()) {
    for (const leaf of leavesByPage.get(page) ?? []) {
      let kid: { value: Value; position: number } = leaf;
      for (let element: Element | undefined = leaf.parent; element; element = element.parent) {
        const isKnown = kidsOf.has(element);
        addTo(kidsOf, element, kid);
        if (kid.value instanceof Ref || kid.value instanceof Dict) kept.add(identityOf(kid.value));
        if (isKnown) break;
        kid = { value: element.dict.ref ?? element.dict, position: element.position };
      }
    }
  }
  // The parent tree may lead to elements that the root does not.
  const isElement = (dict: Dict): boolean => elements.has(identityOf(dict)) || dict.dict("P")?.has("K") === true;
  copier.rules.push({ excludes: (dict) => dict.has("S") && !kept.has(identityOf(dict)) && isElement(dict) });

  let top: Value[] = [];
  for (const [{ dict, parent, firstPage, lastPage }, kids] of kidsOf) {
    if (isInOrder || firstPage === lastPage) kids.sort((a, b) => a.position - b.position);
    const K = kids.map(({ value }) => value);
    // Text that stands for the whole element may be that of a page which is left out.
    const hasText = dict.has("ActualText") || dict.has("Alt");
    const isCut =
      hasText && !isWhole && source.pages.slice(firstPage, lastPage + 1).some((_, at) => !pages.has(firstPage + at));
    if (parent) copier.replace(dict, isCut ? { K, ActualText: null, Alt: null } : { K });
    else top = K;
  }
  return top;
}

/** A role map or a class map (14.7.3, 14.7.6.2). A name that two inputs use differently becomes two names. */
class NameMap {
  readonly #entries = new Map<string, Value>();
  readonly #names = new DistinctNames();

  /** Gives the names that were changed. */
  add(map: Dict | undefined, copy: (value: Value) => Value): Map<Value, string> {
    const renamed = new Map<Value, string>();
    const added: [string, Value][] = [];
    for (const [name, original] of map?.entries ?? []) {
      const value = copy(original);
      const earlier = this.#entries.get(name);
      if (earlier !== undefined && objectText(earlier) === objectText(value)) continue;
      const distinct = this.#names.claim(name);
      if (distinct !== name) renamed.set(name, distinct);
      added.push([distinct, value]);
    }
    // One role may be mapped to another.
    for (const [name, value] of added) this.#entries.set(name, renamed.get(value) ?? value);
    return renamed;
  }

  toDict(): Dict | undefined {
    return this.#entries.size > 0 ? dictOf(this.#entries) : undefined;
  }
}
