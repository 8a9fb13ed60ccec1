// Groups the lines of one region into paragraphs.
import { breaksAnywhere } from "../text/scripts.js";
import type { Code, Paragraph } from "./blocks.js";
import { quantile, shareOf } from "./column-evidence.js";
import { hasLeader } from "./leaders.js";
import type { Line } from "./line.js";
import { isAmbiguous } from "./list-markers.js";

// Distances are in ems.
const USUAL_PITCH = 1.2;
const WIDEST_PITCH = 2.5;
/** The step to a new paragraph is at least this many times that between lines. */
const PARAGRAPH_STEP = 1.17;
const INDENT = 0.6;
/** A line shorter than this was not ended by the margin, unless its sentence plainly goes on. */
const SHORTEST_FULL_LINE = 11;
/** As "4.2" starts a clause, and "[7]" an entry of a bibliography. */
const CLAUSE_NUMBER = /^(?:\d{1,2}(?:\.\d{1,2})+|\[\d{1,3}\]) \p{Lu}/u;
const SENTENCE_ENDS = ".!?:;。！？：";
const CLOSERS = "\"'”’)]）」";

export function endsSentence({ text }: Line): boolean {
  let at = text.length - 1;
  while (at > 0 && CLOSERS.includes(text.charAt(at))) at--;
  return SENTENCE_ENDS.includes(text.charAt(at));
}

export function startsInMidSentence({ text }: Line): boolean {
  const unit = text.charCodeAt(0);
  return unit < 0x80 ? unit >= 0x61 && unit <= 0x7a : /^\p{Ll}/u.test(text);
}

function pitchOf(above: Line, line: Line): number {
  return (line.baseline - above.baseline) / Math.max(above.size, line.size);
}

/** With `tagged`, the lines are one element of the structure tree, and only plain signs of a break part them. */
export function paragraphsOf(lines: readonly Line[], tagged = false): (Paragraph | Code)[] {
  const blocks: (Paragraph | Code)[] = [];
  let margin = -Infinity;
  for (const { end } of lines) margin = Math.max(margin, end);
  for (const run of evenRuns(lines, tagged)) {
    if (run.every(({ monospaced }) => monospaced) && !isWrapped(run)) blocks.push({ kind: "code", lines: run });
    else for (const own of splitRun(run, margin, tagged)) blocks.push({ kind: "paragraph", lines: own, tagged });
  }
  return blocks;
}

