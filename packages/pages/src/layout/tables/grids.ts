// Regions that a grid shows: levels and uprights that touch one another.
import { type Box, enclose } from "../../geometry.js";
import type { Fragment } from "../fragment.js";
import { isCaption, isNote } from "./captions.js";
import { linesOfPieces, type Piece, type PieceLine, piecesOf } from "./pieces.js";
import { ACROSS, type Region } from "./region.js";
import { between, coverage, type Ruling, type Rulings, reaches } from "./rulings.js";

/** In points: rulings this near to each other touch. */
const NEAR = 2.5;
/** In points: an upright this near to the side of a grid is its frame. */
const FRAME = 6;
/** A page with more pairs of levels and uprights is a drawing. */
const MAX_PAIRS = 1_000_000;
const MAX_GRIDS = 100;
/** A band across the whole grid with more lines of text than this is no row, but prose in a frame. */
const MAX_GROUP_LINES = 3;
/** In ems: how near a line outside the grid must be, to be one of its rows. */
const NEXT_ROW = 2.2;
/** In ems. Larger turned text is a stamp or a watermark. */
const LARGEST_TURNED = 1.5;

export interface Grid extends Rulings {
  readonly box: Box;
}

/** The smallest first, so that a table is found before the frame around it. */
export function gridsOf({ levels, uprights }: Rulings): Grid[] {
  if (uprights.length === 0 || levels.length * uprights.length > MAX_PAIRS) return [];
  const parents = new Map<Ruling, Ruling>();
  const rootOf = (ruling: Ruling): Ruling => {
    let root = ruling;
    for (let up = parents.get(root); up; up = parents.get(root)) root = up;
    if (root !== ruling) parents.set(ruling, root);
    return root;
  };
  for (const upright of uprights) {
    for (const level of between(levels, upright.from - NEAR, upright.to + NEAR)) {
      if (level.from - NEAR > upright.at || level.to + NEAR < upright.at) continue;
      const [own, other] = [rootOf(upright), rootOf(level)];
      if (own !== other) parents.set(own, other);
    }
  }
  const groups = new Map<Ruling, { levels: Ruling[]; uprights: Ruling[] }>();
  for (const upright of uprights) {
    const root = rootOf(upright);
    if (!groups.get(root)?.uprights.push(upright)) groups.set(root, { levels: [], uprights: [upright] });
  }
  for (const level of levels) groups.get(rootOf(level))?.levels.push(level);
  const areaOf = ({ box }: Grid): number => (box.right - box.left) * (box.bottom - box.top);
  return (
    [...groups.values()]
      .map((group) => ({ ...group, box: boxAround(group) }))
      // The boxes of a diagram touch too, but none of their sides runs across them all.
      .filter((grid) => innerUprights(grid).length > 0 && coverage(grid.levels, grid.box.left, grid.box.right) > ACROSS)
      .sort((a, b) => areaOf(a) - areaOf(b))
      .slice(-MAX_GRIDS)
  );
}

function boxAround({ levels, uprights }: Rulings): Box {
  return enclose([
    ...levels.map(({ at, from, to }) => ({ left: from, top: at, right: to, bottom: at })),
    ...uprights.map(({ at, from, to }) => ({ left: at, top: from, right: at, bottom: to })),
  ]);
}

function innerUprights({ uprights, box }: Grid): Ruling[] {
  return between(uprights, box.left + FRAME, box.right - FRAME);
}

export function isInside({ left, right, top, bottom }: Box, box: Box): boolean {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return x > box.left && x < box.right && y > box.top && y < box.bottom;
}

/**
 * The regions of a grid, without the titles, notes and prose that share its frame. With `wholeOnly`, none if the grid
 * looks like a ruled part of a larger table.
 */
export function gridRegions(
  grid: Grid,
  fragments: readonly Fragment[],
  turned: readonly Piece[],
  { levels }: Rulings,
  wholeOnly: boolean,
): Region[] | undefined {
  const inner = innerUprights(grid);
  const isFirm = new Set(grid.levels.map(({ at }) => at)).size > 3 && inner.some(({ stroked }) => stroked);
  let { box } = grid;
  let inside = fragments.filter((each) => isInside(each, box));
  if (inside.length < 2 || inside.some(({ block }) => block)) return [];
  const labels = labelsBeside(box, fragments, inside);
  const [above, below] = [rowBeyond(box, inner, fragments, -1), rowBeyond(box, inner, fragments, 1)];
  const isShading = inner.every(({ shaded }) => shaded) && !isFirm;
  const isPart = labels.length + above.length + below.length > 0 || (isShading && hasNeighbour(box, fragments));
  if (wholeOnly && !isFirm && isPart) return undefined;
  if (isFirm && labels.length + above.length > 0) {
    box = enclose([box, ...labels, ...above]);
    inside = fragments.filter((each) => isInside(each, box) && !each.block);
  }

  const size = (inside[0] as Fragment).size;
  const turnedInside = turned.filter(
    (each) => isInside(each, box) && each.size < LARGEST_TURNED * size && each.top > box.top - size,
  );
  const lines = linesOfPieces([...piecesOf(inside, grid.uprights), ...turnedInside]);
  const own = between(levels, box.top - NEAR, box.bottom + NEAR).filter(
    ({ from, to }) => from < box.right && to > box.left,
  );
  return partsOf(lines, { ...grid, levels: own }, inner).map((part) => {
    const [first, last] = [part[0] as PieceLine, part.at(-1) as PieceLine];
    const top = first === lines[0] ? box.top : (between(own, box.top, first.middle).at(-1)?.at ?? first.top);
    const bottom = last === lines.at(-1) ? box.bottom : (between(own, last.middle, box.bottom)[0]?.at ?? last.baseline);
    const uprights = grid.uprights.filter(({ from, to }) => from < last.middle && to > first.middle);
    // An unruled column of labels may stand before the first upright.
    return {
      box: { ...box, top, bottom },
      lines: part,
      levels: between(own, top - NEAR, bottom + NEAR),
      uprights,
      isGrid: true,
      neighbours: [],
    };
  });
}

