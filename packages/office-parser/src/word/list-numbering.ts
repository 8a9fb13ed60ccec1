import type { ListItem } from "@quern/flow/blocks";
import { formatListNumber } from "@quern/numbering/numbering";

// Word's lists, which docx, doc and RTF store in three ways and count in one ([MS-DOC] 2.4.6.3 and 2.4.6.4).

export const LEVEL_COUNT = 9;
const BULLET_FORMATS: ReadonlySet<string | number> = new Set(["bullet", 23]);
const DECIMAL_FORMATS: ReadonlySet<string | number> = new Set(["decimalZero", 22]);
const LONGEST_PATTERN = 255;

export interface ListLevel {
  /** As `formatListNumber` takes it. */
  format: string | number;
  /** Such as "%1.%2)", where %1 is the number of the first level. */
  pattern: string;
  start: number;
  /** It starts again after an item of any of the first so many levels. Undefined: after any level above it. */
  restartsAfter?: number | undefined;
  /** All the numbers in its pattern are shown as decimals. */
  isLegal?: boolean;
}

/** An item with its list, which a LISTNUM field in its paragraph goes on with. */
export interface WordListItem extends ListItem {
  readonly list?: NumberedList;
}

/** The levels and the counters that several lists may share: an abstract numbering, or an LSTF. */
export class ListDefinition {
  readonly counts: (number | undefined)[] = [];

  constructor(readonly levels: readonly (ListLevel | undefined)[]) {}
}

/** What paragraphs refer to: a definition with some levels changed or started again. */
export class NumberedList {
  readonly levels: (ListLevel | undefined)[];
  /** By level, the number that this list's first item there gets, whatever came before. */
  readonly restarts = new Map<number, number>();
  readonly #counts: (number | undefined)[];
  readonly #used = new Set<number>();

  constructor(definition: ListDefinition) {
    this.levels = [...definition.levels];
    this.#counts = definition.counts;
  }

  /** Counts a paragraph. Undefined if the list has no such level. */
  next(level: number, start?: number): WordListItem | undefined {
    const own = this.levels[level];
    if (!own) return undefined;
    const counts = this.#counts;
    for (let above = 0; above < level; above++) counts[above] ??= this.#start(above);
    const latest = this.restarts.has(level) && !this.#used.has(level) ? undefined : counts[level];
    const value = start ?? (latest === undefined ? this.#start(level) : latest + 1);
    counts[level] = value;
    this.#used.add(level);
    for (let below = level + 1; below < counts.length; below++) {
      if (level < (this.levels[below]?.restartsAfter ?? below)) counts[below] = undefined;
    }
    if (!BULLET_FORMATS.has(own.format)) return { level, value, marker: this.#marker(own), list: this };
    // Pandoc gives the further paragraphs of an item a space for a bullet.
    return own.pattern === " " ? { level, continues: true } : { level };
  }

  #start(level: number): number {
    return this.restarts.get(level) ?? this.levels[level]?.start ?? 1;
  }

  #marker({ pattern, isLegal }: ListLevel): string {
    const spell = (_placeholder: string, digit: string): string => {
      const level = Number(digit) - 1;
      const format = this.levels[level]?.format ?? "decimal";
      return formatListNumber(
        this.#counts[level] ?? this.#start(level),
        isLegal && !DECIMAL_FORMATS.has(format) ? "decimal" : format,
      );
    };
    return pattern
      .slice(0, LONGEST_PATTERN)
      .replace(/%([1-9])/g, spell)
      .trim();
  }
}

/** doc and RTF write the number of level n as the character n. */
export function patternOf(levelText: string): string {
  return levelText.replace(/[\0-\x08]/g, (character) => `%${character.charCodeAt(0) + 1}`);
}
