import { attempt } from "@quern/core";
import { BOLD, ITALIC, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { ByteReader, u16At, u32At } from "@quern/toolkit/bytes";
import type { HangulDocument, NumberLevel, ParagraphHead } from "../hangul-document.js";
import { type HwpRecord, readString, recordsOf, stringAt, Tag } from "./records.js";

/** A stream of `BinData`. */
export interface BinaryItem {
  readonly name: string;
  readonly isObject: boolean;
  /** Undefined if it goes by the document. */
  readonly isCompressed: boolean | undefined;
}

const CHARACTER_FLAGS_AT = 46;
const FLAG_FORMATS = [
  [1 << 0, ITALIC],
  [1 << 1, BOLD],
  [1 << 15, SUPERSCRIPT],
  [1 << 16, SUBSCRIPT],
] as const;
/** By the place of the line: none, below, through, above. */
const LINE_FORMATS = [0, UNDERLINE, STRIKE, 0];
const HEAD_KINDS = ["none", "outline", "number", "bullet"] as const;
const NUMBERING_ID_AT = 30;
const NUMBERING_LEVELS = 7;
const LINKED = 0;
const STORAGE = 2;

/** Fills in the document's shapes and numberings, and gives its binary items. Each has the id of its place. */
export function readDocInfo(bytes: Uint8Array, document: HangulDocument): (BinaryItem | undefined)[] {
  const { characterFormats, heads, numberings, context } = document;
  const items: (BinaryItem | undefined)[] = [];
  const add = ({ tag, data }: HwpRecord): void => {
    if (tag === Tag.characterShape)
      characterFormats.set(characterFormats.size, characterFormat(u32At(data, CHARACTER_FLAGS_AT)));
    else if (tag === Tag.paragraphShape) heads.set(heads.size, paragraphHead(data));
    else if (tag === Tag.numbering)
      numberings.set(numberings.size + 1, attempt(context, "a numbering", () => numberLevels(data)) ?? []);
    else if (tag === Tag.binaryData) items.push(attempt(context, "a binary item", () => binaryItem(data)));
  };
  attempt(context, "DocInfo", () => {
    for (const record of recordsOf(bytes, context)) [record, ...record.children].forEach(add);
  });
  return items;
}

function characterFormat(flags: number): number {
  return FLAG_FORMATS.reduce(
    (format, [flag, bit]) => (flags & flag ? format | bit : format),
    LINE_FORMATS[(flags >> 2) & 3] ?? 0,
  );
}

function paragraphHead(data: Uint8Array): ParagraphHead {
  const flags = u32At(data, 0);
  return {
    kind: HEAD_KINDS[(flags >> 23) & 3] ?? "none",
    level: (flags >> 25) & 7,
    numbering: u16At(data, NUMBERING_ID_AT),
  };
}

/** Each level has flags, eight bytes of look, and its pattern. Later versions end in a start for each. */
function numberLevels(data: Uint8Array): NumberLevel[] {
  const reader = new ByteReader(data, "a numbering");
  const levels = Array.from({ length: NUMBERING_LEVELS }, () => ({
    shape: (u32At(reader.take(12), 0) >> 5) & 15,
    pattern: readString(reader),
  }));
  return levels.map((level, index) => ({ ...level, start: u32At(data, reader.position + 2 + 4 * index) }));
}

function binaryItem(data: Uint8Array): BinaryItem | undefined {
  const flags = u16At(data, 0);
  if ((flags & 15) === LINKED) return undefined;
  const isObject = (flags & 15) === STORAGE;
  const name = `BIN${u16At(data, 2).toString(16).toUpperCase().padStart(4, "0")}.${isObject ? "OLE" : stringAt(data, 4)}`;
  return { name, isObject, isCompressed: [undefined, true, false][(flags >> 4) & 3] };
}
