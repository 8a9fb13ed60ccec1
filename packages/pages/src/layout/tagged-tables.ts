// Tables that the file tags. The tags say which text makes a cell, and the page says where that cell is.
import { type Box, enclose, turn } from "../geometry.js";
import type { Span } from "../span.js";
import { type CellTag, spansIn, type TableTag } from "../tags.js";
import { quantile } from "./column-evidence.js";

const EMPTY: CellTag = { header: false, columnSpan: 1, rowSpan: 1, content: [] };
const MOST_COLUMNS = 200;

/** A cell, and where its text is; an empty one is nowhere. */
interface Placed {
  readonly cell: CellTag;
  readonly box: Box | undefined;
}

/** `angle` is that of the page's text. */
export function rowsAsShown({ rows }: TableTag, angle: number, rightToLeft: boolean): (readonly CellTag[])[] {
  const placed = rows.map((row) =>
    row.map((cell) => ({ cell, box: boxOfSpans(spansIn(cell.content), angle, rightToLeft) })),
  );
  const hasTallCells = rows.some((row) => row.some(({ rowSpan }) => rowSpan > 1));
  const ordered = (hasTallCells ? placed : inOrderFromTheTop(placed)).map(inOrderAlongTheRow);
  return (hasTallCells ? ordered : inTheirColumns(ordered)).map((row) => row.map(({ cell }) => cell));
}

/** For right-to-left text the box is mirrored, so that rows run towards larger numbers. */
export function boxOfSpans(spans: readonly Span[], angle: number, rightToLeft = false): Box | undefined {
  if (spans.length === 0) return undefined;
  const box = enclose(
    spans.map(({ left, right, baseline, size, angle: own }) => {
      const upright = { left, right, top: baseline - 0.8 * size, bottom: baseline + 0.2 * size };
      return own === angle ? upright : turn(upright, own - angle);
    }),
  );
  return rightToLeft ? { ...box, left: -box.right, right: -box.left } : box;
}

/** Puts the filled ones of `items` in order, and leaves the empty ones in their places. */
function withFilledSorted<T>(
  items: readonly T[],
  boxOf: (item: T) => Box | undefined,
  from: "left" | "top",
  to: "right" | "bottom",
): readonly T[] {
  const filled = items.filter(boxOf);
  const box = (item: T | undefined): Box => boxOf(item as T) as Box;
  if (!filled.some((item, at) => at > 0 && box(item)[to] <= box(filled[at - 1])[from])) return items;
  const sorted = filled.toSorted((a, b) => box(a)[from] - box(b)[from]);
  // Cells that overlap stand under each other, and the page gives them no order.
  if (sorted.some((item, at) => at > 0 && box(item)[from] < box(sorted[at - 1])[to] - 1)) return items;
  let next = 0;
  return items.map((item) => (boxOf(item) ? (sorted[next++] as T) : item));
}

function inOrderAlongTheRow(row: readonly Placed[]): readonly Placed[] {
  return withFilledSorted(row, ({ box }) => box, "left", "right");
}

function inOrderFromTheTop(rows: readonly (readonly Placed[])[]): readonly (readonly Placed[])[] {
  const boxes = new Map(rows.map((row) => [row, row.flatMap(({ box }) => box ?? [])]));
  const boxOf = new Map([...boxes].map(([row, own]) => [row, own.length > 0 ? enclose(own) : undefined]));
  return withFilledSorted(rows, (row) => boxOf.get(row), "top", "bottom");
}

/** Moves cells under the column that they stand in, where the tags lack an empty cell or have it in another place. */
function inTheirColumns(rows: readonly (readonly Placed[])[]): readonly (readonly Placed[])[] {
  const width = Math.max(...rows.map((row) => row.reduce((sum, { cell }) => sum + cell.columnSpan, 0)));
  const whole = rows.filter((row) => row.length === width);
  if (width > MOST_COLUMNS) return rows;
  const columns = Array.from({ length: width }, (_, at) => {
    const boxes = whole.flatMap((row) => row[at]?.box ?? []);
    return boxes.length === 0
      ? undefined
      : {
          left: quantile(
            boxes.map(({ left }) => left),
            0.25,
          ),
          right: quantile(
            boxes.map(({ right }) => right),
            0.75,
          ),
        };
  });
  return rows.map((row) => {
    if (row.some(({ cell }) => cell.columnSpan > 1)) return row;
    const slots: Placed[] = columns.map(() => ({ cell: EMPTY, box: undefined }));
    let hasMoved = false;
    for (const [at, placed] of row.entries()) {
      const { box } = placed;
      if (!box) continue;
      const under = columns.flatMap((column, index) =>
        column && column.left < box.right && column.right > box.left ? index : [],
      );
      const slot = under.length === 1 && columns[at] ? (under[0] as number) : at;
      if (slots[slot]?.box) return row;
      slots[slot] = placed;
      hasMoved ||= slot !== at;
    }
    return hasMoved ? slots : row;
  });
}
