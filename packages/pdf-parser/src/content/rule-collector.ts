import type { Drawing, Fill } from "@quern/pages/drawing";
import type { Box, Matrix } from "@quern/pages/geometry";

/** In points. A filled shape thinner than this is a line. */
const THICKEST_RULE = 3;
const SHORTEST_RULE = 4;
const SHORTEST_DASH = 2;
const LEVEL = 0.5;
/** A dot of a bulleted list is between these sizes. */
const SMALLEST_DOT = 2;
const LARGEST_DOT = 8;
/** A page with more is a drawing, in which tables are not looked for. */
export const MOST_RULES = 20_000;

/** Keeps those parts of paths (8.5) that give text its structure: level and upright lines, and small dots. */
export class RuleCollector implements Drawing {
  /** Boxes without width or without height. */
  readonly rules: Box[] = [];
  readonly dots: Box[] = [];
  readonly fills: Fill[] = [];
  readonly shapes: Box[] = [];
  /** How many curves the page has. */
  curves = 0;
  /** The level and upright edges of the path so far, four numbers each. */
  readonly #edges: number[] = [0.5];
  #edgeCount = 0;
  /** The bounds of its subpaths, likewise. */
  readonly #bounds: number[] = [0.5];
  #boundsCount = 0;
  /** Whether it has a curve or a slanted line. */
  #shaped = false;
  #curved = false;
  #x = 0.5;
  #y = 0.5;
  #startX = 0.5;
  #startY = 0.5;

  readonly #onRule: (rule: Box) => void;

  constructor(onRule: (rule: Box) => void) {
    this.#onRule = onRule;
  }

  moveTo(x: number, y: number, matrix: Matrix): void {
    this.#x = this.#startX = x * matrix[0] + y * matrix[2] + matrix[4];
    this.#y = this.#startY = x * matrix[1] + y * matrix[3] + matrix[5];
    if (this.#boundsCount >= 4 * MOST_RULES) return;
    this.#boundsCount = put(this.#bounds, this.#boundsCount, this.#x, this.#y, this.#x, this.#y);
  }

  /** With `curved`, to the end of a curve. */
  lineTo(x: number, y: number, matrix: Matrix, curved = false): void {
    this.#curved ||= curved;
    if (curved) this.curves++;
    this.#goTo(x * matrix[0] + y * matrix[2] + matrix[4], x * matrix[1] + y * matrix[3] + matrix[5], curved);
  }

  close(): void {
    this.#goTo(this.#startX, this.#startY, false);
  }

  rectangle(x: number, y: number, width: number, height: number, matrix: Matrix): void {
    this.moveTo(x, y, matrix);
    this.lineTo(x + width, y, matrix);
    this.lineTo(x + width, y + height, matrix);
    this.lineTo(x, y + height, matrix);
    this.close();
  }

  stroke(): void {
    if (!this.#keepDot()) {
      for (let at = 0; at < this.#edgeCount; at += 4) this.#keepRule(this.#edges, at);
      if (this.#shaped) this.#keepShape();
    }
    this.discard();
  }

  fill(color: number): void {
    if (!this.#keepDot()) {
      for (let at = 0; at < this.#boundsCount && !this.#curved; at += 4) {
        this.#keepRule(this.#bounds, at);
        if (!this.#shaped) this.#keepFill(boxAt(this.#bounds, at), color);
      }
      if (this.#shaped) this.#keepShape();
    }
    this.discard();
  }

  discard(): void {
    this.#edgeCount = 0;
    this.#boundsCount = 0;
    this.#curved = false;
    this.#shaped = false;
  }

  #goTo(x: number, y: number, curved: boolean): void {
    const fromX = this.#x;
    const fromY = this.#y;
    if (curved || !(Math.abs(x - fromX) < LEVEL || Math.abs(y - fromY) < LEVEL)) this.#shaped = true;
    else if (this.#edgeCount < 4 * MOST_RULES) {
      const left = Math.min(x, fromX);
      const top = Math.min(y, fromY);
      this.#edgeCount = put(this.#edges, this.#edgeCount, left, top, Math.max(x, fromX), Math.max(y, fromY));
    }
    this.#x = x;
    this.#y = y;
    const bounds = this.#bounds;
    const at = this.#boundsCount - 4;
    if (at < 0) return;
    if (x < (bounds[at] as number)) bounds[at] = x;
    if (y < (bounds[at + 1] as number)) bounds[at + 1] = y;
    if (x > (bounds[at + 2] as number)) bounds[at + 2] = x;
    if (y > (bounds[at + 3] as number)) bounds[at + 3] = y;
  }

  #keepDot(): boolean {
    if (this.#boundsCount !== 4) return false;
    const box = boxAt(this.#bounds, 0);
    const width = box.right - box.left;
    if (!(width > SMALLEST_DOT && width < LARGEST_DOT && Math.abs(box.bottom - box.top - width) < LEVEL)) return false;
    if (this.dots.length < MOST_RULES) this.dots.push(box);
    return true;
  }

  #keepFill({ left, top, right, bottom }: Box, color: number): void {
    const isThick = Math.min(right - left, bottom - top) > THICKEST_RULE;
    if (isThick && this.fills.length < MOST_RULES) this.fills.push({ left, top, right, bottom, color });
  }

  #keepShape(): void {
    if (this.#boundsCount === 0 || this.shapes.length >= MOST_RULES) return;
    const bounds = this.#bounds;
    const shape = boxAt(bounds, 0);
    for (let at = 4; at < this.#boundsCount; at += 4) {
      shape.left = Math.min(shape.left, bounds[at] as number);
      shape.top = Math.min(shape.top, bounds[at + 1] as number);
      shape.right = Math.max(shape.right, bounds[at + 2] as number);
      shape.bottom = Math.max(shape.bottom, bounds[at + 3] as number);
    }
    // Lines with mitred or rounded ends, as in the borders of cells, are no shapes.
    if (Math.min(shape.right - shape.left, shape.bottom - shape.top) > THICKEST_RULE) this.shapes.push(shape);
  }

  #keepRule(numbers: readonly number[], at: number): void {
    const width = (numbers[at + 2] as number) - (numbers[at] as number);
    const height = (numbers[at + 3] as number) - (numbers[at + 1] as number);
    const isRule = Math.min(width, height) <= THICKEST_RULE && Math.max(width, height) >= SHORTEST_DASH;
    if (!isRule || !Number.isFinite(width + height) || this.rules.length >= MOST_RULES) return;
    const rule = boxAt(numbers, at);
    if (width > height) rule.top = rule.bottom = rule.top + height / 2;
    else rule.left = rule.right = rule.left + width / 2;
    this.#onRule(rule);
    if (Math.max(width, height) >= SHORTEST_RULE) this.rules.push(rule);
  }
}

function put(numbers: number[], at: number, left: number, top: number, right: number, bottom: number): number {
  numbers[at] = left;
  numbers[at + 1] = top;
  numbers[at + 2] = right;
  numbers[at + 3] = bottom;
  return at + 4;
}

function boxAt(numbers: readonly number[], at: number): Box {
  return {
    left: numbers[at] as number,
    top: numbers[at + 1] as number,
    right: numbers[at + 2] as number,
    bottom: numbers[at + 3] as number,
  };
}
