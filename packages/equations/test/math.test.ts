import { XhtmlContentHandler, XhtmlWriter } from "@quern/core";
import { expect, test } from "vitest";
import { toLatex, writeMath } from "../src/math.js";

const s = (text) => [{ kind: "symbols", text }];
const brackets = (open, close, ...items) => ({ kind: "brackets", open, close, separator: "|", items });

test.each([
  [s("𝜋𝑟≤ℎ−𝜖")[0], "\\pi r\\le h-\\epsilon"],
  [s("𝐱∈ℝ{%}")[0], "\\mathbf{x}\\in\\mathbb{R}\\{\\%\\}"],
  [{ kind: "words", text: "if a_b" }, "\\text{if a\\_b}"],
  [{ kind: "scripts", base: s("ab"), sub: s("i"), sup: [] }, "{ab}_{i}"],
  [{ kind: "radical", degree: s("3"), body: s("x") }, "\\sqrt[3]{x}"],
  [{ kind: "nary", operator: "∑", lower: s("i=0"), upper: s("∞"), body: s("i") }, "\\sum_{i=0}^{\\infty}i"],
  [brackets("⟨", "", s("a"), s("b")), "\\left\\langle a\\middle|b\\right."],
  [brackets("(", ")", [{ kind: "stack", top: s("n"), bottom: s("k") }]), "\\binom{n}{k}"],
  [
    { kind: "function", name: [{ kind: "limit", above: false, base: s("lim"), limit: s("n→∞") }], argument: s("x") },
    "\\lim_{n\\to\\infty}x",
  ],
  [{ kind: "function", name: s("sgn"), argument: s("x") }, "\\operatorname{sgn}x"],
  [{ kind: "accent", character: "\u20d7", base: s("v") }, "\\vec{v}"],
  [
    {
      kind: "matrix",
      rows: [
        [s("1"), s("0")],
        [s("[a"), s("1")],
      ],
    },
    "\\begin{matrix}1 & 0 \\\\ {}[a & 1\\end{matrix}",
  ],
  [{ kind: "lines", lines: [s("a&=b"), s("&=c")] }, "\\begin{aligned}a&=b \\\\ &=c\\end{aligned}"],
])("LaTeX %#", (node, latex) => {
  expect(toLatex([node])).toBe(latex);
});

test("MathML carries the LaTeX", () => {
  const handler = new XhtmlContentHandler();
  writeMath(new XhtmlWriter(handler), [{ kind: "fraction", top: s("𝑥+1.5"), bottom: s("2") }], "block");
  expect(String(handler)).toBe(
    '<math xmlns="http://www.w3.org/1998/Math/MathML" alttext="\\frac{x+1.5}{2}" display="block">' +
      "<mfrac><mrow><mi>𝑥</mi><mo>+</mo><mn>1.5</mn></mrow><mrow><mn>2</mn></mrow></mfrac></math>",
  );
});
