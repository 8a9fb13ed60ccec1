import { emphasised } from "@quern/pages/font-style";
import type { Matrix } from "@quern/pages/geometry";
import { Setting } from "@quern/pages/span";
import type { Font } from "../fonts/font.js";
import type { GraphicsState } from "./graphics-state.js";
import { Pen } from "./pen.js";
import type { SpanCollector } from "./span-collector.js";

/** Text this near to an axis, in degrees, is taken to run along it: the text under a scan is seldom quite level. */
const SKEW_TOLERANCE = 4;
const SMALLEST_SIZE = 0.01;
/** A rendering mode (9.3.6). */
const FILL_AND_STROKE = 2;
/** In ems. Word thickens letters with a stroke of 1/35; thinner ones only make up for a font that prints faintly. */
const LEAST_BOLD_STROKE = 0.015;
/** Tangents of the angles at which writers slant an upright font: 7 to 30 degrees. */
const [LEAST_LEAN, GREATEST_LEAN] = [0.12, 0.58];

/** Keeps the text matrix (9.4.2), and works out from it how strings are set on the page (9.4.4). */
export class Typesetter {
  readonly #collector: SpanCollector;
  #setting: Setting | undefined = undefined;
  // The text line matrix.
  #a = 1;
  #b = 0;
  #c = 0;
  #d = 1;
  #e = 0;
  #f = 0;
  /** How far the text has advanced from the start of the line, in text space, while the pen is not placed. */
  #advance = 0;
  readonly #pen = new Pen();
  /** Whether the setting and the pen are worked out for the present state. */
  #placed = false;
  /** The pen's position at the start of the line, and the points that it moves for each unit of text space. */
  #origin = 0;
  #scale = 1;

  constructor(collector: SpanCollector) {
    this.#collector = collector;
  }

  setMatrix(numbers: ArrayLike<number>): void {
    const matrix = numbers as Matrix;
    this.#a = matrix[0];
    this.#b = matrix[1];
    this.#c = matrix[2];
    this.#d = matrix[3];
    this.#e = matrix[4];
    this.#f = matrix[5];
    this.#advance = 0;
    this.#placed = false;
  }

  moveLine(x: number, y: number): void {
    this.#e += x * this.#a + y * this.#c;
    this.#f += x * this.#b + y * this.#d;
    this.#advance = 0;
    this.#placed = false;
  }

  /** Call when the text state, the mark or the transformation has changed. */
  stateChanged(): void {
    if (this.#placed && this.#scale !== 0) this.#advance = (this.#pen.position - this.#origin) / this.#scale;
    this.#placed = false;
  }

  /** The pen, ready for the next string. A number in the array of TJ moves it back by thousandths of its em. */
  pen(state: GraphicsState, font: Font): Pen {
    if (!this.#placed) this.#place(state, font);
    return this.#pen;
  }

  #place(state: GraphicsState, font: Font): void {
    const { matrix, fontSize, horizontalScale, rise } = state;
    const a = this.#a * matrix[0] + this.#b * matrix[2];
    const b = this.#a * matrix[1] + this.#b * matrix[3];
    const c = this.#c * matrix[0] + this.#d * matrix[2];
    const d = this.#c * matrix[1] + this.#d * matrix[3];
    const x = this.#e * matrix[0] + this.#f * matrix[2] + matrix[4] + rise * c;
    const y = this.#e * matrix[1] + this.#f * matrix[3] + matrix[5] + rise * d;
    // One unit of advance, on the page. A negative size or scale makes the text run the other way.
    const stepX = font.vertical ? -c : a;
    const stepY = font.vertical ? -d : b;
    const sign = fontSize * (font.vertical ? 1 : horizontalScale) < 0 ? -1 : 1;
    const angle = stepY === 0 && stepX * sign >= 0 ? 0 : angleOf(stepX * sign, stepY * sign);
    const cos = angle === 0 ? 1 : Math.cos((angle * Math.PI) / 180);
    const sin = angle === 0 ? 0 : Math.sin((angle * Math.PI) / 180);
    this.#scale = finite(stepX * cos + stepY * sin);
    this.#origin = finite(x * cos + y * sin);

    const pen = this.#pen;
    const stretch = this.#scale * (font.vertical ? -1 : horizontalScale);
    pen.position = this.#origin + this.#advance * this.#scale;
    pen.em = fontSize * (font.vertical ? this.#scale : stretch);
    pen.characterSpacing = state.characterSpacing * stretch;
    pen.wordSpacing = state.wordSpacing * stretch;

    this.#setting ??= new Setting(font.style);
    const setting = this.#setting;
    setting.vertical = font.vertical;
    setting.angle = angle;
    setting.color = state.fillColor;
    setting.baseline = finite(y * cos - x * sin);
    setting.size = Math.max(SMALLEST_SIZE, finite(Math.abs(((a * d - b * c) / this.#scale) * fontSize * font.em)));
    const isThickened =
      state.renderMode === FILL_AND_STROKE && strokeWidthOf(state) >= LEAST_BOLD_STROKE * setting.size;
    // How far the glyphs' upright leans along the line, for each unit of its height.
    const lean = (a * c + b * d) / Math.abs(a * d - b * c);
    const isSlanted = lean > LEAST_LEAN && lean < GREATEST_LEAN;
    setting.style = isThickened || isSlanted ? emphasised(font.style, isThickened, isSlanted) : font.style;
    this.#collector.place(setting);
    this.#placed = true;
  }
}

function strokeWidthOf({ lineWidth, matrix }: GraphicsState): number {
  return lineWidth * Math.hypot(matrix[0], matrix[1]);
}

function finite(value: number): number {
  return Number.isFinite(value) ? value : 0;
}

function angleOf(x: number, y: number): number {
  const degrees = finite((Math.atan2(y, x) * 180) / Math.PI) + 360;
  const axis = Math.round(degrees / 90) * 90;
  return ((Math.abs(degrees - axis) <= SKEW_TOLERANCE ? axis : Math.round(degrees)) % 360) | 0;
}
