import { boxOf, IDENTITY, multiply } from "@quern/pages/geometry";
import type { Font } from "../fonts/font.js";
import { checkDepth, depthError } from "../host.js";
import { ARRAY_END, ARRAY_START, DICT_START, END, KEYWORD, Lexer, NAME, NUMBER, STRING } from "../syntax/lexer.js";
import { ObjectParser } from "../syntax/object-parser.js";
import { type Dict, EMPTY_DICT, type Stream } from "../syntax/objects.js";
import type { GraphicsState } from "./graphics-state.js";
import { type InlineImage, readInlineImage } from "./inline-image.js";
import type { Mark } from "./mark.js";
import { MarkedContent } from "./marked-content.js";
import { Operands } from "./operands.js";
import * as op from "./operators.js";
import type { PageCanvas } from "./page-canvas.js";
import { executePath } from "./path-operators.js";
import { Typesetter } from "./typesetter.js";

const DEEPEST_SAVE = 4096;
const CHECK_INTERVAL = 1 << 18;
const UNIT_SQUARE = [0, 0, 1, 1];
const ONE_SPACE = Uint8Array.of(0x20);
const CAPITAL_T = 0x54;

/** Runs one content stream (7.8) for its text, rules and images. The shapes of curves are not read. */
export class Interpreter {
  readonly #canvas: PageCanvas;
  readonly #resources: Dict;
  readonly #typesetter: Typesetter;
  readonly #marked: MarkedContent;
  readonly #saved: GraphicsState[] = [];
  readonly #fonts = new Map<string, Font>();
  #state: GraphicsState;
  readonly #operands = new Operands();
  /** The last name and the last dictionary among the operands. */
  #name = "";
  #properties: Dict | undefined = undefined;
  #innerArrays = 0;

  /** `owner` is the page or the form whose content this is. */
  constructor(canvas: PageCanvas, owner: Dict, resources: Dict, state: GraphicsState, mark?: Mark) {
    this.#canvas = canvas;
    this.#resources = resources;
    this.#state = state;
    this.#typesetter = new Typesetter(canvas.text);
    this.#marked = new MarkedContent(canvas.text, owner, mark);
  }

  run(content: Uint8Array): void {
    try {
      this.#readTokens(new Lexer(content));
    } finally {
      this.#marked.endAll();
    }
  }

