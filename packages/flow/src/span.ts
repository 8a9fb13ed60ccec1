import type { Attributes } from "@quern/core";

export interface Span {
  readonly rows: number;
  readonly columns: number;
}

export function spanAttributes({ columns, rows }: Span): Attributes | undefined {
  if (columns <= 1 && rows <= 1) return undefined;
  return { ...(columns > 1 && { colspan: String(columns) }), ...(rows > 1 && { rowspan: String(rows) }) };
}
