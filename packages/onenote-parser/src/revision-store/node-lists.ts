// File node lists: [MS-ONESTORE] 2.4.

import type { RandomAccess } from "@quern/core";
import { ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";
import type { DamageReport } from "../store/object-store.js";
import { FileNode, NodeType } from "./file-node.js";
import { type Chunk, type Header, readChunk } from "./header.js";
import { committedCounts } from "./transaction-log.js";

const MAGIC_LOW = 0xf5f7f4c4;
const MAGIC_HIGH = 0xa4567ab1;
const HEADER_BYTES = 16;
/** The reference to the next fragment, and the footer. */
const TRAILER_BYTES = 20;

/** Reads the lists of one file, each as far as the transaction log has committed it. */
export class NodeLists {
  readonly #file: RandomAccess;
  readonly #report: DamageReport;
  /** Undefined when the log is unreadable. */
  readonly #counts: Map<number, number> | undefined;

  constructor(file: RandomAccess, header: Header, report: DamageReport) {
    this.#file = file;
    this.#report = report;
    try {
      this.#counts = committedCounts(file, header);
    } catch (error) {
      report(corrupt(`${(error as Error).message}, so a change that was never completed may show`));
    }
  }

  /** The nodes up to the first damage, which is reported. */
  read(first: Chunk): FileNode[] {
    const nodes: FileNode[] = [];
    let committed = Infinity;
    let fragment = first;
    for (let sequence = 0; fragment.length > 0; sequence++) {
      const bytes = this.#file.read(fragment.offset, fragment.length);
      // Requiring the sequence number also ends any chain that loops.
      if (
        u32At(bytes, 0) !== MAGIC_LOW ||
        u32At(bytes, 4) !== MAGIC_HIGH ||
        (sequence > 0 && u32At(bytes, 12) !== sequence)
      ) {
        return this.#broken(nodes, fragment);
      }
      if (sequence === 0 && this.#counts) committed = this.#counts.get(u32At(bytes, 8)) ?? 0;
      const trailer = fragment.length - TRAILER_BYTES;
      const intact = readNodes(bytes, Math.min(trailer, bytes.length), nodes, committed);
      if (nodes.length >= committed) return nodes;
      if (!intact || trailer < HEADER_BYTES || bytes.length < fragment.length) return this.#broken(nodes, fragment);
      fragment = readChunk(new ByteReader(bytes, "a list", trailer));
    }
    return nodes;
  }

  #broken(nodes: FileNode[], { offset, length }: Chunk): FileNode[] {
    const fault =
      offset + length > this.#file.size ? "lies past the end of the file" : `at offset ${offset} is damaged`;
    this.#report(corrupt(`a list of revisions or objects ${fault}, so content may be missing or out of date`));
    return nodes;
  }
}

/** Adds one fragment's nodes. Returns false if a node's size is impossible. */
function readNodes(bytes: Uint8Array, end: number, nodes: FileNode[], most: number): boolean {
  for (let at = HEADER_BYTES; at + 4 <= end && nodes.length < most; ) {
    const header = u32At(bytes, at) | 0;
    if (header === 0 || (header & 0x3ff) === NodeType.fragmentEnd) break;
    const size = (header >> 10) & 0x1fff;
    if (size < 4 || at + size > end) return false;
    nodes.push(new FileNode(bytes, at, header));
    at += size;
  }
  return true;
}
