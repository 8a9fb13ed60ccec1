import type { ListItem } from "@quern/flow/blocks";
import { formatListNumber } from "@quern/numbering/numbering";
import type { XmlElement } from "@quern/toolkit/xml";

const MAX_LEVELS = 10;
const LONGEST_PATTERN = 255;
/** `style:num-format` shows the first numbers of a sequence. */
const FORMATS = new Map(
  Object.entries({
    a: "lowerLetter",
    A: "upperLetter",
    i: "lowerRoman",
    I: "upperRoman",
    "": "none",
    "01": "decimalZero",
    "1st": "ordinal",
    One: "cardinalText",
    First: "ordinalText",
    "１": "decimalFullWidth",
    "①": "decimalEnclosedCircle",
    一: "chineseCounting",
    壹: "chineseLegalSimplified",
    甲: "ideographTraditional",
    ア: "aiueo",
    イ: "iroha",
    가: "ganada",
    ㄱ: "chosung",
    а: "russianLower",
    А: "russianUpper",
    א: "hebrew2",
    أ: "arabicAlpha",
    ก: "thaiLetters",
  }),
);

interface Level {
  readonly isBullet: boolean;
  readonly format: string;
  readonly start: number;
  /** Such as "%1%.%2%)", where %1% is the number of the first level. */
  readonly pattern: string | undefined;
  /** Without a pattern: how many levels' numbers are shown, and what stands around them. */
  readonly shownLevels: number;
  readonly prefix: string;
  readonly suffix: string;
}

const levelsByStyle = new WeakMap<XmlElement, ReadonlyMap<number, Level>>();

function levelsOf(style: XmlElement): ReadonlyMap<number, Level> {
  const levels =
    levelsByStyle.get(style) ??
    new Map(style.elements().map((each) => [Number(each.attr("text:level")), readLevel(each)]));
  levelsByStyle.set(style, levels);
  return levels;
}

function readLevel(level: XmlElement): Level {
  const text = (name: string): string | undefined => level.attr(name)?.slice(0, LONGEST_PATTERN);
  return {
    isBullet: /-(bullet|image)$/.test(level.name),
    format: FORMATS.get(text("style:num-format")?.split(",", 1)[0] ?? "") ?? "decimal",
    start: integerOf(text("text:start-value")) ?? 1,
    pattern: text("loext:num-list-format") ?? text("style:num-list-format"),
    shownLevels: integerOf(text("text:display-levels")) ?? 1,
    prefix: text("style:num-prefix") ?? "",
    suffix: text("style:num-suffix") ?? "",
  };
}

/** The counters of one list and of all that continue it (ODF 1.3 part 3, 5.3). */
export class ListCounters {
  #counts: (number | undefined)[] = [];

  /** Counts an item of `style`, a list style or the outline style. */
  next(style: XmlElement | undefined, level: number, start?: number): ListItem {
    const defined = style ? levelsOf(style) : undefined;
    const levels = (index: number): Level | undefined => defined?.get(Math.min(index + 1, MAX_LEVELS));
    const first = (index: number): number => levels(index)?.start ?? 1;
    const previous = this.#counts[level];
    const value = start ?? (previous === undefined ? first(level) : previous + 1);
    this.#counts = [...Array.from({ length: level }, (_, index) => this.#counts[index] ?? first(index)), value];

    const own = levels(level);
    if (!own || own.isBullet) return { level };
    const spelled = (index: number): string =>
      formatListNumber(this.#counts[index] ?? first(index), levels(index)?.format ?? "none");
    const { pattern, shownLevels, prefix, suffix } = own;
    if (pattern !== undefined) {
      return { level, value, marker: pattern.replace(/%(\d\d?)%/g, (_all, number) => spelled(number - 1)).trim() };
    }
    const count = Math.min(shownLevels, level + 1);
    const numbers = Array.from({ length: count }, (_, index) => spelled(level - count + 1 + index)).filter(Boolean);
    return { level, value, marker: (prefix + numbers.join(".") + suffix).trim() };
  }
}

/** Finds the list that a new one continues. */
export class OdfLists {
  readonly outline = new ListCounters();
  readonly #byId = new Map<string, ListCounters>();
  readonly #byStyle = new Map<string, ListCounters>();

  /** For an outermost `text:list`, or a `text:numbered-paragraph`. */
  open(list: XmlElement, styleName = ""): ListCounters {
    const continued = list.attr("text:continue-list") ?? list.attr("text:list-id");
    const earlier =
      (continued === undefined ? undefined : this.#byId.get(continued)) ??
      (list.attr("text:continue-numbering") === "true" ? this.#byStyle.get(styleName) : undefined);
    const counters = earlier ?? new ListCounters();
    this.#byId.set(list.attr("text:list-id") ?? list.attr("xml:id") ?? "", counters);
    this.#byStyle.set(styleName, counters);
    return counters;
  }
}

/** Undefined unless it is a whole number that is not negative. */
export function integerOf(text: string | undefined): number | undefined {
  return text !== undefined && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}
