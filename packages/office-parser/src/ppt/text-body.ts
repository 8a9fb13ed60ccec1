import { addText, type Inline } from "@quern/flow/blocks";
import type { ArtRecord } from "@quern/office-art/records";
import { asBuffer, u32At } from "@quern/toolkit/bytes";
import { shownSlideText } from "../flow/symbol-fonts.js";
import type { AutoNumber } from "../slides/auto-number.js";
import type { ShapeParagraph } from "../slides/paragraphs.js";
import { readAutoNumbers } from "./auto-numbers.js";
import { Ppt } from "./record-types.js";
import { type CharacterStyle, type ParagraphStyle, readTextStyles } from "./text-styles.js";

/** TextTypeEnum ([MS-PPT] 2.13.33). */
export const TextType = { title: 0, body: 1, notes: 2, other: 4, centerBody: 5, centerTitle: 6 } as const;

/** The records of one text, from its TextHeaderAtom on, and the numbering that is kept apart from them. */
export interface StoredText {
  readonly records: ArtRecord[];
  numbering?: Uint8Array | undefined;
}

/** What a text needs from the slide and the presentation around it. */
export interface TextSurroundings {
  hasBullet(textType: number, level: number): boolean;
  linkOf(interactiveInfo: Uint8Array): string | undefined;
  /** What stands in place of a field, by the type of its record. */
  fieldText(type: number): string;
  fontName(number: number | undefined): string | undefined;
  onDamage(error: unknown): void;
}

interface Marks {
  /** Each link's target from where it starts, and undefined from where it ends. */
  readonly links: Map<number, string | undefined>;
  readonly fields: Map<number, string>;
}

const FIELDS: ReadonlySet<number> = new Set([
  ...[Ppt.slideNumberField, Ppt.dateTimeField, Ppt.dateField, Ppt.rtfDateTimeField, Ppt.headerField, Ppt.footerField],
]);
const ON_CLICK = 0;

export function textTypeOf({ records }: StoredText): number {
  const header = records.find(({ type }) => type === Ppt.textHeaderAtom);
  return header ? u32At(header.data, 0) : TextType.other;
}

export function readParagraphs(stored: StoredText, around: TextSurroundings, shapeLink?: string): ShapeParagraph[] {
  const text = charactersOf(stored.records);
  if (text === "") return [];
  const { paragraphStyles, characterStyles, numbers } = formattingOf(stored, text.length, around);
  const { links, fields } = marksOf(stored.records, around);
  const [paragraphAt, characterAt] = [new RunCursor(paragraphStyles), new RunCursor(characterStyles)];
  const cuts = [...links.keys(), ...[...fields.keys()].flatMap((at) => [at, at + 1])].sort((a, b) => a - b);
  const textType = textTypeOf(stored);
  const paragraphs: ShapeParagraph[] = [];
  let [at, nextCut, href]: [number, number, string | undefined] = [0, 0, undefined];
  for (const line of text.split("\r")) {
    const end = at + line.length;
    const { level = 0, hasBullet = around.hasBullet(textType, level) } = paragraphAt.seek(at) ?? {};
    const number = numbers[characterAt.seek(at)?.extension ?? 0];
    const inlines: Inline[] = [];
    while (at < end) {
      for (; (cuts[nextCut] ?? end) <= at; nextCut++) {
        if (links.has(cuts[nextCut] as number)) href = links.get(cuts[nextCut] as number);
      }
      const { format = 0, font, symbolFont } = characterAt.seek(at) ?? {};
      const stop = Math.min(end, characterAt.end, cuts[nextCut] ?? end);
      const shown = shownSlideText(text.slice(at, stop), around.fontName(font), around.fontName(symbolFont));
      addText(inlines, fields.get(at) ?? shown.replaceAll("\v", "\n"), format, href ?? shapeLink);
      at = stop;
    }
    paragraphs.push({ inlines, level, bullet: hasBullet ? (number ?? "bullet") : "none" });
    at = end + 1;
  }
  return paragraphs;
}

function charactersOf(records: readonly ArtRecord[]): string {
  const atom = records.find(({ type }) => type === Ppt.textCharsAtom || type === Ppt.textBytesAtom);
  return atom ? asBuffer(atom.data).toString(atom.type === Ppt.textCharsAtom ? "utf16le" : "latin1") : "";
}

interface Formatting {
  paragraphStyles: readonly ParagraphStyle[];
  characterStyles: readonly CharacterStyle[];
  numbers: readonly (AutoNumber | undefined)[];
}

/** Damaged formatting does not cost the text. */
function formattingOf({ records, numbering }: StoredText, length: number, around: TextSurroundings): Formatting {
  const formatting: Formatting = { paragraphStyles: [], characterStyles: [], numbers: [] };
  const atom = records.find(({ type }) => type === Ppt.styleTextPropAtom);
  try {
    if (atom) {
      const { paragraphs, characters } = readTextStyles(atom.data, length);
      [formatting.paragraphStyles, formatting.characterStyles] = [paragraphs, characters];
    }
    if (numbering) formatting.numbers = readAutoNumbers(numbering);
  } catch (error) {
    around.onDamage(error);
  }
  return formatting;
}

function marksOf(records: readonly ArtRecord[], around: TextSurroundings): Marks {
  const marks: Marks = { links: new Map(), fields: new Map() };
  let target: string | undefined;
  for (const { type, instance, data } of records) {
    if (FIELDS.has(type)) marks.fields.set(u32At(data, 0), around.fieldText(type));
    else if (type === Ppt.interactiveInfo && instance === ON_CLICK) target = around.linkOf(data);
    else if (type === Ppt.textInteractiveInfoAtom && instance === ON_CLICK) {
      marks.links.set(u32At(data, 0), target);
      if (!marks.links.has(u32At(data, 4))) marks.links.set(u32At(data, 4), undefined);
    }
  }
  return marks;
}

/** Finds the run that holds a position, for positions that only grow. */
class RunCursor<Run extends { readonly length: number }> {
  /** Where the latest run found ends. */
  end = 0;
  #index = -1;

  constructor(readonly runs: readonly Run[]) {}

  seek(position: number): Run | undefined {
    while (this.end <= position) this.end += this.runs[++this.#index]?.length ?? Number.POSITIVE_INFINITY;
    return this.runs[this.#index];
  }
}
