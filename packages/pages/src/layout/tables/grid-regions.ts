// Regions that a grid shows, with the labels and headers that stand outside it, and without what only shares its frame.
import { type Box, enclose, hasMiddleIn } from "../../geometry.js";
import type { Fragment } from "../fragment.js";
import { isCaption, isNote } from "./captions.js";
import { type Grid, innerUprights, NEAR } from "./grids.js";
import { linesOfPieces, type Piece, type PieceLine, piecesOf, textOf } from "./pieces.js";
import type { Region } from "./region.js";
import { between, coverage, type Ruling, reaches } from "./rulings.js";

/** A grid with this many levels and a stroked upright is a table's own, and not just that of its header or a highlight. */
const FIRM_LEVELS = 4;
/** A band across the whole grid with more lines of text than this is no row, but prose in a frame. */
const MAX_GROUP_LINES = 3;
/** In ems: how far from the grid the outer edge of a line may be, to be one of its rows. */
const NEXT_ROW = 2.2;
/** In ems. Larger turned text is a stamp or a watermark. */
const LARGEST_TURNED = 1.5;

function isFirm(grid: Grid): boolean {
  return (
    new Set(grid.levels.map(({ at }) => at)).size >= FIRM_LEVELS && innerUprights(grid).some(({ stroked }) => stroked)
  );
}

/** Whether a grid looks like a ruled or shaded part of a larger table, which alignment should find. */
export function isPartOfTable(grid: Grid, fragments: readonly Fragment[]): boolean {
  if (isFirm(grid)) return false;
  const { box } = grid;
  const isNeighbour = ({ left, top, right, bottom, size, text }: Fragment): boolean => {
    const gap = Math.max(box.top - bottom, top - box.bottom);
    return gap > -1 && gap < size && left < box.right && right > box.left && !isCaption(text) && !isNote(text);
  };
  if (innerUprights(grid).every(({ shaded }) => shaded) && fragments.some(isNeighbour)) return true;
  return [labelsBeside(box, fragments), rowBeyond(grid, fragments, -1), rowBeyond(grid, fragments, 1)].some(
    ({ length }) => length > 0,
  );
}

/** `levels` are those of the whole page. A grid around a table that was already found is a frame. */
export function gridRegions(
  grid: Grid,
  fragments: readonly Fragment[],
  turned: readonly Piece[],
  levels: readonly Ruling[],
): Region[] {
  const outside = isFirm(grid) ? [...labelsBeside(grid.box, fragments), ...rowBeyond(grid, fragments, -1)] : [];
  const box = enclose([grid.box, ...outside]);
  const inside = fragments.filter((each) => hasMiddleIn(each, box));
  if (inside.length < 2 || inside.some(({ block }) => block)) return [];
  const { size } = inside[0] as Fragment;
  const isCell = (each: Piece): boolean =>
    hasMiddleIn(each, box) && each.size < LARGEST_TURNED * size && each.top > box.top - size;
  const lines = linesOfPieces(piecesOf(inside, grid.uprights).concat(turned.filter(isCell)));
  const own = between(levels, box.top - NEAR, box.bottom + NEAR).filter(
    ({ from, to }) => from < box.right && to > box.left,
  );
  return runsOfRows(bandsOf(lines, own, grid.box), innerUprights(grid)).map((run) => {
    const [first, last] = [run[0] as PieceLine, run.at(-1) as PieceLine];
    const top = first === lines[0] ? box.top : (between(own, box.top, first.middle).at(-1)?.at ?? first.top);
    const bottom = last === lines.at(-1) ? box.bottom : (between(own, last.middle, box.bottom)[0]?.at ?? last.baseline);
    return {
      box: { ...box, top, bottom },
      lines: run,
      levels: between(own, top - NEAR, bottom + NEAR),
      uprights: grid.uprights.filter(({ from, to }) => from < last.middle && to > first.middle),
      isGrid: true,
      neighbours: [],
    };
  });
}

