import { emphasised, type FontStyle } from "@quern/pages/font-style";
import {
  ACCENT_REACH,
  IDEOGRAPHIC_WORD_GAP,
  LARGEST_OVERLAP,
  MONOSPACED_WORD_GAP,
  NO_GAP,
  SAME_BASELINE,
  SPAN_GAP,
  USUAL_OVERLAP,
  WIDE_SPAN_GAP,
  WORD_GAP,
} from "@quern/pages/gaps";
import type { Box } from "@quern/pages/geometry";
import { type Setting, Span } from "@quern/pages/span";
import { startsRightToLeft } from "@quern/pages/text/bidi";
import { isIdeographic } from "@quern/pages/text/scripts";
import type { Font } from "../fonts/font.js";
import { ACCENT, BLANK, Glyph, PLAIN, SPACE } from "../fonts/glyph.js";
import { combine, isUnderscore, WaitingAccent } from "./drawn-marks.js";
import type { LinkFinder } from "./link-areas.js";
import type { Mark } from "./mark.js";
import type { Pen } from "./pen.js";
import { levelSmallBullets } from "./small-bullets.js";
import type { SpanText } from "./span-text.js";

const SPACE_CODE = 32;
const MARKS_A_BLANK = /^[_＿…☐□◻❏❐❑❒○❍◯]$/;
const FIRST_IDEOGRAPH = 0x2e80;

/** Joins the glyphs of a page into spans as they are drawn, finding the spaces between words. */
export class SpanCollector {
  /** How many glyphs had no text, or text that is a guess, by the name of their font. */
  readonly doubts = { unmapped: new Map<string, number>(), guessed: new Map<string, number>() };
  /** Those that have shown text. */
  readonly fonts = new Set<Font>();
  #font: Font | undefined = undefined;
  readonly #text: SpanText;
  readonly #links: LinkFinder;
  #blanks: LinkFinder | undefined = undefined;
  /** Whether a link or a blank may cross the text of the setting. */
  #isNearArea = false;
  #setting!: Setting;
  #mark: Mark | undefined = undefined;
  #span: Span | undefined = undefined;
  /** The style that the span was started in, before any second impression made it bold. */
  #spanStyle: FontStyle | undefined = undefined;
  /** Whether the setting and the mark are those of the span. */
  #fits = false;
  /** Whether a plain glyph right after the last needs no thought. */
  #ready = false;
  #spaceDrawn = false;
  /** The length of the text when a space was last drawn right after a letter. */
  #spaceAt = -1;
  #accent: WaitingAccent | undefined = undefined;
  /** ActualText: the text that is still to be placed, or null once it has been. */
  #replacement: string | null | undefined = undefined;
  #last: Glyph | undefined = undefined;
  #lastLeft = 0.5;
  #right = 0.5;
  #wordStart = 0;
  #leastGap = -0.5;
  #wordGap = 0.5;
  #spanGap = 0.5;
  /** The edges of the glyph in hand. As arguments they would be allocated at each call. */
  #glyphLeft = 0.5;
  #glyphRight = 0.5;

  /** `text` is emptied and used again. */
  constructor(text: SpanText, links: LinkFinder) {
    this.#text = text.clear();
    this.#links = links;
  }

  /** Call after any change to `setting`, before the next glyph. */
  place(setting: Setting): void {
    const { size, baseline, angle } = setting;
    this.#setting = setting;
    this.#leastGap = -USUAL_OVERLAP * size;
    this.#wordGap = (setting.style.monospaced ? MONOSPACED_WORD_GAP : WORD_GAP) * size;
    this.#spanGap = (setting.style.monospaced ? WIDE_SPAN_GAP : SPAN_GAP) * size;
    this.#links.place(setting);
    this.#blanks?.place(setting);
    this.#isNearArea = this.#links.isNear || this.#blanks?.isNear === true;
    const span = this.#span;
    this.#fits =
      span !== undefined &&
      this.#spanStyle === setting.style &&
      span.angle === angle &&
      span.mark === this.#mark &&
      Math.abs(span.size - size) < 0.02 * size &&
      Math.abs(span.baseline - baseline) < SAME_BASELINE * size;
    this.#ready &&= this.#fits && !this.#isNearArea;
  }

