// The cross-reference sections of all of a file's revisions (7.5.5, 7.5.6).
import { corrupt } from "@quern/toolkit/bytes";
import { latin1 } from "../syntax/characters.js";
import { Dict } from "../syntax/objects.js";
import type { FileReader } from "./file-reader.js";
import { readSection, type XrefEntry, type XrefSection } from "./xref-section.js";

const TAIL_BYTES = 16 * 1024;

/** Where a file's objects are. */
export interface Xref {
  readonly trailer: Dict;
  /** What an incremental update must continue from. */
  readonly latest: { readonly offset: number; readonly kind: XrefSection["kind"] };
  /** One more than the highest object number. */
  readonly size: number;
  /** How many sections are chained. */
  readonly sectionCount: number;
  entry(number: number): XrefEntry | undefined;
}

export function readXrefChain(reader: FileReader): Xref {
  const start = findStart(reader);
  const sections: XrefSection[] = [];
  const seen = new Set<number>();
  for (let offset: unknown = start; typeof offset === "number" && offset > 0 && !seen.has(offset); ) {
    reader.host.check();
    seen.add(offset);
    const section = readSection(reader, offset);
    const hybrid = section.trailer.entries.get("XRefStm");
    sections.push(typeof hybrid === "number" ? joinHybrid(section, readSection(reader, hybrid)) : section);
    offset = section.trailer.entries.get("Prev");
    if (offset instanceof Object) throw corrupt("a cross-reference table has no direct link to the one before it");
  }
  // In a linearised file it may be an older section that names the catalog.
  const trailer = sections.find((section) => section.trailer.has("Root"))?.trailer;
  if (!trailer || !sections[0]) throw corrupt("the trailer names no catalog");
  return {
    trailer: new Dict(trailer.entries, reader.resolver),
    latest: { offset: start, kind: sections[0].kind },
    size: sections.reduce((most, { size }) => Math.max(most, size), 1),
    sectionCount: sections.length,
    entry(number) {
      reader.host.countWork(2 * sections.length);
      for (const section of sections) {
        const entry = section.entry(number);
        if (entry) return entry;
      }
      return undefined;
    },
  };
}

function findStart({ file }: FileReader): number {
  const tail = latin1(file.read(Math.max(0, file.size - TAIL_BYTES), TAIL_BYTES));
  const [, offset, rest = ""] = /^startxref\s*(\d+)(.*)/s.exec(tail.slice(tail.lastIndexOf("startxref"))) ?? [];
  // Objects after the last table belong to an update whose own table was cut off.
  if (offset === undefined || rest.includes("endobj")) throw corrupt("the end of the file is missing or damaged");
  return Number(offset);
}

/** 7.5.8.4: the table marks as free the objects that only readers of the stream are to see. */
function joinHybrid(table: XrefSection, stream: XrefSection): XrefSection {
  return {
    ...table,
    size: Math.max(table.size, stream.size),
    entry(number) {
      const entry = table.entry(number);
      return entry?.kind === "plain" ? entry : (stream.entry(number) ?? entry);
    },
  };
}
