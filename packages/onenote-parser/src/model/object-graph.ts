import { accessBytes, type Limits, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { Cipher } from "../store/cipher.js";
import type { Id, IdTable } from "../store/ids.js";
import type { DamageReport, Revision } from "../store/object-store.js";
import { PropertySet } from "../store/property-set.js";
import { Property } from "./schema.js";
import { StoredContent } from "./stored-content.js";

export interface Node {
  readonly id: Id;
  readonly type: number;
  readonly properties: PropertySet;
}

/** What reading a revision needs from its section. */
export interface GraphSurroundings {
  readonly ids: IdTable;
  readonly report: DamageReport;
  readonly limits: Limits;
  /** Read the bytes of pictures and attachments at once, so that they outlast the open file. */
  readonly keepsContent: boolean;
  /** Opens a file of the section's `_onefiles` folder, or throws why it cannot. */
  sideFile(name: string): RandomAccess;
  /** Any number of objects can have one block of the file, and any number of places can use one object. */
  countRead(bytes: number): void;
}

/** More than a style, a pen or an author takes. */
const SMALL_OBJECT_BYTES = 1024;

/** The objects of one revision. One that is damaged or missing is reported, and left out of what is returned. */
export class ObjectGraph {
  readonly ids: IdTable;
  readonly report: DamageReport;
  readonly limits: Limits;
  readonly #revision: Revision;
  readonly #cipher: Cipher | undefined;
  readonly #surroundings: GraphSurroundings;
  readonly #shared = new Map<Id, PropertySet | undefined>();
  readonly #authors = new Map<Id, string | undefined>();
  readonly #files = new Map<Id, StoredContent>();
  readonly #visited = new Set<Id>();

  constructor(revision: Revision, cipher: Cipher | undefined, surroundings: GraphSurroundings) {
    this.#revision = revision;
    this.#cipher = cipher;
    this.#surroundings = surroundings;
    this.ids = surroundings.ids;
    this.limits = surroundings.limits;
    this.report = surroundings.report;
  }

  root(role: number): Node | undefined {
    return this.#load(this.#revision.root(role));
  }

  /** The parts of the tree under `property`. Each is given out only once, so no loop or shared branch repeats. */
  children(parent: PropertySet, property: number): Node[] {
    const nodes: Node[] = [];
    for (const id of parent.ids(property)) {
      const node = this.child(id);
      if (node) nodes.push(node);
    }
    return nodes;
  }

  child(id: Id): Node | undefined {
    if (this.#visited.has(id)) return undefined;
    this.#visited.add(id);
    return this.#load(id);
  }

  /** An object that many may refer to, such as a style. */
  shared(id: Id | undefined): PropertySet | undefined {
    if (!id) return undefined;
    let properties = this.#shared.get(id);
    if (!properties && !this.#shared.has(id)) {
      properties = this.#load(id)?.properties;
      this.#shared.set(id, properties);
    }
    if (properties && properties.blockBytes > SMALL_OBJECT_BYTES) this.#surroundings.countRead(properties.blockBytes);
    return properties;
  }

  author(parent: PropertySet | undefined, property: number): string | undefined {
    const id = parent?.ids(property)[0];
    if (!id) return undefined;
    if (!this.#authors.has(id)) this.#authors.set(id, this.shared(id)?.string(Property.authorName));
    return this.#authors.get(id);
  }

  /** The bytes of the file object under `property`. `what` names it in the report if there are none. */
  file(parent: PropertySet, property: number, what: string): StoredContent | undefined {
    const id = parent.ids(property)[0] ?? 0;
    try {
      const content = this.#files.get(id) ?? this.#openFile(id);
      this.#files.set(id, content);
      return content;
    } catch (error) {
      this.report(error, what);
      return undefined;
    }
  }

  #openFile(id: Id): StoredContent {
    const file = this.#revision.object(id)?.file();
    const data = file?.sideFile === undefined ? file?.data : this.#surroundings.sideFile(file.sideFile);
    if (!file || !data) throw corrupt("the section does not hold the file's bytes");
    const plain = this.#cipher && data.size > 0 ? this.#cipher.file(data) : data;
    return new StoredContent(
      this.#surroundings.keepsContent ? accessBytes(plain.read(0, plain.size)) : plain,
      file.extension,
    );
  }

  #load(id: Id): Node | undefined {
    if (id === 0) return undefined;
    try {
      const object = this.#revision.object(id);
      if (!object) throw corrupt("an object is missing, and with it a part of the content or its formatting");
      const properties = PropertySet.of(object, this.#cipher?.properties);
      this.#surroundings.countRead(properties.blockBytes);
      return { id, type: object.type, properties };
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }
}
