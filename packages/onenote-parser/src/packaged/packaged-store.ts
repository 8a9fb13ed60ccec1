// The packaged form that OneDrive and SharePoint give: [MS-ONESTORE] 2.7 and 2.8, on [MS-FSSHTTPB].

import type { RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { type Guid, guidAt, type Id, IdTable, parseGuid } from "../store/ids.js";
import { type DamageReport, DEFAULT_CONTEXT, type ObjectStore, type Revision } from "../store/object-store.js";
import { ElementIndex, ElementKind } from "./element-index.js";
import { PackagedRevision } from "./packaged-revision.js";
import { StreamReader, StreamType } from "./stream-reader.js";

const BODY_OFFSET = 68;
const TABLE_OF_CONTENTS_SCHEMA = parseGuid("E4DBFD38-E5C7-408B-A8A1-0E7B421E1F5F");
/** With 1, the default context; with 2, the storage root that names the root space. */
const WELL_KNOWN = parseGuid("84DEFAB9-AAA3-4A0D-A3A8-520C77AC7073");

export class PackagedStore implements ObjectStore {
  readonly kind: "section" | "contents";
  readonly fileId: Guid;
  readonly ids = new IdTable();
  readonly rootSpace: Id | undefined;
  readonly #report: DamageReport;
  readonly #elements: ElementIndex;
  readonly #defaultContext: Id;
  /** For each space and context, the element of its cell manifest. */
  readonly #cells = new Map<Id, Map<Id, Id>>();
  /** For each revision, the element of its manifest. */
  readonly #manifests = new Map<Id, Id>();

  constructor(file: RandomAccess, report: DamageReport) {
    const { ids } = this;
    const reader = new StreamReader(file, ids, BODY_OFFSET);
    reader.next();
    if (reader.type !== StreamType.file) throw corrupt("the package does not start where it should");
    const index = reader.id();
    this.kind = reader.guid() === TABLE_OF_CONTENTS_SCHEMA ? "contents" : "section";
    this.fileId = guidAt(file.read(16, 16), 0);
    this.#report = report;
    this.#defaultContext = ids.of(WELL_KNOWN, 1);
    this.#elements = new ElementIndex(reader, report);
    this.rootSpace = this.#findRootSpace(ids.of(WELL_KNOWN, 2));

    const storageIndex = this.#elements.open(index);
    if (storageIndex) this.#readIndex(storageIndex);
    else this.#rebuildIndex();
  }

  get spaces(): Id[] {
    return [...this.#cells.keys()];
  }

  revision(space: Id, context: Id): Revision | undefined {
    const manifest = this.#cells.get(space)?.get(context === DEFAULT_CONTEXT ? this.#defaultContext : context);
    const revision = this.#child(manifest ?? 0, StreamType.cellManifest)?.id();
    if (!revision) return undefined;
    const cell = { elements: this.#elements, space, defaultContext: this.#defaultContext };
    return new PackagedRevision(
      revision,
      cell,
      (id) => this.#elements.open(this.#manifests.get(id) ?? 0),
      this.#report,
    );
  }

  /** A reader on the element's first child of that type. */
  #child(element: Id, type: number): StreamReader | undefined {
    const reader = this.#elements.open(element);
    while (reader?.nextInElement()) if (reader.type === type) return reader;
    return undefined;
  }

  #findRootSpace(wanted: Id): Id | undefined {
    for (const manifest of this.#elements.idsOfKind(ElementKind.storageManifest)) {
      const reader = this.#elements.open(manifest);
      while (reader?.nextInElement()) {
        if (reader.type !== StreamType.storageRoot || reader.id() !== wanted) continue;
        reader.id();
        return reader.id();
      }
    }
    return undefined;
  }

  #readIndex(reader: StreamReader): void {
    while (reader.nextInElement()) {
      if (reader.type === StreamType.revisionMapping) this.#manifests.set(reader.id(), reader.id());
      else if (reader.type === StreamType.cellMapping) this.#addCell(reader.id(), reader.id(), reader.id());
    }
  }

  /** Revisions name themselves, but cells do not: each counts as a space of its own, to be searched for pages. */
  #rebuildIndex(): void {
    this.#report(corrupt("the package has lost its index"));
    for (const element of this.#elements.idsOfKind(ElementKind.revisionManifest)) {
      this.#manifests.set(this.#child(element, StreamType.revision)?.id() ?? 0, element);
    }
    for (const element of this.#elements.idsOfKind(ElementKind.cellManifest))
      this.#addCell(this.#defaultContext, element, element);
  }

  #addCell(context: Id, space: Id, manifest: Id): void {
    this.#cells.set(space, (this.#cells.get(space) ?? new Map<Id, Id>()).set(context, manifest));
  }
}
