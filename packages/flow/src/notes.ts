import { formatListNumber } from "@quern/numbering/numbering";
import { type Block, division, hasContent, type Inline, plainParagraph, SUPERSCRIPT } from "./blocks.js";

const LONGEST_NAME = 255;

export type NoteKind = "footnote" | "endnote";

/** Footnotes, endnotes and comments, which are kept for the end so that no sentence is broken by one. */
export class Notes {
  /** How each kind is numbered: a format of `formatListNumber`, and the latest number. */
  readonly numbering: Record<NoteKind, { format: string | number; latest: number }> = {
    footnote: { format: "decimal", latest: 0 },
    endnote: { format: "lowerRoman", latest: 0 },
  };
  readonly #kept: Record<NoteKind | "comment", Block[]> = { footnote: [], endnote: [], comment: [] };

  nextLabel(kind: NoteKind): string {
    const numbering = this.numbering[kind];
    return formatListNumber(++numbering.latest, numbering.format);
  }

  add(kind: NoteKind, label: string, blocks: readonly Block[]): void {
    if (blocks.some(hasContent)) this.#kept[kind].push(division(kind, labelled(`[${label}] `, blocks)));
  }

  addComment(author: string | undefined, blocks: readonly Block[]): void {
    if (!blocks.some(hasContent)) return;
    const name = authorName(author);
    this.#kept.comment.push(division("comment", name ? labelled(`${name}: `, blocks) : blocks));
  }

  /** All that were added since the last call. */
  take(): Block[] {
    return Object.values(this.#kept).flatMap((blocks) => blocks.splice(0));
  }
}

/** A name is stored once and written with each comment, so it has a bound, far above what Office allows. */
export function authorName(stored = ""): string {
  return stored.slice(0, LONGEST_NAME).trim();
}

/** What stands in the text for a note. */
export function noteReference(label: string): Inline {
  return { kind: "run", text: `[${label}]`, format: SUPERSCRIPT, link: undefined };
}

function labelled(label: string, blocks: readonly Block[]): Block[] {
  const [first, ...rest] = blocks;
  const lead = plainParagraph(label);
  if (first?.kind !== "paragraph" || first.item || first.role !== "p") return [plainParagraph(label.trim()), ...blocks];
  const start = Math.max(
    0,
    first.inlines.findIndex((each) => each.kind !== "run" || /\S/.test(each.text)),
  );
  const inlines = first.inlines
    .slice(start)
    .map((each, index) => (index === 0 && each.kind === "run" ? { ...each, text: each.text.trimStart() } : each));
  return [{ ...first, inlines: [...lead.inlines, ...inlines] }, ...rest];
}
