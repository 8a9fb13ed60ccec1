// Name trees and number trees (7.9.6, 7.9.7).
import type { Ref, Value } from "@quern/pdf-parser/internal/objects";
import { bytesOf, dictOf } from "../objects/values.js";
import type { FileWriter } from "../writer/file-writer.js";

const PAIRS_IN_A_LEAF = 256;

type Pair = readonly [key: Value, value: Value];

/** The keys have a character for each byte. */
export function writeNameTree(writer: FileWriter, entries: ReadonlyMap<string, Value>): Ref | undefined {
  const pairs = [...entries.keys()].sort().map((key): Pair => [bytesOf(key), entries.get(key) ?? null]);
  return pairs.length > 0 ? writeTree(writer, "Names", pairs) : undefined;
}

/** The pairs are in the order of their keys. */
export function writeNumberTree(writer: FileWriter, pairs: readonly Pair[]): Ref {
  return writeTree(writer, "Nums", pairs);
}

function writeTree(writer: FileWriter, kind: "Names" | "Nums", pairs: readonly Pair[]): Ref {
  if (pairs.length <= PAIRS_IN_A_LEAF) return writer.add(dictOf({ [kind]: pairs.flat() }));
  const Kids: Ref[] = [];
  for (let at = 0; at < pairs.length; at += PAIRS_IN_A_LEAF) {
    const items = pairs.slice(at, at + PAIRS_IN_A_LEAF).flat();
    Kids.push(writer.add(dictOf({ Limits: [items[0] ?? null, items.at(-2) ?? null], [kind]: items })));
  }
  return writer.add(dictOf({ Kids }));
}
