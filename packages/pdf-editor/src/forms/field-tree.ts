// The fields of an interactive form (12.7.4), as a tree.
import { checkDepth, type Dict, holderOf, textAt } from "@quern/pdf-parser/internal/objects";
import { type Identity, identityOf } from "../objects/values.js";

export interface FieldNode {
  readonly dict: Dict;
  readonly parent: FieldNode | undefined;
  /** With the names of its ancestors, joined by dots. */
  readonly name: string;
  /** Its place among all nodes, parents before their kids. */
  readonly order: number;
  /** Whether it has fields under it, and not only widgets. */
  readonly isGroup: boolean;
  /** The annotations that show it. A field with one widget may be that widget itself. */
  readonly widgets: readonly Dict[];
}

/** `form` is an AcroForm or FDF dictionary. `unlisted` are further roots. */
export function fieldTree(form: Dict | undefined, unlisted: readonly Dict[] = []): FieldNode[] {
  const nodes: FieldNode[] = [];
  const seen = new Set<Identity>();
  const visit = (dict: Dict, parent: FieldNode | undefined, depth: number): void => {
    const { host } = dict.resolver;
    if (host) checkDepth(depth, host);
    if (seen.has(identityOf(dict))) return;
    seen.add(identityOf(dict));
    const kids = dict.dicts("Kids");
    const isGroup = kids.some((kid) => kid.has("T") || kid.has("Kids"));
    const name = [parent?.name, textAt(dict, "T")].filter(Boolean).join(".");
    host?.countWork(name.length);
    const widgets = isGroup ? [] : kids.length > 0 ? kids : dict.has("Rect") ? [dict] : [];
    const node = { dict, parent, name, order: nodes.length, isGroup, widgets };
    nodes.push(node);
    if (isGroup) for (const kid of kids) visit(kid, node, depth + 1);
  };
  for (const root of [...(form?.dicts("Fields") ?? []), ...unlisted]) visit(root, undefined, 0);
  return nodes;
}

/** The field or the ancestor that has `key`. Some files have no /Parent entries, so the tree is asked first. */
export function inherited(node: FieldNode, key: string): Dict {
  for (let each: FieldNode | undefined = node; each; each = each.parent) if (each.dict.has(key)) return each.dict;
  return holderOf(node.dict, key);
}