/** The labels of the rows, if they stand outside the grid: each is drawn right before its row. */
function labelsBeside(box: Box, fragments: readonly Fragment[]): Fragment[] {
  const labels: Fragment[] = [];
  const baselines = new Set<number>();
  for (const [at, each] of fragments.entries()) {
    if (!hasMiddleIn(each, box)) continue;
    baselines.add(Math.round(each.baseline));
    const before = fragments[at - 1];
    if (before && before.right < box.left + NEAR && Math.abs(before.baseline - each.baseline) < each.size / 2)
      labels.push(before);
  }
  return labels.length > baselines.size / 2 ? labels : [];
}

/** The nearest line above the grid (-1) or below it (1), if it keeps to the grid's columns. */
function rowBeyond(grid: Grid, fragments: readonly Fragment[], side: number): Fragment[] {
  const { box } = grid;
  const distanceOf = ({ top, bottom }: Box): number => (side < 0 ? box.top - top : bottom - box.bottom);
  const near = fragments.filter((each) => {
    const distance = distanceOf(each);
    return (
      distance > 0 &&
      distance < NEXT_ROW * each.size &&
      each.left < box.right &&
      each.right > box.left &&
      !hasMiddleIn(each, box)
    );
  });
  const least = near.reduce((nearest, each) => Math.min(nearest, distanceOf(each)), Infinity);
  const row = near.filter((each) => distanceOf(each) < least + each.size / 2);
  const inner = innerUprights(grid);
  const fits = ({ left, right, block, text }: Fragment): boolean =>
    !block && !isCaption(text) && between(inner, left, right).length === 0;
  return row.every(fits) && new Set(row.map(({ left }) => between(inner, box.left, left).length)).size > 1 ? row : [];
}

function bandsOf(lines: readonly PieceLine[], levels: readonly Ruling[], { left, right }: Box): PieceLine[][] {
  const bands: PieceLine[][] = [];
  for (const [at, line] of lines.entries()) {
    const above = between(levels, lines[at - 1]?.middle ?? Infinity, line.middle);
    if (coverage(above, left, right) > 0.5 || !bands.at(-1)?.push(line)) bands.push([line]);
  }
  return bands;
}

/** The lines of each run of bands that are rows. A short band without columns names a group; any other ends the run. */
function runsOfRows(bands: readonly PieceLine[][], inner: readonly Ruling[]): PieceLine[][] {
  let run: PieceLine[][] = [];
  const runs = [run];
  let waiting: PieceLine[][] = [];
  for (const band of bands) {
    if (hasColumns(band, inner)) {
      // Above the first row, only a single line is a header over all columns.
      for (const each of run.length > 0 ? waiting : waiting.slice(-1).filter(({ length }) => length === 1))
        run.push(each);
      run.push(band);
      waiting = [];
    } else if (band.length <= MAX_GROUP_LINES && !isCaption(startOf(band))) waiting.push(band);
    else {
      [run, waiting] = [[], []];
      runs.push(run);
    }
  }
  // The label of a group may be the last row on its page.
  if (run.length > 0 && waiting.every((band) => band.length === 1 && !isNote(startOf(band))))
    for (const each of waiting) run.push(each);
  return runs.map((each) => each.flat()).filter(({ length }) => length > 1);
}

/** Whether uprights run through a band, or its lines keep to those that other bands have. */
function hasColumns(band: readonly PieceLine[], inner: readonly Ruling[]): boolean {
  if (band.some(({ middle }) => inner.some((upright) => reaches(upright, middle)))) return true;
  if (band.every(({ pieces }) => pieces.length === 1) || isCaption(startOf(band)) || isNote(startOf(band)))
    return false;
  const across = band.filter(({ pieces }) => pieces.some(({ left, right }) => between(inner, left, right).length > 0));
  return across.length <= Math.max(1, band.length / 4);
}

function startOf([line]: readonly PieceLine[]): string {
  return textOf(line as PieceLine);
}
