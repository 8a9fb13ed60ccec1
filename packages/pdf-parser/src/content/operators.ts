// The operators (Annex A) that bear on text. Each is known by its bytes, packed into one number.

const packed = (name: string): number => [...name].reduce((code, letter) => (code << 8) | letter.charCodeAt(0), 0);

export const SAVE = packed("q");
export const RESTORE = packed("Q");
export const CONCATENATE = packed("cm");
export const LINE_WIDTH = packed("w");
export const SET_STATE = packed("gs");
export const DRAW_OBJECT = packed("Do");
export const BEGIN_IMAGE = packed("BI");

export const BEGIN_TEXT = packed("BT");
export const SET_FONT = packed("Tf");
export const CHARACTER_SPACING = packed("Tc");
export const WORD_SPACING = packed("Tw");
export const HORIZONTAL_SCALE = packed("Tz");
export const LEADING = packed("TL");
export const RISE = packed("Ts");
export const RENDER_MODE = packed("Tr");
export const MOVE = packed("Td");
export const MOVE_AND_LEAD = packed("TD");
export const TEXT_MATRIX = packed("Tm");
export const NEXT_LINE = packed("T*");
export const SHOW = packed("Tj");
export const NEXT_LINE_SHOW = packed("'");
export const NEXT_LINE_SHOW_SPACED = packed('"');

export const BEGIN_MARKED = packed("BMC");
export const BEGIN_MARKED_WITH_PROPERTIES = packed("BDC");
export const END_MARKED = packed("EMC");

export const FILL_GRAY = packed("g");
export const FILL_RGB = packed("rg");
export const FILL_CMYK = packed("k");
export const FILL_COLOR = packed("sc");
export const FILL_COLOR_OR_PATTERN = packed("scn");

export const MOVE_TO = packed("m");
export const LINE_TO = packed("l");
export const CURVE_TO = packed("c");
export const CURVE_FROM_CURRENT = packed("v");
export const CURVE_TO_FINAL = packed("y");
export const CLOSE_PATH = packed("h");
export const RECTANGLE = packed("re");
export const STROKE = packed("S");
export const CLOSE_STROKE = packed("s");
export const FILL = packed("f");
export const FILL_OLD = packed("F");
export const FILL_EVEN_ODD = packed("f*");
export const FILL_STROKE = packed("B");
export const FILL_STROKE_EVEN_ODD = packed("B*");
export const CLOSE_FILL_STROKE = packed("b");
export const CLOSE_FILL_STROKE_EVEN_ODD = packed("b*");
export const END_PATH = packed("n");
