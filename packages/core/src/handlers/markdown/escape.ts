// Keeps a document's text from being read as GFM. Characters are escaped only where they could mean something.

export const MAYBE_INLINE = /[\\`*[\]<>|~$_&]/;
const MAYBE_BLOCK = /^[-#+=:\d]/;
const SOMETIMES_INLINE = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w{1,32};|#?\w*$)/gu;

const withBackslashes = respelling(/[\\`*[\]<>|~$]/, (character) => `\\${character}`);
const withPercents = respelling(
  /[\0-\x20()<>\\|`"]/,
  (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
);

/** Replaces single ASCII characters, by at most three. Where there are many, this is faster than `replace`. */
function respelling(chosen: RegExp, spell: (character: string) => string): (text: string) => string {
  const characters = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
  const spellings = characters.map((character) => (chosen.test(character) ? spell(character) : ""));
  return (text) => {
    if (!chosen.test(text)) return text;
    const bytes = Buffer.from(text);
    const spelt = Buffer.allocUnsafe(3 * bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      const spelling = spellings[byte] as string;
      if (spelling.length === 0) spelt[length++] = byte;
      for (let index = 0; index < spelling.length; index++) spelt[length++] = spelling.charCodeAt(index);
    }
    return spelt.toString("utf8", 0, length);
  };
}

export function escapeInline(text: string): string {
  if (!MAYBE_INLINE.test(text)) return text;
  const escaped = withBackslashes(text);
  return text.includes("_") || text.includes("&") ? escaped.replace(SOMETIMES_INLINE, "\\$&") : escaped;
}

/** For a line whose inline characters are already escaped: what would start a heading, a list, a rule or a table. */
export function escapeLineStart(line: string): string {
  if (!MAYBE_BLOCK.test(line)) return line;
  return line
    .replace(/^(?:#(?=#{0,5}(?:\s|\\?$))|[-+](?=\s|\\?$)|[-=:](?=[-=:\s]*\\?$))/, "\\$&")
    .replace(/^(\d{1,9})([.)])(?=\s|\\?$)/, "$1\\$2");
}

export function escapeTarget(target: string): string {
  return withPercents(target).replace(/&(?=#?\w+;)/g, "\\&");
}

/** LaTeX that cannot leave its dollar signs, nor become HTML or a link where math is not understood. */
export function escapeMath(latex: string): string {
  return latex
    .replace(/\\[\s\S]?|[$<|`]|\](?=[([:])/g, (found) => MATH_SPELLINGS[found] ?? found)
    .replace(/\s+/g, " ")
    .trim();
}

const MATH_SPELLINGS: Readonly<Record<string, string>> = {
  $: '\\char"24 ',
  "\\$": '\\char"24 ',
  "<": "\\lt ",
  "|": "\\vert ",
  "\\|": "\\Vert ",
  "`": '\\char"60 ',
  "]": "] ",
  "\\": "\\backslash",
};

/** A run of backticks, at least `least` long, that does not occur in `text`. */
export function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}
