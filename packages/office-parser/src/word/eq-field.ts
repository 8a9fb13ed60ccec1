import type { MathNode, MathRow } from "@quern/equations/math";

// The EQ field, Word's oldest way to write an equation (ECMA-376 part 4, 14.10.4.6).

/** A switch with its options, up to the bracket before its arguments, as in `\b \lc\{ (`. */
const COMMAND = /\\([abdfilorsx])(?![a-z])((?:\s*\\(?:[lrbfv]c\s*\\?[^\s]|[a-z]{2}\s*-?\d*)){0,8})\s*\(/iy;
/** The font and the alignment of a phonetic guide. */
const FORMATTING = /\\\* ?(?:"[^"]*"|\S+)/g;
const PHONETIC_GUIDE = /\\o(?:\\a\w)?\(\\s\\up ?\d+\(([^()]*)\)[,;]([^()]*)\)/;
const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const MAX_NESTING = 32;

/** What the instruction after "EQ" draws: an equation, or text where it only places characters. */
export function readEqField(instruction: string): MathRow | string {
  const guide = PHONETIC_GUIDE.exec(instruction);
  if (guide) return `${guide[2]} (${guide[1]})`;
  const row = new EqReader(instruction.replace(FORMATTING, "").trim()).row(0);
  return row.every(({ kind }) => kind === "symbols") ? lettersOf(row) : row;
}

class EqReader {
  readonly #source: string;
  /** Where the decimal sign is a comma, arguments are parted by semicolons. */
  readonly #separator: string;
  #at = 0;

  constructor(source: string) {
    this.#source = source;
    this.#separator = /(?<!\\);/.test(source) ? ";" : ",";
  }

  /** Reads to the end of an argument, or at depth 0 to the end of the field. */
  row(depth: number): MathNode[] {
    const source = this.#source;
    const row: MathNode[] = [];
    let openBrackets = 0;
    while (this.#at < source.length) {
      COMMAND.lastIndex = this.#at;
      const command = depth < MAX_NESTING ? COMMAND.exec(source) : null;
      if (command) {
        this.#at = COMMAND.lastIndex;
        const [, letter = "", options = ""] = command;
        addCommand(row, letter.toLowerCase(), options.toLowerCase(), this.#arguments(depth + 1));
        continue;
      }
      const character = source.charAt(this.#at);
      if (depth > 0 && openBrackets === 0 && (character === ")" || character === this.#separator)) break;
      if (character === "(") openBrackets++;
      else if (character === ")") openBrackets--;
      else if (character === "\\") this.#at++;
      addSymbols(row, source.charAt(this.#at++));
    }
    return row;
  }

  #arguments(depth: number): MathRow[] {
    const rows = [this.row(depth)];
    while (this.#source.charAt(this.#at++) === this.#separator) rows.push(this.row(depth));
    return rows;
  }
}

function addSymbols(row: MathNode[], text: string): void {
  const last = row.at(-1);
  if (last?.kind === "symbols") row[row.length - 1] = { kind: "symbols", text: last.text + text };
  else row.push({ kind: "symbols", text });
}

function addCommand(row: MathNode[], letter: string, options: string, items: MathRow[]): void {
  const [first = [], second = [], third = []] = items;
  switch (letter) {
    case "f":
      row.push({ kind: "fraction", top: first, bottom: second });
      break;
    case "r":
      row.push({ kind: "radical", degree: items.length > 1 ? first : [], body: items.at(-1) ?? [] });
      break;
    case "i": {
      const named = options.includes("\\su") ? "∑" : options.includes("\\pr") ? "∏" : "∫";
      row.push({
        kind: "nary",
        operator: characterOf(options, "[fv]c") ?? named,
        lower: first,
        upper: second,
        body: third,
      });
      break;
    }
    case "s": {
      const [sup, sub] = options.includes("\\do") && items.length === 1 ? [[], first] : [first, second];
      row.push({ kind: "scripts", base: row.splice(-1), sub, sup });
      break;
    }
    case "b":
      row.push({ kind: "brackets", ...bracketsOf(options), separator: ",", items });
      break;
    case "a": {
      const columns = Number(/\\co\s*(\d+)/.exec(options)?.[1]) || 1;
      const rowAt = (_: unknown, index: number): MathRow[] => items.slice(index * columns, (index + 1) * columns);
      row.push({ kind: "matrix", rows: Array.from({ length: Math.ceil(items.length / columns) }, rowAt) });
      break;
    }
    case "x":
      if (!/^\s*\\(to|bo)\s*$/.test(options)) row.push({ kind: "boxed", body: first });
      else row.push({ kind: "stretched", character: "‾", above: options.includes("to"), base: first });
      break;
    default:
      // A list, a displacement, or characters that are struck over each other.
      for (const [index, item] of items.entries()) {
        if (letter === "l" && index > 0) addSymbols(row, ",");
        for (const node of item) {
          if (node.kind === "symbols") addSymbols(row, node.text);
          else row.push(node);
        }
      }
  }
}

function characterOf(options: string, name: string): string | undefined {
  return new RegExp(`\\\\${name}\\s*\\\\?(\\S)`).exec(options)?.[1];
}

function bracketsOf(options: string): { open: string; close: string } {
  const [left, right, both = "("] = ["lc", "rc", "bc"].map((name) => characterOf(options, name));
  return left || right ? { open: left ?? "", close: right ?? "" } : { open: both, close: CLOSING[both] ?? both };
}

function lettersOf(row: MathRow): string {
  return row.map((node) => (node.kind === "symbols" ? node.text : "")).join("");
}
