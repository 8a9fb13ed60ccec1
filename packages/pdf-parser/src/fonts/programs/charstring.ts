// The outline of a glyph of a CFF font (The Type 2 Charstring Format, Adobe Technical Note 5177).
import { uintAt } from "./big-endian.js";
import { MAX_OUTLINE_STEPS, type Point } from "./outline.js";

// Appendix A.
const [H_STEM, V_STEM, V_MOVE, R_LINE, H_LINE, V_LINE, RR_CURVE] = [1, 3, 4, 5, 6, 7, 8];
const [CALL_LOCAL, RETURN, ESCAPE, END_CHAR, H_STEM_HM, HINT_MASK, COUNTER_MASK] = [10, 11, 12, 14, 18, 19, 20];
const [R_MOVE, H_MOVE, V_STEM_HM, CURVE_LINE, LINE_CURVE, VV_CURVE, HH_CURVE] = [21, 22, 23, 24, 25, 26, 27];
const [SHORT_INTEGER, CALL_GLOBAL, VH_CURVE, HV_CURVE, FIXED] = [28, 29, 30, 31, 255];
const [H_FLEX, FLEX, H_FLEX_1, FLEX_1] = [34, 35, 36, 37];
/** Appendix B. */
const MAX_CALL_DEPTH = 10;
const STEPS_ALONG_A_CURVE = [0.25, 0.5, 0.75, 1];

export interface Subroutines {
  readonly count: number;
  item(index: number): Uint8Array;
}

/** The contours in the font's units. Undefined for a glyph that is too intricate, or made of two others. */
export function runCharstring(code: Uint8Array, local: Subroutines, global: Subroutines): Point[][] | undefined {
  const machine = new Machine(local, global);
  machine.run(code, 0);
  return machine.failed ? undefined : machine.contours.filter(({ length }) => length > 2);
}

class Machine {
  readonly contours: Point[][] = [];
  failed = false;
  #stack: number[] = [];
  #x = 0;
  #y = 0;
  #stems = 0;
  #steps = 0;

  constructor(
    readonly local: Subroutines,
    readonly global: Subroutines,
  ) {}

