import type { ListItem, ParagraphRole } from "@quern/flow/blocks";
import { formatListNumber } from "@quern/numbering/numbering";
import { LEVEL_COUNT, ListDefinition, type ListLevel, NumberedList, type WordListItem } from "./list-numbering.js";

// AUTONUM and LISTNUM fields store no result: Word counts them as it lays out (ECMA-376 part 1, 17.16.5.33, and
// part 4, 14.10.4).

export const NUMBER_FIELD = /^\s*(AUTONUM(?:LGL|OUT)?|LISTNUM)\b\s*(?:"([^"]*)"|(\w+))?/i;

const FORMATS: Readonly<Record<string, string>> = {
  ...{ 1: "decimal", a: "lowerLetter", A: "upperLetter", i: "lowerRoman", I: "upperRoman" },
  ...{
    alphabetic: "lowerLetter",
    ALPHABETIC: "upperLetter",
    roman: "lowerRoman",
    ROMAN: "upperRoman",
    Roman: "upperRoman",
  },
};

/** Levels from the first number of each, such as "(a)". */
function levelsOf(firsts: string): ListLevel[] {
  return firsts.split(" ").map((first, level) => ({
    format: FORMATS[first.replace(/\W/g, "")] ?? "decimal",
    pattern: first.replace(/\w/, `%${level + 1}`),
    start: 1,
  }));
}

const OUTLINE = levelsOf("I. A. 1. a) (1) (a) (i) (a) (i)");
const NUMBERS = levelsOf("1) a) i) (1) (a) (i) 1. a. i.");
const LEGAL = OUTLINE.map((_, level) => ({
  format: "decimal",
  pattern: "%1.%2.%3.%4.%5.%6.%7.%8.%9.".slice(0, 3 * level + 3),
  start: 1,
}));

const listOf = (levels: readonly ListLevel[]): NumberedList => new NumberedList(new ListDefinition(levels));
const switchOf = (instruction: string, letter: string): string | undefined =>
  new RegExp(`\\\\${letter}\\s*"?([^\\s"\\\\]+)`, "i").exec(instruction)?.[1];

/** Counts the number fields of one document. */
export class NumberFields {
  /** The AUTONUM fields of the headings that are open, and then of the body text under them. */
  #headings: number[] = [];
  #body = 0;
  readonly #named = new Map([
    ["numberdefault", listOf(NUMBERS)],
    ["outlinedefault", listOf(OUTLINE)],
    ["legaldefault", listOf(LEGAL)],
  ]);
  #latestList = this.#named.get("numberdefault") as NumberedList;

  /** What the fields of one paragraph show. */
  next(instructions: readonly string[], role: ParagraphRole, item: ListItem | undefined): string[] {
    let levelBefore = item?.level ?? -1;
    let counts: number[] | undefined;
    this.#latestList = (item as WordListItem | undefined)?.list ?? this.#latestList;
    return instructions.map((instruction) => {
      const [, kind = "", quoted, name = quoted ?? ""] = NUMBER_FIELD.exec(instruction) ?? [];
      if (kind.toUpperCase() !== "LISTNUM") {
        counts ??= this.#countParagraph(role);
        return autoNumber(kind.toUpperCase(), counts, instruction);
      }
      const list = this.#named.get(name.toLowerCase()) ?? this.#latestList;
      const stated = Number.parseInt(switchOf(instruction, "l") ?? "", 10);
      const level = Math.min(stated >= 1 ? stated - 1 : levelBefore + 1, LEVEL_COUNT - 1);
      const start = Number.parseInt(switchOf(instruction, "s") ?? "", 10);
      this.#latestList = list;
      // Further fields of the paragraph are a level below its first number.
      if (levelBefore < 0) levelBefore = level;
      return list.next(level, start >= 0 ? start : undefined)?.marker ?? "";
    });
  }

  #countParagraph(role: ParagraphRole): number[] {
    if (!role.startsWith("h")) return [...this.#headings, ++this.#body];
    const level = Number(role.charAt(1)) - 1;
    const above = Array.from({ length: level }, (_, index) => this.#headings[index] ?? 1);
    this.#headings = [...above, (this.#headings[level] ?? 0) + 1];
    this.#body = 0;
    return this.#headings;
  }
}

function autoNumber(kind: string, counts: readonly number[], instruction: string): string {
  const count = counts.at(-1) ?? 1;
  const separator = switchOf(instruction, "s") ?? ".";
  if (kind === "AUTONUMLGL") return counts.join(separator) + (/\\e\b/i.test(instruction) ? "" : separator);
  if (kind === "AUTONUMOUT") {
    const { pattern, format } = OUTLINE[counts.length - 1] as ListLevel;
    return pattern.replace(/%\d/, formatListNumber(count, format));
  }
  const format = switchOf(instruction, "\\*") ?? "";
  return formatListNumber(count, Object.hasOwn(FORMATS, format) ? (FORMATS[format] as string) : "decimal") + separator;
}
