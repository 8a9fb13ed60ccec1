// Dates and durations as iWork shows them, with English names.
import { plainNumber } from "./numbers.js";

const EPOCH_MS = Date.UTC(2001, 0, 1);
const DAY_MS = 86_400_000;
const MAX_PATTERN_LENGTH = 255;
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** `seconds` count from 2001, and `pattern` is of Unicode's TR 35. Without one that is understood, it is ISO 8601. */
export function displayDate(seconds: number, pattern: string | undefined): string {
  const date = new Date(EPOCH_MS + Math.round(seconds * 1000));
  if (Number.isNaN(date.getTime())) return plainNumber(seconds);
  const pieces = pattern?.slice(0, MAX_PATTERN_LENGTH).match(/'[^']*'|([A-Za-z])\1*|[^']/g) ?? [];
  const shown = pieces.map((piece) => (piece.startsWith("'") ? piece.slice(1, -1) || "'" : dateField(date, piece)));
  if (shown.length > 0 && !shown.includes(undefined)) return shown.join("");
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.\d+Z$/, "")
    .replace("T", " ");
}

function dateField(date: Date, field: string): string | undefined {
  const padded = (value: number): string => String(value).padStart(field.length, "0");
  const named = (name = ""): string => (field.length >= 4 ? name : name.slice(0, 3));
  const [year, month, hour] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCHours()];
  switch (field[0]) {
    case "y":
    case "Y":
      return padded(field.length === 2 ? year % 100 : year);
    case "Q":
      return field.length > 2 ? `Q${Math.floor(month / 3) + 1}` : padded(Math.floor(month / 3) + 1);
    case "M":
    case "L":
      return field.length > 2 ? named(MONTHS[month]) : padded(month + 1);
    case "d":
      return padded(date.getUTCDate());
    case "D":
      return padded(Math.floor((date.getTime() - Date.UTC(year, 0, 1)) / DAY_MS) + 1);
    case "E":
      return named(DAYS[date.getUTCDay()]);
    case "G":
      return "AD";
    case "a":
      return hour < 12 ? "AM" : "PM";
    case "H":
      return padded(hour);
    case "k":
      return padded(hour || 24);
    case "h":
      return padded(hour % 12 || 12);
    case "K":
      return padded(hour % 12);
    case "m":
      return padded(date.getUTCMinutes());
    case "s":
      return padded(date.getUTCSeconds());
    case "S":
      return String(date.getUTCMilliseconds()).padStart(3, "0").padEnd(field.length, "0").slice(0, field.length);
    default:
      return /^[A-Za-z]/.test(field) ? undefined : field;
  }
}

/** `bit` is how a format names the unit. */
const UNITS = [
  { bit: 1, ms: 7 * DAY_MS, short: "w", long: "week" },
  { bit: 2, ms: DAY_MS, short: "d", long: "day" },
  { bit: 4, ms: 3_600_000, short: "h", long: "hour" },
  { bit: 8, ms: 60_000, short: "m", long: "minute" },
  { bit: 16, ms: 1000, short: "s", long: "second" },
  { bit: 32, ms: 1, short: "ms", long: "millisecond" },
];

export interface DurationFormat {
  /** As in "1:30", "1h 30m" and "1 hour 30 minutes". */
  readonly style: "compact" | "short" | "long";
  /** The bits of the largest and the smallest unit. Without them, the units are those that the value needs. */
  readonly units?: readonly [number, number] | undefined;
}

export function displayDuration(seconds: number, { style, units }: DurationFormat = { style: "short" }): string {
  let left = Math.round(Math.abs(seconds) * 1000);
  const largest = units?.[0] ?? UNITS.find(({ ms }) => left >= ms)?.bit ?? 2;
  const smallest = units?.[1] ?? Math.max(largest, UNITS.find(({ ms }) => left % ms === 0)?.bit ?? 0);
  const used = UNITS.filter(({ bit }) => bit >= largest && bit <= smallest);
  const last = used.at(-1);
  if (!last) return `${plainNumber(seconds)}s`;
  left = Math.round(left / last.ms) * last.ms;
  const shown = used.map(({ ms, short, long }, index) => {
    const count = Math.floor(left / ms);
    left -= count * ms;
    if (style !== "compact")
      return (index > 0 ? " " : "") + (style === "short" ? count + short : `${count} ${long}${count === 1 ? "" : "s"}`);
    if (index === 0) return String(count);
    return short === "ms"
      ? `.${String(count).padStart(3, "0")}`
      : `:${String(count).padStart(short === "m" || short === "s" ? 2 : 1, "0")}`;
  });
  return (seconds < 0 ? "-" : "") + shown.join("");
}
