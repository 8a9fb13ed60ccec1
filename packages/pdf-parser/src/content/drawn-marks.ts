// Characters that typesetters put together from parts: a letter and its accent, and an underscore that is a rule.

import { ACCENT_REACH, NO_GAP, WORD_GAP } from "@quern/pages/gaps";
import type { Box } from "@quern/pages/geometry";
import { Setting, type Span } from "@quern/pages/span";
import { COMBINING, type Glyph } from "../fonts/glyph.js";
import type { SpanText } from "./span-text.js";

const DOTTED: Readonly<Record<number, number>> = { 305: 0x69, 567: 0x6a };

/** An accent that was drawn before its letter or has none, or other text whose meaning depends on the next glyph. */
export class WaitingAccent {
  readonly setting: Setting;

  constructor(
    readonly glyph: Glyph,
    readonly left: number,
    readonly right: number,
    setting: Setting,
  ) {
    this.setting = Object.assign(new Setting(setting.style), setting);
  }

  /** Whether it starts where a glyph from `left` to `right` ends. */
  follows(left: number, right: number, { angle, size }: Setting): boolean {
    return this.setting.angle === angle && left < right && Math.abs(right - this.left) < WORD_GAP * size;
  }

  standsOver(left: number, right: number, { angle, baseline, size }: Setting): boolean {
    const middle = (this.left + this.right) / 2;
    return (
      this.setting.angle === angle &&
      Math.abs(this.setting.baseline - baseline) < ACCENT_REACH * size &&
      middle > left - NO_GAP * size &&
      middle < right + NO_GAP * size
    );
  }
}

/** Puts the accent on the last letter of the text. */
export function combine(text: SpanText, accent: Glyph): void {
  const { units, length } = text;
  const base = units[length - 1] as number;
  units[length - 1] = DOTTED[base] ?? base;
  text.append(COMBINING.get(accent.text) ?? "");
}

/** TeX's text fonts have no underscore, so it draws a short rule on the baseline, right after the letter that ends at `edge`. */
export function isUnderscore(
  { left, top, right, bottom }: Box,
  { angle, size, baseline }: Span,
  edge: number,
): boolean {
  if (angle !== 0 || top !== bottom) return false;
  const gap = (left - edge) / size;
  const width = (right - left) / size;
  return gap >= 0.02 && gap <= 0.2 && width >= 0.25 && width <= 0.55 && Math.abs(top - baseline) <= 0.08 * size;
}
