// Where paragraphs start among evenly spaced lines. Distances are in ems.
import { breaksAnywhere } from "../text/scripts.js";
import { shareOf } from "./column-evidence.js";
import { hasLeader } from "./leaders.js";
import type { Line } from "./line.js";
import { areCentred, INDENT, SHORTEST_FULL_LINE, widthOf, wouldFit } from "./line-fit.js";
import { isAmbiguous } from "./list-markers.js";
import { endsSentence, goesOn, startsInMidSentence } from "./sentences.js";

/** As "4.2" starts a clause, and "[7]" an entry of a bibliography. */
const CLAUSE_NUMBER = /^(?:\d{1,2}(?:\.\d{1,2})+\.?|\[[\p{L}\d+]{1,12}\]) \p{Lu}/u;
/** Starts that differ by less are one. */
const SAME_START = 0.1;
/** Room at a line's end that a ragged margin does not explain. */
const PLAIN_ROOM = 4;
/** A line that fills less of its measure is short. */
const SHORT_SHARE = 0.6;
/** A sentence that seems to go on is still broken where its line leaves this share of the measure empty. */
const EMPTY_SHARE = 0.35;
/** In lines. */
const LONGEST_ADDRESS = 8;
/** No first line is indented by more. */
const DEEPEST_INDENT = 6;

/** What is known of a run of lines as a whole. */
interface Measure {
  /** Where its longest line ends, and the longest of the region. */
  readonly margin: number;
  readonly regionMargin: number;
  /** Whether nearly every line is a sentence, as in a list without markers. */
  readonly isLinePerSentence: boolean;
  /** Where its paragraphs' later lines start, if they hang, as in a bibliography. */
  readonly hang: number | undefined;
}

/** The lines of each paragraph. */
export function paragraphsIn(run: readonly Line[], regionMargin: number, tagged: boolean): (readonly Line[])[] {
  if (run.length === 1) return [run];
  let margin = -Infinity;
  for (const { end } of run) margin = Math.max(margin, end);
  if (!tagged && isBrokenByHand(run, margin)) return run.map((line) => [line]);
  const isLinePerSentence = run.length > 2 && shareOf(run, endsSentence) > 0.8;
  const measure = { margin, regionMargin, isLinePerSentence, hang: hangOf(run) };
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

/** As in an address: only one line is near the longest, so there is no margin, and no sentence goes on. */
function isBrokenByHand(run: readonly Line[], margin: number): boolean {
  if (run.length < 3 || run.length > LONGEST_ADDRESS) return false;
  const full = run.filter((line, at) => !wouldFit(line, run[at + 1] ?? line, margin, 0));
  return (
    full.length === 1 &&
    !run.some((line, at) => at > 0 && (goesOn(run[at - 1] as Line, line) || line.start !== run[0]?.start)) &&
    !endsSentence(run[1] as Line)
  );
}

/** The rules, from the strongest evidence to the weakest. */
function startsParagraph(paragraph: readonly Line[], line: Line, measure: Measure): boolean {
  const above = paragraph[paragraph.length - 1] as Line;
  const isInSentence = goesOn(above, line);
  if (opensWithMark(paragraph, above, line, measure)) return true;
  if (isEntry(above, isInSentence, measure)) return true;
  if (hangs(above, line, measure)) return false;
  if (isInSentence) return stopsInMidLine(paragraph, above, line, measure);
  if (line.hasWideGap || isShortLine(above, line, measure)) return true;
  if (areCentred(above, line))
    return endsSentence(above) || above.end - above.start < SHORT_SHARE * (line.end - line.start);
  return leavesRoom(paragraph, above, line, measure) || changesIndent(paragraph, above, line);
}

/** A list marker, a clause's number, a note's mark or bold words after a sentence. */
function opensWithMark(paragraph: readonly Line[], above: Line, line: Line, measure: Measure): boolean {
  const first = paragraph[0] as Line;
  const { marker } = line;
  if (marker && !marker.ordered && !isAmbiguous(marker)) return true;
  // A number or a dash may also start a line by chance, as "(1)" does in "see clause (1) above".
  if (marker && (endsSentence(above) || isNextItem(paragraph, line, measure))) return true;
  if (line.spans[0]?.shift === 1 && (first.spans[0]?.shift === 1 || endsSentence(above))) return true;
  return endsSentence(above) && (CLAUSE_NUMBER.test(line.text) || hasBoldLeadIn(above, line));
}

function isNextItem(paragraph: readonly Line[], line: Line, { regionMargin }: Measure): boolean {
  const first = paragraph[0] as Line;
  const above = paragraph[paragraph.length - 1] as Line;
  if (!first.marker) return false;
  return line.start - first.start < INDENT * line.size || wouldFit(above, line, regionMargin, 1);
}

/** As in "ACTION: Notice of proposed rulemaking". */
function hasBoldLeadIn(above: Line, line: Line): boolean {
  const lead = line.spans[0];
  const last = above.spans[above.spans.length - 1];
  return lead?.style.bold === true && last?.style.bold === false && /[.:]$/.test(lead.text);
}

/** A line that is whole by itself: an entry of a table of contents, a label with its value, one of many sentences. */
function isEntry(above: Line, isInSentence: boolean, { margin, isLinePerSentence }: Measure): boolean {
  if (hasLeader(above.text) || (isLinePerSentence && endsSentence(above))) return true;
  if (!above.hasWideGap) return false;
  // A narrow justified column has wide gaps too, but then its lines reach the margin and end with a word.
  const isFull = margin - above.end < above.size && above.fragments.length > 2;
  return !(isInSentence && isFull && /\p{L}\W?$/u.test(above.text));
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
    if (widthOf(above) < SHORTEST_FULL_LINE) balance--;
    balance += endsSentence(above) || Math.abs(start - hang) > SAME_START * size ? -1 : 1;
  }
  return balance >= 2 ? hang : undefined;
}

