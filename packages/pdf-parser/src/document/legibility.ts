// Whether the text that a page draws is all that a person would read on it.
import type { Warning } from "@quern/core";
import type { Box } from "@quern/pages/geometry";
import type { Span } from "@quern/pages/span";
import type { PageCanvas } from "../content/page-canvas.js";
import { fontsOfGibberish } from "./gibberish.js";

/** Letters that were turned into outlines take this many curves for a few words. */
const CURVES_OF_LETTERING = 200;
/** With this share of its glyphs unmapped, a page's text is of no use. */
const MOST_UNMAPPED = 0.25;
/** Shares of the page's area, and of its height. */
const AREA_OF_A_SCAN = 0.8;
const MARGIN = 0.08;

export interface Legibility {
  readonly needsOcr: boolean;
  /** They do not hold for a page that OCR reads. */
  readonly warnings: readonly Warning[];
}

/** Judges the pages of one document. */
export class LegibilityJudge {
  /** Fonts whose text was reported as a guess, which is said once. */
  readonly #guessedFonts = new Set<string>();

  judge(
    { text: { doubts, fonts }, images, paths, firstValue }: PageCanvas,
    drawn: readonly Span[],
    page: Box,
  ): Legibility {
    // A scan with fields over it is still a scan.
    const spans = firstValue === Infinity ? drawn : drawn.filter(({ order }) => order < firstValue);
    const warnings: Warning[] = [];
    let unmapped = 0;
    for (const [font, count] of doubts.unmapped) {
      unmapped += count;
      const glyphs = count === 1 ? "1 glyph" : `${count} glyphs`;
      const message = `the file does not say what text ${glyphs} of ${named(font)} stand for; U+FFFD stands in its place`;
      warnings.push({ code: "UNMAPPED_TEXT", message });
    }
    for (const font of doubts.guessed.keys()) {
      if (this.#guessedFonts.has(font)) continue;
      this.#guessedFonts.add(font);
      const message = `the file does not say what all glyphs of ${named(font)} stand for; some text is a guess`;
      warnings.push({ code: "GUESSED_TEXT", message });
    }
    const garbling = fontsOfGibberish(fonts, spans);
    if (garbling.length > 0) {
      const message = `the file gives the wrong characters for ${named(garbling[0] ?? "")}, so that the text is gibberish; the page needs OCR`;
      return { needsOcr: true, warnings: [...warnings, { code: "GARBLED_TEXT", message }] };
    }
    if (unmapped > 0) {
      const all = spans.reduce((sum, { text }) => sum + text.length, 0);
      if (unmapped > MOST_UNMAPPED * all) return { needsOcr: true, warnings };
    }
    if (spans.length === 0 && images.length === 0) return { needsOcr: paths.curves >= CURVES_OF_LETTERING, warnings };
    if (spans.length > 0 && !isStampedScan(images, spans, page)) return { needsOcr: false, warnings };
    const text = spans.length === 0 ? "no text" : "text only in its margins";
    warnings.push({
      code: "IMAGE_ONLY_PAGE",
      message: `the page has images and ${text}; if it is a scan, it needs OCR`,
    });
    return { needsOcr: true, warnings };
  }
}

function named(font: string): string {
  return font ? `the font ${font}` : "a font without a name";
}

/** Courts, libraries and scanners put a line of real text at the top or the foot of a picture of the page. */
function isStampedScan(images: PageCanvas["images"], spans: readonly Span[], { right, bottom }: Box): boolean {
  const area = images.reduce((sum, { box }) => sum + (box.right - box.left) * (box.bottom - box.top), 0);
  if (!(area >= AREA_OF_A_SCAN * right * bottom)) return false;
  return spans.every(({ angle, baseline }) => angle === 0 && Math.abs(baseline / bottom - 0.5) > 0.5 - MARGIN);
}
