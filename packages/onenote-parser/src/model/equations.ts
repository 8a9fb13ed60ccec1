// Equations are stored in line with the text, as in RichEdit: marks open, divide and close each object, and the
// run that opens one says what it is.
import { type MathNode, type MathRow, toLatex } from "@quern/equations/math";
import type { PropertySet } from "../store/property-set.js";
import { Property } from "./schema.js";
import type { Equation } from "./types.js";

const OPEN = "\ufdd0";
const NEXT_ARGUMENT = "\ufdee";
const CLOSE = "\ufdef";
const DEEPEST = 48;
const PLACEHOLDER = "⬚";

export class StoredEquation implements Equation {
  readonly kind = "equation";
  readonly latex: string;
  readonly #tree: MathRow;

  constructor(tree: MathRow) {
    this.#tree = tree;
    this.latex = toLatex(tree);
  }

  /** For MathML: every equation in the model is a StoredEquation. */
  static tree(equation: Equation): MathRow {
    return (equation as StoredEquation).#tree;
  }
}

interface OpenObject {
  readonly data: PropertySet | undefined;
  readonly args: MathNode[][];
}

/** Builds one equation from its runs. Marks that do not pair up lose structure, but no text. */
export class EquationBuilder {
  readonly #open: OpenObject[] = [{ data: undefined, args: [[]] }];
  /** Objects that were nested too deep, and whose content goes to their parent. */
  #flattened = 0;

  get isInsideObject(): boolean {
    return this.#open.length > 1;
  }

  add(text: string, data: PropertySet | undefined, isMath: boolean): void {
    for (const [token] of text.matchAll(/[\ufdd0\ufdee\ufdef]|[^\ufdd0\ufdee\ufdef]+/g)) {
      if (token === OPEN) {
        if (this.#open.length < DEEPEST) this.#open.push({ data, args: [[]] });
        else this.#flattened++;
      } else if (token === NEXT_ARGUMENT) {
        if (this.isInsideObject && this.#flattened === 0) this.#open.at(-1)?.args.push([]);
      } else if (token !== CLOSE) this.#append([{ kind: isMath ? "symbols" : "words", text: token }]);
      else if (this.#flattened > 0) this.#flattened--;
      else if (this.isInsideObject) this.#close();
    }
  }

  finish(): Equation {
    while (this.isInsideObject) this.#close();
    return new StoredEquation(this.#open[0]?.args[0] ?? []);
  }

  #close(): void {
    const { data, args } = this.#open.pop() as OpenObject;
    this.#append(objectOf(data, args));
  }

  #append(nodes: MathRow): void {
    const row = this.#open.at(-1)?.args.at(-1);
    for (const node of nodes) row?.push(node);
  }
}

type Build = (args: readonly MathRow[], data: PropertySet) => MathNode;

const character = (data: PropertySet, property: number = Property.mathCharacter): string => {
  const code = data.number(property);
  return code ? String.fromCharCode(code) : "";
};

const pair =
  (kind: "fraction" | "slashed" | "stack"): Build =>
  ([top = [], bottom = []]) => ({ kind, top, bottom });

const brackets: Build = (items, data) => ({
  kind: "brackets",
  open: character(data),
  close: character(data, Property.mathClosing),
  separator: character(data, Property.mathSeparator) || "|",
  items,
});

const matrix: Build = (cells, data) => {
  const columns = data.number(Property.mathColumns) || 1;
  const rows = Array.from({ length: Math.ceil(cells.length / columns) }, (_, row) =>
    cells.slice(row * columns, (row + 1) * columns),
  );
  // A matrix may name its own brackets by the symbol that it was typed with.
  const around = { "⒨": "()", "ⓢ": "[]", "Ⓢ": "{}", "⒱": "||", "⒩": "‖‖" }[character(data)];
  const bare: MathNode = { kind: "matrix", rows };
  return around
    ? { kind: "brackets", open: around.charAt(0), close: around.charAt(1), separator: "", items: [[bare]] }
    : bare;
};

/** By the object types of the Text Object Model, with the number of arguments that each one uses. */
const OBJECTS: Readonly<Record<number, readonly [used: number, build: Build]>> = {
  10: [1, ([base = []], data) => ({ kind: "accent", character: character(data) || "\u0302", base })],
  12: [1, ([body = []]) => ({ kind: "boxed", body })],
  13: [Infinity, brackets],
  14: [Infinity, brackets],
  15: [Infinity, (lines) => ({ kind: "lines", lines })],
  16: [2, pair("fraction")],
  17: [2, ([name = [], argument = []]) => ({ kind: "function", name, argument })],
  18: [3, ([sub = [], sup = [], base = []]) => ({ kind: "prescripts", base, sub, sup })],
  19: [2, ([base = [], limit = []]) => ({ kind: "limit", above: false, base, limit })],
  20: [Infinity, matrix],
  21: [
    3,
    ([lower = [], upper = [], body = []], data) => ({
      kind: "nary",
      operator: character(data) || "∫",
      lower,
      upper,
      body,
    }),
  ],
  22: [0, (_args, data) => ({ kind: "symbols", text: character(data) })],
  23: [1, ([base = []]) => ({ kind: "stretched", character: "‾", above: true, base })],
  24: [1, ([body = []]) => ({ kind: "phantom", body })],
  25: [
    2,
    (args) => ({ kind: "radical", degree: args.length > 1 ? (args[0] ?? []) : [], body: args[1] ?? args[0] ?? [] }),
  ],
  26: [2, pair("slashed")],
  27: [2, pair("stack")],
  28: [
    1,
    ([base = []], data) => ({
      kind: "stretched",
      character: character(data),
      above: [1, 2].includes(data.number(Property.mathAlignment) ?? 0),
      base,
    }),
  ],
  29: [2, ([base = [], sub = []]) => ({ kind: "scripts", base, sub, sup: [] })],
  30: [3, ([base = [], sub = [], sup = []]) => ({ kind: "scripts", base, sub, sup })],
  31: [2, ([base = [], sup = []]) => ({ kind: "scripts", base, sub: [], sup })],
  32: [1, ([base = []]) => ({ kind: "stretched", character: "‾", above: false, base })],
  33: [2, ([base = [], limit = []]) => ({ kind: "limit", above: true, base, limit })],
};

function objectOf(data: PropertySet | undefined, args: readonly MathRow[]): MathRow {
  const known = OBJECTS[data?.number(Property.mathKind) ?? 0];
  if (data && known) return [known[1](args, data), ...args.slice(known[0]).flat()];
  // A box only groups. With this character it holds the prompt of an equation that was never typed.
  return data && character(data) === PLACEHOLDER ? [] : args.flat();
}
