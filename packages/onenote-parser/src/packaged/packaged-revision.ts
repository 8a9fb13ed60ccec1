import { corrupt } from "@quern/toolkit/bytes";
import type { Id } from "../store/ids.js";
import { type DamageReport, type Revision, RootRole, type StoredObject } from "../store/object-store.js";
import { type Cell, PackagedObject } from "./packaged-object.js";
import { type StreamReader, StreamType } from "./stream-reader.js";

/** A revision manifest and those that it is based on. The newest object and the newest root win. */
export class PackagedRevision implements Revision {
  readonly #cell: Cell;
  readonly #objects = new Map<Id, PackagedObject>();
  readonly #roots = new Map<number, Id>();

  constructor(newest: Id, cell: Cell, manifestOf: (revision: Id) => StreamReader | undefined, report: DamageReport) {
    this.#cell = cell;
    const groups: Id[][] = [];
    const seen = new Set<Id>();
    for (let revision = newest; revision !== 0 && !seen.has(revision); ) {
      seen.add(revision);
      const manifest = manifestOf(revision);
      if (!manifest) report(corrupt("a revision is missing from the package, so content may be missing"));
      groups.unshift([]);
      revision = manifest ? this.#readManifest(manifest, groups[0] as Id[]) : 0;
    }
    for (const id of groups.flat()) {
      try {
        const group = cell.elements.open(id);
        if (!group)
          throw corrupt("a group of objects is missing from the package, so content may be missing or out of date");
        this.#readGroup(group);
      } catch (error) {
        report(error);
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
    const root = this.root(RootRole.encryptionKey);
    return root === 0 ? undefined : (this.object(root)?.block() ?? new Uint8Array(0));
  }

  /** Returns the base revision. */
  #readManifest(reader: StreamReader, groups: Id[]): Id {
    let base = 0;
    while (reader.nextInElement()) {
      if (reader.type === StreamType.revisionGroup) groups.push(reader.id());
      else if (reader.type === StreamType.revision) {
        reader.id();
        base = reader.id();
      } else if (reader.type === StreamType.revisionRoot) {
        const role = reader.idNumber() ?? 0;
        reader.guid();
        const object = reader.id();
        if (!this.#roots.has(role)) this.#roots.set(role, object);
      }
    }
    return base;
  }

  /** A group lists its declarations, and then their data in the same order. */
  #readGroup(reader: StreamReader): void {
    const declared: { id: Id; partition: number }[] = [];
    let next = 0;
    while (reader.nextInElement()) {
      switch (reader.type) {
        case StreamType.objectDeclaration:
        case StreamType.blobDeclaration: {
          const id = reader.id();
          if (reader.type === StreamType.blobDeclaration) reader.id();
          declared.push({ id, partition: reader.compact() });
          break;
        }
        case StreamType.objectData:
        case StreamType.dataLeftOut:
        case StreamType.blobReference: {
          const declaration = declared[next++];
          if (!declaration) throw corrupt("a group holds data for an object that it does not declare");
          const object = this.#objects.get(declaration.id) ?? new PackagedObject(this.#cell);
          this.#objects.set(declaration.id, object);
          object.read(declaration.partition, reader);
          break;
        }
      }
    }
  }
}
