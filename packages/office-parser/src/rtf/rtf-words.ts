import { DESTINATION_WORDS } from "./rtf-destinations.js";
import type { RtfReader } from "./rtf-reader.js";
import { STATE_WORDS } from "./rtf-state.js";
import { RowDefinition } from "./rtf-story.js";
import { CHARACTERS } from "./rtf-text.js";

/** `value` is the word's parameter, or 1 if it has none. */
export type RtfWord = (reader: RtfReader, value: number) => unknown;

const codePage =
  (number: number): RtfWord =>
  (reader) =>
    (reader.fonts.stated = number);

const noteFormat = (kind: "footnote" | "endnote", prefix: string): Record<string, RtfWord> =>
  Object.fromEntries(
    Object.entries({
      ar: "decimal",
      alc: "lowerLetter",
      auc: "upperLetter",
      rlc: "lowerRoman",
      ruc: "upperRoman",
      chi: "chicago",
    }).map(([suffix, format]): [string, RtfWord] => [
      prefix + suffix,
      ({ notes }) => (notes.numbering[kind].format = format),
    ]),
  );

const DOCUMENT_WORDS: Readonly<Record<string, RtfWord>> = {
  mac: codePage(10_000),
  pc: codePage(437),
  pca: codePage(850),
  ansicpg: ({ fonts }, value) => (fonts.stated = value || fonts.stated),
  deflang: ({ fonts }, value) => fonts.setLanguage(value),
  deff: ({ fonts }, value) => (fonts.usual = value),
  ...noteFormat("footnote", "ftnn"),
  ...noteFormat("endnote", "aftnn"),
  ftnstart: ({ notes }, value) => (notes.numbering.footnote.latest = value - 1),
  aftnstart: ({ notes }, value) => (notes.numbering.endnote.latest = value - 1),
};

const TEXT_WORDS: Readonly<Record<string, RtfWord>> = {
  u(reader, value) {
    const character = value > 0xffff && value <= 0x10ffff ? String.fromCodePoint(value) : String.fromCharCode(value);
    if (character <= "\xff" || (character >= "\uf000" && character <= "\uf0ff")) reader.addGlyphs(character);
    else reader.addText(character === "\u2028" ? "\n" : character);
    reader.skipped = reader.state.substitutes;
  },
  par(reader) {
    const { state, story, revisions } = reader;
    if (state.collect && story.marker.trim()) {
      // AbiWord puts a whole item into the group for its marker.
      story.builder.addText(story.marker.trim(), 0);
      story.marker = "•";
      reader.endParagraph(state.tableDepth);
    }
    if (state.collect || state.isDropCap || story.builder.fields.isInInstruction || revisions.hides(state.format))
      return;
    reader.endParagraph(state.tableDepth || Number(story.tables.isInRow));
  },
  "page column": ({ story, state }) => story.builder.addPageBreak(state.format),
  chpgn: ({ story }) => story.builder.addPageNumber(),
  sect: (reader) => reader.story.builder.isEmpty || reader.endParagraph(0),
};

function endCell(reader: RtfReader, depth: number): void {
  reader.endParagraph(depth);
  reader.story.tables.endCell(depth);
}

function endRow({ story, state, revisions }: RtfReader, depth: number): void {
  story.builder.flush(story.tables.blocksAt(depth));
  story.tables.endRow(depth, revisions.hides(state.format) ? undefined : story.row);
}

const TABLE_WORDS: Readonly<Record<string, RtfWord>> = {
  trowd: ({ story }) => (story.row = new RowDefinition()),
  trleft: ({ story }, value) => (story.row.edges[0] = value),
  trhdr: ({ story }, value) => (story.row.isHeader = value !== 0),
  clmrg: ({ story: { row } }) => (row.joinsLeft[row.cell] = true),
  clvmrg: ({ story: { row } }) => (row.joinsAbove[row.cell] = true),
  cellx: ({ story }, value) => story.row.edges.push(value),
  cell: (reader) => endCell(reader, 1),
  row: (reader) => endRow(reader, 1),
  nestcell: (reader) => endCell(reader, Math.max(reader.state.tableDepth, 2)),
  nestrow: (reader) => endRow(reader, Math.max(reader.state.tableDepth, 2)),
  nesttableprops(reader) {
    const { story } = reader;
    const outer = story.row;
    reader.atGroupEnd(() => (story.row = outer));
  },
};

/** After `\u`, a word for a visible character is the stand-in for it. */
function characterWord(text: string): RtfWord {
  const canStandIn = !/[\t\n]/.test(text);
  return (reader) => (reader.skipped > 0 && canStandIn ? undefined : reader.addText(text));
}

/** What each control word does. Any other is ignored, with its group if "\*" stands before it. */
export const RTF_WORDS: ReadonlyMap<string, RtfWord> = new Map([
  ...[...CHARACTERS].map(([word, text]): [string, RtfWord] => [word, characterWord(text)]),
  ...[...STATE_WORDS].map(([word, set]): [string, RtfWord] => [word, (reader, value) => set(reader.state, value)]),
  ...Object.entries({ ...DOCUMENT_WORDS, ...TEXT_WORDS, ...TABLE_WORDS, ...DESTINATION_WORDS }).flatMap(
    ([words, action]) => words.split(" ").map((word): [string, RtfWord] => [word, action]),
  ),
]);
