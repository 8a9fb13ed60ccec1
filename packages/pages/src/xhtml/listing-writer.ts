import type { XhtmlWriter } from "@quern/core";
import type { Line } from "../layout/line.js";
import type { Span } from "../span.js";
import { IN_CODE, type InlineWriter } from "./inline-writer.js";

const WIDEST_PADDING = 120;
/** In ems: a longer step between two lines has an empty line in it. */
const STEP_OVER_A_LINE = 1.8;

/** Writes the content of a `pre`. Gaps become as many spaces as characters would fill them. */
export function writeListing(lines: readonly Line[], out: XhtmlWriter, inline: InlineWriter): void {
  const margin = lines.reduce((least, { start }) => Math.min(least, start), Infinity);
  for (const [index, { spans, baseline, size, start }] of lines.entries()) {
    const above = lines[index - 1];
    if (above) out.characters(baseline - above.baseline > STEP_OVER_A_LINE * size ? "\n\n" : "\n");
    let edge = start < 0 ? Infinity : margin;
    let run: Span[] = [];
    for (const span of spans) {
      const pitch = (span.right - span.left) / span.text.length || size;
      const padding = Math.min(WIDEST_PADDING, Math.round((span.left - edge) / pitch)) - Number(span.spaced);
      if (padding > 0) {
        inline.write(run, IN_CODE);
        out.characters(" ".repeat(padding));
        run = [];
      }
      run.push(span);
      edge = span.right;
    }
    inline.write(run, IN_CODE);
  }
}
