// Cross-reference tables and streams (7.5.4, 7.5.8). Their entries are decoded only when they are asked for.
import { corrupt } from "@quern/toolkit/bytes";
import { applyFilters, filtersOf } from "../filters/filter-chain.js";
import { isWhiteSpace, latin1 } from "../syntax/characters.js";
import { KEYWORD, Lexer } from "../syntax/lexer.js";
import { Dict, Stream } from "../syntax/objects.js";
import type { FileReader } from "./file-reader.js";

export type XrefEntry =
  | { readonly kind: "free" }
  | { readonly kind: "plain"; readonly offset: number }
  | { readonly kind: "compressed"; readonly container: number };

export interface XrefSection {
  readonly kind: "table" | "stream";
  readonly trailer: Dict;
  /** One more than the highest object number, even where the trailer says less. */
  readonly size: number;
  entry(number: number): XrefEntry | undefined;
}

/** Object numbers from `first` on, whose entries start at `start`. */
interface Subsection {
  readonly first: number;
  readonly count: number;
  readonly start: number;
  readonly entryLength: number;
}

const FREE: XrefEntry = { kind: "free" };
/** An entry has 20 bytes, but writers that get its line end wrong make it 19 or 21. */
const TABLE_ENTRY = /^\d{10} \d{5} [nf]\s{1,3}/;

export function readSection(reader: FileReader, offset: number): XrefSection {
  const tableStart = reader.parseAt(offset, ({ lexer }) =>
    lexer.next() === KEYWORD && lexer.keyword() === "xref" ? offset + lexer.position : undefined,
  );
  if (tableStart !== undefined) return readTable(reader, tableStart);
  const stream = reader.objectAt(offset)?.value;
  if (stream instanceof Stream && stream.has("W")) return readStream(reader, stream);
  throw corrupt("the cross-reference table is not where the file says");
}

function readTable(reader: FileReader, start: number): XrefSection {
  const subsections: Subsection[] = [];
  for (let offset = start; ; ) {
    const next = reader.parseAt(offset, (parser) => {
      const { lexer } = parser;
      const first = lexer.nextCount();
      if (first === undefined) return lexer.keyword() === "trailer" ? parser.read() : null;
      const count = lexer.nextCount() ?? Number.NaN;
      while (isWhiteSpace(lexer.bytes[lexer.position])) lexer.position++;
      const firstEntry = TABLE_ENTRY.exec(latin1(lexer.bytes, lexer.position, lexer.position + 21))?.[0] ?? "";
      if (!(count === 0 || (count > 0 && firstEntry))) return null;
      return [first, count, offset + lexer.position, firstEntry.length];
    });
    if (next instanceof Dict) return sectionOf("table", next, subsections, (at) => tableEntry(reader, at));
    if (!Array.isArray(next)) throw corrupt("the cross-reference table is damaged");
    const [first, count, at, entryLength] = next as [number, number, number, number];
    subsections.push({ first, count, start: at, entryLength });
    offset = at + count * entryLength;
  }
}

function tableEntry(reader: FileReader, at: number): XrefEntry {
  const lexer = new Lexer(reader.file.read(at, 18));
  const offset = lexer.nextCount() ?? -1;
  return lexer.bytes[17] === 0x66 || offset === 0 ? FREE : { kind: "plain", offset };
}

function readStream(reader: FileReader, stream: Stream): XrefSection {
  const widths = stream.numbers("W", 3) ?? [];
  const [typeWidth = 0, valueWidth = 0] = widths;
  if (valueWidth < 1 || !widths.every((width) => Number.isInteger(width) && width >= 0 && width <= 8)) {
    throw corrupt("a cross-reference stream has impossible field widths");
  }
  const entryLength = widths.reduce((sum, width) => sum + width);
  const data = applyFilters(reader.file.read(stream.start, reader.lengthOf(stream)), filtersOf(stream), reader.host);
  const index = stream.numbers("Index", 2) ?? [0, stream.number("Size") ?? 0];

  const subsections: Subsection[] = [];
  for (let at = 0, start = 0; at + 1 < index.length; at += 2) {
    const count = Math.max(0, index[at + 1] as number);
    subsections.push({ first: index[at] as number, count, start, entryLength });
    start += count * entryLength;
  }
  const field = (start: number, width: number): number => {
    let value = 0;
    for (let at = start; at < start + width; at++) value = value * 256 + (data[at] as number);
    return value;
  };
  return sectionOf("stream", stream, subsections, (at) => {
    if (at + entryLength > data.length) return undefined;
    const type = typeWidth === 0 ? 1 : field(at, typeWidth);
    const value = field(at + typeWidth, valueWidth);
    return type === 1 ? { kind: "plain", offset: value } : type === 2 ? { kind: "compressed", container: value } : FREE;
  });
}

function sectionOf(
  kind: XrefSection["kind"],
  trailer: Dict,
  subsections: Subsection[],
  entryAt: (at: number) => XrefEntry | undefined,
): XrefSection {
  const sorted = subsections.filter(({ count }) => count > 0).sort((a, b) => a.first - b.first);
  const declared = Number(trailer.entries.get("Size")) || 0;
  return {
    kind,
    trailer,
    size: Math.ceil(sorted.reduce((most, { first, count }) => Math.max(most, first + count), declared)),
    entry(number) {
      for (let low = 0, high = sorted.length - 1; low <= high; ) {
        const middle = (low + high) >> 1;
        const { first, count, start, entryLength } = sorted[middle] as Subsection;
        if (number < first) high = middle - 1;
        else if (number >= first + count) low = middle + 1;
        else return entryAt(start + (number - first) * entryLength);
      }
      return undefined;
    },
  };
}
