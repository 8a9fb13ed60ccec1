import { indexIn } from "../binary-search.js";
import type { Span } from "../span.js";
import { Fragment, GUTTER, shareBaseline } from "./fragment.js";

/** In ems: the least gap between a full cell and the next. */
export const CELL_GAP = 0.4;
/** In ems: how far up and down a stop holds. */
const REACH = 15;
const STOPS_PER_POINT = 4;

function stopOf(left: number): number {
  return Math.round(left * STOPS_PER_POINT);
}

/** `baselines` are sorted. */
function isInReach(baselines: readonly number[], { baseline, size }: Span): boolean {
  return (baselines[indexIn(baselines, baseline - REACH * size) + 1] ?? Infinity) < baseline + REACH * size;
}

/**
 * A cell that is full comes nearer to the next than any gutter. The next still starts exactly where others do
 * above or below it, and there the fragment is split.
 */
export function splitAtTabStops(fragments: Fragment[]): Fragment[] {
  const stops = new Map<number, number[]>();
  for (let at = 1; at < fragments.length; at++) {
    const before = fragments[at - 1] as Fragment;
    const { left, size, baseline } = fragments[at] as Fragment;
    if (left - before.right < 2 * GUTTER * size || !shareBaseline(before, fragments[at] as Fragment)) continue;
    const baselines = stops.get(stopOf(left));
    if (!baselines) stops.set(stopOf(left), [baseline]);
    else if (baseline - (baselines.at(-1) as number) > size) baselines.push(baseline);
  }
  if (stops.size === 0) return fragments;

  const startsCell = (span: Span, before: Span): boolean =>
    span.left - before.right >= CELL_GAP * span.size &&
    !span.style.monospaced &&
    isInReach(stops.get(stopOf(span.left)) ?? [], span);
  const parts: Fragment[] = [];
  for (const fragment of fragments) {
    const { spans } = fragment;
    let whole = 1;
    while (whole < spans.length && !startsCell(spans[whole] as Span, spans[whole - 1] as Span)) whole++;
    if (whole === spans.length) parts.push(fragment);
    else {
      for (const [at, span] of spans.entries()) {
        if (at === 0 || startsCell(span, spans[at - 1] as Span)) parts.push(new Fragment(span));
        else parts.at(-1)?.add(span);
      }
    }
  }
  return parts;
}
