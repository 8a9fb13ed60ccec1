import { type Block, hasContent, type Inline, type ListItem } from "@quern/flow/blocks";
import { type AutoNumber, autoNumberMarker } from "./auto-number.js";

export type Bullet = "none" | "bullet" | AutoNumber;

/** A paragraph of a shape. Lists are not marked as such: they follow from levels and bullets. */
export interface ShapeParagraph {
  readonly inlines: readonly Inline[];
  /** From 0. */
  readonly level: number;
  readonly bullet: Bullet;
}

/** The plain text of a shape, with a paragraph for each line. */
export function lineBlocks(text: string, link: string | undefined): Block[] {
  const paragraphOf = (line: string): ShapeParagraph => ({
    inlines: [{ kind: "run", text: line, format: 0, link }],
    level: 0,
    bullet: "none",
  });
  return paragraphBlocks(text.split(/\r\n?|\n/).map(paragraphOf));
}

/** Numbers go on through deeper paragraphs, and start again after any other of their level or above. */
export function paragraphBlocks(paragraphs: readonly ShapeParagraph[]): Block[] {
  const counters: ({ readonly number: AutoNumber; readonly value: number } | undefined)[] = [];
  const itemOf = ({ level, bullet }: ShapeParagraph): ListItem | undefined => {
    const before = counters[level];
    counters.length = level;
    if (typeof bullet === "string") return bullet === "bullet" ? { level } : undefined;
    const goesOn = before?.number.scheme === bullet.scheme && before.number.start === bullet.start;
    const value = goesOn ? before.value + 1 : bullet.start;
    counters[level] = { number: bullet, value };
    return { level, value, marker: autoNumberMarker(bullet.scheme, value) };
  };
  return paragraphs
    .filter(isVisible)
    .map((paragraph) => ({ kind: "paragraph", role: "p", item: itemOf(paragraph), inlines: paragraph.inlines }));
}

function isVisible({ inlines }: Pick<ShapeParagraph, "inlines">): boolean {
  return hasContent({ kind: "paragraph", role: "p", item: undefined, inlines });
}