function hangs(above: Line, line: Line, { hang, margin }: Measure): boolean {
  if (hang === undefined || Math.abs(line.start - hang) > SAME_START * line.size) return false;
  return !wouldFit(above, line, margin, PLAIN_ROOM);
}

/** Terms, file names and verse start with small letters too. But lines that were full so far are short beside a picture. */
function stopsInMidLine(paragraph: readonly Line[], above: Line, line: Line, { margin }: Measure): boolean {
  if (!line.marker && paragraph.length > 1 && widthOf(above) > 1.5 * SHORTEST_FULL_LINE) return false;
  return wouldFit(above, line, margin, (EMPTY_SHARE * (margin - above.start)) / line.size + 1);
}

/** An address makes a narrow region, in which every line is short. */
function isShortLine(above: Line, line: Line, { regionMargin }: Measure): boolean {
  if (widthOf(above) >= SHORTEST_FULL_LINE) return false;
  const isNarrow = regionMargin - above.start < SHORTEST_FULL_LINE * line.size;
  return (isNarrow && !breaksAnywhere(line.text.charCodeAt(0))) || regionMargin - above.end > PLAIN_ROOM * line.size;
}

/** The longest line of a short run is no sure margin, so a first line is also held against the region's. */
function leavesRoom(paragraph: readonly Line[], above: Line, line: Line, { margin, regionMargin }: Measure): boolean {
  if (paragraph.length > 1) return wouldFit(above, line, margin, 1);
  if (wouldFit(above, line, endsSentence(above) ? regionMargin : margin, 1)) return true;
  return above.end - above.start < SHORT_SHARE * (regionMargin - above.start) && wouldFit(above, line, regionMargin, 1);
}

function changesIndent(paragraph: readonly Line[], above: Line, line: Line): boolean {
  const indent = (line.start - above.start) / line.size;
  if (paragraph.length > 1) return Math.abs(indent) > INDENT;
  // The second line of an item hangs, or else its sentence goes on.
  if (above.marker) return indent < INDENT && endsSentence(above) && line.end > above.end + line.size;
  return indent > INDENT ? endsSentence(above) : indent < -DEEPEST_INDENT;
}

/** Inside one tag: a line that was plainly broken by hand, or the start of an item. */
function isForcedBreak(run: readonly Line[], at: number): boolean {
  const NEAR_LINES = 8;
  const above = run[at - 1] as Line;
  const line = run[at] as Line;
  if (line.marker && !line.marker.ordered && !isAmbiguous(line.marker)) return true;
  if (line.baseline <= above.baseline || startsInMidSentence(line) || goesOn(above, line) || areCentred(above, line))
    return false;
  // Lines that start beyond this one are in another column.
  let margin = -Infinity;
  for (const { start, end } of run.slice(Math.max(0, at - NEAR_LINES), at + NEAR_LINES))
    if (start < Math.max(above.end, line.end)) margin = Math.max(margin, end);
  return wouldFit(above, line, margin, PLAIN_ROOM);
}
