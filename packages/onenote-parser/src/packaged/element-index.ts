// The data element package: [MS-FSSHTTPB] 2.2.1.12.

import { accessRange, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { Id } from "../store/ids.js";
import type { DamageReport } from "../store/object-store.js";
import { StreamReader, StreamType } from "./stream-reader.js";

export const ElementKind = {
  storageIndex: 1,
  storageManifest: 2,
  cellManifest: 3,
  revisionManifest: 4,
  fragment: 6,
} as const;

interface Element {
  readonly kind: number;
  readonly file: RandomAccess;
  /** Where its children start. */
  readonly start: number;
}

interface Fragment {
  readonly offset: number;
  readonly data: RandomAccess;
}

/** Where each element of a package is. Elements come in any order, and are decoded only when asked for. */
export class ElementIndex {
  readonly #reader: StreamReader;
  readonly #elements = new Map<Id, Element>();
  readonly #fragments = new Map<Id, Fragment[]>();

  /** `reader` stands before the package. Damage ends the search, and keeps what was found before it. */
  constructor(reader: StreamReader, report: DamageReport) {
    this.#reader = reader;
    try {
      for (reader.next(); !(reader.isEnd && reader.type === StreamType.package); reader.next()) {
        if (reader.type === StreamType.element && !reader.isEnd) this.#add(reader);
      }
    } catch (error) {
      report(error);
    }
    for (const fragments of [...this.#fragments.values()]) {
      try {
        const whole = new StreamReader(joined(fragments), reader.ids, 0);
        whole.next();
        this.#add(whole);
      } catch (error) {
        report(error);
      }
    }
  }

  idsOfKind(kind: number): Id[] {
    return [...this.#elements].filter(([, element]) => element.kind === kind).map(([id]) => id);
  }

  /** A reader before the element's first child. */
  open(id: Id): StreamReader | undefined {
    const element = this.#elements.get(id);
    return element && new StreamReader(element.file, this.#reader.ids, element.start);
  }

  #add(reader: StreamReader): void {
    const id = reader.id();
    reader.skipSerialNumber();
    const element = { kind: reader.compact(), file: reader.file, start: reader.end };
    while (reader.nextInElement()) {
      if (element.kind === ElementKind.fragment && reader.type === StreamType.fragment) this.#addFragment(reader);
    }
    if (element.kind !== ElementKind.fragment) this.#elements.set(id, element);
  }

  #addFragment(reader: StreamReader): void {
    const id = reader.id();
    reader.compact();
    const offset = reader.compact();
    const length = Math.min(reader.compact(), reader.end - reader.position);
    const fragments = this.#fragments.get(id) ?? [];
    fragments.push({ offset, data: accessRange(reader.file, reader.position, length) });
    this.#fragments.set(id, fragments);
  }
}

/** An element that was sent in fragments, as one run of bytes. */
function joined(fragments: Fragment[]): RandomAccess {
  let size = 0;
  for (const { offset, data } of fragments.sort((a, b) => a.offset - b.offset)) {
    if (offset !== size) throw corrupt("a part of the package is missing");
    size += data.size;
  }
  return {
    size,
    read(start, length) {
      const touched = fragments.filter(({ offset, data }) => offset < start + length && offset + data.size > start);
      return Buffer.concat(
        touched.map(({ offset, data }) =>
          data.read(Math.max(0, start - offset), start + length - Math.max(start, offset)),
        ),
      );
    },
  };
}
