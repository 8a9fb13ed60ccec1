import {
  IDEOGRAPHIC_WORD_GAP,
  LARGEST_OVERLAP,
  NO_GAP,
  SAME_BASELINE,
  SPAN_GAP,
  WIDE_SPAN_GAP,
  WORD_GAP,
} from "@quern/pages/gaps";
import type { Box } from "@quern/pages/geometry";
import { type Setting, Span } from "@quern/pages/span";
import { hasRightToLeft } from "@quern/pages/text/bidi";
import { isIdeographic } from "@quern/pages/text/scripts";
import type { GlyphRun } from "./glyph-run.js";
import { withStatedDirections } from "./line-direction.js";

export interface LinkArea {
  readonly box: Box;
  readonly target: string;
}

const SAME_SIZE = 0.02;

/** Joins clusters into spans. Writers start a new run for each colour, and often for each letter. */
export function spansOf(runs: readonly GlyphRun[], areas: readonly LinkArea[]): Span[] {
  const spans: Span[] = [];
  /** Where the last space ended, if nothing has been drawn since. */
  let spaceEnd: number | undefined;
  let wasRightToLeft = false;
  for (const { setting, clusters, isRightToLeft, link: own } of runs) {
    const { size, baseline, angle } = setting;
    const near = angle === 0 ? areas.filter(({ box }) => box.top < baseline && box.bottom > baseline - size / 2) : [];
    const spanGap = (setting.style.monospaced ? WIDE_SPAN_GAP : SPAN_GAP) * size;
    for (const { text, left, right } of clusters) {
      let span = spans.at(-1);
      const gap = left - (span?.right ?? 0);
      if (text.trim() === "") {
        if (span && Math.abs(gap) < spanGap && Math.abs(span.baseline - baseline) < size / 2) span.endsWithSpace = true;
        spaceEnd = right;
        continue;
      }
      const middle = (left + right) / 2;
      const link = own ?? near.find(({ box }) => box.left <= middle && middle <= box.right)?.target;
      const followsSpace = spaceEnd !== undefined && Math.abs(left - spaceEnd) < spanGap;
      if (
        span &&
        span.link === link &&
        isRightToLeft === wasRightToLeft &&
        isLike(span, setting) &&
        gap > -LARGEST_OVERLAP * size &&
        gap < spanGap
      ) {
        const wordGap = followsSpace ? NO_GAP : isIdeographic(text.charCodeAt(0)) ? IDEOGRAPHIC_WORD_GAP : WORD_GAP;
        span.text += gap > wordGap * size ? ` ${text}` : text;
        span.right = Math.max(span.right, right);
      } else {
        span = new Span(setting, spans.length, undefined, link);
        [span.text, span.left, span.right, span.spaced] = [text, left, right, followsSpace];
        spans.push(span);
      }
      span.endsWithSpace = false;
      wasRightToLeft = isRightToLeft;
      spaceEnd = undefined;
    }
  }
  for (const span of spans) span.rightToLeft = hasRightToLeft(span.text);
  return withStatedDirections(spans);
}

function isLike(span: Span, { style, angle, size, baseline }: Setting): boolean {
  return (
    span.style === style &&
    span.angle === angle &&
    Math.abs(span.size - size) < SAME_SIZE * size &&
    Math.abs(span.baseline - baseline) < SAME_BASELINE * size
  );
}
