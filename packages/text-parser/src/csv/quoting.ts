import type { Quoting } from "./csv-reader.js";
import type { Trial } from "./trial.js";

/** How a file quotes its values, from how well each way reads the sample. */
export function chooseQuoting(sample: string, delimiter: string, read: (quoting: Quoting) => Trial): Trial {
  const doubled = read("doubled");
  if (!sample.includes('"')) return delimiter === "\t" ? { ...doubled, quoting: "none" } : doubled;
  const escaped = doubled.strayQuotes > 0 && sample.includes('\\"') ? read("backslash") : doubled;
  const quoted = escaped.strayQuotes < doubled.strayQuotes ? escaped : doubled;
  if (delimiter !== "\t") return quoted;
  const bare = read("none");
  return showsQuoting(quoted, bare) ? quoted : bare;
}

/** TSV has no quoting (IANA's text/tab-separated-values), but spreadsheets and statistics programs write it with some. */
function showsQuoting(quoted: Trial, bare: Trial): boolean {
  const isQuoted = (value: string): boolean => /^ *".*"$/s.test(value);
  const [header = [], ...body] = bare.rows;
  if (quoted.regularity > bare.regularity) return true;
  if (quoted.strayQuotes > 0) return false;
  if (header.some(isQuoted) || (body.length > 1 && body.every((row) => row.some(isQuoted)))) return true;
  // Two lone quotes, as of a title and of inches, would swallow the whole rows between them.
  if (bare.rows.length > quoted.rows.length) return bare.regularity < 1;
  return body.some((row) => row.some((value) => isQuoted(value) && /[",;]/.test(value.slice(1, -1))));
}
