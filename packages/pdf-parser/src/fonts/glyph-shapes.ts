// Tells bullets, boxes, ticks and the commonest signs by their outlines, for fonts that do not say what a glyph is.
import type { Box } from "@quern/pages/geometry";
import { boundsOf, type Outline, runsAt } from "./programs/outline.js";

/** A glyph is sampled at this many points across its box, and as many down. */
const GRID = 24;
/** The share of two areas that must be common to both, for them to be one shape. */
const LEAST_LIKENESS = 0.88;
/** In ems: a mark of a smaller size is a bullet, and one that is smaller still is a dot. */
const [LEAST_LARGE_MARK, LEAST_MARK] = [0.45, 0.16];

/** `x` runs from -1 at the left of the glyph's box to 1, and `y` from -1 at its foot. */
type Region = (x: number, y: number) => boolean;

interface Sample {
  readonly x: number;
  readonly y: number;
  readonly isInk: boolean;
  /** Between the first ink of its row and the last. */
  readonly isWithin: boolean;
}

/** Each silhouette, with its text when it is solid and small, solid and large, and hollow. */
const SILHOUETTES: readonly (readonly [Region, string])[] = [
  [() => true, "▪■☐"],
  [(x, y) => x * x + y * y <= 1, "•●○"],
  [(x, y) => Math.abs(x) + Math.abs(y) <= 1, "◆◆◇"],
  [(x, y) => Math.abs(y) <= (1 - x) / 2, "▸►▷"],
  [(x, y) => Math.abs(y) <= (1 + x) / 2, "◂◄◁"],
  [(x, y) => Math.abs(x) <= (1 - y) / 2, "▴▲△"],
  [(x, y) => Math.abs(x) <= (1 + y) / 2, "▾▼▽"],
];

const distanceFromAxes = (x: number, y: number): number => Math.min(Math.abs(x), Math.abs(y));
const distanceFromDiagonals = (x: number, y: number): number => Math.abs(Math.abs(x) - Math.abs(y)) / 2;

export function textOfShape(outline: Outline): string | undefined {
  const box = boundsOf(outline);
  const [width, height] = [box.right - box.left, box.top - box.bottom];
  if (!(width >= LEAST_MARK && height > 0)) return undefined;
  const samples = samplesOf(outline, box);
  if (width > 1.6 * height) return barsOf(samples, box);
  if (height > 1.6 * width) return undefined;
  // A full stop rests on the baseline.
  if (width < 2 * LEAST_MARK && box.bottom < 0.05) return undefined;
  return markOf(samples, Math.max(width, height) >= LEAST_LARGE_MARK) ?? strokesOf(samples);
}

function samplesOf(outline: Outline, { left, top, right, bottom }: Box): Sample[] {
  const steps = Array.from({ length: GRID }, (_, index) => (index + 0.5) / GRID);
  return steps.flatMap((up) => {
    const runs = runsAt(outline, bottom + up * (top - bottom));
    const [first, last] = [runs[0]?.[0] ?? Infinity, runs.at(-1)?.[1] ?? -Infinity];
    return steps.map((across) => {
      const at = left + across * (right - left);
      const isInk = runs.some((run) => at >= run[0] && at <= run[1]);
      return { x: 2 * across - 1, y: 2 * up - 1, isInk, isWithin: at >= first && at <= last };
    });
  });
}

/** The share of a region that is ink. */
function inkIn(samples: readonly Sample[], region: Region): number {
  const inside = samples.filter(({ x, y }) => region(x, y));
  return inside.filter(({ isInk }) => isInk).length / inside.length;
}

/** A minus or an equals sign, which stand on the mathematical axis and are wider than a hyphen. */
function barsOf(samples: readonly Sample[], { left, top, right, bottom }: Box): string | undefined {
  const axis = (top + bottom) / 2;
  if (axis < 0.2 || axis > 0.4 || right - left < 0.4 || right - left > 0.8) return undefined;
  if (top - bottom < 0.11) return inkIn(samples, () => true) > 0.9 ? "−" : undefined;
  const hasBars =
    inkIn(samples, (_, y) => Math.abs(y) > 0.8) > 0.9 && inkIn(samples, (_, y) => Math.abs(y) < 0.25) === 0;
  return hasBars ? "=" : undefined;
}

