import type { Value } from "@quern/pdf-parser/internal/objects";

/** A font that text can be drawn with. Text is given in its logical order. */
export interface Typeface {
  /** What goes into a resource dictionary. */
  resource(): Value;
  /** Whether it can draw a character, with the marks that follow it. */
  has(cluster: string): boolean;
  /** In ems. */
  widthOf(text: string): number;
  /** The operators that show the text, once the font is set. */
  show(text: string, size: number, rightToLeft: boolean): string;
}
