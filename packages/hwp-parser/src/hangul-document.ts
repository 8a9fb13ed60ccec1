// What HWP 5 and HWPX share: HWPX is the same model, written as XML.
import type { ContentHandler, ParseContext } from "@quern/core";
import { type Block, headingRole, type ListItem } from "@quern/flow/blocks";
import { DocumentWriter } from "@quern/flow/document-writer";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { ListCounter } from "@quern/flow/list-counter";
import { type NoteKind, Notes, noteReference } from "@quern/flow/notes";
import { PageMargins } from "@quern/flow/page-margins";
import type { Story } from "@quern/flow/story";
import { formatListNumber } from "@quern/numbering/numbering";

/** What stands before a paragraph. */
export interface ParagraphHead {
  readonly kind: "none" | "outline" | "number" | "bullet";
  readonly level: number;
  readonly numbering: number;
}

export interface NumberLevel {
  /** Such as "^1.^2)", where ^1 is the number of the first level. */
  readonly pattern: string;
  /** An index into `NUMBER_SHAPES`. */
  readonly shape: number;
  readonly start: number;
}

/** In the order of their codes in HWP 5: HWPX's name, and the format that spells it. */
export const NUMBER_SHAPES = Object.entries({
  DIGIT: "decimal",
  CIRCLED_DIGIT: "decimalEnclosedCircle",
  ROMAN_CAPITAL: "upperRoman",
  ROMAN_SMALL: "lowerRoman",
  LATIN_CAPITAL: "upperLetter",
  LATIN_SMALL: "lowerLetter",
  CIRCLED_LATIN_CAPTION: "upperLetter",
  CIRCLED_LATIN_SMALL: "lowerLetter",
  HANGUL_SYLLABLE: "ganada",
  CIRCLED_HANGUL_SYLLABLE: "ganada",
  HANGUL_JAMO: "chosung",
  CIRCLED_HANGUL_JAMO: "chosung",
  HANGUL_PHONETIC: "koreanCounting",
  IDEOGRAPH: "chineseCounting",
});
const MAX_PATTERN_LENGTH = 64;

export class HangulDocument {
  readonly characterFormats = new Map<number, number>();
  readonly heads = new Map<number, ParagraphHead>();
  readonly numberings = new Map<number, readonly NumberLevel[]>();
  readonly notes = new Notes();
  readonly margins = new PageMargins();
  readonly embeds: EmbedQueue;
  readonly #writer: DocumentWriter;
  readonly #counters = new Map<number, ListCounter>();

  constructor(
    handler: ContentHandler,
    readonly context: ParseContext,
  ) {
    this.embeds = new EmbedQueue(context);
    this.#writer = new DocumentWriter(handler, this.embeds, context);
    this.notes.numbering.endnote.format = "decimal";
  }

  endParagraph(story: Story, shape: number): void {
    const head = story.hasText ? this.heads.get(shape) : undefined;
    if (head?.kind === "outline") story.endParagraph(headingRole(head.level + 1));
    else story.endParagraph("p", head && this.#listItem(head));
  }

  addNote(story: Story, kind: NoteKind, blocks: readonly Block[]): void {
    const label = this.notes.nextLabel(kind);
    story.addInline(noteReference(label));
    this.notes.add(kind, label, blocks);
  }

  /** A header is set by a control in a paragraph, and is written before that paragraph. */
  async write(blocks: readonly Block[]): Promise<void> {
    await this.#writer.writeAll(this.margins.take("header").concat(blocks));
  }

  async end(): Promise<void> {
    await this.#writer.end(this.notes.take().concat(this.margins.take("footer")));
  }

  #listItem({ kind, level, numbering }: ParagraphHead): ListItem | undefined {
    if (kind !== "number") return kind === "bullet" ? { level } : undefined;
    const levels = this.numberings.get(numbering) ?? [];
    const counter = this.#counters.get(numbering) ?? new ListCounter();
    this.#counters.set(numbering, counter);
    const value = counter.next(level, levels[level]?.start || 1);
    const spell = (at: number): string =>
      formatListNumber(counter.values[at] ?? 1, NUMBER_SHAPES[levels[at]?.shape ?? 0]?.[1] ?? "decimal");
    const pattern = levels[level]?.pattern.slice(0, MAX_PATTERN_LENGTH) ?? `^${level + 1}.`;
    // ^n is the path of all the levels, and ^N has a full stop after it.
    const path = Array.from(counter.values, (each) => each ?? 1).join(".");
    const marker = pattern.replace(/\^([1-9nN])/g, (_all, code: string) =>
      code === "n" ? path : code === "N" ? `${path}.` : spell(Number(code) - 1),
    );
    return { level, value, marker };
  }
}

/** A link's command is its address, with `\` before punctuation, and then options after `;` or `|`. */
export function addressOf(command: string): string | undefined {
  return /^(?:\\.|[^\\;|])*/s.exec(command.slice(0, 2 ** 13))?.[0].replace(/\\(.)/gs, "$1") || undefined;
}
