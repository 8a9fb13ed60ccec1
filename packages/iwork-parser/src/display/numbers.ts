// Numbers as iWork shows them, with the separators of English.
import { format as formatPattern } from "numfmt";

export interface NumberFormat {
  readonly style: "decimal" | "currency" | "percent" | "scientific" | "fraction";
  /** Undefined for as many as the value has. */
  readonly places: number | undefined;
  readonly isGrouped: boolean;
  /** Negative numbers stand in parentheses. Those that are only red get a minus sign, since text has no colour. */
  readonly hasParentheses: boolean;
  /** ISO 4217. */
  readonly currency: string | undefined;
  /** The denominator, or -1 to -3 for its most digits. */
  readonly accuracy: number;
}

/** What iWork keeps of a number, and the most places that it offers. */
const SIGNIFICANT_DIGITS = 15;
const MAX_PLACES = 30;
/** Places from this value on stand for "automatic". */
const AUTOMATIC_PLACES = 253;
/** Negative styles: 0 a minus sign, 1 red, 2 parentheses, 3 both. */
const FIRST_STYLE_WITH_PARENTHESES = 2;
const MAX_PATTERN_LENGTH = 255;

export const placesOf = (stored: number | undefined): number | undefined =>
  stored !== undefined && stored >= 0 && stored < AUTOMATIC_PLACES
    ? Math.min(Math.trunc(stored), MAX_PLACES)
    : undefined;

export const hasParentheses = (negativeStyle: number, isAccounting: boolean): boolean =>
  isAccounting || negativeStyle >= FIRST_STYLE_WITH_PARENTHESES;

export function plainNumber(value: number): string {
  return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

export function displayNumber(value: number, format: NumberFormat): string {
  if (!Number.isFinite(value)) return String(value);
  const magnitude = displayMagnitude(Math.abs(value), format);
  if (value >= 0 || !/[1-9]/.test(magnitude)) return magnitude;
  return format.hasParentheses ? `(${magnitude})` : `-${magnitude}`;
}

function displayMagnitude(value: number, { style, places, isGrouped, currency, accuracy }: NumberFormat): string {
  switch (style) {
    case "currency":
      return currencySymbol(currency) + decimal(value, places, isGrouped);
    case "percent":
      return `${decimal(value * 100, places, isGrouped)}%`;
    case "scientific":
      return Number(plainNumber(value))
        .toExponential(places)
        .toUpperCase()
        .replace(/(?<=E[+-])\d$/, "0$&");
    case "fraction":
      return fraction(value, accuracy);
    default:
      return decimal(value, places, isGrouped);
  }
}

/** It rounds the decimal digits, half up: 1.005 is 1.01, though its binary value is a little less. */
function decimal(value: number, places: number | undefined, isGrouped: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa = "", exponent] = value.toExponential(SIGNIFICANT_DIGITS - 1).split("e");
  const shown = places ?? Math.max(0, mantissa.replace(/0+$/, "").length - 2 - Number(exponent));
  const shift = Number(exponent) - (SIGNIFICANT_DIGITS - 1) + shown;
  const scale = 10n ** BigInt(Math.abs(shift));
  const all = BigInt(mantissa.replace(".", ""));
  const digits = String(shift >= 0 ? all * scale : (all + scale / 2n) / scale).padStart(shown + 1, "0");
  const whole = digits.slice(0, digits.length - shown);
  return (isGrouped ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole) + (shown > 0 ? `.${digits.slice(-shown)}` : "");
}

function fraction(value: number, accuracy: number): string {
  const digits = "?".repeat(Math.min(Math.max(-accuracy, 1), 3));
  return formatPattern(`# ${digits}/${accuracy > 0 ? accuracy : digits}`, value, { throws: false })
    .trim()
    .replace(/\s+/g, " ");
}

const symbols = new Map<string, string>();

function currencySymbol(currency = ""): string {
  if (!/^[A-Z]{3}$/.test(currency)) return "";
  if (!symbols.has(currency)) {
    const parts = new Intl.NumberFormat("en", { style: "currency", currency }).formatToParts(0);
    const symbol = parts.find(({ type }) => type === "currency")?.value ?? currency;
    symbols.set(currency, symbol === currency ? `${symbol} ` : symbol);
  }
  return symbols.get(currency) as string;
}

/**
 * A custom format: digits as in Unicode's number patterns, amid text that may be quoted. One that spreads the digits
 * over several places gives the plain value.
 */
export function displayCustomNumber(
  value: number,
  pattern: string,
  scale: number,
  currency: string | undefined,
): string {
  const pieces: string[] = pattern.slice(0, MAX_PATTERN_LENGTH).match(/'[^']*'|[#0,]*\.?[#0]+(?:E\+?0+)?|[^']/g) ?? [];
  const isDigits = (piece: string): boolean => /^[#0,.]*[#0]/.test(piece);
  if (pieces.filter(isDigits).length !== 1 || pieces.includes("/")) return plainNumber(value);
  const scaled = Math.abs(value) * (scale === 1 && pieces.includes("%") ? 100 : scale);
  const shown = pieces.map((piece) => {
    if (isDigits(piece)) return formatPattern(piece, scaled, { throws: false }).replace(/\.$/, "") || "0";
    return piece === "¤" ? currencySymbol(currency) : piece.startsWith("'") ? piece.slice(1, -1) || "'" : piece;
  });
  return (value < 0 ? "-" : "") + shown.join("");
}
