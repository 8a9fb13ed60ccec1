// The stage that finds figures with text in them, so that their labels stay out of the prose.
import type { Drawing } from "../drawing.js";
import { type Box, enclose, hasMiddleIn, turn } from "../geometry.js";
import type { Span } from "../span.js";
import { type Artwork, artworksOf } from "./artwork.js";
import { type Figure, TextBlock } from "./blocks.js";
import { startsCaption, startsFigureCaption } from "./captions.js";
import { Fragment, fragmentsOf } from "./fragment.js";
import { linesOf, readsRightToLeft } from "./line.js";

// Distances are in ems of the running text.
/** Ticks, the names of axes and legends stand within this of the drawing, or of each other. */
const LABEL_REACH = 1.3;
const MOST_RINGS = 3;
const CAPTION_REACH = 5;
/** A wider fragment with several words is a line of prose. */
const WIDEST_LABEL = 16;
/** A drawing with more of its text in such lines is a panel around prose. */
const MOST_PROSE_SHARE = 0.4;
/** Without a caption, only so many curved or slanted paths make a figure. */
const FEWEST_SHAPES = 4;
const FEWEST_CAPTIONED_PARTS = 4;
/** Text that covers more of a drawing is its subject, as in a form with rounded boxes. */
const MOST_COVERED_SHARE = 0.25;
const TICK = /^[-−–$€£]?\d[\d,. ]*%?$/;
const FEWEST_TICKS = 4;
/** Times the size of the running text. A legend may have long lines, but they are small. */
const SMALL_PRINT = 0.88;
const LARGEST_LABEL = 1.15;

/** The text of one direction of a page, and what is drawn with it, in the frame of that text. */
export interface FigurePage {
  readonly angle: number;
  readonly box: Box;
  readonly fragments: Fragment[];
  readonly drawing: Drawing;
  readonly pictures: readonly Box[];
  /** Spans of other directions. Those that a figure takes are deleted. */
  readonly turned: Set<Span>;
  readonly bodySize: number;
}

/** The fragments, with one for each figure in place of its labels. */
export function withFigures(page: FigurePage): Fragment[] {
  const { drawing, pictures, bodySize } = page;
  let { fragments } = page;
  if (drawing.shapes.length + drawing.fills.length + pictures.length === 0 && drawing.rules.length < 8)
    return fragments;
  // An axis says as plainly as a caption that the drawing beside it is a figure.
  const captions = fragments.filter(
    ({ spans, block }, at) => !block && (startsFigureCaption(spans) || startsAxis(fragments, at)),
  );
  if (captions.length === 0 && drawing.shapes.length < FEWEST_SHAPES) return fragments;

  const text = fragments.filter(
    (each) =>
      each.block || (isProse(each, bodySize) && each.size > SMALL_PRINT * bodySize) || each.spans[0]?.style.monospaced,
  );
  for (const artwork of artworksOf(drawing, pictures, text, page.box, bodySize)) {
    const isCaptioned = captions.some((caption) => isBeside(caption, artwork, bodySize));
    const isDrawn = artwork.pictures > 0 || artwork.parts >= FEWEST_CAPTIONED_PARTS || artwork.shapes > 0;
    if (!(isCaptioned ? isDrawn : artwork.shapes >= FEWEST_SHAPES)) continue;
    const labels = labelsOf(artwork, fragments, bodySize, isCaptioned);
    if (!labels) continue;
    const box = enclose([artwork, ...labels]);
    const turned = takeTurned(page, box);
    const first = labels[0]?.spans[0];
    if (!first) {
      for (const span of turned) page.turned.add(span);
      continue;
    }
    const figure: Figure = {
      kind: "figure",
      box: enclose([
        turn(box, page.angle),
        ...fragmentsOf(turned).map((each) => turn(each, each.spans[0]?.angle ?? 0)),
      ]),
      description: undefined,
      picture: undefined,
      labels: labelBlocks([...labels, ...fragmentsOf(turned)]),
    };
    const taken = new Set(labels);
    fragments = [...fragments.filter((each) => !taken.has(each)), Fragment.around(figure, box, first)];
  }
  return fragments;
}

/** Labels in the order of drawing, which keeps the ticks of an axis together. */
export function labelBlocks(fragments: readonly Fragment[]): TextBlock[] {
  return linesOf(fragments, readsRightToLeft(fragments)).map((line) => new TextBlock([line]));
}

