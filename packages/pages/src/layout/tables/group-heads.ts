// The line above a table's header that names groups of its columns.
import { type Box, enclose } from "../../geometry.js";
import type { Cell } from "../blocks.js";
import type { Fragment } from "../fragment.js";
import type { Line } from "../line.js";
import { cellOf } from "./table-cells.js";
import type { Row } from "./table-rows.js";

/** In ems. */
const WIDEST_STEP = 2;

/** The row that `line` makes above `rows`, whose first line is `header`; undefined if it is no part of the table. */
export function groupHeads(line: Line, header: Line, rows: readonly Row[], rules: readonly Box[]): Cell[] | undefined {
  const { fragments, baseline, size } = line;
  const [stub, ...columns] = (rows[0] ?? []).map((_, at) => enclose(rows.flatMap((row) => row[at] ?? [])));
  if (!stub || columns.length <= fragments.length || fragments[0]?.block) return undefined;
  if (header.baseline - baseline > WIDEST_STEP * size || Math.abs(size - header.size) > 0.1 * size) return undefined;
  if (line.start < stub.right || line.end > (columns.at(-1) as Box).right + size) return undefined;
  // A caption may be centred there too, but a rule under it would not leave out the first column.
  const between = rules.filter(({ top, bottom }) => top === bottom && top > baseline && top < header.baseline);
  if (fragments.length === 1 && !(between.length > 0 && between.every(({ left }) => left > stub.right)))
    return undefined;

  const owners = columns.map((column) => {
    const distance = ({ left, right }: Fragment): number => Math.abs(left + right - column.left - column.right);
    return fragments.reduce((nearest, each) => (distance(each) < distance(nearest) ? each : nearest));
  });
  if (!fragments.every((each) => owners.includes(each))) return undefined;
  const heads = fragments.map((each) => cellOf([each], false, owners.filter((owner) => owner === each).length));
  return [cellOf([], false), ...heads];
}
