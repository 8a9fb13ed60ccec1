import { isPrivateUse } from "@quern/pages/text/scripts";
import { type SymbolFont, symbolCodeOf } from "@quern/toolkit/symbol-fonts";
import type { FontKind } from "./font.js";
import { guessed, known, type Reading, UNMAPPED, UNMAPPED_STROKE } from "./glyph.js";
import { ligatureOf } from "./ligatures.js";
import { isSignFont, textOfPiKey, textOfPiName } from "./pi-fonts.js";
import { boundsOf, type Outline } from "./programs/outline.js";
import { readSymbol, symbolFontNamed } from "./symbol-glyphs.js";
import { textBehind } from "./tex-fonts.js";

/** A subset with no more glyphs than this, and a name that says nothing, is likely to be a font of signs. */
const FEW_GLYPHS = 8;
/** Characters that a true claim may give to one of the shapes that are recognised. */
const LOOKS_LIKE_A_SHAPE = /^[oO0DxX·°•–—-]$/;
/** Hollow shapes that O, A and V also have. */
const LOOKS_LIKE_A_LETTER = /[○△▽◇]/;
/** In ems: Arabic letters reach higher than this, and the stroke that stretches a word does not. */
const HIGHEST_STROKE = 0.25;
/** Word's two bullets, as the private-use codes of Symbol and Wingdings. */
const USUAL_BULLETS: Readonly<Record<string, string>> = { "\uf020": " ", "\uf0a7": "▪", "\uf0b7": "•" };
/** The fonts with which LaTeX and Xy-pic draw lines, circles and arrowheads. */
const DRAWING_FONT = /^(?:l(?:ine|circle)w?10$|XY(?:[ABC][A-Z]{2,3}|LINE|QC|DASH))/i;
const NO_TEXT: Reading = { text: "", certainty: "known" };

/** Corrects what a file says of the glyphs of symbol, Pi and TeX fonts, and tries their shapes where it says nothing. */
export class SignReader {
  readonly #kind: FontKind;
  readonly #name: string;
  readonly #symbolFont: SymbolFont | undefined;
  readonly #isNamedForSigns: boolean;
  readonly #mayHaveSigns: boolean;
  readonly #isForDrawing: boolean;

  constructor(kind: FontKind) {
    this.#kind = kind;
    this.#name = kind.face.trueName;
    this.#symbolFont = symbolFontNamed(this.#name);
    this.#isForDrawing = DRAWING_FONT.test(this.#name);
    this.#isNamedForSigns = this.#symbolFont !== undefined || isSignFont(this.#name);
    this.#mayHaveSigns = this.#isNamedForSigns || (kind.face.hasMadeUpName && kind.glyphCount <= FEW_GLYPHS);
  }

  read(code: number, claim: Reading): Reading {
    const kind = this.#kind;
    const isMapped = claim.certainty !== "unmapped";
    const claimed = isMapped ? claim.text : "";
    if (this.#isForDrawing) return NO_TEXT;
    const ligature = ligatureOf(kind, code, claimed);
    if (ligature !== undefined) return { text: ligature, certainty: "known" };
    if (this.#symbolFont) {
      const isOfUse = claim.certainty === "known" || symbolCodeOf(claimed) !== undefined;
      const text = readSymbol(this.#symbolFont, kind, code, isOfUse ? claimed : "");
      // Symbol has digits and signs, so that a claim may still be true. A font of dingbats has none.
      return known(text) ?? this.#readShape(code, this.#symbolFont === "Symbol" ? claim : UNMAPPED);
    }
    if (!isMapped || isPrivateUse(claimed)) return known(USUAL_BULLETS[claimed]) ?? this.#readShape(code, claim);
    const corrected = this.#correct(code, claim);
    if (corrected !== undefined) return { text: corrected, certainty: claim.certainty };
    const isInDoubt = this.#mayHaveSigns && symbolCodeOf(claimed) !== undefined && claimed !== " ";
    if (!isInDoubt || (!this.#isNamedForSigns && LOOKS_LIKE_A_SHAPE.test(claimed))) return claim;
    const shape = this.#shapeOf(this.#outlineOf(code));
    return shape === claimed || claimed === "•" ? claim : (guessed(shape) ?? claim);
  }

  #correct(code: number, { text, certainty }: Reading): string | undefined {
    const kind = this.#kind;
    const name = kind.givenNameOf(code);
    const piText = name?.startsWith("H") ? textOfPiName(name) : undefined;
    if (piText !== undefined || certainty !== "known") return piText;
    // Advent 3B2 names each glyph as if its font were in Latin-1. Other writers' false claims repeat the code.
    const isAdvent = this.#name.startsWith("Adv");
    const repeatsCode = symbolCodeOf(text) === code || (name !== undefined && isAdvent);
    if (!repeatsCode) return undefined;
    const encoding = kind.mathEncoding;
    if (encoding) return textBehind(encoding, text, kind.advanceOf(code), isAdvent);
    return this.#isNamedForSigns ? textOfPiKey(this.#name, text) : undefined;
  }

  /** `otherwise` is for a glyph with ink of no known shape. */
  #readShape(code: number, otherwise: Reading): Reading {
    const kind = this.#kind;
    const outline = this.#outlineOf(code);
    if (outline?.length === 0 || (otherwise === UNMAPPED && kind.drawsNothing(code))) {
      return { text: outline && kind.advanceOf(code) > 0 ? " " : "", certainty: "known" };
    }
    // In a font for text, a cross may be an x and a box an ideograph. Glyph 0 marks a missing glyph.
    const isSign = this.#mayHaveSigns || kind.glyphCount <= FEW_GLYPHS || isPrivateUse(otherwise.text);
    const shape = isSign && kind.glyphOf(code) !== 0 ? this.#shapeOf(outline) : undefined;
    if (shape !== undefined) return { text: shape, certainty: "guessed" };
    return otherwise === UNMAPPED && (!outline || boundsOf(outline).top < HIGHEST_STROKE) ? UNMAPPED_STROKE : otherwise;
  }

  #shapeOf(outline: Outline | undefined): string | undefined {
    const shape = outline && this.#kind.face.shapeOf(outline);
    return this.#isNamedForSigns || !LOOKS_LIKE_A_LETTER.test(shape ?? "") ? shape : undefined;
  }

  #outlineOf(code: number): Outline | undefined {
    return this.#kind.face.outlineOf(this.#kind.glyphOf(code));
  }
}