  /** Draws a form XObject (8.10). Its failure costs only itself. */
  drawForm(form: Stream): void {
    const { openForms, shared, where } = this.#canvas;
    const { store } = shared;
    const number = form.ref?.number ?? -1;
    if (openForms.includes(number)) {
      store.host.repaired("a form XObject draws itself", "the innermost was left out");
      return;
    }
    openForms.push(number);
    try {
      checkDepth(openForms.length, store.host);
      const content = shared.forms.get(number) ?? shared.forms.set(number, store.decode(form));
      this.#canvas.countForm(content.length);
      const state = this.#state.copy();
      state.matrix = multiply(form.numbers("Matrix", 6) ?? IDENTITY, state.matrix);
      const resources = form.dict("Resources") ?? this.#resources;
      new Interpreter(this.#canvas, form, resources, state, this.#marked.mark).run(content);
    } catch (error) {
      store.host.recover(error, where);
    } finally {
      openForms.pop();
    }
  }

  #readTokens(lexer: Lexer): void {
    const operands = this.#operands;
    const { paths } = this.#canvas;
    const { bytes } = lexer;
    let hasString = false;
    let nextCheck = 0;
    for (let token = lexer.next(); token !== END; token = lexer.next()) {
      if (token === NUMBER) operands.push(lexer.number);
      else if (token === KEYWORD) {
        let operator = 0;
        if (lexer.position - lexer.start <= 3) {
          for (let at = lexer.start; at < lexer.position; at++) operator = (operator << 8) | (bytes[at] as number);
        }
        if (hasString) this.#showString(operator, lexer);
        if (bytes[lexer.start] === CAPITAL_T) this.#setText(operator);
        else if (!executePath(operator, operands, paths, this.#state)) this.#execute(operator, lexer);
        operands.count = 0;
        hasString = false;
        if (lexer.position < nextCheck) continue;
        nextCheck = lexer.position + CHECK_INTERVAL;
        this.#canvas.shared.store.host.check();
      } else if (token === STRING) hasString = true;
      else if (token === NAME) this.#name = lexer.name();
      else if (token === ARRAY_START) this.#showArray(lexer);
      else if (token === DICT_START) this.#properties = new ObjectParser(lexer, this.#canvas.shared.store).readDict(1);
    }
  }

  get #font(): Font {
    this.#state.font ??= this.#canvas.shared.fonts.substitute;
    return this.#state.font;
  }

  /** Only TJ takes an array with strings, so they are shown as they are read. */
  #showArray(lexer: Lexer): void {
    const collector = this.#canvas.text;
    const start = lexer.position;
    let token = lexer.next();
    while (token === NUMBER) token = lexer.next();
    if (token !== STRING && !(token === ARRAY_END && lexer.next() === KEYWORD && lexer.keyword() === "TJ")) {
      lexer.position = lexer.start;
      if (token === ARRAY_START) this.#nestArray();
      else this.#innerArrays = 0;
      return;
    }
    const font = this.#font;
    const pen = this.#typesetter.pen(this.#state, font);
    const step = (font.vertical ? 0.001 : -0.001) * pen.em;
    // Most arrays start with a string, which then need not be read again.
    if (token !== STRING || lexer.start > start) {
      lexer.position = start;
      token = lexer.next();
    }
    for (; token !== ARRAY_END && token !== END; token = lexer.next()) {
      if (token === NUMBER) pen.position += step * lexer.number;
      else if (token === STRING) collector.addString(lexer.text, lexer.textStart, lexer.textEnd, font, pen);
      else if (token === KEYWORD && lexer.keyword() === "TJ") break;
      else if (token === ARRAY_START) this.#nestArray();
    }
    this.#innerArrays = 0;
  }

  /** No operator takes arrays in arrays, so they are read as if they were flat. Too many are reported, once. */
  #nestArray(): void {
    const { shared, where } = this.#canvas;
    const error = depthError(++this.#innerArrays + 1, shared.store.host);
    if (!error) return;
    this.#innerArrays = -Infinity;
    shared.store.host.recover(error, where);
  }

