import type { MathNode, MathRow } from "@quern/equations/math";

/** A template's slots in the order of the file, and the characters that it draws around them. */
export interface Filled {
  readonly variation: number;
  readonly slot: (index: number) => MathRow;
  readonly drawn: readonly string[];
  /** Takes what stands before the template out of the row, as the base of its scripts. */
  readonly takeBase: () => MathRow;
}

type Template = (filled: Filled) => MathNode;

const brackets = (open: string, close: string, items: MathRow[]): MathNode => ({
  kind: "brackets",
  open,
  close,
  separator: "|",
  items,
});
/** `sides` gives, for a variation, whether the left and the right bracket are there. */
const fence =
  (pair: string, sides: (variation: number) => [boolean, boolean]): Template =>
  ({ variation, slot }) => {
    const [left, right] = sides(variation);
    return brackets(left ? pair.charAt(0) : "", right ? pair.charAt(1) : "", [slot(0)]);
  };
const oldFence = (pair: string): Template => fence(pair, (variation) => [variation !== 2, variation !== 1]);
const newFence = (pair: string): Template => fence(pair, (variation) => [(variation & 1) > 0, (variation & 2) > 0]);
const interval: Template = ({ drawn: [open = "", close = ""], slot }) => brackets(open, close, [slot(0)]);
const dirac: Template = ({ slot }) => brackets("⟨", "⟩", [slot(0), slot(1)]);
const root: Template = ({ slot }) => ({ kind: "radical", body: slot(0), degree: slot(1) });
const fraction = (kind: "fraction" | "slashed", { slot }: Filled): MathNode => ({
  kind,
  top: slot(0),
  bottom: slot(1),
});
const scripts: Template = ({ slot, takeBase }) => ({ kind: "scripts", base: takeBase(), sub: slot(0), sup: slot(1) });
const prescripts: Template = ({ slot }) => ({ kind: "prescripts", base: [], sub: slot(0), sup: slot(1) });
const limit: Template = ({ slot }) => ({ kind: "scripts", base: slot(0), sub: slot(1), sup: slot(2) });
const nary =
  (usual?: string): Template =>
  ({ slot, drawn }) => ({
    kind: "nary",
    operator: usual ?? drawn[0] ?? "",
    body: slot(0),
    lower: slot(1),
    upper: slot(2),
  });
const stretched =
  (character: string, above: boolean): Template =>
  ({ slot }) => ({ kind: "stretched", character, above, base: slot(0) });
const labelledBrace =
  (above: boolean): Template =>
  (filled) => ({ kind: "limit", above, base: [stretched(above ? "⏞" : "⏟", above)(filled)], limit: filled.slot(1) });
const arrow =
  (text: string): Template =>
  ({ slot }) => ({ kind: "limit", above: true, base: [{ kind: "symbols", text }], limit: [...slot(0), ...slot(1)] });
const accent =
  (character: string): Template =>
  ({ slot }) => ({ kind: "accent", character, base: slot(0) });
const longDivision: Template = ({ slot }) => ({ kind: "limit", above: true, base: slot(0), limit: slot(1) });
const boxed: Template = ({ slot }) => ({ kind: "boxed", body: slot(0) });

const FENCES = ["⟨⟩", "()", "{}", "[]", "||", "‖‖", "⌊⌋", "⌈⌉"];

/** By selector. */
export const VERSION_3_TEMPLATES: readonly Template[] = [
  ...[...FENCES, "[[", "]]", "][", "[)", "(]"].map(oldFence),
  root,
  (filled) => fraction("fraction", filled),
  scripts,
  stretched("‾", false),
  stretched("‾", true),
  ...[..."←→↔"].map(arrow),
  ...[..."∫∬∭∫∬∭"].map(nary),
  labelledBrace(true),
  labelledBrace(false),
  ...[..."∑∑∏∏∐∐⋃⋃⋂⋂"].map(nary),
  limit,
  longDivision,
  (filled) => fraction("slashed", filled),
  nary(),
  nary(),
  prescripts,
  dirac,
  stretched("→", false),
  stretched("→", true),
  accent("\u0311"),
];

export const VERSION_5_TEMPLATES: readonly Template[] = [
  ...[...FENCES, "⟦⟧"].map(newFence),
  interval,
  root,
  (filled) => fraction(filled.variation & 2 ? "slashed" : "fraction", filled),
  stretched("‾", false),
  stretched("‾", true),
  (filled) => arrow(filled.variation & 0x10 ? (filled.variation & 0x20 ? "↔" : "←") : "→")(filled),
  (filled) => nary((filled.variation & 0xc ? "∮∮∯∰" : "∫∫∬∭").charAt(filled.variation & 3))(filled),
  ...[..."∑∏∐⋃⋂"].map(nary),
  nary(),
  nary(),
  limit,
  ...Array.from({ length: 2 }, (): Template => (filled) => labelledBrace((filled.variation & 1) > 0)(filled)),
  longDivision,
  ...Array.from({ length: 3 }, (): Template => (filled) => (filled.variation & 1 ? prescripts : scripts)(filled)),
  dirac,
  ...[..."\u20d7\u0303\u0302\u0311"].map(accent),
  boxed,
  accent("\u0338"),
  boxed,
];
