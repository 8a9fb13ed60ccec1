// The pages of a new file (7.7.3).
import { Dict, holderOf, type Ref, type Value } from "@quern/pdf-parser/internal/objects";
import { changed, dictOf, type Identity, identityOf } from "../objects/values.js";
import type { FileWriter } from "../writer/file-writer.js";
import type { SourceDocument } from "./source-document.js";

const PAGES_IN_A_NODE = 128;
const LETTER = [0, 0, 612, 792];

/** Where a page goes in the new file. */
export interface Slot {
  readonly ref: Ref;
  readonly parent: Ref;
}

export class PageTreeWriter {
  readonly #nodes: { ref: Ref; kids: Ref[] }[] = [];

  constructor(readonly writer: FileWriter) {}

  append(): Slot {
    let node = this.#nodes.at(-1);
    if (!node || node.kids.length === PAGES_IN_A_NODE) {
      node = { ref: this.writer.allocate(), kids: [] };
      this.#nodes.push(node);
    }
    const ref = this.writer.allocate();
    node.kids.push(ref);
    return { ref, parent: node.ref };
  }

  /** Gives the root. */
  finish(): Ref {
    const { writer } = this;
    const nodes = this.#nodes;
    const only = nodes.length === 1 ? nodes[0]?.ref : undefined;
    const root = only ?? writer.allocate();
    let Count = 0;
    for (const { ref, kids } of nodes) {
      writer.write(ref, dictOf({ Type: "Pages", Parent: only ? null : root, Kids: kids, Count: kids.length }));
      Count += kids.length;
    }
    if (!only) writer.write(root, dictOf({ Type: "Pages", Kids: nodes.map(({ ref }) => ref), Count }));
    return root;
  }
}

/** Resources that stand directly in a node become one object, which its pages share. */
function inheritedResources({ pdf }: SourceDocument): (node: Dict) => Value {
  const made = new Map<Identity, Ref>();
  return (node) => {
    const resources = node.entries.get("Resources");
    if (!(resources instanceof Dict)) return resources ?? dictOf({});
    const ref = made.get(identityOf(node)) ?? pdf.add(pdf.dict(resources.entries));
    made.set(identityOf(node), ref);
    return ref;
  };
}

/** The page with what it inherits (7.7.3.4) as its own, turned `degrees` further clockwise. */
export function detachedPage(source: SourceDocument, index: number, degrees: number): Dict {
  const page = source.pages[index] as Dict;
  const inherited = (key: string): Value | undefined => holderOf(page, key).entries.get(key);
  const rotation = ((((holderOf(page, "Rotate").number("Rotate") ?? 0) + degrees) % 360) + 360) % 360;
  return changed(page, {
    Type: "Page",
    Parent: null,
    MediaBox: inherited("MediaBox") ?? LETTER,
    CropBox: inherited("CropBox"),
    Resources: page.entries.get("Resources") ?? source.index(inheritedResources)(holderOf(page, "Resources")),
    Rotate: rotation || null,
  });
}
