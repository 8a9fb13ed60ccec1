import type { MathNode } from "./node.js";

/** Reads "αalpha βbeta" as a map from each first character to the command that follows it. */
function commands(table: string): Map<string, string> {
  return new Map(
    table
      .trim()
      .split(/ +|\n */)
      .map((entry) => [entry.charAt(0), `\\${entry.slice(1)}`]),
  );
}

export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...commands(`αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa λlambda
    μmu µmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ∆Delta
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ±pm ∓mp ×times ÷div ·cdot ⋅cdot ∙bullet ∘circ ∗ast ⋆star ⊕oplus
    ⊖ominus ⊗otimes ⊙odot ∩cap ∪cup ∧wedge ∨vee ∖setminus ¬neg ≤le ≥ge ≠ne ≈approx ≡equiv ∼sim ≃simeq ≅cong ∝propto ≪ll ≫gg
    ≺prec ≻succ ≐doteq ⊂subset ⊃supset ⊆subseteq ⊇supseteq ∈in ∉notin ∋ni ⊥perp ∥parallel ∣mid ⊢vdash ⊨models ⊤top ←leftarrow
    →to ↑uparrow ↓downarrow ↔leftrightarrow ⇐Leftarrow ⇒Rightarrow ⇔Leftrightarrow ↦mapsto ⟵longleftarrow ⟶longrightarrow
    ⟹Longrightarrow ⟺Longleftrightarrow ⇌rightleftharpoons ∞infty ∂partial ∇nabla ∀forall ∃exists ∄nexists ∅emptyset ℏhbar ℓell
    ℵaleph ℘wp ∠angle △triangle ∴therefore ∵because …ldots ⋯cdots ⋮vdots ⋱ddots √surd †dagger ∑sum ∏prod ∐coprod ∫int ∬iint
    ∭iiint ∮oint ∯oiint ∰oiiint ⋂bigcap ⋃bigcup ⋀bigwedge ⋁bigvee ⨁bigoplus ⨂bigotimes ⨀bigodot ⟨langle ⟩rangle 〈langle 〉rangle
    〈langle 〉rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟦llbracket ⟧rrbracket ‖| {{ }} ## $$ %% && __ \\backslash ~sim`),
  ["−", "-"],
  ["∕", "/"],
  ["⁄", "/"],
  ["′", "'"],
  ["″", "''"],
  ["‴", "'''"],
  ["°", "{}^{\\circ}"],
  ["^", "\\hat{}"],
  ["\u00a0", "~"],
  // Function application, invisible times, comma and plus, and the zero-width space.
  ...[..."\u2061\u2062\u2063\u2064\u200b"].map((invisible) => [invisible, ""] as const),
]);

export const ACCENTS: ReadonlyMap<string, string> =
  commands(`\u0300grave \u0301acute \u0302hat ^hat \u0303tilde ~tilde \u0304bar
  \u0305overline ¯bar \u0306breve \u0307dot \u0308ddot \u030amathring \u030ccheck \u0332underline \u20d6overleftarrow \u20d7vec
  \u20dbdddot \u20e1overleftrightarrow`);

export const STRETCHED_ABOVE: ReadonlyMap<string, string> = commands(
  "‾overline ⏞overbrace →overrightarrow ←overleftarrow ↔overleftrightarrow",
);

export const STRETCHED_BELOW: ReadonlyMap<string, string> = commands(
  "‾underline ⏟underbrace →underrightarrow ←underleftarrow ↔underleftrightarrow",
);

export const FUNCTIONS: ReadonlySet<string> = new Set(
  `arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max min Pr sec
   sin sinh sup tan tanh`.split(/\s+/),
);

/** The node for a name such as sin or lim that stands by itself. Undefined for any other text. */
export function functionNamed(text: string): MathNode | undefined {
  return FUNCTIONS.has(text) ? { kind: "function", name: [{ kind: "symbols", text }], argument: [] } : undefined;
}
