import { type Block, plainParagraph } from "@quern/flow/blocks";
import type { PlacedBlocks } from "@quern/flow/placed-blocks";

const POINTS_PER_INCH = 72;

/** A paragraph for each of the text's own. U+2028 breaks a line. */
export function textBlocks(text: string): Block[] {
  return text
    .split(/[\r\n\u2029]+/)
    .flatMap((line) => (line.trim() ? plainParagraph(line.replaceAll("\u2028", "\n")) : []));
}

/** Visio places a shape by its pin, in inches, with y growing upwards. */
export function atPin(x: number, y: number, blocks: readonly Block[]): PlacedBlocks {
  return { left: (x || 0) * POINTS_PER_INCH, top: -(y || 0) * POINTS_PER_INCH, blocks };
}
