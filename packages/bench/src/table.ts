// The table of figures, as Markdown.
import type { Figure } from "./benchmark.js";

export const TABLE_HEAD = "| Suite | What | Measured | Target | Detail |\n| --- | --- | --- | --- | --- |";

export function rowOf(suite: string, { what, value, unit, atMost, atLeast, detail = "" }: Figure): string {
  const bound = atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : "";
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const shown = Number.isInteger(value) ? value : Number(value.toPrecision(3));
  const target = bound && `${bound}: ${isMet ? "met" : "**missed**"}`;
  return `| ${suite} | ${what} | ${`${shown} ${unit}`.trim()} | ${target} | ${detail} |`;
}
