// Which lines at the top or the bottom of a page are furniture.
import type { Box } from "../../geometry.js";
import type { Span } from "../../span.js";
import { startsCaption } from "../captions.js";
import type { Fragment } from "../fragment.js";
import { hasLeader } from "../leaders.js";
import { endsSentence, startsInMidSentence } from "../sentences.js";
import type { EdgeLine } from "./edge-lines.js";
import type { RecentPages } from "./recent-pages.js";

/** Shares of the page's height, from its edge. */
const OUTER_MARGIN = 0.1;
export const WIDE_MARGIN = 0.17;
/** Times the size of the running text: a head is hardly larger, unless it has a page number or was there before. */
const SMALL = 0.95;
const LARGEST_HEAD = 1.1;
const LARGEST_NUMBERED_HEAD = 1.35;
const LARGEST_NUMBER = 2.7;
// In ems.
const LEAST_STEP = 1.3;
const PLAIN_STEP = 2;
const WIDE_STEP = 3;
const SAME_COLUMN = 0.5;
/** A share of the page's width. */
const CENTRING_TOLERANCE = 0.05;
const TYPED_RULE = /^[_\-–—=. ]{10,}$/;
const AMOUNT = /^\P{L}{0,3}\d[\d,. ]*[.,]\d{2}\P{L}?$/u;
const YEAR = /^(?:1[89]|20)\d\d$/;

/** What a file's tags say of a span: that it is outside them, or in a heading, a list or a table. */
export type Standing = "artifact" | "structure" | "unknown";

export interface PageEvidence {
  readonly number: number;
  readonly box: Box;
  readonly bodySize: number;
  readonly recent: RecentPages;
  /** Undefined on a page without tags. */
  readonly standingOf: ((span: Span) => Standing) | undefined;
}

/** A line in its place. */
interface Candidate {
  readonly line: EdgeLine;
  /** The lines of other pages there. */
  readonly peers: readonly EdgeLine[];
  /** Its distance from the edge as a share of the page, and its size as a multiple of the text's. */
  readonly depth: number;
  readonly scale: number;
}

/** Of the lines from one edge inwards, those up to the last that is furniture and stands apart from the text. */
export function furnitureAmong(lines: readonly EdgeLine[], page: PageEvidence): EdgeLine[] {
  let count = 0;
  for (const [at, line] of lines.entries()) {
    const depth = line.distance / (page.box.bottom - page.box.top);
    const candidate = { line, peers: page.recent.peersOf(line), depth, scale: line.size / page.bodySize };
    if (!(isMarginal(candidate, page) || (at > 0 && TYPED_RULE.test(line.text)))) break;
    if (standsApart(candidate)) count = at + 1;
  }
  return lines.slice(0, count);
}

function isMarginal(candidate: Candidate, page: PageEvidence): boolean {
  const { line, peers, depth, scale } = candidate;
  const { standingOf } = page;
  const standings = standingOf ? line.fragments.flatMap(({ spans }) => spans.map(standingOf)) : ["unknown"];
  if (standings.includes("structure")) return false;
  if (line.isNumber) return scale < LARGEST_NUMBER && isPageNumber(candidate, page);
  if (hasLeader(line.text) || headsColumns(line) || startsCaption((line.fragments[0] as Fragment).spans)) return false;

  // The first lines of the text are in one place on every page too, but seldom alike.
  const attested = peers.filter(({ isAttested }) => isAttested).length + Number(line.isAttested);
  const isRunningPlace = attested >= 2 && attested >= (peers.length + 1) / 2;
  const isArtifact = !standings.includes("unknown");
  const saysPage = line.isApart && line.numbers.some(({ labelled }) => labelled);
  const isLetterhead = line.repeatsExactly && (scale > LARGEST_HEAD || line.isBold) && isRunningPlace;
  if (depth < WIDE_MARGIN && scale < LARGEST_NUMBERED_HEAD && (isArtifact || saysPage || isLetterhead)) return true;
  if (isSetAsHeading(candidate)) return line.repeatsEarlier && depth < WIDE_MARGIN;
  if (isRunningPlace) return line.isAttested || (line.isApart && depth < WIDE_MARGIN);
  if (line.countsPages && line.fragments.length > 1 && line.isApart) return true;
  return peers.every(({ isApart }) => isApart) && looksMarginal(candidate);
}

/** Sections that start pages one after the other have numbers that count pages too. No heading ends a page. */
function isSetAsHeading({ line, scale }: Candidate): boolean {
  const mayBeLarge = line.side === "bottom" || line.hasFarNumber || (line.countsPages && line.repeats);
  if (scale > (mayBeLarge ? LARGEST_NUMBERED_HEAD : LARGEST_HEAD)) return true;
  return line.side === "top" && line.isBold && line.widestGap < PLAIN_STEP && scale > 1.03;
}

/** Markdown leaves page numbers out, so a total, a year or a tick of a chart must not pass for one. */
function isPageNumber({ line, peers, depth }: Candidate, { number, box }: PageEvidence): boolean {
  const own = line.numbers[0];
  if (own?.countsPages || own?.labelled || (own?.value === number && line.step >= PLAIN_STEP)) return true;
  if (peers.some(({ isNumber }) => isNumber) || YEAR.test(line.text)) return false;
  const { left, right } = line.fragments[0] as Fragment;
  const isCentred = Math.abs(left + right - box.left - box.right) / 2 < CENTRING_TOLERANCE * (box.right - box.left);
  return isCentred
    ? depth < WIDE_MARGIN || line.step > 2 * PLAIN_STEP
    : depth < OUTER_MARGIN && line.step >= PLAIN_STEP;
}

/** The header row of a long table is on every page too, and its cells stand over those of the next row. */
function headsColumns({ fragments, inner, step, size, countsPages }: EdgeLine): boolean {
  if (fragments.length < (countsPages ? 4 : 3) || inner.length < 3 || step > WIDE_STEP) return false;
  const hasCellUnder = ({ left, right }: Fragment): boolean =>
    inner.some((cell) => cell.left < right + SAME_COLUMN * size && cell.right > left - SAME_COLUMN * size);
  return fragments.filter(hasCellUnder).length > 0.7 * fragments.length;
}

/** For a line with none to compare it with: it is far out, far from the text, and no sentence, note, formula or sum. */
function looksMarginal({ line, depth, scale }: Candidate): boolean {
  const { fragments, side, size, step, hasFarNumber } = line;
  if (step < PLAIN_STEP || !line.isApart || depth > (hasFarNumber ? WIDE_MARGIN : OUTER_MARGIN)) return false;
  const isNote = side === "bottom" && (fragments[0]?.spans[0]?.size ?? size) < 0.85 * size;
  const isProse = (endsSentence(line) && !line.text.endsWith(":")) || startsInMidSentence(line);
  if (isNote || line.text.includes("=") || fragments.some(({ text }) => AMOUNT.test(text))) return false;
  if (hasFarNumber || (scale < SMALL && !line.isBold && !(isProse && side === "bottom"))) return true;
  return side === "bottom" && !isProse && (step >= WIDE_STEP || fragments.length > 1 || line.numbers.length > 0);
}

function standsApart({ line, peers, scale }: Candidate): boolean {
  if (line.isNumber) return line.step >= 1;
  if (line.step < LEAST_STEP) return false;
  if (line.isApart || (line.countsPages && line.repeats) || (line.isAttested && scale < SMALL)) return true;
  // A heading under the head has much space under it too.
  return line.step >= PLAIN_STEP && peers.filter(({ isApart }) => isApart).length >= peers.length / 2;
}