/** The labels of the rows, if they stand outside the grid: each is drawn right before its row. */
function labelsBeside(box: Box, fragments: readonly Fragment[], inside: readonly Fragment[]): Fragment[] {
  const labels = fragments.filter((each, at) => {
    const next = fragments[at + 1];
    return (
      next &&
      each.right < box.left + NEAR &&
      isInside(next, box) &&
      Math.abs(next.baseline - each.baseline) < each.size / 2
    );
  });
  return labels.length > new Set(inside.map(({ baseline }) => Math.round(baseline))).size / 2 ? labels : [];
}

/** The nearest line above the grid (-1) or below it (1), if it keeps to the grid's columns. */
function rowBeyond(box: Box, inner: readonly Ruling[], fragments: readonly Fragment[], side: number): Fragment[] {
  const distanceOf = ({ top, bottom }: Box): number => (side < 0 ? box.top - top : bottom - box.bottom);
  const near = fragments.filter(
    (each) =>
      each.left < box.right &&
      each.right > box.left &&
      distanceOf(each) > 0 &&
      distanceOf(each) < NEXT_ROW * each.size &&
      !isInside(each, box),
  );
  const least = near.reduce((nearest, each) => Math.min(nearest, distanceOf(each)), Infinity);
  const row = near.filter((each) => distanceOf(each) < least + each.size / 2);
  const columns = new Set(row.map(({ left }) => between(inner, box.left, left).length));
  const fits = row.every(
    ({ left, right, block, text }) => !block && !isCaption(text) && between(inner, left, right).length === 0,
  );
  return fits && columns.size > 1 ? row : [];
}

/** The runs of bands that are rows. */
function partsOf(lines: readonly PieceLine[], { levels, box }: Grid, inner: readonly Ruling[]): PieceLine[][] {
  const bands: PieceLine[][] = [];
  for (const [at, line] of lines.entries()) {
    const above = between(levels, lines[at - 1]?.middle ?? Infinity, line.middle);
    if (coverage(above, box.left, box.right) > 0.5 || !bands.at(-1)?.push(line)) bands.push([line]);
  }
  const isDivided = (band: readonly PieceLine[]): boolean =>
    band.some(({ middle }) => inner.some((upright) => reaches(upright, middle))) ||
    (band.some(({ pieces }) => pieces.length > 1) &&
      !isCaption(textOf(band)) &&
      !isNote(textOf(band)) &&
      band.filter(({ pieces }) => pieces.some(({ left, right }) => between(inner, left, right).length > 0)).length <=
        Math.max(1, band.length / 4));
  const parts: PieceLine[][] = [[]];
  let waiting: PieceLine[][] = [];
  for (const band of bands) {
    const part = parts.at(-1) as PieceLine[];
    if (isDivided(band)) {
      // Above the first row, only a single line is a header over all columns.
      for (const each of part.length > 0 ? waiting : waiting.slice(-1).filter(({ length }) => length === 1))
        part.push(...each);
      for (const line of band) part.push(line);
      waiting = [];
    } else if (band.length <= MAX_GROUP_LINES && !isCaption(textOf(band))) waiting.push(band);
    else {
      parts.push([]);
      waiting = [];
    }
  }
  // The label of a group may be the last row on its page.
  if (parts.at(-1)?.length && waiting.every((band) => band.length === 1 && !isNote(textOf(band))))
    parts.at(-1)?.push(...waiting.flat());
  return parts.filter(({ length }) => length > 1);
}

function textOf([line]: readonly PieceLine[]): string {
  return line?.pieces.map(({ text }) => text).join(" ") ?? "";
}

/** Whether text stands as near above or below a box as another row would. */
function hasNeighbour(box: Box, fragments: readonly Fragment[]): boolean {
  return fragments.some((each) => {
    const gap = Math.max(box.top - each.bottom, each.top - box.bottom);
    return (
      gap > -1 &&
      gap < each.size &&
      each.left < box.right &&
      each.right > box.left &&
      !isCaption(each.text) &&
      !isNote(each.text)
    );
  });
}
