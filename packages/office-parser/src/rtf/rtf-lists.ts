import type { ListItem } from "@quern/flow/blocks";
import { LEVEL_COUNT, ListDefinition, type ListLevel, NumberedList, patternOf } from "../word/list-numbering.js";
import type { RtfGroup } from "./rtf-group.js";

/** `\listtable` and `\listoverridetable`. They are read when the first list item is met. */
export class RtfLists {
  definitions: (() => RtfGroup) | undefined;
  overrides: (() => RtfGroup) | undefined;
  #lists: Map<number | undefined, NumberedList> | undefined;

  next(list: number, level: number, codePage: number): ListItem | undefined {
    if (list === 0) return undefined;
    if (!this.#lists) {
      this.#lists = new Map();
      this.#read(this.#lists, codePage);
    }
    return this.#lists.get(list)?.next(level);
  }

  #read(lists: Map<number | undefined, NumberedList>, codePage: number): void {
    const definitions = new Map<number | undefined, ListDefinition>();
    for (const list of this.definitions?.().groups("list") ?? []) {
      const levels = list.groups("listlevel").slice(0, LEVEL_COUNT);
      definitions.set(list.number("listid"), new ListDefinition(levels.map((level) => readLevel(level, codePage))));
    }
    for (const override of this.overrides?.().groups("listoverride") ?? []) {
      const list = new NumberedList(definitions.get(override.number("listid")) ?? new ListDefinition([]));
      for (const [index, changed] of override.groups("lfolevel").slice(0, LEVEL_COUNT).entries()) {
        const [level] = changed.groups("listlevel");
        const start = changed.number("levelstartat") ?? level?.number("levelstartat");
        if (level) list.levels[index] = readLevel(level, codePage);
        if (changed.number("listoverridestartat") && start !== undefined) list.restarts.set(index, start);
      }
      lists.set(override.number("ls"), list);
    }
  }
}

function readLevel(level: RtfGroup, codePage: number): ListLevel {
  // The text starts with its length, and ends with a semicolon.
  const text = level.groups("leveltext")[0]?.text(codePage) ?? "";
  return {
    format: level.number("levelnfc") ?? level.number("levelnfcn") ?? 0,
    pattern: patternOf(text.slice(1).replace(/;\s*$/, "")),
    start: level.number("levelstartat") ?? 1,
    restartsAfter: level.number("levelnorestart") ? 0 : undefined,
    isLegal: Boolean(level.number("levellegal")),
  };
}

/** The item that a marker stands for, where a file has only the text that it wrote for older readers. */
export function itemOfMarker(shown: string, level: number): ListItem | undefined {
  const marker = shown.trim();
  if (!marker) return undefined;
  if (marker === "o" || !/[\p{L}\p{N}]/u.test(marker)) return { level };
  const number = /(\d{1,9})\D*$/.exec(marker.slice(-32))?.[1];
  return { level, marker, value: number === undefined ? undefined : Number(number) };
}
