// Plain text has no raised or lowered letters, yet 10<sup>6</sup> must not read "106".

const PLAIN = "0123456789+-−–=()";
const FORMS = { sup: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾", sub: "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎" };
const SIGNS = { sup: "^", sub: "_" };
const HAS_FORMS = /^[\d+\-−–=(), ]+$/;
const BRACKETED = /^(?:\[.*\]|\([^()]*\))$/;
/** As in 1st, 2e, 1er and 3o. */
const ORDINAL_ENDING = /^(?:st|nd|rd|th|es?|ers?|res?|[èe]res?|[èe]mes?|nde|de|ste|te|[oa]s?)$/i;

export type Script = keyof typeof FORMS;

/**
 * Spells raised or lowered text: with Unicode's own digits and signs where it has them (10⁶, H₂O), and otherwise after
 * `^` or `_` (2^n, x^(2k)). What cannot be misread stays as it is: "[1]", "1st", "Mlle".
 */
export function spellScript(script: Script, text: string, followsDigit: boolean): string {
  const core = text.trim();
  const mayFuse = /\d/.test(core) || (followsDigit && /^[\p{L}+\-−]/u.test(text) && !ORDINAL_ENDING.test(core));
  if (!mayFuse || BRACKETED.test(core)) return text;
  const spelt = HAS_FORMS.test(core)
    ? [...core].map((character) => FORMS[script][PLAIN.indexOf(character)] ?? character).join("")
    : SIGNS[script] + (/^\p{L}$/u.test(core) ? core : `(${core})`);
  return text.replace(core, () => spelt);
}
