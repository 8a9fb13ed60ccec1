// Pi fonts are typesetters' fonts of signs. Linotype's name each glyph by its number in the foundry's library.

/** Each entry is a key and its text, with a space after each. */
export function pairs(entries: string): Map<string, string> {
  const words = entries.trim().split(/\s+/);
  return new Map(words.flatMap((word, index) => (index % 2 === 0 ? [[word, words[index + 1] ?? ""] as const] : [])));
}

/** Linotype published no list. These are the numbers on whose meaning independent readings of printed pages agree. */
const SIGNS =
  pairs(`11001 + 11002 − 11003 × 11004 ÷ 11005 = 11006 ± 11007 ∓ 11008 ∝ 11009 ∞ 11011 ∼ 11013 ≡ 11015 ≈ 11021 <
  11022 > 11028 ∠ 11032 ′ 11033 ″ 11034 ° 11036 ⊥ 11061 ≅ 11080 · 11128 ∂ 11229 ≃ 11341 | 11349 ≤ 11350 ≥ 11545 + 11546 −
  11549 = 11554 · 11557 ∞ 11569 * 17039 ■ 20648 ‖ 20666 ⊂ 20678 ∈ 20841 | 20848 ∫ 20849 ( 20850 ) 20851 [ 20852 ] 20853 {
  20854 } 20855 ⟨ 20856 ⟩ 20858 ∑ 20862 / 20873 ( 20874 ) 20875 [ 20876 ] 20877 { 20878 } 20881 √ 20885 ∫ 20898 ( 20899 )
  20908 ⟨ 20909 ⟩ 33355 ⩽ 33356 ⩾ 33528 ∈ 5129 ℓ 5133 ℓ 9278 ϕ 9280 ϵ`);
const [FIRST_CAPITAL, CAPITALS] = [9001, "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"];
const [FIRST_SMALL_LETTER, SMALL_LETTERS] = [9251, "αβγδεζηθικλμνξοπρσςτυφχψω"];

/** What the keys of Mathematical Pi 1 give, for writers that call each glyph by its key. */
const KEYS =
  pairs(`1 + 2 − 3 × 4 ÷ 5 = 6 ± 7 ∓ 8 ° 9 ′ # ≤ $ ≥ , < . > a α b β c ψ d δ e ε f φ g γ h η i ι j ξ k κ l λ m μ
  n ν p π r ρ s σ t τ u θ v ω x χ y υ z ζ D Δ V Ω`);
const MATHEMATICAL_PI_1 = /^(?:MathematicalPi(?:LTStd)?-?(?:One|1)|Universal-?GreekwithMathPi)/i;
const SIGN_FONT =
  /(?:[a-z-]|^)Pi(?![a-z])|[dD]ingbat|[a-z]dings|[bB]ullets?(?![a-z])|Sorts|[oO]rnament|[sS]ymb(?:ols)?(?![a-z])/;

/** `H11002` is the minus. `HS` and `HV` put a stroke through the sign. */
export function textOfPiName(name: string): string | undefined {
  const [, stroke, digits = ""] = /^H([SV]?)(\d{4,5})$/.exec(name) ?? [];
  const number = Number(digits);
  const text = SIGNS.get(digits) ?? CAPITALS[number - FIRST_CAPITAL] ?? SMALL_LETTERS[number - FIRST_SMALL_LETTER];
  return text && stroke ? `${text}\u0338`.normalize() : text;
}

export function textOfPiKey(fontName: string, key: string): string | undefined {
  return MATHEMATICAL_PI_1.test(fontName) ? KEYS.get(key) : undefined;
}

/** Whether the name is that of a font of signs or dingbats. */
export function isSignFont(fontName: string): boolean {
  return SIGN_FONT.test(fontName);
}