/** Whether lines from a typewriter are prose, not code. */
function isWrapped(run: readonly Line[]): boolean {
  return run.length > 1 &&
    run.every(({ text, fragments }) => fragments.length < 3 && /^[\p{L}\d ,.;:'’"“”()?!-]+$/u.test(text))
    ? run.slice(0, -1).every(({ text }) => text.length > 50)
    : false;
}

/** Runs of lines in one style with no extra space between them. */
function evenRuns(lines: readonly Line[], tagged: boolean): Line[][] {
  const runs: Line[][] = [];
  const usual = usualPitch(lines);
  let run: Line[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const above = run.at(-1);
    // A page may have both single and double spacing.
    const isSpaced =
      above && !tagged && pitchOf(above, line) > PARAGRAPH_STEP * usual && isWidelySpaced(lines, at, run);
    if (above && !isStep(above, line, isSpaced ? pitchOf(above, line) : usual, tagged)) run.push(line);
    else {
      run = [line];
      runs.push(run);
    }
  }
  return runs;
}

/** Whether the step to `lines[at]` is that inside `run`, or that by which a long sentence goes on here or just after. */
function isWidelySpaced(lines: readonly Line[], at: number, run: readonly Line[]): boolean {
  const [above, line, next] = [lines[at - 1] as Line, lines[at] as Line, lines[at + 1]];
  const pitch = pitchOf(above, line);
  const isFull = ({ start, end, size }: Line, below: Line): boolean =>
    end - start > 2 * SHORTEST_FULL_LINE * size && end > below.end - 3 * size;
  if (pitch > WIDEST_PITCH || above.monospaced || line.monospaced || line.marker || !isFull(above, line)) return false;
  if (line.start > above.start + INDENT * line.size && !above.marker) return false;
  const isEven = (upper: Line, lower: Line): boolean => Math.abs(pitchOf(upper, lower) - pitch) < 0.05;
  if (run.length > 1) return isEven(run.at(-2) as Line, above);
  const runsOn = (upper: Line, lower: Line): boolean => !endsSentence(upper) && startsInMidSentence(lower);
  return runsOn(above, line) || (next !== undefined && isEven(line, next) && runsOn(line, next));
}

/** The step between the lines of a paragraph: the least that is common after long lines. */
function usualPitch(lines: readonly Line[]): number {
  const pitches: number[] = [];
  for (let at = 1; at < lines.length; at++) {
    const above = lines[at - 1] as Line;
    const line = lines[at] as Line;
    const pitch = pitchOf(above, line);
    const isLong = above.end - above.start > SHORTEST_FULL_LINE * above.size && !above.monospaced;
    if (isLong && pitch > 0.9 && pitch < WIDEST_PITCH && above.size === line.size) pitches.push(pitch);
  }
  return pitches.length === 0 ? USUAL_PITCH : quantile(pitches, 0.25);
}

function isStep(above: Line, line: Line, usual: number, tagged: boolean): boolean {
  const pitch = pitchOf(above, line);
  const goesOn = startsInMidSentence(line) && !endsSentence(above);
  if (Math.abs(above.size - line.size) > (goesOn || tagged ? 0.2 : 0.06) * line.size) return true;
  // A tagged paragraph may go on at the top of the next column.
  if (tagged) return pitch > Math.max(1.5 * usual, 2) && !goesOn;
  if (above.monospaced && line.monospaced) return pitch > 2 * WIDEST_PITCH;
  if (pitch < 0.5 || pitch > Math.max(usual, USUAL_PITCH) * (goesOn ? 1.35 : PARAGRAPH_STEP)) return true;
  const isIndented = Math.abs(line.start - above.start) > INDENT * line.size;
  if (above.monospaced !== line.monospaced && (isIndented || above.text.endsWith(":"))) return true;
  return above.bold !== line.bold && !goesOn;
}

/** What is known of a run of lines as a whole. */
interface Measure {
  /** Where its longest line ends, and the longest of the region. */
  readonly margin: number;
  readonly regionMargin: number;
  /** Whether nearly every line is a sentence, as in a list without markers. */
  readonly isListing: boolean;
  /** Where its paragraphs' later lines start, if they hang, as in a bibliography. */
  readonly hang: number | undefined;
}

/** Lines hang if it is mostly in mid-sentence that they step in, and each time to the same place. */
function hangOf(run: readonly Line[]): number | undefined {
  let hang: number | undefined;
  let balance = 0;
  for (let at = 1; at < run.length; at++) {
    const above = run[at - 1] as Line;
    const { start, size } = run[at] as Line;
    if (start - above.start < INDENT * size) continue;
    hang ??= start;
    if (above.end - above.start < SHORTEST_FULL_LINE * size) balance--;
    balance += endsSentence(above) || Math.abs(start - hang) > 0.1 * size ? -1 : 1;
  }
  return balance >= 2 ? hang : undefined;
}

function splitRun(run: readonly Line[], regionMargin: number, tagged: boolean): (readonly Line[])[] {
  if (run.length === 1) return [run];
  let margin = -Infinity;
  for (const { end } of run) margin = Math.max(margin, end);
  const measure = {
    margin,
    regionMargin,
    isListing: run.length > 2 && shareOf(run, endsSentence) > 0.8,
    hang: hangOf(run),
  };
  let paragraph = [run[0] as Line];
  const paragraphs = [paragraph];
  for (let at = 1; at < run.length; at++) {
    const line = run[at] as Line;
    if (tagged ? isForcedBreak(run, at) : startsParagraph(paragraph, line, measure)) {
      paragraph = [];
      paragraphs.push(paragraph);
    }
    paragraph.push(line);
  }
  return paragraphs;
}

/** Whether the first word of `line` would have fitted at the end of the line above, with `slack` to spare. */
function wouldFit(above: Line, line: Line, margin: number, slack: number): boolean {
  const space = line.text.indexOf(" ");
  const letters = breaksAnywhere(line.text.charCodeAt(0)) ? 2 : space < 0 ? line.text.length : space;
  const word = ((line.end - line.start) * Math.min(letters, line.text.length)) / line.text.length;
  return margin - above.end > 1.2 * word + slack * line.size;
}

function areCentred(above: Line, line: Line): boolean {
  const [atStart, atEnd] = [line.start - above.start, above.end - line.end];
  return Math.abs(atStart - atEnd) < 0.3 * line.size && Math.abs(atStart) > 0.15 * line.size;
}

function isForcedBreak(run: readonly Line[], at: number): boolean {
  const NEAR_LINES = 8;
  const [above, line] = [run[at - 1] as Line, run[at] as Line];
  if (line.baseline <= above.baseline || startsInMidSentence(line) || areCentred(above, line)) return false;
  // Lines that start beyond this one are in another column.
  let margin = -Infinity;
  for (const { start, end } of run.slice(Math.max(0, at - NEAR_LINES), at + NEAR_LINES))
    if (start < Math.max(above.end, line.end)) margin = Math.max(margin, end);
  return wouldFit(above, line, margin, 4);
}

function startsWithNoteMark({ spans }: Line): boolean {
  return spans[0]?.shift === 1;
}

function startsParagraph(paragraph: readonly Line[], line: Line, measure: Measure): boolean {
  const { margin, regionMargin, isListing, hang } = measure;
  const above = paragraph.at(-1) as Line;
  const { size } = line;
  const hasEnded = endsSentence(above);
  const { marker } = line;
  if (marker && (!(marker.ordered || isAmbiguous(marker)) || hasEnded || paragraph[0]?.marker)) return true;
  if (hasEnded && CLAUSE_NUMBER.test(line.text)) return true;
  if (startsWithNoteMark(line) && startsWithNoteMark(paragraph[0] as Line)) return true;
  if ((hasEnded && isListing) || hasLeader(above.text)) return true;
  const goesOn = !hasEnded && (startsInMidSentence(line) || above.text.endsWith("\u00ad"));
  // A narrow justified column has wide gaps too, but then its lines reach the margin and end with a word.
  if (above.hasWideGap && !(goesOn && margin - above.end < size && /\p{L}\W?$/u.test(above.text))) return true;
  if (hang !== undefined && Math.abs(line.start - hang) < 0.1 * size && !wouldFit(above, line, margin, 4)) return false;
  // Lines that were full so far are short beside a picture.
  if (goesOn && !marker && paragraph.length > 1 && above.end - above.start > 1.5 * SHORTEST_FULL_LINE * size)
    return false;
  if (goesOn) return wouldFit(above, line, margin, 0.35 * ((margin - above.start) / size) + 1);
  if (line.hasWideGap) return true;
  // An address makes a narrow region, in which every line is short.
  const isNarrow = regionMargin - above.start < SHORTEST_FULL_LINE * size && !breaksAnywhere(line.text.charCodeAt(0));
  if (above.end - above.start < SHORTEST_FULL_LINE * size && (isNarrow || regionMargin - above.end > 4 * size))
    return true;
  if (areCentred(above, line)) return hasEnded || above.end - above.start < 0.6 * (line.end - line.start);
  if (wouldFit(above, line, hasEnded && paragraph.length === 1 ? regionMargin : margin, 1)) return true;
  if (paragraph.length === 1 && above.end - above.start < 0.6 * (regionMargin - above.start)) return true;

  const indent = (line.start - above.start) / size;
  if (paragraph.length > 1) return Math.abs(indent) > INDENT;
  // The second line of an item hangs, unless the item is a numbered paragraph with full lines.
  if (above.marker) return indent < INDENT && margin - above.end > size;
  return indent > INDENT ? hasEnded : indent < -6;
}
