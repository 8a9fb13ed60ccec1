// Name trees and number trees (7.9.6, 7.9.7).
import { WorkCost } from "@quern/core";
import { Dict, type Direct, type Value } from "./objects.js";

const DEEPEST_TREE = 64;

/** Every key with its unresolved value. `kind` is the entry that holds the pairs. */
export function* treeEntries(root: Dict | undefined, kind: "Names" | "Nums"): Generator<[Direct, Value]> {
  const seen = new Set<number | Dict>();
  const due = root ? [root] : [];
  for (let node = due.pop(); node; node = due.pop()) {
    const identity = node.ref?.number ?? node;
    if (seen.has(identity)) continue;
    seen.add(identity);
    const pairs = node.items(kind);
    node.resolver.host?.countWork(WorkCost.item * pairs.length);
    for (let at = 0; at + 1 < pairs.length; at += 2) yield [node.resolver.resolve(pairs[at]), pairs[at + 1] ?? null];
    for (const kid of node.dicts("Kids").reverse()) due.push(kid);
  }
}

/** One value of a number tree, found without reading the rest. */
export function lookUpNumber(root: Dict, key: number): Direct {
  let node: Dict | undefined = root;
  for (let depth = 0; node && depth < DEEPEST_TREE; depth++) {
    const pairs = node.items("Nums");
    // Keys usually count up from the first.
    const likely = 2 * (key - Number(pairs[0]));
    const at = pairs[likely] === key ? likely : pairs.findIndex((item, index) => item === key && index % 2 === 0);
    if (at !== likely) node.resolver.host?.countWork((at < 0 ? pairs.length : at) >> 2);
    if (at >= 0) return node.resolver.resolve(pairs[at + 1]);
    node = kidWith(node, key);
  }
  return null;
}

function kidWith(node: Dict, key: number): Dict | undefined {
  const kids = node.items("Kids");
  for (let low = 0, high = kids.length - 1; low <= high; ) {
    const middle = (low + high) >> 1;
    const kid = node.resolver.resolve(kids[middle]);
    if (!(kid instanceof Dict)) return undefined;
    const [least = key, greatest = key] = kid.numbers("Limits", 2) ?? [];
    if (key < least) high = middle - 1;
    else if (key > greatest) low = middle + 1;
    else return kid;
  }
  return undefined;
}
