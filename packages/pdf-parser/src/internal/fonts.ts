export type { Font } from "../fonts/font.js";
export { FontCache } from "../fonts/font-cache.js";
export { hasFontProgram } from "../fonts/font-program.js";
export { namedEncoding, standardWidths } from "../fonts/standard-fonts.js";
