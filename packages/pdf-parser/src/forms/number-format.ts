// Acrobat's built-in formats for numbers, which a field names in a script (JavaScript for Acrobat API Reference).

const CALL = /^\s*AF(Number|Percent)_Format\(([^)]{0,100})\)/;
/** By `sepStyle`: what parts the thousands, and the decimal sign. */
const SEPARATORS = [",.", ".", ".,", ",", "'."];
const MOST_DECIMALS = 20;

/** `value` as a script that only calls one of those formats would show it. The script is not run. */
export function formatted(value: string, script: string): string {
  const [, kind, list = ""] = CALL.exec(script) ?? [];
  if (!kind || !/^-?\d*\.?\d+$/.test(value)) return value;
  const [decimals = 0, separatorStyle = 0, negativeStyle = 0] = list
    .split(",")
    .map((item) => Math.trunc(Number(item)) || 0);
  const separators = SEPARATORS[separatorStyle] ?? ",.";
  const number = Number(value) * (kind === "Percent" ? 100 : 1);
  const places = Math.min(MOST_DECIMALS, Math.max(0, decimals));
  const digits = Math.abs(number)
    .toLocaleString("en-US", { minimumFractionDigits: places, maximumFractionDigits: places })
    .replace(/[,.]/g, (sign) => (sign === "." ? separators.slice(-1) : separators.slice(0, -1)));
  if (kind === "Percent") return `${number < 0 ? "-" : ""}${digits}%`;
  const [, escaped = "", comesFirst] = /"(.*)"\s*,\s*(true|1)?/.exec(list) ?? [];
  const currency = escaped.replace(/\\u([\da-f]{4})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  const amount = comesFirst ? currency + digits : digits + currency;
  // Styles 2 and 3 have parentheses. Style 1 shows the sign only by red ink, which text does not have.
  return number >= 0 ? amount : negativeStyle >= 2 ? `(${amount})` : `-${amount}`;
}
