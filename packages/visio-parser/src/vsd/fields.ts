import { asBuffer } from "@quern/toolkit/bytes";

/** By Visio's unit codes: the symbol, and how many make one inch, one day or one radian, in which values are stored. */
const UNITS: Readonly<Record<number, readonly [symbol: string, perStored: number]>> = {
  33: ["%", 100],
  43: ["ew.", 1 / 7],
  44: ["ed.", 1],
  45: ["eh.", 24],
  46: ["em.", 1440],
  47: ["es.", 86_400],
  48: ["pt", 72],
  49: ["p", 6],
  50: ["pt", 72],
  51: ["p", 6],
  52: ["c", 5.644_444],
  53: ["d", 67.733_333],
  54: ["c", 5.644_444],
  65: ["in", 1],
  66: ["ft", 1 / 12],
  67: ["ft", 1 / 12],
  68: ["mi", 1 / 63_360],
  69: ["cm", 2.54],
  70: ["mm", 25.4],
  71: ["m", 0.0254],
  72: ["km", 0.000_025_4],
  73: ["in", 1],
  74: ["mi", 1 / 63_360],
  75: ["yd", 1 / 36],
  76: ["nm", 0.0254 / 1852],
  80: ["deg", 180 / Math.PI],
  81: ["deg", 180 / Math.PI],
  82: ["deg", 180 / Math.PI],
  83: ["rad", 1],
};
/** The units of the page and of the drawing are not known here, so such a length is given in inches, and says so. */
const PAGE_UNITS = new Set([63, 64]);
const DATE_UNIT = 40;
const DAYS_TO_1970 = 25_569;
const DAY_MS = 86_400_000;
/** Formats 0 and 1 are general, and 2 to 9 have 0 to 3 places. The odd ones show the unit. */
const LAST_DECIMAL_FORMAT = 9;
const GENERAL_PLACES = 4;
/** The formula FIELDPICTURE(n), in which a field keeps its format. */
const FORMAT_FORMULA = /\x62(.)\0\x80\xc2/s;

export const STRING_UNIT = 0xe8;

/** `cell` starts at the unit's code, which the value and the formulas follow. */
export function numberField(cell: Uint8Array): string {
  const bytes = asBuffer(cell);
  if (bytes.length < 9) return "";
  const [code, value] = [bytes[0] as number, bytes.readDoubleLE(1)];
  if (code === DATE_UNIT) return isoTime(value);
  const format = FORMAT_FORMULA.exec(bytes.toString("latin1", 9))?.[1]?.charCodeAt(0) ?? 1;
  const [symbol, perStored] = UNITS[code] ?? [PAGE_UNITS.has(code) ? "in" : "", 1];
  const hasPlaces = format >= 2 && format <= LAST_DECIMAL_FORMAT;
  const fixed = (value * perStored).toFixed(hasPlaces ? (format >> 1) - 1 : GENERAL_PLACES);
  const showsUnit = symbol !== "" && (format % 2 === 1 || format > LAST_DECIMAL_FORMAT || PAGE_UNITS.has(code));
  return (hasPlaces ? fixed : String(Number(fixed))) + (symbol === "%" ? symbol : showsUnit ? ` ${symbol}` : "");
}

function isoTime(days: number): string {
  const date = new Date(Math.round(((days - DAYS_TO_1970) * DAY_MS) / 1000) * 1000);
  return Number.isNaN(date.getTime())
    ? ""
    : date
        .toISOString()
        .replace(/(T00:00:00)?\.000Z$/, "")
        .replace("T", " ");
}
