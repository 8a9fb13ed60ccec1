import { functionNamed, type MathNode, type MathRow } from "@quern/equations/math";
import type { XmlElement } from "@quern/toolkit/xml";

const LARGE_OPERATOR = /^[∑∏∐∫-∳⋀-⋃]$/;
const WORD = /^\p{L}{3}/u;
const BRACE = /^([⏞⏟︷︸_‾¯]|\u0332)$/;

/** Presentation MathML, which is how OpenDocument stores a formula. */
export function readMathMl(element: XmlElement | undefined): MathRow {
  if (!element) return [];
  const children = element.elements();
  const part = (index: number): MathRow => readMathMl(children[index]);
  const all = (): MathRow => rowOf(children);
  const text = (): string => element.text.trim();
  switch (element.local) {
    case "mi":
      return [functionNamed(text()) ?? (WORD.test(text()) ? { kind: "words", text: text() } : symbols(text()))];
    case "mn":
    case "mo":
      return [functionNamed(text()) ?? symbols(text())];
    case "mtext":
    case "ms":
      return [{ kind: "words", text: element.text }];
    case "mfrac": {
      const kind =
        element.attr("bevelled") === "true" ? "slashed" : element.attr("linethickness") === "0" ? "stack" : "fraction";
      return [{ kind, top: part(0), bottom: part(1) }];
    }
    case "msqrt":
      return [{ kind: "radical", degree: [], body: all() }];
    case "mroot":
      return [{ kind: "radical", degree: part(1), body: part(0) }];
    case "msub":
    case "munder":
      return [scripted(element, part(1), [])];
    case "msup":
    case "mover":
      return [scripted(element, [], part(1))];
    case "msubsup":
    case "munderover":
      return [scripted(element, part(1), part(2))];
    case "mmultiscripts":
      return multiscripts(children);
    case "mfenced": {
      const [open = "(", close = ")", separator = ","] = ["open", "close", "separators"].map((name) =>
        element.attr(name),
      );
      return [{ kind: "brackets", open, close, separator: separator.charAt(0), items: children.map(readMathMl) }];
    }
    case "mtable": {
      const rows = children.map((row) => row.elements().map(readMathMl));
      const isColumn = rows.every((cells) => cells.length === 1);
      return [isColumn ? { kind: "lines", lines: rows.flat() } : { kind: "matrix", rows }];
    }
    case "menclose":
      return element.attr("notation") === "box" ? [{ kind: "boxed", body: all() }] : all();
    case "mphantom":
      return [{ kind: "phantom", body: all() }];
    case "semantics":
    case "maction":
      return part(0);
    default:
      return fenced(children) ?? all();
  }
}

/** Names that stand side by side are shown with a gap between them, so they must not run together. */
function rowOf(elements: readonly XmlElement[]): MathRow {
  const row: MathNode[] = [];
  for (const [index, element] of elements.entries()) {
    const followsName = element.local === "mi" && elements[index - 1]?.local === "mi";
    for (const node of readMathMl(element)) {
      const last = row.at(-1);
      const [before, own] = [last, node].map((each) => (each && "text" in each ? each.text : undefined));
      if (followsName && before && own && (last?.kind === "words" || node.kind === "words")) {
        row[row.length - 1] = { kind: "words", text: `${before} ${own}` };
      } else row.push(node);
    }
  }
  return row;
}

function symbols(text: string): MathNode {
  return { kind: "symbols", text };
}

function scripted(element: XmlElement, sub: MathRow, sup: MathRow): MathNode {
  const [first, second] = element.elements();
  const [base, operator, mark] = [readMathMl(first), tokenOf(first), tokenOf(second)];
  if (LARGE_OPERATOR.test(operator)) return { kind: "nary", operator, lower: sub, upper: sup, body: [] };
  if (element.local.startsWith("ms") || element.local === "munderover" || functionNamed(operator))
    return { kind: "scripts", base, sub, sup };
  const above = element.local === "mover";
  if (BRACE.test(mark)) return { kind: "stretched", character: /[⏞⏟︷︸]/.test(mark) ? mark : "‾", above, base };
  if (element.attr("accent") === "true") return { kind: "accent", character: mark, base };
  return { kind: "limit", above, base, limit: above ? sup : sub };
}

/** The text of an operator or a name, which may stand alone in a row. */
function tokenOf(element: XmlElement | undefined): string {
  const only = element?.children.find((child) => typeof child !== "string");
  if (!only) return element?.text.trim() ?? "";
  return only === element?.children.findLast((child) => typeof child !== "string") ? tokenOf(only) : "";
}

function multiscripts(children: readonly XmlElement[]): MathRow {
  const divider = children.findIndex(({ local }) => local === "mprescripts");
  const [base = [], sub = [], sup = []] = (divider < 0 ? children : children.slice(0, divider)).map(readMathMl);
  const [presub = [], presup = []] = (divider < 0 ? [] : children.slice(divider + 1)).map(readMathMl);
  const scripts: MathRow = sub.length + sup.length > 0 ? [{ kind: "scripts", base, sub, sup }] : base;
  return divider < 0 ? scripts : [{ kind: "prescripts", base: scripts, sub: presub, sup: presup }];
}

/** A row between brackets that grow with it. */
function fenced(children: readonly XmlElement[]): MathRow | undefined {
  const [first, last] = [children[0], children.at(-1)];
  const grows = (each?: XmlElement): boolean => each?.attr("fence") === "true" && each.attr("stretchy") !== "false";
  if (!first || !last || children.length < 2 || !grows(first) || !grows(last)) return undefined;
  const items = [rowOf(children.slice(1, -1))];
  return [{ kind: "brackets", open: first.text.trim(), close: last.text.trim(), separator: "", items }];
}
