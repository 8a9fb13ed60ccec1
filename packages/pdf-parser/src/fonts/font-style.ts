// A font's style, from its name and its descriptor, and from its program where those are silent or disagree.
import type { FontStyle } from "@quern/pages/font-style";
import { measureStems } from "./stems.js";
import type { Typeface } from "./typeface.js";

/** Flags of a font descriptor (9.8.2). */
export const SYMBOLIC = 1 << 2;
const ITALIC = 1 << 6;
const FORCE_BOLD = 1 << 18;

const LEAST_BOLD_WEIGHT = 600;
/** In thousandths of an em. The stems of regular text faces reach about 105, and those of bold ones start near 115. */
const LEAST_BOLD_STEM = 112;
/** In degrees. */
const LEAST_SLANT = 5;

/** Each style's words, then its abbreviations after the family, then its letters in the names of TeX's fonts. */
const BOLD_NAMES = [
  /bold|black(?!letter|board|adder)|heavy|demi(?!light|c)|fett/i,
  /-Medi(?:Ital)?$|(?:-\w*?|[a-z])(?:Bd|Blk|Hv|Hvy|Smbd)(?![a-z])|-(?:[SEX]?B|BI|Bol)$|-?W[6-9]$|^Adv.*[.-]BI?(?:\+|$)/,
  /^(?:cm|ec|sf|cs|lm|la)(?:b|.?bx|ssbx|ssdc|sx|bi|bl|xc|mib|bsy)\d|^(?:cm|ec|sf|cs)bx[a-z]+\d|^r?(?:[tp]x|t1x)b/i,
];
const ITALIC_NAMES = [
  /(?<!dig|cap|hosp)ital|obli|slant|kursiv|inclined/i,
  /[a-z-]It(?![a-z])|-B?I$|^Adv.*[.-]B?I(?:\+|$)|^Lin\w+[OT][BZ]?I$/,
  /^(?:cm|ec|sf|cs|la)(?:ti|sl|bxti|bxsl|bi|bl|si|ssi|itt|sltt|it|st)\d/i,
];
const MONOSPACED_NAMES = [
  /courier|mono(?!type|ton)|consol|menlo|monaco|(?<!american.?)typewriter|NimbusMon|code(?:pro)?\b|letter ?gothic|cursor|^OCR-?[AB]/i,
  /^(?:cm|ec|sf|cs|la|tx|t1x|tcx)[a-z]*tt|^(?:cmtex|sfit|sfst|ectc)\d/i,
];
const SMALL_CAPS_NAMES = [
  /[sS]mall ?[cC]ap|Caps(?![a-z])|[a-z-]SC\d+$|(?:Roman|Regular|Bold|Italic|Book|Medium|-)SC(?:$|OsF)/,
  /^(?:cm|cs)csc\d|^(?:ec|sf|la)[cxt]c\d|^r?(?:[tp]x|t1x)b?sc$/i,
];
const MATHEMATICAL_NAMES = [
  /math|mth|symbol|GreekwithM|^Euclid(?:Extra|Fraktur|$)|^MT-?Extra|^STIX(?:Size|Int|NonUni|Var)|^AdvP4C4E(?:74|51|46)|^AdvMT_/i,
  /^(?:cmmi|cmb?sy|cmex|ms[ab]m|eu[fsr][mb]|euex|rsfs|stmary|wasy|esint|bbm|dsrom|(?:r|n|new)?[tp]xb?(?:mi|sy|ex)|R?B?L?MT2?(?:MI|SY|EX))/i,
];
/** A name with one of these has said its weight. So have the families that every system has, if they add nothing. */
const LIGHT_NAME =
  /regu|roman|book|light|thin|normal|medium|-Rg|-Md|^(?:Arial|Helvetica|Times|Courier|Calibri|Verdana|CM)/i;

/** `widths` are those of the font's glyphs, in thousandths of an em. */
export function styleOf(face: Typeface, widths: readonly number[]): FontStyle {
  const { descriptor } = face;
  const name = face.trueName;
  const says = (patterns: readonly RegExp[]): boolean => patterns.some((pattern) => pattern.test(name));
  const mathematical = says(MATHEMATICAL_NAMES);
  // The FixedPitch flag is no guide: writers set it for any subset whose few glyphs have one width.
  const monospaced = says(MONOSPACED_NAMES) || (!mathematical && areEven(widths));
  const isText = !mathematical && widths.length !== 1;
  return {
    name: face.name,
    bold: says(BOLD_NAMES) || isDeclaredBold(face) || (isText && !LIGHT_NAME.test(name) && isDrawnBold(face)),
    italic: !mathematical && (says(ITALIC_NAMES) || isSlanted(face)),
    monospaced,
    // Nor is the SmallCap flag: Ghostscript sets it for many subsets of ordinary fonts.
    smallCaps: says(SMALL_CAPS_NAMES),
    mathematical,
    ascent: plausible(descriptor.number("Ascent"), 0.5, 1.2) ?? 0.8,
    descent: plausible(descriptor.number("Descent"), 0.1, 0.5) ?? 0.2,
  };
}

function isDeclaredBold({ descriptor }: Typeface): boolean {
  const isForced = ((descriptor.number("Flags") ?? 0) & FORCE_BOLD) !== 0;
  return isForced || (descriptor.number("FontWeight") ?? 0) >= LEAST_BOLD_WEIGHT;
}

/** Many writers make StemV up, from the font's box, so a large one is only a reason to look at the program. */
function isDrawnBold(face: Typeface): boolean {
  const { descriptor } = face;
  const isInDoubt = face.hasMadeUpName || (descriptor.number("StemV") ?? 0) >= LEAST_BOLD_STEM;
  if (!isInDoubt || descriptor.has("FontWeight")) return false;
  return face.program.bold ?? 1000 * (measureStems(face)?.width ?? 0) >= LEAST_BOLD_STEM;
}

/**
 * For a font whose name does not say that it is. A writer that slants an upright font for some words may give the one
 * descriptor that slant, so the outlines have the last word.
 */
function isSlanted(face: Typeface): boolean {
  const { descriptor } = face;
  const angle = Math.abs(descriptor.number("ItalicAngle") ?? 0);
  const isDeclared = ((descriptor.number("Flags") ?? 0) & ITALIC) !== 0 || angle >= LEAST_SLANT;
  if (!isDeclared && !face.hasMadeUpName) return false;
  const slant = measureStems(face)?.slant;
  return slant === undefined ? isDeclared : slant >= LEAST_SLANT;
}

/** Whether more glyphs than there are digits and signs have one width, which is that of a typewriter, and none has another. */
function areEven(widths: readonly number[]): boolean {
  const FEWEST_GLYPHS = 20;
  const [first = 0] = widths;
  return widths.length >= FEWEST_GLYPHS && first > 500 && first < 650 && widths.every((width) => width === first);
}

function plausible(thousandths: number | undefined, least: number, most: number): number | undefined {
  const ems = Math.abs(thousandths ?? 0) / 1000;
  return ems >= least && ems <= most ? ems : undefined;
}
