export { toLatex } from "./math/latex.js";
export { functionNamed } from "./math/latex-names.js";
export { writeMath } from "./math/mathml.js";
export type { MathNode, MathRow } from "./math/node.js";