/** Whether numbers in even steps follow each other here, at even distances. They grow upwards, unlike those of lines. */
function startsAxis(fragments: readonly Fragment[], at: number): boolean {
  const isTick = (each: Fragment | undefined): boolean =>
    each !== undefined && each.length < 10 && TICK.test(each.text);
  for (let step = 0; step < FEWEST_TICKS; step++) if (!isTick(fragments[at + step])) return false;
  const ticks = fragments.slice(at, at + FEWEST_TICKS);
  const stepsOf = (values: readonly number[]): number[] =>
    values.slice(1).map((value, index) => value - (values[index] as number));
  const areEven = (steps: readonly number[], tolerance: number): boolean =>
    steps.every((step) => Math.abs(step - (steps[0] as number)) <= tolerance);
  const rises = stepsOf(ticks.map(({ text }) => Number(text.replace(/^[−–]/, "-").replace(/[^\d.-]/g, ""))));
  const distances = stepsOf(ticks.map(({ baseline }) => baseline));
  const growsUpwards = (rises[0] as number) * (distances[0] as number) < 0;
  return growsUpwards && areEven(rises, 1e-6) && areEven(distances, 1.5);
}

function isProse(fragment: Fragment, bodySize: number): boolean {
  const { left, right, size } = fragment;
  return (
    right - left > WIDEST_LABEL * Math.max(size, 0.8 * bodySize) &&
    /\p{L}{3}.* .* .* |[^\0-\u2e7f]{8}/u.test(fragment.text)
  );
}

function distanceBetween(a: Box, b: Box): number {
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
}

function isBeside(caption: Box, artwork: Box, bodySize: number): boolean {
  return (
    distanceBetween(caption, artwork) < CAPTION_REACH * bodySize ||
    (caption.top > artwork.bottom && caption.top - artwork.bottom < CAPTION_REACH * bodySize)
  );
}

/** Undefined if what is in the artwork is no labels. */
function labelsOf(
  artwork: Artwork,
  fragments: readonly Fragment[],
  bodySize: number,
  isCaptioned: boolean,
): Fragment[] | undefined {
  const inside = fragments.filter((each) => hasMiddleIn(each, artwork) && !startsCaption(each.spans));
  let [prose, all, covered] = [0, 0, 0];
  for (const each of inside) {
    if (each.block) return undefined;
    all += each.length;
    covered += (each.right - each.left) * each.size;
    const isText =
      each.size > 1.5 * bodySize || (each.size > SMALL_PRINT * bodySize && /\p{L} .* .* /u.test(each.text));
    if (isCaptioned ? isProse(each, bodySize) && each.size > SMALL_PRINT * bodySize : isText || isProse(each, bodySize))
      prose += each.length;
  }
  const area = (artwork.right - artwork.left) * (artwork.bottom - artwork.top);
  if (prose > MOST_PROSE_SHARE * all || covered > (isCaptioned ? 2 : 1) * MOST_COVERED_SHARE * area) return undefined;

  const labels = new Set(inside);
  let candidates = fragments.filter(
    (each, at) =>
      !labels.has(each) &&
      distanceBetween(each, artwork) < MOST_RINGS * 2 * LABEL_REACH * bodySize &&
      mayBeLabel(fragments, at, bodySize),
  );
  for (let ring = 0, box: Box = artwork; ring < MOST_RINGS && candidates.length > 0; ring++) {
    for (const each of candidates) if (distanceBetween(each, box) < LABEL_REACH * bodySize) labels.add(each);
    candidates = candidates.filter((each) => !labels.has(each));
    box = enclose([artwork, ...labels]);
  }
  return fragments.filter((each) => labels.has(each));
}

/** Not a heading, a caption, code, or a short line of a paragraph, which is drawn just before or after a long one. */
function mayBeLabel(fragments: readonly Fragment[], at: number, bodySize: number): boolean {
  const fragment = fragments[at] as Fragment;
  const { block, size, spans } = fragment;
  if (block || size > LARGEST_LABEL * bodySize || isProse(fragment, bodySize) || startsCaption(spans)) return false;
  const isOfText = (other: Fragment | undefined): boolean =>
    other !== undefined &&
    !other.block &&
    Math.abs(other.baseline - fragment.baseline) < 2.2 * size &&
    Math.abs(other.size - size) < 0.1 * size &&
    (isProse(other, bodySize) || startsCaption(other.spans));
  if (isOfText(fragments[at - 1]) || isOfText(fragments[at + 1])) return false;
  const isLikeText = size > 0.95 * bodySize && /\p{L}{3}/u.test(fragment.text);
  return !(isLikeText && (spans[0]?.style.bold || spans[0]?.style.monospaced || /[.:]$/.test(fragment.text)));
}

/** The name of an upright axis, and slanted ticks. */
function takeTurned({ turned, angle, bodySize }: FigurePage, box: Box): Span[] {
  const taken: Span[] = [];
  for (const span of turned) {
    const own = { left: span.left, top: span.baseline - span.size, right: span.right, bottom: span.baseline };
    if (distanceBetween(turn(own, span.angle - angle), box) > 2 * LABEL_REACH * bodySize) continue;
    turned.delete(span);
    taken.push(span);
  }
  return taken;
}
