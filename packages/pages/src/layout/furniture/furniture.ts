// The stage that takes a page's running heads, feet and numbers out of its text, by comparing it with the pages around it.
import { type Box, turn } from "../../geometry.js";
import type { Span } from "../../span.js";
import { type Role, TextBlock } from "../blocks.js";
import { startsCaption } from "../captions.js";
import type { Fragment } from "../fragment.js";
import { hasLeader } from "../leaders.js";
import { hasRightToLeft, Line, linesOf, readsRightToLeft } from "../line.js";
import type { Direction, PageContent } from "../page.js";
import { endsSentence } from "../sentences.js";
import { type EdgeLine, endLines, sideLines, textBlockOf } from "./edge-lines.js";
import type { PageNumber } from "./page-numbers.js";

const TYPED_RULE = /^[_\-–—=. ]{10,}$/;
const AMOUNT = /^\P{L}{0,3}\d[\d,. ]*[.,]\d{2}\P{L}?$/u;
const REMEMBERED_PAGES = 12;
/** In points: lines of two pages that are this near are in one place. */
const SAME_PLACE = 3;
/** Shares of the page's height or width, from its edge. */
const OUTER_MARGIN = 0.1;
const WIDE_MARGIN = 0.17;
/** Times the size of the running text: a head is hardly larger, unless it has a page number or was there before. */
const LARGEST_HEAD = 1.1;
const LARGEST_NUMBERED_HEAD = 1.35;
// In ems.
const LEAST_STEP = 1.3;
const PLAIN_STEP = 2;
const WIDEST_ROW_STEP = 3;
const FAR = 8;
const SAME_START = 0.5;
/** Stamps are turned, and have few words. */
const MOST_TURNED_FRAGMENTS = 8;

/** The lines at a page's edges. */
export interface PageEdges {
  readonly number: number;
  /** The page, and the text whose edges these are, in the frame of that text. */
  readonly box: Box;
  readonly direction: Direction | undefined;
  readonly lines: readonly EdgeLine[];
}

/** A page's furniture, and what is left of its text. */
export interface Furnished {
  readonly heads: TextBlock[];
  readonly feet: TextBlock[];
  readonly directions: readonly Direction[];
}

/** What a file's tags say of a span: that it is outside them, or in a heading, a list or a table. */
export type Standing = "artifact" | "structure" | "unknown";

export class FurnitureFinder {
  readonly #pages: { readonly number: number; readonly lines: readonly EdgeLine[] }[] = [];

