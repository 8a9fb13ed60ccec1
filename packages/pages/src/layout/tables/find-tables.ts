// The stage that finds tables. Each becomes one fragment, which later stages place among the text like a line.
import type { Drawing } from "../../drawing.js";
import type { Span } from "../../span.js";
import type { Work } from "../../work.js";
import type { Table } from "../blocks.js";
import { type Fragment, fragmentsOf } from "../fragment.js";
import type { Line } from "../line.js";
import { splitAtTabStops } from "../tab-stops.js";
import { alignedTableAt } from "./aligned-tables.js";
import { takeRuledTables } from "./ruled-tables.js";

/** The text of one direction on a page, without its furniture, in the frame in which it is upright. */
export interface PageText {
  /** In the order of drawing. */
  readonly fragments: Fragment[];
  readonly drawing: Drawing;
  /** Spans of other directions, each in its own frame. Those that a table takes, as turned headers, are deleted. */
  readonly turned: Set<Span>;
}

/** The fragments, with one for each table in place of its text. */
export function withTables({ fragments, drawing }: PageText, work: Work): Fragment[] {
  if (drawing.rules.length === 0) return splitAtTabStops(fragments);
  const spans = fragments.flatMap((fragment) => fragment.spans);
  const [tables, rest] = takeRuledTables(spans, drawing.rules, work);
  return splitAtTabStops(tables.length > 0 ? fragmentsOf(rest) : fragments).concat(tables);
}

/** The lines of one region, as runs of text and tables. A table that only alignment shows is found here. */
export function runsAndTables(
  lines: readonly Line[],
  { rules }: Drawing,
  rightToLeft: boolean,
  host: Work,
): (readonly Line[] | Table)[] {
  const parts: (readonly Line[] | Table)[] = [];
  const around = { lines, rules, rightToLeft, host };
  let written = 0;
  const addTextUpTo = (end: number): void => {
    if (end > written) parts.push(lines.slice(written, end));
  };
  for (let at = 0; at < lines.length; ) {
    const found = alignedTableAt(at, at > written, around);
    if (found.table) {
      addTextUpTo(found.takesLineBefore ? at - 1 : at);
      parts.push(found.table);
      written = at + found.lineCount;
    }
    at += found.lineCount;
  }
  addTextUpTo(lines.length);
  return parts;
}
