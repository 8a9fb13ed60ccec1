// Parts the lines of a region where the space between them grows or their type changes. Distances are in ems.
import { quantile } from "./column-evidence.js";
import type { Line } from "./line.js";
import { INDENT, pitchOf, SHORTEST_FULL_LINE, widthOf, wouldFit } from "./line-fit.js";
import { endsSentence, goesOn } from "./sentences.js";

const USUAL_PITCH = 1.2;
/** Lines that are closer overlap, as the parts of a formula do. */
const NARROWEST_PITCH = 0.5;
const TIGHTEST_LEADING = 0.9;
/** That of double spacing. */
const WIDEST_PITCH = 2.5;
/** The step to a new paragraph is at least this many times that between lines. */
const PARAGRAPH_STEP = 1.17;
/** A tall formula pushes lines apart, so a sentence that goes on may take a longer step. */
const STEP_IN_A_SENTENCE = 1.45;
/** Tags say where paragraphs end, so only an empty line parts what they hold together. */
const STEP_IN_A_TAG = 1.65;
/** A listing may have a few empty lines. */
const WIDEST_PITCH_OF_CODE = 5;
/** Shares of the size by which lines of one paragraph may differ; more if other evidence holds them together. */
const SIZE_TOLERANCE = 0.06;
const WIDE_SIZE_TOLERANCE = 0.2;
const SAME_PITCH = 0.05;
/** The most that a ragged line falls short of the next. */
const RAGGEDNESS = 3;

/** Runs of lines in one style with no extra space between them. With `tagged`, they are all in one tag. */
export function evenRuns(lines: readonly Line[], margin: number, tagged: boolean): Line[][] {
  const usual = usualPitch(lines);
  let run = [lines[0] as Line];
  const runs = [run];
  for (let at = 1; at < lines.length; at++) {
    const above = lines[at - 1] as Line;
    const line = lines[at] as Line;
    const pitch = pitchOf(above, line);
    const isSpaced = !tagged && pitch > PARAGRAPH_STEP * usual && isWidelySpaced(lines, at, run);
    if (tagged ? partsTag(above, line, usual) : partsLines(above, line, isSpaced ? pitch : usual, margin)) {
      run = [];
      runs.push(run);
    }
    run.push(line);
  }
  return runs;
}

/** The step between the lines of a paragraph: the least that is common after long lines. */
function usualPitch(lines: readonly Line[]): number {
  const pitches: number[] = [];
  for (let at = 1; at < lines.length; at++) {
    const above = lines[at - 1] as Line;
    const line = lines[at] as Line;
    const pitch = pitchOf(above, line);
    const isLong = widthOf(above) > SHORTEST_FULL_LINE && !above.monospaced;
    if (isLong && pitch > TIGHTEST_LEADING && pitch < WIDEST_PITCH && above.size === line.size) pitches.push(pitch);
  }
  return pitches.length === 0 ? USUAL_PITCH : Math.max(USUAL_PITCH, quantile(pitches, 0.25));
}

/**
 * A page may have both single and double spacing. The step to `lines[at]` is wide spacing if it is the step inside
 * `run`, or the one by which a long sentence goes on here or just after.
 */
function isWidelySpaced(lines: readonly Line[], at: number, run: readonly Line[]): boolean {
  const above = lines[at - 1] as Line;
  const line = lines[at] as Line;
  const next = lines[at + 1];
  const pitch = pitchOf(above, line);
  const isFull = widthOf(above) > 1.5 * SHORTEST_FULL_LINE && above.end > line.end - RAGGEDNESS * line.size;
  if (pitch > WIDEST_PITCH || above.monospaced || line.monospaced || line.marker || !isFull) return false;
  if (line.start > above.start + INDENT * line.size && !above.marker) return false;
  const isEven = (upper: Line, lower: Line): boolean => Math.abs(pitchOf(upper, lower) - pitch) < SAME_PITCH;
  if (run.length > 1) return isEven(run[run.length - 2] as Line, above);
  return goesOn(above, line) || (next !== undefined && isEven(line, next) && goesOn(line, next));
}

function differInSize(above: Line, line: Line, tolerance: number): boolean {
  return Math.abs(above.size - line.size) > tolerance * line.size;
}

function partsTag(above: Line, line: Line, usual: number): boolean {
  if (differInSize(above, line, WIDE_SIZE_TOLERANCE)) return true;
  return pitchOf(above, line) > STEP_IN_A_TAG * usual && !goesOn(above, line);
}

function partsLines(above: Line, line: Line, usual: number, margin: number): boolean {
  const pitch = pitchOf(above, line);
  const isSpaced = pitch > PARAGRAPH_STEP * usual || pitch < NARROWEST_PITCH;
  const isSameType = above.bold === line.bold && above.monospaced === line.monospaced;
  if (isSameType && !isSpaced && above.size === line.size) return false;
  if (above.monospaced && line.monospaced)
    return pitch > WIDEST_PITCH_OF_CODE || differInSize(above, line, WIDE_SIZE_TOLERANCE);

  const isCut = isCutByMargin(above, line, margin);
  const isInSentence = goesOn(above, line) && (isCut || isSameType);
  const isWide = isInSentence || above.monospaced !== line.monospaced;
  if (differInSize(above, line, isWide ? WIDE_SIZE_TOLERANCE : SIZE_TOLERANCE)) return true;
  if (isSpaced) return !(isInSentence && isSameType && pitch > NARROWEST_PITCH && pitch < usual * STEP_IN_A_SENTENCE);
  if (isCut) return false;
  if (above.monospaced !== line.monospaced && isEdgeOfListing(above, line)) return true;
  return above.bold !== line.bold && !goesOn(above, line) && !isBoldLeadIn(above, line);
}

/** Whether a long line of plain text was ended by the margin, in the middle of a sentence. */
function isCutByMargin(above: Line, line: Line, margin: number): boolean {
  if (above.bold || above.monospaced || widthOf(above) < SHORTEST_FULL_LINE || endsSentence(above)) return false;
  return !wouldFit(above, line, margin, 1);
}

/** A line of prose may be all in a typewriter font too, if it holds a long path or address. */
function isEdgeOfListing(above: Line, line: Line): boolean {
  const isIndented = Math.abs(line.start - above.start) > INDENT * line.size && !above.marker;
  return isIndented || above.text.endsWith(":");
}

/** Bold words that open a paragraph may fill its first line and end in the second. */
function isBoldLeadIn(above: Line, line: Line): boolean {
  return above.bold && line.spans[0]?.style.bold === true && above.end > line.end - RAGGEDNESS * line.size;
}
