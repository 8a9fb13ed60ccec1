// ECMA-388, 12.1: a Glyphs element has its text, and for each glyph what differs from the font's own choice and width.
import { emphasised } from "@quern/pages/font-style";
import { type Matrix, multiply, rotation } from "@quern/pages/geometry";
import { Setting } from "@quern/pages/span";
import { reverseCharacters } from "@quern/pages/text/bidi";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { XmlElement } from "@quern/toolkit/xml";
import type { Font } from "./font.js";

/** Characters that are drawn as one, such as a ligature. Its edges are in the frame of its run's angle. */
export interface Cluster {
  readonly text: string;
  readonly left: number;
  readonly right: number;
}

export interface GlyphRun {
  readonly setting: Setting;
  /** From left to right. */
  readonly clusters: readonly Cluster[];
  readonly isRightToLeft: boolean;
  readonly link: string | undefined;
  /** Whether it has glyphs that stand for no known text. */
  readonly lacksText: boolean;
}

/** `(units:glyphs)index,advance`, each part optional, and then offsets. */
const GLYPH = /^\s*(?:\((\d+)(?::(\d+))?\))?(\d*)\s*(?:,([^,]*))?/;
/** Advances are in hundredths of an em. */
const ADVANCE_UNIT = 100;
/** In ems, for a glyph whose width is not known. */
const USUAL_ADVANCE = 0.5;
/** An advance that is this many ems more than its glyph's width also jumps to the next word or column. */
const JUMP = 0.2;
const BRACKETS = "()[]{}«»";

export function readGlyphRun(
  glyphs: XmlElement,
  font: Font,
  matrix: Matrix,
  link: string | undefined,
): GlyphRun | undefined {
  const number = (name: string): number => Number(glyphs.attr(name) ?? 0);
  const simulated = glyphs.attr("StyleSimulations") ?? "";
  const setting = new Setting(emphasised(font.style, simulated.includes("Bold"), simulated.includes("Italic")));
  setting.angle = (Math.round((Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI) + 360) % 360;
  const [scale, , , height, x, y] = multiply(
    [1, 0, 0, 1, number("OriginX"), number("OriginY")],
    multiply(matrix, rotation(-setting.angle)),
  );
  const em = number("FontRenderingEmSize");
  setting.size = Math.abs(em * height);
  setting.baseline = y;
  if (!(setting.size > 0) || !Number.isFinite(setting.size + x + y + scale)) return undefined;

  const isRightToLeft = number("BidiLevel") % 2 === 1;
  const clusters: Cluster[] = [];
  let [pen, lacksText] = [x, false];
  for (const { text, advance, width } of clustersOf(glyphs, font)) {
    const step = (isRightToLeft ? -em : em) * scale;
    const end = pen + (advance - width > JUMP ? width : advance) * step;
    const shown = mapSymbolFont(text ?? "\ufffd", font.style.name);
    lacksText ||= text === undefined;
    if (Number.isFinite(end))
      clusters.push({
        text: isRightToLeft ? asDrawn(shown) : shown,
        left: Math.min(pen, end),
        right: Math.max(pen, end),
      });
    pen += advance * step;
  }
  return { setting, clusters: isRightToLeft ? clusters.reverse() : clusters, isRightToLeft, link, lacksText };
}

/** Layout takes letters from left to right, and brackets as they look. */
function asDrawn(text: string): string {
  return text.length === 1 && BRACKETS.includes(text)
    ? BRACKETS.charAt(BRACKETS.indexOf(text) ^ 1)
    : reverseCharacters(text);
}

/** In the order of reading, with advances in ems. */
function* clustersOf(
  glyphs: XmlElement,
  font: Font,
): Generator<{ text: string | undefined; advance: number; width: number }> {
  // "{}" keeps a text that starts with a brace from being read as a reference.
  const text = (glyphs.attr("UnicodeString") ?? "").replace(/^\{\}/, "");
  const entries = glyphs.attr("Indices")?.split(";") ?? [];
  const isSideways = glyphs.attr("IsSideways") === "true";
  for (let [at, entry] = [0, 0]; at < text.length || entry < entries.length; ) {
    const [, units, count = "1", index] = GLYPH.exec(entries[entry] ?? "") ?? [];
    const character = text.codePointAt(at);
    const end = at + (Number(units) || ((character ?? 0) > 0xffff ? 2 : 1));
    let [advance, width] = [0, 0];
    const last = Math.max(entry + 1, Math.min(entry + Number(count), entries.length));
    for (; entry < last; entry++) {
      const [, , , own, stated] = GLYPH.exec(entries[entry] ?? "") ?? [];
      const usual = isSideways ? 1 : font.advanceOf(own ? Number(own) : font.glyphOf(character ?? 0));
      const given = Number.parseFloat(stated ?? "") / ADVANCE_UNIT;
      const next = Number.isFinite(given) ? given : (usual ?? USUAL_ADVANCE);
      advance += next;
      width += usual || next;
    }
    if (text === "" && index) yield { text: font.textOf(Number(index)), advance, width };
    else if (at < text.length) yield { text: text.slice(at, end), advance, width };
    at = end;
  }
}