  #showString(operator: number, lexer: Lexer): void {
    const state = this.#state;
    if (operator === op.NEXT_LINE_SHOW_SPACED) {
      state.wordSpacing = this.#operands.back(2);
      state.characterSpacing = this.#operands.back(1);
    } else if (operator !== op.SHOW && operator !== op.NEXT_LINE_SHOW) return;
    if (operator !== op.SHOW) this.#typesetter.moveLine(0, -state.leading);
    const font = this.#font;
    this.#canvas.text.addString(lexer.text, lexer.textStart, lexer.textEnd, font, this.#typesetter.pen(state, font));
  }

  #setText(operator: number): void {
    const state = this.#state;
    const typesetter = this.#typesetter;
    const last = this.#operands.back(1);
    switch (operator) {
      case op.MOVE:
      case op.MOVE_AND_LEAD:
        if (operator === op.MOVE_AND_LEAD) state.leading = -last;
        typesetter.moveLine(this.#operands.back(2), last);
        break;
      case op.SET_FONT:
        state.font = this.#fonts.get(this.#name) ?? this.#findFont(this.#name);
        state.fontSize = last;
        typesetter.stateChanged();
        break;
      case op.TEXT_MATRIX:
        if (this.#operands.isMatrix) typesetter.setMatrix(this.#operands.numbers);
        break;
      case op.NEXT_LINE:
        typesetter.moveLine(0, -state.leading);
        break;
      case op.CHARACTER_SPACING:
        state.characterSpacing = last;
        typesetter.stateChanged();
        break;
      case op.WORD_SPACING:
        state.wordSpacing = last;
        typesetter.stateChanged();
        break;
      case op.LEADING:
        state.leading = last;
        break;
      case op.HORIZONTAL_SCALE:
        state.horizontalScale = last / 100;
        typesetter.stateChanged();
        break;
      case op.RENDER_MODE:
        state.renderMode = last;
        typesetter.stateChanged();
        break;
      case op.RISE:
        state.rise = last;
        typesetter.stateChanged();
        break;
    }
  }

  #execute(operator: number, lexer: Lexer): void {
    switch (operator) {
      case op.BEGIN_TEXT:
        this.#typesetter.setMatrix(IDENTITY);
        return;
      case op.SAVE:
        if (this.#saved.length < DEEPEST_SAVE) this.#saved.push(this.#state.copy());
        return;
      case op.RESTORE:
        this.#state = this.#saved.pop() ?? this.#state;
        break;
      case op.CONCATENATE:
        if (this.#operands.isMatrix) this.#state.matrix = multiply(this.#operands.numbers, this.#state.matrix);
        break;
      case op.LINE_WIDTH:
        this.#state.lineWidth = this.#operands.back(1);
        break;
      case op.SET_STATE:
        this.#applyState(this.#resource("ExtGState") ?? EMPTY_DICT);
        break;
      case op.DRAW_OBJECT:
        this.#drawObject();
        break;
      case op.BEGIN_IMAGE:
        this.#drawImage(readInlineImage(lexer, this.#canvas.shared.store));
        return;
      case op.BEGIN_MARKED:
        this.#marked.begin(undefined);
        break;
      case op.BEGIN_MARKED_WITH_PROPERTIES:
        this.#marked.begin(this.#properties ?? this.#resource("Properties"));
        this.#properties = undefined;
        break;
      case op.END_MARKED:
        if (this.#marked.lacksGlyph) this.#showStandIn();
        this.#marked.end();
        break;
      default:
        return;
    }
    this.#typesetter.stateChanged();
  }

  /** The resource of that kind that the last name stands for. */
  #resource(kind: string): Dict | undefined {
    return this.#resources.dict(kind)?.dict(this.#name);
  }

  #findFont(name: string): Font {
    const { shared, where } = this.#canvas;
    let font: Font | undefined;
    try {
      font = shared.fonts.get(this.#resources.dict("Font")?.entries.get(name));
    } catch (error) {
      shared.store.host.recover(error, where);
    }
    if (!font) shared.store.host.repaired(`the font ${name} is missing`, "its text was read in the standard encoding");
    font ??= shared.fonts.substitute;
    this.#fonts.set(name, font);
    return font;
  }

  #applyState(parameters: Dict): void {
    this.#state.lineWidth = parameters.number("LW") ?? this.#state.lineWidth;
    if (!parameters.has("Font")) return;
    const [font, size] = parameters.items("Font");
    this.#state.font = this.#canvas.shared.fonts.get(font) ?? this.#state.font;
    if (typeof size === "number") this.#state.fontSize = size;
  }

  #drawObject(): void {
    const object = this.#resources.dict("XObject")?.stream(this.#name);
    const subtype = object?.name("Subtype");
    if (!object) this.#canvas.shared.store.host.repaired(`the XObject ${this.#name} is missing`, "it was left out");
    else if (subtype === "Image") this.#drawImage(object);
    else if (subtype === "Form" || object.has("BBox")) this.drawForm(object);
  }

  #drawImage(source: Stream | InlineImage): void {
    const box = boxOf(UNIT_SQUARE, this.#state.matrix);
    this.#canvas.addImage({ source, resources: this.#resources, box, mark: this.#marked.mark });
  }

  /** ActualText around a picture or a path is put where the next text would go. */
  #showStandIn(): void {
    this.#typesetter.stateChanged();
    const font = this.#canvas.shared.fonts.substitute;
    this.#canvas.text.addString(ONE_SPACE, 0, 1, font, this.#typesetter.pen(this.#state, font));
  }
}
