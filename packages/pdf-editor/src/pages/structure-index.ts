// Which parts of a structure tree (14.7.2) belong to which pages.
import { Dict, type Value } from "@quern/pdf-parser/internal/objects";
import { addTo, type Identity, identityOf } from "../objects/values.js";
import { annotationPages, type SourceDocument } from "./source-document.js";

/** A structure element, or the root. */
export interface Element {
  readonly dict: Dict;
  readonly parent: Element | undefined;
  /** Its place among its parent's kids. */
  readonly position: number;
  /** The first and the last page that it has content on, its descendants' included. */
  firstPage: number;
  lastPage: number;
}

/** Marked content, an annotation, or an element with nothing in it, such as an empty cell. */
export interface Leaf {
  readonly value: Value;
  readonly parent: Element;
  readonly position: number;
}

export interface StructureIndex {
  readonly elements: Set<Identity>;
  readonly leavesByPage: Map<number, Leaf[]>;
}

export function structureIndex(source: SourceDocument): StructureIndex {
  const { pdf, pageIndex } = source;
  const index: StructureIndex = { elements: new Set(), leavesByPage: new Map() };
  const pageAt = (dict: Dict): number | undefined => pageIndex.get(dict.objectNumber("Pg") ?? Number.NaN);
  const due: (Leaf & { page: number | undefined })[] = [];
  const elements: Element[] = [];
  const open = (dict: Dict, parent: Element | undefined, position: number, page: number | undefined): void => {
    const element = { dict, parent, position, firstPage: Infinity, lastPage: -1 };
    elements.push(element);
    const kids = dict.items("K");
    pdf.host.countWork(kids.length);
    for (let at = kids.length - 1; at >= 0; at--)
      due.push({ value: kids[at] ?? null, parent: element, position: at, page });
  };
  open(pdf.catalog.dict("StructTreeRoot") ?? pdf.dict(), undefined, 0, undefined);

  // What names no page goes with the content before it.
  let latestPage = 0;
  for (let kid = due.pop(); kid; kid = due.pop()) {
    const object = pdf.resolve(kid.value);
    let { page } = kid;
    if (object instanceof Dict && object.has("S")) {
      if (index.elements.has(identityOf(object))) continue;
      index.elements.add(identityOf(object));
      if (object.items("K").length > 0) {
        open(object, kid.parent, kid.position, pageAt(object) ?? page);
        continue;
      }
      page = pageAt(object);
    } else if (object instanceof Dict) {
      page = source.index(annotationPages).get(object.objectNumber("Obj") ?? Number.NaN) ?? pageAt(object) ?? page;
    } else if (typeof object !== "number") continue;
    latestPage = page ?? latestPage;
    addTo(index.leavesByPage, latestPage, kid);
    widen(kid.parent, latestPage, latestPage);
  }
  for (const { parent, firstPage, lastPage } of elements.reverse()) if (parent) widen(parent, firstPage, lastPage);
  return index;
}

function widen(element: Element, first: number, last: number): void {
  element.firstPage = Math.min(element.firstPage, first);
  element.lastPage = Math.max(element.lastPage, last);
}
