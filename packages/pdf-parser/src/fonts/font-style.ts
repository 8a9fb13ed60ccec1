import type { FontStyle } from "@quern/pages/font-style";
import type { Dict, Direct } from "../syntax/objects.js";
import { textOf } from "../syntax/text-string.js";

/** Flags of a font descriptor (9.8.2). */
export const SYMBOLIC = 1 << 2;
const ITALIC = 1 << 6;
const FORCE_BOLD = 1 << 18;

// The second half of each pattern is for the names of TeX's fonts.
const BOLD_NAME =
  /bold|black|heavy|demi(?!light)|-Medi(?:Ital)?$|-Bd|^(?:cm|ec|sf|cs|lm)(?:b|.?bx|ssbx|sx|bi)[a-z]*\d/i;
const ITALIC_NAME = /ital|obli|slant|-(?:Bold|Bd|Semibold)?It\b|^(?:cm|ec|sf|cs)(?:ti|sl|bxti|bxsl|bi|ssi|itt)\d/i;
const MONOSPACED_NAME =
  /courier|mono(?!type)|consol|menlo|typewriter|NimbusMon|code(?:pro)?\b|^(?:cm|ec|sf|tx|t1x)[a-z]*tt/i;
const SMALL_CAPS_NAME = /[sS]mall[cC]ap|Caps|[a-z-]SC\d*$|^(?:CM|cm)(?:CSC|csc)/;
const MATHEMATICAL_NAME = /math|symbol|^(?:cmmi|cmb?sy|cmex|ms[ab]m|eu[fsr]m|rsfs|r?[tp]x(?:mi|sy|ex)|MT(?:MI|SY|EX))/i;

export function baseFontName(font: Dict, descriptor: Dict): string {
  const name = textOf(font.get("BaseFont") ?? descriptor.get("FontName") ?? font.get("Name")) ?? "";
  return name.replace(/^[A-Z]{6}\+/, "").replace(/-Identity-[HV]$/, "");
}

export function styleOf(name: string, descriptor: Dict, widths: readonly Direct[] = []): FontStyle {
  const flags = descriptor.number("Flags") ?? 0;
  const mathematical = MATHEMATICAL_NAME.test(name);
  const slanted = (flags & ITALIC) !== 0 || Math.abs(descriptor.number("ItalicAngle") ?? 0) > 4;
  return {
    name,
    bold: BOLD_NAME.test(name) || (flags & FORCE_BOLD) !== 0 || (descriptor.number("FontWeight") ?? 0) >= 600,
    italic: !mathematical && (slanted || ITALIC_NAME.test(name)),
    // The FixedPitch flag is no guide: writers set it for any subset whose few glyphs have one width.
    monospaced: MONOSPACED_NAME.test(name) || (!mathematical && areEven(widths)),
    smallCaps: SMALL_CAPS_NAME.test(name),
    mathematical,
    ascent: plausible(descriptor.number("Ascent"), 0.5, 1.2) ?? 0.8,
    descent: plausible(descriptor.number("Descent"), 0.1, 0.5) ?? 0.2,
  };
}

/** Whether more glyphs than there are digits and signs have one width, which is that of a typewriter, and none has another. */
function areEven(widths: readonly Direct[]): boolean {
  const FEWEST_GLYPHS = 20;
  const used = widths.filter(Boolean);
  return used.length >= FEWEST_GLYPHS && Number(used[0]) > 500 && Number(used[0]) < 650 && new Set(used).size === 1;
}

function plausible(thousandths: number | undefined, least: number, most: number): number | undefined {
  const ems = Math.abs(thousandths ?? 0) / 1000;
  return ems >= least && ems <= most ? ems : undefined;
}
