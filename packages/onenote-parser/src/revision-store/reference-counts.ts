// The CRC over a revision's reference counts: [MS-ONESTORE] 2.6.10.
import { ByteReader } from "@quern/toolkit/bytes";
import { type FileNode, NodeType } from "./file-node.js";
import { bytesOf } from "./header.js";
import type { RevisionStore } from "./revision-store.js";

export type Crc = (bytes: Uint8Array, start: number) => number;

/** For each kind of declaration: whether it starts with a place, the bytes from there to its count, and its width. */
const LAYOUTS: ReadonlyMap<number, readonly [hasPlace: boolean, skipped: number, bits: 6 | 8 | 32]> = new Map([
  [NodeType.object, [true, 9, 8]],
  [NodeType.objectLarge, [true, 9, 32]],
  [NodeType.readOnlyObject, [true, 9, 8]],
  [NodeType.readOnlyObjectLarge, [true, 9, 32]],
  [NodeType.fileObject, [false, 8, 8]],
  [NodeType.fileObjectLarge, [false, 8, 32]],
  [NodeType.oldObject, [true, 10, 8]],
  [NodeType.oldObjectLarge, [true, 10, 32]],
  [NodeType.oldObjectRevised, [true, 4, 6]],
  [NodeType.oldObjectRevisedLarge, [true, 8, 32]],
]);
const STARTS: readonly number[] = [NodeType.oldRevisionStart, NodeType.revisionEnd, NodeType.referenceCounts];

/**
 * Whether the CRC in the node at `index` is right. It covers the object group directly before it or, as real old-style
 * files show, the objects that its own manifest has declared.
 */
export function countsAreIntact(store: RevisionStore, nodes: readonly FileNode[], index: number, update: Crc): boolean {
  const [previous, node] = [nodes[index - 1], nodes[index] as FileNode];
  let start = index;
  while (start > 0 && !STARTS.includes(nodes[start - 1]?.type ?? 0)) start--;
  const covered =
    previous?.type === NodeType.objectGroup ? store.lists.read(previous.rewind().chunk()) : nodes.slice(start, index);
  const counts = covered.flatMap((each) => countOf(each) ?? []);
  const declared = Buffer.alloc(counts.length * 4);
  for (const [at, count] of counts.entries()) declared.writeUInt32LE(count, at * 4);

  const place = node.chunk();
  const data =
    place.length > 0 ? new ByteReader(bytesOf(store.file, place, "a list of counts"), "a list of counts") : node;
  const [narrow, wide, expected] = [data.u32(), data.u32(), data.u32()];
  return update(Buffer.concat([declared, data.take(narrow * 5 + wide * 8)]), 0) === expected;
}

function countOf(node: FileNode): number | undefined {
  const layout = LAYOUTS.get(node.rewind().type);
  if (!layout) return undefined;
  const [hasPlace, skipped, bits] = layout;
  if (hasPlace) node.chunk();
  node.skip(skipped);
  return bits === 32 ? node.u32() : node.u8() >> (8 - bits);
}
