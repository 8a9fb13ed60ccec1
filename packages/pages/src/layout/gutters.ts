// Finds the upright strips of white space that run past several lines.
import { type Fragment, GUTTER } from "./fragment.js";
import { sortByLeft, sortByTop } from "./sorting.js";

/** More than this are those of a drawing or a huge table. */
const MOST_GUTTERS = 64;

/** Fragments that overlap in height, sorted from the left. White space runs all the way across between two bands. */
export interface Band {
  readonly fragments: Fragment[];
  readonly top: number;
  bottom: number;
}

export interface Gutter {
  left: number;
  right: number;
  /** The indexes of its first band and its last. */
  first: number;
  last: number;
}

export function bandsOf(fragments: readonly Fragment[]): Band[] {
  const bands: Band[] = [];
  let band: Band | undefined;
  for (const fragment of sortByTop(fragments.slice())) {
    if (band && fragment.top < band.bottom) {
      band.fragments.push(fragment);
      band.bottom = Math.max(band.bottom, fragment.bottom);
    } else {
      band = { fragments: [fragment], top: fragment.top, bottom: fragment.bottom };
      bands.push(band);
    }
  }
  for (const each of bands) sortByLeft(each.fragments);
  return bands;
}

export function guttersOf(bands: readonly Band[]): Gutter[] {
  const gutters: Gutter[] = [];
  const grow = ({ right: left, size }: Fragment, { left: right, size: otherSize }: Fragment, index: number): void => {
    const least = GUTTER * Math.min(size, otherSize);
    if (right - left < least || gutters.length >= MOST_GUTTERS) return;
    if (gutters.some((known) => known.last >= index && known.left < right && known.right > left)) return;
    const gutter = { left, right, first: index, last: index };
    while (narrow(gutter, bands[gutter.last + 1], least)) gutter.last++;
    while (narrow(gutter, bands[gutter.first - 1], least)) gutter.first--;
    gutters.push(gutter);
  };
  let above: Fragment | undefined;
  for (let index = 0; index < bands.length; index++) {
    const { fragments } = bands[index] as Band;
    const first = fragments[0] as Fragment;
    let edge = first;
    for (let at = 1; at < fragments.length; at++) {
      const fragment = fragments[at] as Fragment;
      grow(edge, fragment, index);
      if (fragment.right > edge.right) edge = fragment;
    }
    // The lines of widely spaced columns may alternate, with no band that holds both.
    if (above && above.right < first.left && first.top - above.bottom < first.size) grow(above, first, index);
    above = edge;
  }
  return gutters;
}

/** Narrows the gutter to the widest part of it that `band` leaves free. False if too little would be left. */
function narrow(gutter: Gutter, band: Band | undefined, least: number): boolean {
  if (!band) return false;
  let from = gutter.left;
  let bestLeft = 0;
  let bestRight = 0;
  for (let at = 0; at <= band.fragments.length && from < gutter.right; at++) {
    const fragment = band.fragments[at];
    const to = Math.min(fragment?.left ?? Infinity, gutter.right);
    if (to - from > bestRight - bestLeft) {
      bestLeft = from;
      bestRight = to;
    }
    from = Math.max(from, fragment?.right ?? Infinity);
  }
  if (bestRight - bestLeft < least) return false;
  gutter.left = bestLeft;
  gutter.right = bestRight;
  return true;
}
