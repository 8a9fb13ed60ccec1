// Whether a line was ended by its margin or by its writer. Distances are in ems.
import { breaksAnywhere, isHangul } from "../text/scripts.js";
import type { Line } from "./line.js";

/** A start this much further in than another is an indent. */
export const INDENT = 0.6;
/** A line shorter than this was not ended by the margin, unless its sentence plainly goes on. */
export const SHORTEST_FULL_LINE = 11;
/** Letters differ in width, so a word may be this much wider than its share of a line. */
const WIDE_WORD = 1.2;
/** The two ends of centred lines step in alike to within this. */
const CENTRING_TOLERANCE = 0.3;

export function widthOf({ start, end, size }: Line): number {
  return (end - start) / size;
}

/** The step from one baseline to the next. */
export function pitchOf(above: Line, line: Line): number {
  return (line.baseline - above.baseline) / Math.max(above.size, line.size);
}

/** Whether the first word of `line` would have fitted between `above` and `margin`, with `slack` to spare. */
export function wouldFit(above: Line, line: Line, margin: number, slack: number): boolean {
  const { text } = line;
  const space = text.indexOf(" ");
  const first = text.charCodeAt(0);
  const letters = breaksAnywhere(first) ? 2 : space < 0 ? text.length : space + Number(isHangul(first));
  const word = ((line.end - line.start) * Math.min(letters, text.length)) / text.length;
  return margin - above.end > WIDE_WORD * word + slack * line.size;
}

/** Whether two lines of different lengths have one middle. */
export function areCentred(above: Line, line: Line): boolean {
  const atStart = (line.start - above.start) / line.size;
  const atEnd = (above.end - line.end) / line.size;
  return Math.abs(atStart - atEnd) < CENTRING_TOLERANCE && Math.abs(atStart) > CENTRING_TOLERANCE / 2;
}