function markOf(samples: readonly Sample[], isLarge: boolean): string | undefined {
  const likenessTo = (region: Region): number =>
    samples.filter(({ x, y, isWithin }) => isWithin && region(x, y)).length /
    samples.filter(({ x, y, isWithin }) => isWithin || region(x, y)).length;
  const [region, texts] = SILHOUETTES.reduce((best, next) => (likenessTo(next[0]) > likenessTo(best[0]) ? next : best));
  if (likenessTo(region) < LEAST_LIKENESS) return undefined;
  const [small, large, hollow] = texts;
  const within = samples.filter(({ isWithin }) => isWithin);
  if (within.every(({ isInk }) => isInk)) return isLarge ? large : small;
  if (!isClosed(within)) return undefined;
  const core: Region = (x, y) => region(x / 0.55, y / 0.55) && Math.max(Math.abs(x), Math.abs(y)) < 0.55;
  const coreInk = inkIn(samples, hollow === "☐" || hollow === "○" ? core : (x, y) => Math.hypot(x, y) < 0.1);
  if (coreInk === 0) return hollow;
  if (hollow === "○") return inkIn(samples, (x, y) => Math.hypot(x, y) < 0.3) === 1 ? "◉" : undefined;
  if (hollow !== "☐") return undefined;
  const isCrossed = inkIn(samples, (x, y) => core(x, y) && distanceFromDiagonals(x, y) < 0.02) > 0.9;
  if (isCrossed) return coreInk < 0.9 ? "☒" : undefined;
  return isTick(samples.filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) < 0.72)) ? "☑" : undefined;
}

/** Whether nearly every column starts and ends with ink, as those of a frame do and those of an H or a U do not. */
function isClosed(within: readonly Sample[]): boolean {
  const columns = columnsOf(within);
  return columns.filter((column) => column[0]?.isInk && column.at(-1)?.isInk).length >= 0.7 * columns.length;
}

/** From the left, each from its foot. */
function columnsOf(samples: readonly Sample[]): Sample[][] {
  const places = [...new Set(samples.map(({ x }) => x))].sort((a, b) => a - b);
  return places.map((place) => samples.filter(({ x }) => x === place));
}

function strokesOf(samples: readonly Sample[]): string | undefined {
  const liesAlong = (distance: (x: number, y: number) => number): boolean =>
    inkIn(samples, (x, y) => distance(x, y) < 0.05 && Math.hypot(x, y) < 0.9) > 0.85 &&
    inkIn(samples, (x, y) => distance(x, y) > 0.25) === 0;
  if (liesAlong(distanceFromAxes)) return "+";
  if (liesAlong(distanceFromDiagonals)) return "×";
  return isTick(samples) ? "✓" : undefined;
}

/** One stroke that falls a short way, and then rises much higher than it started. */
function isTick(samples: readonly Sample[]): boolean {
  const columns = columnsOf(samples.filter(({ isInk }) => isInk));
  const feet = columns.map((column) => column[0]?.y ?? 0);
  const [start = 0, end = 0, lowest] = [feet[0], feet.at(-1), Math.min(...feet)];
  const turn = feet.indexOf(lowest);
  const isOneStroke = columns.every(
    (column) => (column.at(-1)?.y ?? 0) - (column[0]?.y ?? 0) < (2 * column.length) / GRID,
  );
  const fallsThenRises = feet.every(
    (foot, at) => at === 0 || (at <= turn ? -1 : 1) * (foot - (feet[at - 1] ?? 0)) >= 0,
  );
  const isLopsided = turn < 0.5 * feet.length && start > lowest + 0.2 && end > start + 0.4;
  return isOneStroke && fallsThenRises && isLopsided;
}
