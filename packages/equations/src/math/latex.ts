import { ACCENTS, FUNCTIONS, STRETCHED_ABOVE, STRETCHED_BELOW, SYMBOLS } from "./latex-names.js";
import { unstyled } from "./letters.js";
import type { MathNode, MathRow } from "./node.js";

const DELIMITERS = /^[()[\]{}|‖/⟨⟩〈〉〈〉⌊⌋⌈⌉⟦⟧]$/;
const TEXT_ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

export function toLatex(row: MathRow): string {
  return join(row.map(nodeToLatex)).trim();
}

/** Concatenates, with a space wherever a letter would run into a command's name. */
function join(parts: readonly string[]): string {
  let latex = "";
  let afterCommand = false;
  for (const part of parts) {
    if (!part) continue;
    latex += afterCommand && /^\p{L}/u.test(part) ? ` ${part}` : part;
    afterCommand = /\\[a-zA-Z]+$/.test(part.slice(-32));
  }
  return latex;
}

const braced = (row: MathRow): string => `{${toLatex(row)}}`;

function nodeToLatex(node: MathNode): string {
  switch (node.kind) {
    case "symbols":
      return join([...node.text].map(symbol));
    case "words":
      return `\\text{${node.text.replace(/[\\^~{}#$%&_]/g, (special) => TEXT_ESCAPES[special] ?? `\\${special}`)}}`;
    case "fraction":
      return `\\frac${braced(node.top)}${braced(node.bottom)}`;
    case "slashed":
      return `${atom(node.top)}/${atom(node.bottom)}`;
    case "stack":
      return `\\genfrac{}{}{0pt}{}${braced(node.top)}${braced(node.bottom)}`;
    case "scripts":
      return atom(node.base) + scripts(node.sub, node.sup);
    case "prescripts":
      return `{}${scripts(node.sub, node.sup)}${atom(node.base)}`;
    case "radical": {
      const degree = atom(node.degree);
      return `\\sqrt${degree === "{}" ? "" : `[${degree}]`}${braced(node.body)}`;
    }
    case "brackets":
      return brackets(node);
    case "nary":
      return join([symbol(node.operator), scripts(node.lower, node.upper), toLatex(node.body)]);
    case "function":
      return join([functionName(node.name), toLatex(node.argument)]);
    case "accent":
      return (ACCENTS.get(node.character) ?? `\\overset{${symbol(node.character)}}`) + braced(node.base);
    case "stretched": {
      const command = (node.above ? STRETCHED_ABOVE : STRETCHED_BELOW).get(node.character);
      return (command ?? `\\${node.above ? "over" : "under"}set{${symbol(node.character)}}`) + braced(node.base);
    }
    case "limit":
      if (node.base.length === 1 && node.base[0]?.kind === "function") return functionName([node]);
      return `\\${node.above ? "over" : "under"}set${braced(node.limit)}${braced(node.base)}`;
    case "matrix":
      return environment(
        "matrix",
        node.rows.map((cells) => cells.map(toLatex).join(" & ")),
      );
    case "lines":
      return environment("aligned", node.lines.map(alignedLine));
    case "boxed":
    case "phantom":
      return `\\${node.kind}${braced(node.body)}`;
  }
}

function symbol(character: string): string {
  const { letter, style } = unstyled(character);
  const plain = SYMBOLS.get(letter) ?? (/\s/.test(letter) ? " " : letter);
  return style ? `\\${style}{${plain}}` : plain;
}

/** In braces, unless it is one symbol or one pair of brackets. */
function atom(row: MathRow): string {
  const latex = toLatex(row);
  return /^(\\[a-zA-Z]+|[^\\])$/u.test(latex) || (row.length === 1 && row[0]?.kind === "brackets")
    ? latex
    : `{${latex}}`;
}

function scripts(sub: MathRow, sup: MathRow): string {
  const [lower, upper] = [toLatex(sub), toLatex(sup)];
  return (lower && `_{${lower}}`) + (upper && `^{${upper}}`);
}

function brackets({ open, close, separator, items }: MathNode & { kind: "brackets" }): string {
  const only = items.length === 1 && items[0]?.length === 1 ? items[0][0] : undefined;
  if (only?.kind === "stack" && open + close === "()") return `\\binom${braced(only.top)}${braced(only.bottom)}`;
  const side = (command: string, bracket: string): string =>
    DELIMITERS.test(bracket) ? command + symbol(bracket) : `${command}.${bracket && symbol(bracket)}`;
  const between = DELIMITERS.test(separator) ? `\\middle${symbol(separator)}` : separator && symbol(separator);
  const inside = items.flatMap((item, index) => [index > 0 ? between : "", toLatex(item)]);
  return join([side("\\left", open), ...inside, side("\\right", close)]);
}

/** A name such as sin or lim, which may carry scripts or a limit. */
function functionName(name: MathRow): string {
  const only = name.length === 1 ? name[0] : undefined;
  if (only?.kind === "function" && only.argument.length === 0) return functionName(only.name);
  if (only?.kind === "scripts") return functionName(only.base) + scripts(only.sub, only.sup);
  if (only?.kind === "limit")
    return functionName(only.base) + (only.above ? scripts([], only.limit) : scripts(only.limit, []));
  const word = name
    .map((node) => ("text" in node ? node.text.normalize("NFKC").replace(/[\s\u2061]/g, "") : "?"))
    .join("");
  if (FUNCTIONS.has(word)) return `\\${word}`;
  return /^[a-zA-Z]{2,}$/.test(word) ? `\\operatorname{${word}}` : atom(name);
}

function alignedLine(line: MathRow): string {
  return join(
    line.map((node) => (node.kind === "symbols" ? nodeToLatex(node).replaceAll("\\&", "&") : nodeToLatex(node))),
  );
}

function environment(name: string, lines: readonly string[]): string {
  // After a line end, LaTeX would take a bracket for the start of a length.
  return `\\begin{${name}}${lines.map((line) => (line.startsWith("[") ? `{}${line}` : line)).join(" \\\\ ")}\\end{${name}}`;
}
