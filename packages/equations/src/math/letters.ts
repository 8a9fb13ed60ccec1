/** The alphabets of Unicode's Mathematical Alphanumeric Symbols, in order, as LaTeX commands. Italic needs none. */
const LATIN_STYLES = [
  ...["mathbf", "", "boldsymbol", "mathcal", "mathcal", "mathfrak", "mathbb", "mathfrak"],
  ...["mathsf", "mathsf", "mathsf", "mathsf", "mathtt"],
];
const GREEK_STYLES = ["boldsymbol", "", "boldsymbol", "boldsymbol", "boldsymbol"];
const DIGIT_STYLES = ["mathbf", "mathbb", "mathsf", "mathsf", "mathtt"];
/** The letters that Unicode had before that block, and left out of it. */
const EARLIER_LETTERS = { "": "ℎⅅⅆⅇⅈⅉ", mathbb: "ℂℍℕℙℚℝℤ", mathcal: "ℬℰℱℋℐℒℳℛℯℊℴ", mathfrak: "ℭℌℑℜℨ" };
/** Compatibility normalisation would merge these variant forms with the ordinary letters. */
const GREEK_VARIANTS = "∂ϵϑϰϕϱϖ";

/** A styled mathematical letter as its plain letter and the LaTeX command for its style. */
export function unstyled(character: string): { readonly letter: string; readonly style: string } {
  const code = character.codePointAt(0) ?? 0;
  const letter = (): string => character.normalize("NFKC");
  if (code >= 0x1d400 && code < 0x1d6a4)
    return { letter: letter(), style: LATIN_STYLES[Math.floor((code - 0x1d400) / 52)] ?? "" };
  if (code >= 0x1d6a8 && code < 0x1d7ca) {
    const variant = GREEK_VARIANTS[((code - 0x1d6a8) % 58) - 51];
    return { letter: variant ?? letter(), style: GREEK_STYLES[Math.floor((code - 0x1d6a8) / 58)] ?? "" };
  }
  if (code >= 0x1d7ce && code <= 0x1d7ff)
    return { letter: letter(), style: DIGIT_STYLES[Math.floor((code - 0x1d7ce) / 10)] ?? "" };
  const earlier = code >= 0x2100 && Object.entries(EARLIER_LETTERS).find(([, letters]) => letters.includes(character));
  return earlier ? { letter: letter(), style: earlier[0] } : { letter: character, style: "" };
}