  /** The boxes of a form's filled fields. What a page prints there, to be written on or ticked, is left out. */
  setBlanks(boxes: readonly Box[]): void {
    this.#blanks = boxes.length > 0 ? this.#links.of(boxes.map((box) => ({ box, target: "" }))) : undefined;
  }

  setMark(mark: Mark | undefined): void {
    if (mark === this.#mark) return;
    this.#settleAccent();
    this.#mark = mark;
    this.#fits = false;
    this.#ready = false;
  }

  /** The glyphs up to `endReplacement` stand for `text` (14.9.4). */
  startReplacement(text: string): void {
    this.#replacement = text;
    this.#ready = false;
  }

  /** Whether there is text to replace glyphs, and none has come. */
  get awaitsGlyph(): boolean {
    return Boolean(this.#replacement);
  }

  endReplacement(): void {
    this.#replacement = undefined;
  }

  /**
   * This loop is where the time goes. It copies plain glyphs and spaces, with its state in local variables, and hands on
   * all that needs thought.
   */
  addString(bytes: Uint8Array, start: number, end: number, font: Font, pen: Pen): void {
    const text = this.#text;
    if (font !== this.#font) this.fonts.add(font);
    this.#font = font;
    const { codeLength } = font;
    const { em, characterSpacing } = pen;
    const leastGap = this.#leastGap;
    const wordGap = this.#wordGap;
    let left = pen.position;
    let edge = this.#right;
    let lastLeft = this.#lastLeft;
    let last = this.#last;
    for (let at = start; at < end; ) {
      let code = bytes[at++] as number;
      let length = codeLength;
      if (length !== 1) {
        length ||= font.encoding?.lengthAt(bytes, at - 1) ?? 1;
        for (let more = length - 1; more > 0 && at < end; more--) code = ((code << 8) | (bytes[at++] as number)) >>> 0;
      }
      const glyph = font.glyph(code);
      const right = left + glyph.advance * em;
      const gap = left - edge;
      let isPlain = glyph.simple && this.#ready && gap > leastGap && text.length + 1 < text.units.length;
      if (isPlain && (gap >= wordGap || this.#spaceDrawn)) {
        isPlain = gap > 0.5 * wordGap && gap < this.#spanGap && glyph.unit < FIRST_IDEOGRAPH;
        if (isPlain) {
          text.appendSpace(edge, left, this.#spaceDrawn);
          this.#spaceDrawn = false;
          this.#wordStart = text.length;
        }
      }
      if (isPlain) {
        text.units[text.length++] = glyph.unit;
        last = glyph;
        lastLeft = left;
        edge = right;
      } else if (glyph.kind === SPACE && this.#replacement === undefined) {
        // A space that starts the next line says nothing of the end of this one.
        if (gap > -this.#spanGap && gap < this.#spanGap) this.#spaceAt = text.length;
        this.#spaceDrawn = true;
      } else {
        this.#glyphLeft = left;
        this.#glyphRight = right;
        this.#right = edge;
        this.#lastLeft = lastLeft;
        this.#last = last;
        this.#addWithCare(glyph);
        edge = this.#right;
        lastLeft = this.#lastLeft;
        last = this.#last;
      }
      left = right + characterSpacing;
      if (code === SPACE_CODE && length === 1) left += pen.wordSpacing;
    }
    pen.position = left;
    this.#right = edge;
    this.#lastLeft = lastLeft;
    this.#last = last;
  }

  /** For text that no font draws. */
  addWord(text: string, left: number, right: number): void {
    this.#glyphLeft = left;
    this.#glyphRight = right;
    this.#spaceDrawn = true;
    this.#addWithCare(new Glyph({ text, certainty: "known" }, 0));
  }

  /** Makes the next glyph start a span, and gives the order that it will have. */
  endSpan(): number {
    this.#settleAccent();
    this.#spanStyle = undefined;
    this.#fits = false;
    this.#ready = false;
    this.#spaceDrawn = true;
    return this.#text.spanCount;
  }

  addRule(rule: Box): void {
    if (!this.#span || this.#spaceDrawn || !isUnderscore(rule, this.#span, this.#right)) return;
    this.#text.append("_");
    this.#right = rule.right;
  }

  finish(byWord: boolean): Span[] {
    this.#settleAccent();
    this.#closeSpan();
    const spans = this.#text.finish(byWord);
    levelSmallBullets(spans);
    return spans;
  }

  #addWithCare(given: Glyph): void {
    this.#ready = false;
    let glyph = given;
    if (this.#replacement === null) {
      if (!this.#spaceDrawn && this.#isOnLine(this.#setting)) this.#right = Math.max(this.#right, this.#glyphRight);
      return;
    }
    if (this.#replacement !== undefined) {
      glyph = new Glyph({ text: this.#replacement, certainty: "known" }, 0);
      this.#replacement = null;
      if (given.kind === SPACE && glyph.kind === PLAIN) {
        this.#settleAccent();
        this.#accent = new WaitingAccent(glyph, this.#glyphLeft, this.#glyphRight, this.#setting);
        return;
      }
    }
    if (glyph.doubt) {
      const counts = this.doubts[glyph.doubt];
      counts.set(this.#setting.style.name, (counts.get(this.#setting.style.name) ?? 0) + 1);
    }
    if (glyph.kind === SPACE) this.#spaceDrawn = true;
    else if (this.#blanks?.isNear && this.#marksBlank(glyph)) this.#spaceDrawn = true;
    else if (glyph.kind === ACCENT) this.#addAccent(glyph);
    else if (glyph.kind === BLANK || this.#isKashida(glyph)) this.#passOver();
    else if (this.#accent) this.#addUnderAccent(this.#accent, glyph);
    else this.#addLetter(glyph);
    this.#ready = this.#fits && !this.#accent && this.#replacement === undefined && !this.#isNearArea;
  }

  #marksBlank({ text }: Glyph): boolean {
    // A dot right after a letter ends the label.
    const isDotted = text === "." && (this.#spaceDrawn || this.#last?.text === ".");
    const middle = (this.#glyphLeft + this.#glyphRight) / 2;
    return (isDotted || MARKS_A_BLANK.test(text)) && this.#blanks?.targetAt(this.#setting, middle) !== undefined;
  }

  /** Writers leave the stroke that stretches an Arabic word without text. */
  #isKashida(glyph: Glyph): boolean {
    return glyph.mayBeKashida && startsRightToLeft(this.#last?.text ?? "");
  }

  #passOver(): void {
    const left = this.#glyphLeft;
    const right = this.#glyphRight;
    const isNext = left > this.#lastLeft && left - this.#right < this.#wordGap && this.#isOnLine(this.#setting);
    if (isNext) this.#right = Math.max(this.#right, right);
  }

  #isOnLine({ angle, baseline, size }: Setting): boolean {
    return this.#span?.angle === angle && Math.abs(this.#span.baseline - baseline) < ACCENT_REACH * size;
  }

  #addAccent(glyph: Glyph): void {
    const left = this.#glyphLeft;
    const right = this.#glyphRight;
    this.#settleAccent();
    const middle = (left + right) / 2;
    const isLate = middle > this.#lastLeft && middle < this.#right + (right > left ? 0 : this.#leastGap);
    if (isLate && this.#last?.kind === PLAIN && this.#isOnLine(this.#setting)) combine(this.#text, glyph);
    else this.#accent = new WaitingAccent(glyph, left, right, this.#setting);
  }

  #addUnderAccent(accent: WaitingAccent, glyph: Glyph): void {
    const isAccent = accent.glyph.kind === ACCENT;
    const isUnder = isAccent && accent.standsOver(this.#glyphLeft, this.#glyphRight, this.#setting);
    // InDesign gives a bullet's code as the ActualText of the space after it, and then goes back to draw the bullet.
    const isEcho = !isAccent && accent.follows(this.#glyphLeft, this.#glyphRight, this.#setting);
    if (isUnder || isEcho) this.#accent = undefined;
    this.#settleAccent();
    this.#addLetter(glyph);
    if (isUnder) combine(this.#text, accent.glyph);
  }

  /** An accent that stands over nothing is a character of its own. */
  #settleAccent(): void {
    const accent = this.#accent;
    if (!accent) return;
    const [setting, spaceDrawn, left, right] = [this.#setting, this.#spaceDrawn, this.#glyphLeft, this.#glyphRight];
    this.#accent = undefined;
    this.#spaceDrawn &&= accent.left - this.#right > this.#wordGap;
    this.place(accent.setting);
    [this.#glyphLeft, this.#glyphRight] = [accent.left, accent.right];
    this.#addLetter(accent.glyph);
    [this.#glyphLeft, this.#glyphRight] = [left, right];
    this.place(setting);
    this.#spaceDrawn = spaceDrawn;
  }

  #addLetter(glyph: Glyph): void {
    const left = this.#glyphLeft;
    const right = this.#glyphRight;
    const text = this.#text;
    const { size, style } = this.#setting;
    const gap = (left - this.#right) / size;
    if (glyph.combining && gap > -2 && gap < WORD_GAP && !this.#spaceDrawn && this.#isOnLine(this.#setting)) {
      text.append(glyph.text);
      this.#right = Math.max(this.#right, right);
      return;
    }
    // The same glyph again, a hair to the side, makes it look bold.
    if (glyph === this.#last && this.#fits && Math.abs(left - this.#lastLeft) < 0.3 * (right - left)) {
      if (this.#span && left !== this.#lastLeft) this.#span.style = emphasised(this.#span.style, true, false);
      return;
    }

    const link = this.#links.isNear ? this.#links.targetAt(this.#setting, (left + right) / 2) : undefined;
    // After a word of one letter, a wide gap may be that of spaced letters.
    const widest = style.monospaced || text.length - this.#wordStart === 1 ? WIDE_SPAN_GAP : SPAN_GAP;
    const goesOn = this.#fits && gap < widest && gap > -LARGEST_OVERLAP && left >= this.#lastLeft;
    if (!goesOn || link !== this.#span?.link) this.#startSpan(link, Math.abs(gap) > NO_GAP);
    else if (this.#spaceDrawn ? Math.abs(gap) > NO_GAP : gap >= this.#wordGapBefore(glyph)) {
      text.appendSpace(this.#right, left, this.#spaceDrawn);
      this.#wordStart = text.length;
    }
    text.append(glyph.text);
    this.#spaceDrawn = false;
    this.#last = glyph;
    this.#lastLeft = left;
    this.#right = right;
  }

  #wordGapBefore({ unit }: Glyph): number {
    if (isIdeographic(unit) && isIdeographic(this.#last?.unit ?? 0)) return IDEOGRAPHIC_WORD_GAP;
    return this.#setting.style.monospaced ? MONOSPACED_WORD_GAP : WORD_GAP;
  }

  #closeSpan(): void {
    if (!this.#span) return;
    this.#span.right = this.#right;
    this.#span.endsWithSpace = this.#spaceAt === this.#text.length;
  }

  #startSpan(link: string | undefined, isApart: boolean): void {
    this.#closeSpan();
    const span = new Span(this.#setting, this.#text.spanCount, this.#mark, link);
    span.left = this.#glyphLeft;
    span.spaced = this.#spaceDrawn && isApart;
    this.#span = span;
    this.#spanStyle = span.style;
    this.#text.start(span);
    this.#wordStart = this.#text.length;
    this.#fits = true;
  }
}
