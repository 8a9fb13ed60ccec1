// The date codes of Chinese, Japanese, Korean and Thai Excel (ECMA-376 part 1, 18.8.31), which numfmt does not have.
import { SECONDS_PER_DAY, SERIAL_OF_1970 } from "./iso-date.js";

type Calendar = "japanese" | "taiwanese" | "korean" | "buddhist";

/** By the third byte of a locale code such as `[$-1070000]`. */
const CALENDARS: Readonly<Record<number, Calendar>> = { 3: "japanese", 4: "taiwanese", 5: "korean", 7: "buddhist" };
const YEARS_AHEAD = { taiwanese: -1911, korean: 2333, buddhist: 543 } as const;
const LANGUAGES: Readonly<Record<number, string>> = { 1041: "ja", 1028: "zh-tw", 2052: "zh", 3076: "zh", 1042: "ko" };
/** The latest first, each with its first day and its names for `g`, `gg` and `ggg`. */
const JAPANESE_ERAS = [
  { start: new Date("2019-05-01"), names: ["R", "令", "令和"] },
  { start: new Date("1989-01-08"), names: ["H", "平", "平成"] },
  { start: new Date("1926-12-25"), names: ["S", "昭", "昭和"] },
  { start: new Date("1912-07-30"), names: ["T", "大", "大正"] },
  { start: new Date("1868-01-01"), names: ["M", "明", "明治"] },
] as const;
const TAIWANESE_ERA = ["民國", "民國", "中華民國"];

const LOCALE = /\[\$-([^\],]*)(?:,([\da-f]+))?\]/i;
/** A code, or else something that only looks like one. */
const CODE = /"[^"]*"|[\\_*].|\[[^\]]*\]|General|AM\/PM|A\/P|e[+-][0#?]|(g+|e+|y+|a{3,4}|上午\/下午)/gi;
/** Around the AM or PM that makes numfmt count twelve hours. */
const [HALF_START, HALF_END] = ["\ue000", "\ue001"];
const HALF_OF_DAY = /\ue000.*?\ue001/;

/** A date pattern with regional codes, which is turned into a common one for each value. */
export class RegionalDate {
  readonly #pattern: string;
  readonly #language: string;
  /** The calendar of `y`, and that of `g` and `e`. */
  readonly #calendar: Calendar | undefined;
  readonly #eraCalendar: Calendar | undefined;

  /** Undefined for a pattern that has no such code. */
  static of(pattern: string): RegionalDate | undefined {
    const date = new RegionalDate(pattern);
    return date.patternFor(SERIAL_OF_1970) === date.#pattern ? undefined : date;
  }

  private constructor(pattern: string) {
    const [, locale = "", settings] = LOCALE.exec(pattern) ?? [];
    const code = /^[\da-f]+$/i.test(locale) ? Number.parseInt(locale, 16) : 0;
    this.#pattern = pattern;
    this.#language = LANGUAGES[code & 0xffff] ?? locale.toLowerCase();
    this.#calendar = CALENDARS[(settings ? Number.parseInt(settings, 16) : code >>> 16) & 0xff];
    const hasEra = [...pattern.matchAll(CODE)].some(([, each = ""]) => /^g/i.test(each));
    const isJapanese = this.#language.startsWith("ja") || (hasEra && locale === "");
    this.#eraCalendar =
      this.#calendar ?? (isJapanese ? "japanese" : this.#language === "zh-tw" ? "taiwanese" : undefined);
  }

  /** What a day number shows. `apply` formats it by a common pattern. */
  show(serial: number, apply: (pattern: string) => string): string {
    return apply(this.patternFor(serial)).replace(HALF_OF_DAY, dateOf(serial).getUTCHours() < 12 ? "上午" : "下午");
  }

  /** The pattern with what its regional codes show as fixed text. */
  patternFor(serial: number): string {
    const date = dateOf(serial);
    return this.#pattern.replace(CODE, (all, code?: string) => {
      if (code === "上午/下午") return `"${HALF_START}"AM/PM"${HALF_END}"`;
      const text = code && this.#textOf(code.toLowerCase(), date);
      return text === undefined ? all : `"${text}"`;
    });
  }

  #textOf(code: string, date: Date): string | undefined {
    if (code.startsWith("a")) return this.#weekday(date.getUTCDay(), code === "aaaa");
    const calendar = code.startsWith("y") ? this.#calendar : this.#eraCalendar;
    if (!calendar) return undefined;
    const era = JAPANESE_ERAS.find(({ start }) => start <= date) ?? JAPANESE_ERAS[4];
    if (code.startsWith("g")) {
      const names = calendar === "japanese" ? era.names : calendar === "taiwanese" ? TAIWANESE_ERA : [];
      return names[Math.min(code.length, 3) - 1] ?? "";
    }
    const year =
      date.getUTCFullYear() + (calendar === "japanese" ? 1 - era.start.getUTCFullYear() : YEARS_AHEAD[calendar]);
    if (year === 1 && this.#language.endsWith("gannen")) return "元";
    const isShort = /^yy?$/.test(code) && (calendar === "buddhist" || calendar === "korean");
    return String(isShort ? year % 100 : year).padStart(isShort || code === "ee" ? 2 : 1, "0");
  }

  #weekday(day: number, isLong: boolean): string {
    if (this.#language.startsWith("zh")) return (isLong ? "星期" : "") + "日一二三四五六".charAt(day);
    if (this.#language.startsWith("ko")) return "일월화수목금토".charAt(day) + (isLong ? "요일" : "");
    return "日月火水木金土".charAt(day) + (isLong ? "曜日" : "");
  }
}

function dateOf(serial: number): Date {
  return new Date(Math.round((serial - SERIAL_OF_1970) * SECONDS_PER_DAY) * 1000);
}
