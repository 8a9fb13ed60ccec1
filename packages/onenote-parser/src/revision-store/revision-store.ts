// The desktop form: [MS-ONESTORE] 2.1 to 2.6.

import { accessRange, type RandomAccess } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { type Guid, guidAt, type Id, IdTable, parseGuid } from "../store/ids.js";
import type { DamageReport, ObjectStore, Revision } from "../store/object-store.js";
import { NodeType } from "./file-node.js";
import type { Chunk, Header } from "./header.js";
import { ManifestRevision, type RevisionSource } from "./manifest-revision.js";
import { currentManifests, type Manifest } from "./manifests.js";
import { NodeLists } from "./node-lists.js";

const STORED_FILE = parseGuid("BDE316E7-2665-4511-A4C4-8D4D0B7A9EAC");
export const STORED_FILE_HEADER_BYTES = 36;

export class RevisionStore implements ObjectStore, RevisionSource {
  readonly kind: "section" | "contents";
  readonly fileId: Guid;
  readonly rootSpace: Id | undefined;
  readonly ids = new IdTable();
  readonly lists: NodeLists;
  readonly #spaces = new Map<Id, Chunk>();
  readonly #fileLists: Chunk[] = [];
  #files: Map<Guid, Chunk> | undefined;
  /** A page's history asks for many contexts of one space in a row. */
  #latest: { space: Id; manifests: Map<Id, Manifest> } | undefined;

  constructor(
    readonly file: RandomAccess,
    readonly header: Header,
    readonly report: DamageReport,
  ) {
    this.kind = header.kind;
    this.fileId = header.fileId;
    if (header.expectedSize > file.size) {
      report(corrupt(`the file is cut off: it has ${file.size} of ${header.expectedSize} bytes`));
    }
    this.lists = new NodeLists(file, header, report);
    for (const node of this.lists.read(header.rootList)) {
      if (node.type === NodeType.rootSpace) this.rootSpace = node.id(this.ids);
      else if (node.type === NodeType.fileDataList) this.#fileLists.push(node.chunk());
      else if (node.type === NodeType.space) {
        const list = node.chunk();
        this.#spaces.set(node.id(this.ids), list);
      }
    }
  }

  get spaces(): Id[] {
    return [...this.#spaces.keys()];
  }

  revision(space: Id, context: Id): Revision | undefined {
    if (this.#latest?.space !== space) this.#latest = { space, manifests: this.#manifestsOf(space) };
    const manifest = this.#latest.manifests.get(context);
    return manifest && new ManifestRevision(manifest, this);
  }

  fileData(guid: string): RandomAccess | undefined {
    this.#files ??= this.#readFileLists();
    const chunk = this.#files.get(parseGuid(guid));
    if (!chunk) throw corrupt("the section does not hold the file's bytes");
    const header = this.file.read(chunk.offset, STORED_FILE_HEADER_BYTES);
    const size = header.length === STORED_FILE_HEADER_BYTES ? new ByteReader(header, "a file", 16).u64() : chunk.length;
    const data = accessRange(this.file, chunk.offset + STORED_FILE_HEADER_BYTES, size);
    if (data.size < size) throw corrupt("the file's bytes lie past the end of the section");
    if (guidAt(header, 0) !== STORED_FILE || size > chunk.length) throw corrupt("the file's bytes are damaged");
    return data;
  }

  #manifestsOf(space: Id): Map<Id, Manifest> {
    const list = this.#spaces.get(space);
    // Earlier revision lists of a space are obsolete.
    const revisions = list && this.lists.read(list).findLast((node) => node.type === NodeType.revisionList);
    return currentManifests(revisions ? this.lists.read(revisions.chunk()) : [], this.ids);
  }

  #readFileLists(): Map<Guid, Chunk> {
    const files = new Map<Guid, Chunk>();
    for (const node of this.#fileLists.flatMap((list) => this.lists.read(list))) {
      if (node.type !== NodeType.fileData) continue;
      const chunk = node.chunk();
      files.set(node.guid(), chunk);
    }
    return files;
  }
}
