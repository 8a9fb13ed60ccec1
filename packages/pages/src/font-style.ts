/** What layout needs to know of a font. */
export interface FontStyle {
  /** Without the tag of a subset. */
  readonly name: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly monospaced: boolean;
  /** Its small letters are drawn as small capitals. */
  readonly smallCaps: boolean;
  /** Of mathematical symbols, whose slant is no emphasis. */
  readonly mathematical: boolean;
  /** How far glyphs reach above the baseline and below it, in ems. Both are positive. */
  readonly ascent: number;
  readonly descent: number;
}

/** For each style, its variants by their bits: 1 for bold and 2 for italic. Styles are compared by identity. */
const variants = new WeakMap<FontStyle, FontStyle[]>();

/** The style of a font that the writer has thickened or slanted, for want of a bold or an italic one. */
export function emphasised(style: FontStyle, thickened: boolean, slanted: boolean): FontStyle {
  const [bold, italic] = [style.bold || thickened, style.italic || (slanted && !style.mathematical)];
  if (bold === style.bold && italic === style.italic) return style;
  const known = variants.get(style) ?? [];
  const index = Number(bold) + 2 * Number(italic);
  known[index] ??= { ...style, bold, italic };
  variants.set(style, known);
  return known[index];
}
