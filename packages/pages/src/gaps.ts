// What the distance between two glyphs means, in ems.

/** A gap this wide is a space. */
export const WORD_GAP = 0.12;
/** Listings pad each word to a whole number of columns. */
export const MONOSPACED_WORD_GAP = 0.2;
/** Justified lines of Chinese and Japanese spread their characters. */
export const IDEOGRAPHIC_WORD_GAP = 0.5;
/** A gap this wide may be the border of a cell or a column, so it ends a span. */
export const SPAN_GAP = 0.45;
export const WIDE_SPAN_GAP = 0.72;
/** Kerning pulls a glyph back by less than the first; a glyph further back than the second starts a new span. */
export const USUAL_OVERLAP = 0.12;
export const LARGEST_OVERLAP = 0.35;
/** A space glyph whose width is taken back to within this is no space. */
export const NO_GAP = 0.03;
export const SAME_BASELINE = 0.1;
/** How far from its letter's baseline an accent may be set. */
export const ACCENT_REACH = 0.7;
