import type { Span } from "../span.js";

/** TeX's large delimiters and operators hang down from the point at which they are set. */
const HANGING = /^[()[\]{}⟨⟩⌊⌋⌈⌉|‖∑∏∐∫∮√∪∩⋃⋂∨∧⊕⊗ ]+$/;
// In ems: how far above the line that point is, and how far the text beside the symbol may be.
const LEAST_RISE = 0.55;
const GREATEST_RISE = 1.9;
const REACH = 1.2;
/** The limits of an operator are drawn between it and the text of its line. */
const MOST_STEPS = 6;

/** Puts such symbols on the baseline of the text beside them, so that they do not make lines of their own. */
export function lowerHangingSymbols(spans: readonly Span[]): void {
  for (let at = 0; at < spans.length; at++) {
    const span = spans[at] as Span;
    if (!mayHang(span)) continue;
    const beside = textBeside(spans, at, -1) ?? textBeside(spans, at, 1);
    if (beside) span.baseline = beside.baseline;
  }
}

function mayHang({ style, text }: Span): boolean {
  return style.mathematical && HANGING.test(text);
}

function textBeside(spans: readonly Span[], at: number, step: number): Span | undefined {
  const { left, right, baseline, size } = spans[at] as Span;
  for (let steps = 1; steps <= MOST_STEPS && at + steps * step >= 0; steps++) {
    const other = spans[at + steps * step];
    if (!other || other.size < 0.9 * size || (step > 0 && mayHang(other))) continue;
    const rise = (other.baseline - baseline) / size;
    const gap = (step < 0 ? left - other.right : other.left - right) / size;
    return rise > LEAST_RISE && rise < GREATEST_RISE && gap > -0.3 && gap < REACH * steps ? other : undefined;
  }
  return undefined;
}
