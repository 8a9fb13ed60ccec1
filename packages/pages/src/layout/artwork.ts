// Gathers what a page draws into clusters of parts that touch or nearly do.
import type { Drawing } from "../drawing.js";
import type { Box } from "../geometry.js";

// Distances are in ems of the running text.
const NEAR = 1;
/** Anything smaller is an icon, a sign in a formula or an ornament. */
const LEAST_WIDTH = 4;
const LEAST_HEIGHT = 2.5;
/** A part that covers more of the page is its background. */
const LARGEST_SHARE = 0.7;
/** A part with so many lines of text in it is a panel or a frame. */
const LINES_OF_A_PANEL = 2;
const MOST_CLUSTERS = 100;
const MOST_PANEL_TESTS = 400;

export interface Artwork extends Box {
  /** How many parts it has, and how many of those are shapes and pictures. */
  parts: number;
  shapes: number;
  pictures: number;
}

/** `text` is the lines of prose and the tables, which artwork is not drawn around. The largest comes first. */
export function artworksOf(
  drawing: Drawing,
  pictures: readonly Box[],
  text: readonly Box[],
  page: Box,
  em: number,
): Artwork[] {
  let clusters: Artwork[] = [];
  let testsLeft = MOST_PANEL_TESTS;
  const add = (boxes: readonly Box[], kind?: "shapes" | "pictures"): void => {
    for (const box of boxes) {
      const isLarge = box.right - box.left > 2 * LEAST_WIDTH * em && box.bottom - box.top > LEAST_HEIGHT * em;
      if (isLarge && (areaOf(box) > LARGEST_SHARE * areaOf(page) || (testsLeft-- > 0 && isPanel(box, text)))) continue;
      let cluster = clusters.findLast((each) => isNear(each, box, NEAR * em));
      // A rule across the page must not join a figure to all else that it touches.
      if (cluster && !kind && isRuleBeyond(box, cluster, em)) continue;
      if (!cluster && clusters.length >= MOST_CLUSTERS) clusters = merged(clusters, NEAR * em);
      if (!cluster && clusters.length >= MOST_CLUSTERS) return;
      if (!cluster) {
        cluster = {
          left: box.left,
          top: box.top,
          right: box.right,
          bottom: box.bottom,
          parts: 0,
          shapes: 0,
          pictures: 0,
        };
        clusters.push(cluster);
      }
      grow(cluster, box);
      cluster.parts++;
      if (kind) cluster[kind]++;
    }
  };
  add(pictures, "pictures");
  add(drawing.shapes, "shapes");
  add(drawing.fills);
  add(drawing.rules.filter((rule) => rule.right - rule.left < LARGEST_SHARE * (page.right - page.left)));
  return merged(clusters, NEAR * em)
    .filter(({ left, top, right, bottom }) => right - left > LEAST_WIDTH * em && bottom - top > LEAST_HEIGHT * em)
    .sort((a, b) => areaOf(b) - areaOf(a));
}

function areaOf({ left, top, right, bottom }: Box): number {
  return (right - left) * (bottom - top);
}

function isNear(a: Box, b: Box, gap: number): boolean {
  return a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom + gap && b.top < a.bottom + gap;
}

function isRuleBeyond(box: Box, cluster: Artwork, em: number): boolean {
  const isOutside = box.top > cluster.bottom + em / 3 || box.bottom < cluster.top - em / 3;
  return (
    box.top === box.bottom &&
    isOutside &&
    box.right - box.left > 1.5 * (cluster.right - cluster.left) &&
    cluster.shapes + cluster.pictures > 0
  );
}

function isPanel(box: Box, text: readonly Box[]): boolean {
  let count = 0;
  for (const line of text) {
    if (
      line.left >= box.left - 1 &&
      line.right <= box.right + 1 &&
      line.top >= box.top - 1 &&
      line.bottom <= box.bottom + 1
    )
      count++;
  }
  return count >= LINES_OF_A_PANEL;
}

function grow(cluster: Box, { left, top, right, bottom }: Box): void {
  if (left < cluster.left) cluster.left = left;
  if (top < cluster.top) cluster.top = top;
  if (right > cluster.right) cluster.right = right;
  if (bottom > cluster.bottom) cluster.bottom = bottom;
}

/** Clusters that have grown together become one. */
function merged(clusters: readonly Artwork[], gap: number): Artwork[] {
  const apart: Artwork[] = [];
  for (const cluster of clusters) {
    for (let at = apart.length - 1; at >= 0; at--) {
      const other = apart[at] as Artwork;
      if (!isNear(other, cluster, gap)) continue;
      grow(cluster, other);
      cluster.parts += other.parts;
      cluster.shapes += other.shapes;
      cluster.pictures += other.pictures;
      apart.splice(at, 1);
      at = apart.length;
    }
    apart.push(cluster);
  }
  return apart;
}