  run(code: Uint8Array, depth: number): void {
    for (let at = 0; at < code.length && !this.failed; ) {
      this.failed = ++this.#steps > MAX_OUTLINE_STEPS || depth > MAX_CALL_DEPTH;
      const byte = code[at++] as number;
      if (byte >= 32 || byte === SHORT_INTEGER) at = this.#push(byte, code, at);
      else if (byte === RETURN) return;
      else if (byte === CALL_LOCAL || byte === CALL_GLOBAL) {
        const subroutines = byte === CALL_LOCAL ? this.local : this.global;
        const bias = subroutines.count < 1240 ? 107 : subroutines.count < 33900 ? 1131 : 32768;
        this.run(subroutines.item((this.#stack.pop() ?? 0) + bias), depth + 1);
      } else {
        if (byte === ESCAPE) this.#flex(uintAt(code, at++, 1));
        else this.#execute(byte, this.#stack);
        if (byte === HINT_MASK || byte === COUNTER_MASK) at += Math.ceil(this.#stems / 8);
        this.#stack = [];
        if (byte === END_CHAR) return;
      }
    }
  }

  /** Section 3.2. Gives the place after the number. */
  #push(byte: number, code: Uint8Array, at: number): number {
    const stack = this.#stack;
    if (byte === SHORT_INTEGER) stack.push((uintAt(code, at, 2) << 16) >> 16);
    else if (byte === FIXED) stack.push((uintAt(code, at, 4) | 0) / 0x10000);
    else if (byte <= 246) stack.push(byte - 139);
    else if (byte <= 250) stack.push((byte - 247) * 256 + uintAt(code, at, 1) + 108);
    else stack.push(-(byte - 251) * 256 - uintAt(code, at, 1) - 108);
    return at + (byte === SHORT_INTEGER ? 2 : byte === FIXED ? 4 : byte <= 246 ? 0 : 1);
  }

  /** Section 4.1. The glyph's width may come before the first operands, so moves take theirs from the end. */
  #execute(operator: number, stack: number[]): void {
    const next = (): number => stack.shift() ?? 0;
    switch (operator) {
      case H_STEM:
      case V_STEM:
      case H_STEM_HM:
      case V_STEM_HM:
      case HINT_MASK:
      case COUNTER_MASK:
        this.#stems += stack.length >> 1;
        break;
      case R_MOVE:
      case H_MOVE:
      case V_MOVE: {
        const dy = operator === H_MOVE ? 0 : (stack.pop() ?? 0);
        this.contours.push([]);
        this.#line(operator === V_MOVE ? 0 : (stack.pop() ?? 0), dy);
        break;
      }
      case H_LINE:
      case V_LINE:
        for (let level = operator === H_LINE; stack.length > 0; level = !level) {
          this.#line(level ? next() : 0, level ? 0 : next());
        }
        break;
      case R_LINE:
      case LINE_CURVE:
        while (stack.length >= (operator === R_LINE ? 2 : 8)) this.#line(next(), next());
        if (operator === LINE_CURVE) this.#curve(stack);
        break;
      case RR_CURVE:
      case CURVE_LINE:
        while (stack.length >= 6) this.#curve(stack.splice(0, 6));
        if (operator === CURVE_LINE) this.#line(next(), next());
        break;
      case VV_CURVE:
      case HH_CURVE:
        for (let aside = stack.length % 2 ? next() : 0; stack.length >= 4; aside = 0) {
          const [a, b, c, d] = [next(), next(), next(), next()];
          this.#curve(operator === VV_CURVE ? [aside, a, b, c, 0, d] : [a, aside, b, c, d, 0]);
        }
        break;
      case VH_CURVE:
      case HV_CURVE:
        for (let level = operator === HV_CURVE; stack.length >= 4; level = !level) {
          const [a, b, c, d, aside] = [next(), next(), next(), next(), stack.length === 1 ? next() : 0];
          this.#curve(level ? [a, 0, b, c, aside, d] : [0, a, b, c, d, aside]);
        }
        break;
      case END_CHAR:
        // Appendix C: four operands name a letter and its accent.
        this.failed ||= stack.length >= 4;
    }
  }

  /** A flex is so shallow that a line to its end stands for it. */
  #flex(operator: number): void {
    const sum = (...indexes: number[]): number => indexes.reduce((total, at) => total + (this.#stack[at] ?? 0), 0);
    if (operator === H_FLEX) this.#line(sum(0, 1, 3, 4, 5, 6), 0);
    else if (operator === FLEX) this.#line(sum(0, 2, 4, 6, 8, 10), sum(1, 3, 5, 7, 9, 11));
    else if (operator === H_FLEX_1) this.#line(sum(0, 2, 4, 5, 6, 8), 0);
    else if (operator === FLEX_1) {
      const [dx, dy] = [sum(0, 2, 4, 6, 8), sum(1, 3, 5, 7, 9)];
      if (Math.abs(dx) > Math.abs(dy)) this.#line(dx + sum(10), 0);
      else this.#line(0, dy + sum(10));
    }
  }

  #line(dx: number, dy: number): void {
    this.#x += dx;
    this.#y += dy;
    this.contours.at(-1)?.push([this.#x, this.#y]);
  }

  /** Each pair leads from one control point of a cubic Bézier curve to the next. */
  #curve([dx1 = 0, dy1 = 0, dx2 = 0, dy2 = 0, dx3 = 0, dy3 = 0]: readonly number[]): void {
    for (const t of STEPS_ALONG_A_CURVE) {
      const [first, second, third] = [1 - (1 - t) ** 3, t * t * (3 - 2 * t), t ** 3];
      const point: Point = [
        this.#x + first * dx1 + second * dx2 + third * dx3,
        this.#y + first * dy1 + second * dy2 + third * dy3,
      ];
      this.contours.at(-1)?.push(point);
    }
    this.#x += dx1 + dx2 + dx3;
    this.#y += dy1 + dy2 + dy3;
  }
}
