// Ligatures of common fonts that writers give no text, their glyph index, or only one of their letters.
import type { FontKind } from "./font.js";

/** By glyph index. */
const LIGATURES: readonly (readonly [RegExp, Readonly<Record<number, string>>])[] = [
  [/^Calibri/, { 296: "ff", 302: "fi", 312: "ffi", 327: "fl", 332: "ft", 414: "tf", 415: "ti", 425: "tt", 427: "tti" }],
  [/^Arial(?:MT|[-,]|$)/, { 191: "fi", 192: "fl" }],
];
/** In ems. Their single letters are narrower. */
const NARROWEST_LIGATURE = 0.45;

export function ligatureOf(kind: FontKind, code: number, claimed: string): string | undefined {
  const ligature = LIGATURES.find(([name, texts]) => code in texts && name.test(kind.face.trueName))?.[1][code];
  if (!ligature || ligature === claimed || kind.advanceOf(code) < NARROWEST_LIGATURE) return undefined;
  const isInDoubt = ligature.includes(claimed) || (code > 0xff && claimed === String.fromCharCode(code));
  return isInDoubt && kind.originalGlyphOf(code) === code ? ligature : undefined;
}
