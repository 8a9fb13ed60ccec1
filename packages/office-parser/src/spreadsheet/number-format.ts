import { format, isDateFormat, isValidFormat } from "numfmt";
import { decimalFormat } from "./decimal-format.js";
import { formatGeneral } from "./general-format.js";
import { DAYS_FROM_1900_TO_1904, SERIAL_OF_1970 } from "./iso-date.js";
import { numericDateFormat } from "./numeric-date-format.js";
import { RegionalDate } from "./regional-dates.js";

/** Turns a cell's value into what the cell shows. */
export interface NumberFormat {
  number(value: number): string;
  text(value: string): string;
}

const unchanged = (text: string): string => text;
export const GENERAL: NumberFormat = { number: formatGeneral, text: unchanged };

/** Excel's own bound. */
const MAX_PATTERN_LENGTH = 255;
/** Where no section of a pattern takes a value, Excel and numfmt show only `######`. Here the value comes out. */
const OPTIONS = { overflow: "\0" };
/** Excel has no later day. Such a number, often one like 20200101, is in a date's cell by mistake. */
const SERIAL_OF_YEAR_10000 = 2_958_466;
const REMEMBERED_DAYS = 4096;
const GENERAL_PATTERN = /^(\[\$-[^\]]*\])?(general|standard|@|)(;@)?$/i;
const NOT_CODES = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|AM\/PM|A\/P/gi;
/** A currency sign with its locale code, or quoted text that looks like one. */
const CURRENCY = /"[^"]*"|\[\$([^\]-]*)-[^\]]*\]/g;
/** A text section with words of its own, such as `"Mr "@`. */
const DECORATED_TEXT = /(^|;)(?=[^;]*@)[^;]*("[^";]+"|\\[^ ;])[^;]*$/;

/** A pattern that cannot be read gives the General format, so the value still comes out. */
export function numberFormat(stored: string, from1904: boolean): NumberFormat {
  if (stored.length > MAX_PATTERN_LENGTH || GENERAL_PATTERN.test(stored)) return GENERAL;
  const regional = RegionalDate.of(stored);
  const common = regional?.patternFor(SERIAL_OF_1970) ?? stored;
  if (!isValidFormat(common)) return GENERAL;
  const isDate = regional !== undefined || isDateFormat(common);
  const pattern = isDate ? common : withoutLocale(common);
  const show = (each: string, value: number): string => apply(each, value)?.trim() ?? formatGeneral(value);
  const exact = (value: number): string => regional?.show(value, (each) => show(each, value)) ?? show(pattern, value);
  return {
    number: isDate ? dateFormat(stored, from1904, exact) : (decimalFormat(pattern, exact) ?? exact),
    text: DECORATED_TEXT.test(pattern) ? (text) => (text && apply(pattern, text)) ?? text : unchanged,
  };
}

/** Excel has one set of separators for all cells, where numfmt would take those of each currency's country. */
function withoutLocale(pattern: string): string {
  return pattern.replace(CURRENCY, (all, sign?: string) => (sign === undefined ? all : sign && `[$${sign}]`));
}

function apply(pattern: string, value: number | string): string | undefined {
  if (typeof value === "number" && !Number.isFinite(value)) return undefined;
  try {
    const text = format(pattern, value, OPTIONS);
    return text === OPTIONS.overflow ? undefined : text;
  } catch {
    return undefined;
  }
}

function dateFormat(pattern: string, from1904: boolean, exact: (value: number) => string): (value: number) => string {
  const codes = pattern.replace(NOT_CODES, "");
  const isTime = /[hs]/i.test(codes) && !/[dyeb]|mmm/i.test(codes);
  const hasNegativeSection = /;[^@]+(;|$)/.test(codes);
  const show = numericDateFormat(pattern, exact) ?? rememberingDays(exact);
  // A time below zero is a length of time, not a moment of the day before.
  if (isTime || /\[[hms]/i.test(codes)) {
    return (value) => (value < 0 && !hasNegativeSection ? `-${show(-value)}` : show(value));
  }
  const shift = from1904 ? DAYS_FROM_1900_TO_1904 : 0;
  return (value) => (value + shift < SERIAL_OF_YEAR_10000 ? show(value + shift) : formatGeneral(value));
}

/** A large sheet has far more rows than different days. */
function rememberingDays(exact: (value: number) => string): (value: number) => string {
  const shown = new Map<number, string>();
  return (value) => {
    const text = shown.get(value) ?? exact(value);
    if (shown.size < REMEMBERED_DAYS && Number.isInteger(value)) shown.set(value, text);
    return text;
  };
}
