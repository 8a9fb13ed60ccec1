import type { Attributes, XhtmlWriter } from "@quern/core";
import { toLatex } from "./latex.js";
import type { MathNode, MathRow } from "./node.js";

const NAMESPACE = "http://www.w3.org/1998/Math/MathML";
/** A number, a word in upright letters, or any one character. */
const TOKEN = /(\p{Nd}+(?:[.,]\p{Nd}+)?)|([a-zA-Z]+|\p{L})|\S/gu;
const INTEGRAL = /[∫-∳]/;

/** Writes MathML, with the LaTeX in `alttext` for the handlers that write text. An empty equation writes nothing. */
export function writeMath(out: XhtmlWriter, equation: MathRow, display: "inline" | "block"): void {
  const alttext = toLatex(equation);
  if (!alttext) return;
  out.startElement("math", { xmlns: NAMESPACE, alttext, display });
  for (const node of equation) writeNode(out, node);
  out.endElement("math");
}

/** Each child is a row, or an operator given as a string. */
function write(out: XhtmlWriter, name: string, children: readonly (MathRow | string)[], attributes?: Attributes): void {
  out.startElement(name, attributes);
  for (const child of children) {
    if (typeof child === "string") {
      if (child) out.element("mo", child);
      continue;
    }
    out.startElement("mrow");
    for (const node of child) writeNode(out, node);
    out.endElement("mrow");
  }
  out.endElement(name);
}

/** `names` are the elements for a lower script, an upper one, and both. */
function writeScripted(
  out: XhtmlWriter,
  names: readonly [string, string, string],
  base: MathRow | string,
  lower: MathRow,
  upper: MathRow,
): void {
  const present = [lower, upper].filter((script) => script.length > 0);
  const name = present.length === 2 ? names[2] : lower.length > 0 ? names[0] : upper.length > 0 ? names[1] : "mrow";
  write(out, name, [base, ...present]);
}

function writeNode(out: XhtmlWriter, node: MathNode): void {
  const beside = ["msub", "msup", "msubsup"] as const;
  switch (node.kind) {
    case "symbols":
      for (const [token, number, word] of node.text.matchAll(TOKEN))
        out.element(number ? "mn" : word ? "mi" : "mo", token);
      break;
    case "words":
      out.element("mtext", node.text);
      break;
    case "fraction":
    case "stack":
      write(out, "mfrac", [node.top, node.bottom], node.kind === "stack" ? { linethickness: "0" } : undefined);
      break;
    case "slashed":
      write(out, "mrow", [node.top, "/", node.bottom]);
      break;
    case "scripts":
      writeScripted(out, beside, node.base, node.sub, node.sup);
      break;
    case "prescripts":
      writeScripted(out, beside, [], node.sub, node.sup);
      write(out, "mrow", [node.base]);
      break;
    case "radical":
      if (node.degree.length > 0) write(out, "mroot", [node.body, node.degree]);
      else write(out, "msqrt", [node.body]);
      break;
    case "brackets":
      write(out, "mrow", [
        node.open,
        ...node.items.flatMap((item, index) => [index > 0 ? node.separator : "", item]),
        node.close,
      ]);
      break;
    case "nary":
      writeScripted(
        out,
        INTEGRAL.test(node.operator) ? beside : ["munder", "mover", "munderover"],
        node.operator,
        node.lower,
        node.upper,
      );
      write(out, "mrow", [node.body]);
      break;
    case "function":
      write(out, "mrow", [node.name, "\u2061", node.argument]);
      break;
    case "accent":
      write(out, "mover", [node.base, node.character], { accent: "true" });
      break;
    case "stretched":
      write(out, node.above ? "mover" : "munder", [node.base, node.character]);
      break;
    case "limit":
      write(out, node.above ? "mover" : "munder", [node.base, node.limit]);
      break;
    case "matrix":
      writeTable(out, node.rows);
      break;
    case "lines":
      writeTable(
        out,
        node.lines.map((line) => [line.map(withoutAlignmentMarks)]),
      );
      break;
    case "boxed":
      write(out, "menclose", [node.body], { notation: "box" });
      break;
    case "phantom":
      write(out, "mphantom", [node.body]);
      break;
  }
}

function withoutAlignmentMarks(node: MathNode): MathNode {
  return node.kind === "symbols" ? { kind: "symbols", text: node.text.replaceAll("&", "") } : node;
}

function writeTable(out: XhtmlWriter, rows: readonly (readonly MathRow[])[]): void {
  out.startElement("mtable");
  for (const cells of rows) {
    out.startElement("mtr");
    for (const cell of cells) write(out, "mtd", [cell]);
    out.endElement("mtr");
  }
  out.endElement("mtable");
}