  /** Call for each page as it is read, some pages ahead of `take`. */
  note({ number, box: shown }: PageContent, directions: readonly Direction[]): PageEdges {
    // A table that is turned on its page leaves the running head upright.
    const direction = directions.find(({ angle }) => angle === 0) ?? directions[0];
    const box = turn(shown, -(direction?.angle ?? 0));
    const fragments = direction?.fragments ?? [];
    const lines = [
      ...endLines(fragments, box, "top"),
      ...endLines(fragments, box, "bottom"),
      ...sideLines(fragments, box),
    ];
    for (const earlier of this.#pages) {
      for (const other of earlier.lines) for (const line of lines) compare(other, line, number - earlier.number);
    }
    if (this.#pages.push({ number, lines }) > REMEMBERED_PAGES) this.#pages.shift();
    return { number, box, direction, lines };
  }

  take(
    edges: PageEdges,
    directions: readonly Direction[],
    bodySize: number,
    standingOf: (span: Span) => Standing,
  ): Furnished {
    const page = { edges, bodySize, standingOf };
    const [top, bottom] = [this.#endRun("top", page), this.#endRun("bottom", page)];
    const taken = new Set<Fragment>();
    const isFree = ({ fragments }: EdgeLine): boolean => !fragments.some((each) => taken.has(each));
    const blocksOf = (lines: readonly EdgeLine[], role: Role): TextBlock[] =>
      lines.filter(isFree).flatMap((line) => {
        for (const fragment of line.fragments) taken.add(fragment);
        return partsOf(line, role, edges.number);
      });
    // On a page with one line, that line is at both ends.
    const isNearer = (line: EdgeLine): boolean => line.distance < (edges.box.bottom - edges.box.top) / 2;
    const before = blocksOf(top.filter(isNearer), "header");
    const after = blocksOf(bottom.reverse(), "footer");
    before.push(...blocksOf(sideHeads(edges), "header"));
    const rest = directions.map((each) =>
      each === edges.direction && taken.size > 0
        ? { angle: each.angle, fragments: each.fragments.filter((fragment) => !taken.has(fragment)) }
        : each,
    );
    for (const line of edges.lines) line.fragments = line.inner = [];
    const body = rest.length > 1 ? this.#withoutStamps(rest, edges, after) : rest;
    return { heads: before, feet: after, directions: body.filter(({ fragments }) => fragments.length > 0) };
  }

  /** The lines from one edge up to the last that is furniture and stands apart from the text. */
  #endRun(side: "top" | "bottom", page: PageEvidence): EdgeLine[] {
    const lines = page.edges.lines.filter((line) => line.side === side);
    let count = 0;
    for (const [at, line] of lines.entries()) {
      const peers = this.#peersOf(line);
      if (!isMarginal(line, peers, page, at)) break;
      if (standsApart(line, peers, page)) count = at + 1;
    }
    return lines.slice(0, count);
  }

  /** The lines of other pages in the same place. */
  #peersOf(line: EdgeLine): EdgeLine[] {
    const peers: EdgeLine[] = [];
    for (const { lines } of this.#pages)
      for (const other of lines) if (other !== line && sharePlace(line, other)) peers.push(other);
    return peers;
  }

  /** Adds to `blocks` the turned text beside the text block: the stamp of an archive, a printer's mark. */
  #withoutStamps(directions: readonly Direction[], { direction, box }: PageEdges, blocks: TextBlock[]): Direction[] {
    const text = directions[0]?.angle === direction?.angle && textBlockOf(direction?.fragments ?? []);
    const margin = OUTER_MARGIN * (box.right - box.left);
    return directions.map((each, index) => {
      if (index === 0 || !text || each.angle % 180 !== 90) return each;
      const stamps = each.fragments.filter((fragment) => {
        const { left, right } = turn(fragment, each.angle - (direction?.angle ?? 0));
        return right < Math.min(text.left, box.left + margin) || left > Math.max(text.right, box.right - margin);
      });
      if (stamps.length > MOST_TURNED_FRAGMENTS) return each;
      for (const line of linesOf(stamps, false)) {
        // As a running head, a stamp that every page has comes only once in Markdown.
        blocks.push(TextBlock.as(this.#pages.length > 1 ? "header" : "margin-note", [line]));
      }
      return { angle: each.angle, fragments: each.fragments.filter((fragment) => !stamps.includes(fragment)) };
    });
  }
}

interface PageEvidence {
  readonly edges: PageEdges;
  readonly bodySize: number;
  readonly standingOf: (span: Span) => Standing;
}

function isSide({ side }: EdgeLine): boolean {
  return side === "left" || side === "right";
}

/** The left margin of one page answers to the right margin of the next. */
function sharePlace(a: EdgeLine, b: EdgeLine): boolean {
  return (a.side === b.side || (isSide(a) && isSide(b))) && Math.abs(a.distance - b.distance) < SAME_PLACE;
}

/** Notes on two lines, which are `pages` apart, what each shows about the other. */
function compare(earlier: EdgeLine, later: EdgeLine, pages: number): void {
  const isInPlace = sharePlace(earlier, later);
  if (isInPlace && earlier.key === later.key && /\p{L}/u.test(later.key) && differLittle(earlier.text, later.text)) {
    earlier.repeats = later.repeats = true;
    if (earlier.text === later.text) earlier.repeatsExactly = later.repeatsExactly = later.repeatsEarlier = true;
  }
  // The first page of a chapter has its number at the foot, and the others in their heads.
  if (!isInPlace && (isSide(earlier) || isSide(later) || !(earlier.isNumber || later.isNumber))) return;
  for (const { number: first } of earlier.numbers) {
    for (const { number: second } of later.numbers) {
      if (second.value - first.value !== pages) continue;
      earlier.counter ??= first;
      later.counter ??= second;
    }
  }
}

/** Whether at most the numbers of the page and of its section differ. More do in rows of data. */
function differLittle(a: string, b: string): boolean {
  if (a === b) return true;
  const others: readonly string[] = b.match(/[\d.]+/g) ?? [];
  return (a.match(/[\d.]+/g) ?? []).filter((number) => !others.includes(number)).length <= 2;
}

function isAttested({ repeats, counter }: EdgeLine): boolean {
  return repeats || counter !== undefined;
}

/** `index` counts the lines from the edge. */
function isMarginal(line: EdgeLine, peers: readonly EdgeLine[], page: PageEvidence, index: number): boolean {
  const { edges, bodySize, standingOf } = page;
  const standings = line.fragments.flatMap(({ spans }) => spans.map(standingOf));
  const depth = line.distance / (edges.box.bottom - edges.box.top);
  const scale = line.size / bodySize;
  if (standings.includes("structure")) return false;
  if (line.isNumber) return scale < 2 * LARGEST_NUMBERED_HEAD && isPageNumber(line, peers, edges, depth);
  if (index > 0 && TYPED_RULE.test(line.text)) return true;
  if (hasLeader(line.text) || headsColumns(line) || startsCaption(line.fragments[0]?.spans ?? [])) return false;
  const isOuter = depth < WIDE_MARGIN;
  const isArtifact = !standings.includes("unknown");
  const saysPage = line.isApart && line.numbers.some(({ number }) => number.labelled);
  const isLetterhead = line.repeatsExactly && scale > LARGEST_HEAD;
  if (isOuter && scale < LARGEST_NUMBERED_HEAD && (isArtifact || saysPage || isLetterhead)) return true;
  const mayBeLarge = line.counter ? line.repeats || line.fragments.length > 1 : hasFarNumber(line);
  if (isSetAsHeading(line, scale) || scale > (mayBeLarge ? LARGEST_NUMBERED_HEAD : LARGEST_HEAD))
    return line.repeatsEarlier && isOuter;
  // The first lines of the text are in one place on every page too, but seldom alike.
  const attested = peers.filter(isAttested).length + Number(isAttested(line));
  if (attested >= 2 && attested >= (peers.length + 1) / 2)
    return isAttested(line) || (line.isApart && depth < WIDE_MARGIN);
  if (line.counter && line.fragments.length > 1 && line.isApart) return true;
  return index < 2 && peers.filter(({ isApart }) => !isApart).length === 0 && looksMarginal(line, depth, scale);
}

/** Sections that start pages one after the other have numbers that count pages too. */
function isSetAsHeading(line: EdgeLine, scale: number): boolean {
  const isBold = line.fragments.every(({ spans }) => spans.every(({ style }) => style.bold));
  return isBold && widestGap(line) < PLAIN_STEP && scale > 1.03;
}

/** Markdown leaves page numbers out, so a total, a year or a tick of a chart must not pass for one. */
function isPageNumber(line: EdgeLine, peers: readonly EdgeLine[], { number, box }: PageEdges, depth: number): boolean {
  const own = line.numbers[0]?.number as PageNumber;
  if (line.counter || own.labelled) return true;
  if (own.value === number && line.step >= PLAIN_STEP) return true;
  if (peers.some(({ isNumber }) => isNumber) || /^(?:19|20)\d\d$/.test(line.text)) return false;
  const { left, right } = line.fragments[0] as Fragment;
  const isCentred = Math.abs((left + right - box.left - box.right) / 2) < 0.05 * (box.right - box.left);
  return isCentred
    ? depth < WIDE_MARGIN || line.step > 2 * PLAIN_STEP
    : depth < OUTER_MARGIN && line.step >= PLAIN_STEP;
}

/** The header row of a long table is on every page too, and its cells stand over those of the next row. */
function headsColumns({ fragments, inner, step, size, counter }: EdgeLine): boolean {
  if (fragments.length < 3 || inner.length < 3 || step > WIDEST_ROW_STEP || (counter && fragments.length < 4))
    return false;
  const hasCellUnder = ({ left, right }: Fragment): boolean =>
    inner.some((cell) => cell.left < right + SAME_START * size && cell.right > left - SAME_START * size);
  return fragments.filter(hasCellUnder).length > 0.7 * fragments.length;
}

/** For a page with none to compare it with. */
function looksMarginal(line: EdgeLine, depth: number, scale: number): boolean {
  const { fragments, side, size } = line;
  if (line.step < PLAIN_STEP || !line.isApart || depth > (hasFarNumber(line) ? WIDE_MARGIN : OUTER_MARGIN))
    return false;
  const first = fragments[0]?.spans[0] as Span;
  const isNote = side === "bottom" && (endsSentence(line) || first.size < 0.85 * size);
  if (isNote || fragments.some(({ text }) => AMOUNT.test(text))) return false;
  const isSpread = fragments.length > 1 && widestGap(line) > FAR;
  const isSmall = scale < (first.style.bold ? 0.9 : 0.95);
  return hasFarNumber(line) || isSmall || (isSpread && side === "bottom");
}

function widestGap({ fragments, size }: EdgeLine): number {
  return Math.max(0, ...fragments.slice(1).map(({ left }, at) => (left - (fragments[at] as Fragment).right) / size));
}

/** Whether a line starts or ends with a number that stands well apart from its words. */
function hasFarNumber(line: EdgeLine): boolean {
  const isNumbered = line.numbers.some(({ fragment }) => isEnd(line, fragment));
  return (
    isNumbered &&
    line.fragments.length > 1 &&
    (widestGap(line) > PLAIN_STEP || !line.fragments[0]?.spans[0]?.style.bold)
  );
}

/** Whether a number is a whole fragment at either end of its line. */
function isEnd({ fragments, numbers }: EdgeLine, index: number): boolean {
  const isWhole = numbers.some(
    ({ fragment, number }) => fragment === index && number.end - number.start >= (fragments[index]?.length ?? 0),
  );
  return isWhole && (index === 0 || index === fragments.length - 1);
}

function standsApart(line: EdgeLine, peers: readonly EdgeLine[], { bodySize }: PageEvidence): boolean {
  if (line.isNumber) return line.step >= 1;
  if (line.step < LEAST_STEP) return false;
  if (line.isApart || (line.counter && line.repeats) || (isAttested(line) && line.size < 0.95 * bodySize)) return true;
  // A heading under the head has much space under it too.
  return (
    line.step >= PLAIN_STEP && (peers.length === 0 || peers.filter(({ isApart }) => isApart).length >= peers.length / 2)
  );
}

/** Running heads beside the text: those that come again, and those above a page number there. */
function sideHeads({ lines, box }: PageEdges): EdgeLine[] {
  const beside = lines.filter(isSide);
  const isAlone = (line: EdgeLine): boolean => beside.filter(({ isNumber }) => isNumber).length === 1 && line.isNumber;
  const isUnderHead = ({ text, distance, side }: EdgeLine): boolean =>
    /^\d{2,4}$/.test(text) &&
    distance < (box.bottom - box.top) / 4 &&
    beside.some((other) => other.side === side && other.distance < distance);
  const counter = beside.find((line) => isAlone(line) && (line.counter || isUnderHead(line)));
  const isHigh = counter !== undefined && counter.distance < (box.bottom - box.top) / 3;
  return beside.filter(
    (line) =>
      line === counter ||
      (isHigh && line.side === counter.side && line.distance < counter.distance) ||
      (line.repeats && line.distance < WIDE_MARGIN * (box.bottom - box.top) && line.text.length > 3),
  );
}

/** A block for each part of a line of furniture, since facing pages swap them; and its page number apart, if that is sure. */
function partsOf(line: EdgeLine, role: Role, page: number): TextBlock[] {
  const rightToLeft = readsRightToLeft(line.fragments);
  if (line.isNumber) return [TextBlock.as("page-number", [Line.of(line.fragments, rightToLeft)])];
  const sure =
    line.numbers.find(({ number }) => number === line.counter) ??
    line.numbers.find(({ number, fragment }) => number.labelled || (number.value === page && isEnd(line, fragment)));
  const parts = line.fragments.flatMap((fragment, index) => {
    const whole = Line.of([fragment], rightToLeft);
    if (index !== sure?.fragment || hasRightToLeft(fragment.spans)) return TextBlock.as(role, [whole]);
    const [head, rest] = whole.split(sure.number.start);
    const [number, tail] = rest.split(sure.number.end - sure.number.start);
    return [head, number, tail]
      .filter(({ text }) => text)
      .map((part) => TextBlock.as(part === number ? "page-number" : role, [part]));
  });
  return rightToLeft ? parts.reverse() : parts;
}
