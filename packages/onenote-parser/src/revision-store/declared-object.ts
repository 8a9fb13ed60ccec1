import type { RandomAccess } from "@quern/core";
import { u32At } from "@quern/toolkit/bytes";
import type { Id } from "../store/ids.js";
import type { IdStream, StoredFile, StoredObject } from "../store/object-store.js";
import { type FileNode, NodeType } from "./file-node.js";
import { bytesOf, type Chunk } from "./header.js";

/** A global identification table: from an index to the Id of that GUID with n = 0. */
export type GuidTable = Map<number, Id>;

/** What objects need of their file. */
export interface ObjectSource {
  readonly file: RandomAccess;
  fileData(guid: string): RandomAccess | undefined;
}

/** An id that no object has, for a CompactID that its table does not know. */
const UNKNOWN_ID = 255;

export function resolveCompactId(table: GuidTable, compact: number): Id {
  if (compact === 0) return 0;
  const base = table.get(compact >>> 8);
  return base === undefined ? UNKNOWN_ID : base + (compact & 0xff);
}

/** An object of the desktop form: its declaration, and the id table that was in force there. */
export class DeclaredObject implements StoredObject {
  constructor(
    readonly type: number,
    private readonly source: ObjectSource,
    private readonly table: GuidTable,
    /** The property block, or for a file object its node. */
    private readonly place: Chunk | FileNode,
  ) {}

  block(): Uint8Array {
    // A file object has no block: this one has no ids and no properties.
    return "offset" in this.place
      ? bytesOf(this.source.file, this.place, "an object")
      : Uint8Array.of(0, 0, 0, 0x80, 0, 0);
  }

  resolve(_stream: IdStream, block: Uint8Array, at: number, count: number): Id[] {
    const ids: Id[] = [];
    for (let index = 0; index < count; index++) ids.push(resolveCompactId(this.table, u32At(block, at + index * 4)));
    return ids;
  }

  file(): StoredFile | undefined {
    if ("offset" in this.place) return undefined;
    const node = this.place.rewind();
    node.skip(node.type === NodeType.fileObject ? 9 : 12);
    const target = node.string();
    const extension = node.string();
    if (target.startsWith("<file>")) return { extension, sideFile: target.slice("<file>".length) };
    return {
      extension,
      data: target.startsWith("<ifndf>") ? this.source.fileData(target.slice("<ifndf>".length)) : undefined,
    };
  }
}
