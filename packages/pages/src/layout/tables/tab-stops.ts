import type { Span } from "../../span.js";

/** In ems: the least gap between a full cell and the next. */
export const CELL_GAP = 0.4;
const STOPS_PER_POINT = 4;
/** The gaps of justified lines end in one place by chance, but not so many of them. */
const FEWEST_GAPS = 3;

/** A cell that is full comes nearer to the next than any gutter. The next still starts exactly where others do. */
export class TabStops {
  readonly #counts = new Map<number, number>();

  constructor(spans: readonly Span[]) {
    let edge = Infinity;
    for (const span of spans) {
      if (isApart(span, edge)) this.#counts.set(stopOf(span), (this.#counts.get(stopOf(span)) ?? 0) + 1);
      edge = span.right;
    }
  }

  /** `edge` is where the text before the span ends. */
  isAt(span: Span, edge: number): boolean {
    return isApart(span, edge) && (this.#counts.get(stopOf(span)) ?? 0) >= FEWEST_GAPS;
  }
}

/** A monospaced space is wider than the gap between cells, and always ends on a stop. */
function isApart({ left, size, style }: Span, edge: number): boolean {
  return left - edge >= CELL_GAP * size && !style.monospaced;
}

function stopOf({ left }: Span): number {
  return Math.round(left * STOPS_PER_POINT);
}
