import { WorkCost } from "@quern/core";
import { formatListNumber } from "@quern/numbering/numbering";
import { Dict, type Value } from "../syntax/objects.js";
import { textOf } from "../syntax/text-string.js";
import { treeEntries } from "../syntax/trees.js";

const STYLES: ReadonlyMap<string | undefined, string> = new Map([
  ["D", "decimal"],
  ["R", "upperRoman"],
  ["r", "lowerRoman"],
  ["A", "upperLetter"],
  ["a", "lowerLetter"],
]);

/** The label of each page (12.4.2); none if they are just the numbers from 1. */
export function pageLabels(catalog: Dict, pageCount: number): string[] {
  const ranges = new Map<unknown, Value>(treeEntries(catalog.dict("PageLabels"), "Nums"));
  if (ranges.size === 0) return [];
  let range = { start: 0, first: 1, prefix: "", style: STYLES.get("D") };
  const labels = Array.from({ length: pageCount }, (_, index) => {
    const dict = catalog.resolver.resolve(ranges.get(index));
    if (dict instanceof Dict) {
      const prefix = textOf(dict.get("P")) ?? "";
      range = { start: index, first: dict.number("St") ?? 1, prefix, style: STYLES.get(dict.name("S")) };
    }
    catalog.resolver.host?.countWork(WorkCost.object + range.prefix.length);
    return range.prefix + (range.style ? formatListNumber(range.first + index - range.start, range.style) : "");
  });
  return labels.every((label, index) => label === String(index + 1)) ? [] : labels;
}
