// Objects in the packaged form: [MS-ONESTORE] 2.7.6 to 2.7.8.

import { accessRange, type RandomAccess } from "@quern/core";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import type { Id } from "../store/ids.js";
import { IdStream, type StoredFile, type StoredObject } from "../store/object-store.js";
import { PropertySet } from "../store/property-set.js";
import type { ElementIndex } from "./element-index.js";
import { type StreamReader, StreamType } from "./stream-reader.js";

const Partition = { properties: 1, file: 2, type: 4 } as const;
const FILE_EXTENSION = 0x1c003424;

/** The cell that a revision belongs to, and the package that it is in. */
export interface Cell {
  readonly elements: ElementIndex;
  readonly space: Id;
  readonly defaultContext: Id;
}

/** An object, gathered from its partitions. */
export class PackagedObject implements StoredObject {
  type = 0;
  readonly #cell: Cell;
  #data: RandomAccess | undefined;
  #objects: Id[] = [];
  /** Pairs of a context and a space. */
  #cells: Id[] = [];
  #file: Id | RandomAccess | undefined;

  constructor(cell: Cell) {
    this.#cell = cell;
  }

  /** Takes one partition from the data entry that `reader` stands on. */
  read(partition: number, reader: StreamReader): void {
    const objects = reader.idArray(1);
    const cells = reader.idArray(2);
    if (reader.type === StreamType.blobReference) this.#file = reader.id();
    if (reader.type !== StreamType.objectData) return;
    const data = binaryItem(reader);
    if (partition === Partition.type) this.type = u16At(data.read(0, 2), 0);
    else if (partition === Partition.file) this.#file = data;
    else if (partition === Partition.properties || !this.#data) {
      this.#data = data;
      this.#objects = objects;
      this.#cells = cells;
    }
  }

  block(): Uint8Array {
    if (!this.#data) throw corrupt("an object's data was left out of the file");
    return this.#data.read(0, this.#data.size);
  }

  /** There is no id table: the CompactIDs that are not null pair off with the references in order. */
  resolve(stream: IdStream, block: Uint8Array, at: number, count: number): Id[] {
    const references = stream === IdStream.objects ? this.#objects : this.#cellReferences(stream);
    const ids: Id[] = [];
    for (let index = 0, next = 0; index < count; index++) {
      ids.push(u32At(block, at + index * 4) === 0 ? 0 : (references[next++] ?? 0));
    }
    return ids;
  }

  file(): StoredFile | undefined {
    return { extension: this.#extension(), data: typeof this.#file === "number" ? this.#blob(this.#file) : this.#file };
  }

  #extension(): string {
    try {
      return PropertySet.of(this).string(FILE_EXTENSION) ?? "";
    } catch {
      // The block may be encrypted or absent, and the bytes tell the type anyway.
      return "";
    }
  }

  #blob(id: Id): RandomAccess {
    const reader = this.#cell.elements.open(id);
    while (reader?.nextInElement()) if (reader.type === StreamType.blob) return binaryItem(reader);
    throw corrupt("the section does not hold the file's bytes");
  }

  /** A cell of another space stands for that space, and one of this space for its context. */
  #cellReferences(stream: IdStream): Id[] {
    const ids: Id[] = [];
    for (let index = 0; index < this.#cells.length; index += 2) {
      const [context = 0, space = 0] = [this.#cells[index], this.#cells[index + 1]];
      if ((space === this.#cell.space) !== (stream === IdStream.contexts)) continue;
      ids.push(stream === IdStream.spaces ? space : context === this.#cell.defaultContext ? 0 : context);
    }
    return ids;
  }
}

function binaryItem(reader: StreamReader): RandomAccess {
  const length = reader.compact();
  if (length > reader.end - reader.position) throw corrupt("an object is longer than its place in the package");
  return accessRange(reader.file, reader.position, length);
}
