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
