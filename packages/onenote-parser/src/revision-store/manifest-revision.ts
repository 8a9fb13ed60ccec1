import { corrupt } from "@quern/toolkit/bytes";
import type { Id, IdTable } from "../store/ids.js";
import type { DamageReport, Revision, StoredObject } from "../store/object-store.js";
import { DeclaredObject, type GuidTable, type ObjectSource, resolveCompactId } from "./declared-object.js";
import { type FileNode, NodeType } from "./file-node.js";
import { bytesOf, type Chunk } from "./header.js";
import type { Manifest } from "./manifests.js";
import type { NodeLists } from "./node-lists.js";

export interface RevisionSource extends ObjectSource {
  readonly ids: IdTable;
  readonly lists: NodeLists;
  readonly report: DamageReport;
}

/** A manifest laid over those that it depends on, from the oldest to the newest. */
export class ManifestRevision implements Revision {
  readonly #source: RevisionSource;
  readonly #objects = new Map<Id, DeclaredObject>();
  readonly #roots = new Map<number, Id>();
  readonly #encrypted: boolean;
  #key: Chunk | undefined;
  #table: GuidTable = new Map();
  /** The table that the dependency ended with, which old-style tables copy from. */
  #inherited: GuidTable = this.#table;

  constructor(newest: Manifest, source: RevisionSource) {
    this.#source = source;
    this.#encrypted = newest.encrypted;
    const chain: Manifest[] = [];
    for (let manifest: Manifest | undefined = newest; manifest; manifest = manifest.dependency) chain.push(manifest);
    for (const manifest of chain.reverse()) {
      if (manifest.orphaned) source.report(corrupt("an earlier revision that this one builds on is missing"));
      this.#inherited = this.#table;
      for (const node of manifest.nodes) {
        if (node.rewind().type !== NodeType.objectGroup) this.#apply(node);
        else for (const member of source.lists.read(node.chunk())) this.#apply(member);
      }
    }
  }

  root(role: number): Id {
    return this.#roots.get(role) ?? 0;
  }

  object(id: Id): StoredObject | undefined {
    return this.#objects.get(id);
  }

  keyData(): Uint8Array | undefined {
    if (this.#key) return bytesOf(this.#source.file, this.#key, "the encryption key");
    return this.#encrypted ? new Uint8Array(0) : undefined;
  }

  #apply(node: FileNode): void {
    switch (node.type) {
      case NodeType.object:
      case NodeType.objectLarge:
      case NodeType.readOnlyObject:
      case NodeType.readOnlyObjectLarge:
        this.#declare(node.chunk(), node.u32(), node.u16());
        break;
      case NodeType.idTableEntry:
        this.#table.set(node.u32(), this.#source.ids.base(node.guid()));
        break;
      case NodeType.idTableStart:
      case NodeType.oldIdTableStart:
        this.#table = new Map();
        break;
      case NodeType.idTableCopy:
        this.#copyEntries(node.u32(), 1, node.u32());
        break;
      case NodeType.idTableCopyRange:
        this.#copyEntries(node.u32(), node.u32(), node.u32());
        break;
      case NodeType.fileObject:
      case NodeType.fileObjectLarge:
        this.#declare(node, node.u32(), node.u16());
        break;
      case NodeType.oldObject:
      case NodeType.oldObjectLarge:
        this.#declare(node.chunk(), node.u32(), node.u16() & 0x3ff);
        break;
      case NodeType.oldObjectRevised:
      case NodeType.oldObjectRevisedLarge:
        this.#declare(node.chunk(), node.u32(), undefined);
        break;
      case NodeType.root:
      case NodeType.oldRoot: {
        const id = node.type === NodeType.root ? node.id(this.#source.ids) : resolveCompactId(this.#table, node.u32());
        this.#roots.set(node.u32(), id);
        break;
      }
      case NodeType.encryptionKey:
        this.#key = node.chunk();
        break;
    }
  }

  /** Without a `type`, the object keeps the one that it was declared with. */
  #declare(place: Chunk | FileNode, compactId: number, type: number | undefined): void {
    const id = resolveCompactId(this.#table, compactId);
    this.#objects.set(
      id,
      new DeclaredObject(type ?? this.#objects.get(id)?.type ?? 0, this.#source, this.#table, place),
    );
  }

  #copyEntries(from: number, count: number, to: number): void {
    for (let index = 0; index < Math.min(count, this.#inherited.size); index++) {
      const base = this.#inherited.get(from + index);
      if (base !== undefined) this.#table.set(to + index, base);
    }
  }
}
