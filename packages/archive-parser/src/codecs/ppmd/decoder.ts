import { corrupt } from "@quern/toolkit/bytes";
import { type EscapeEstimate, EscapeEstimates } from "./escape-estimates.js";
import { ContextModel, MAX_FREQUENCY } from "./model.js";
import { STATE_BYTES } from "./tree.js";

const ESCAPE = -1;
const FIRST_ESCAPES = [25, 14, 9, 7, 5, 5, 4, 4, 4, 3, 3, 3, 2, 2, 2, 2];
const SMALLEST_MEMORY = 2 ** 11;
const LARGEST_MEMORY = 2 ** 30;

/** 7z and RAR put different range coders under the same model. */
export interface PpmdRange {
  /** Where in `total` the next symbol lies. */
  threshold(total: number): number;
  /** Consumes the symbol that spans `size` from `start`. */
  consume(start: number, size: number): void;
  /** Whether the next symbol is the one with this chance, out of `BINARY_TOTAL`. */
  isHit(chance: number): boolean;
}

/** Decodes the symbols of PPMd variant H. */
export class PpmdDecoder {
  readonly #model: ContextModel;
  #estimates = new EscapeEstimates();
  /** A symbol is ruled out while its mark is `#round`. */
  readonly #marks = new Uint8Array(256);
  #round = 0;
  #run = 0;
  #wasSure = 0;
  #wasHigh = 0;

  constructor(order: number, memoryBytes: number) {
    if (order < 2 || order > 64 || memoryBytes < SMALLEST_MEMORY || memoryBytes > LARGEST_MEMORY) {
      throw corrupt("the PPMd data asks for an impossible model");
    }
    this.#model = new ContextModel(order, memoryBytes);
    this.#restart();
  }

  next(range: PpmdRange): number {
    const model = this.#model;
    const { tree } = model;
    if (++this.#round === 256) {
      this.#marks.fill(0);
      this.#round = 1;
    }
    let symbol = tree.count(model.current) === 1 ? this.#decodeBinary(range) : this.#decodeFirst(range);
    const hasEscaped = symbol === ESCAPE;
    while (symbol === ESCAPE) symbol = this.#decodeShorter(range);

    const successor = tree.successor(model.found);
    if (!hasEscaped && model.orderFall === 0 && successor > tree.text) model.longest = model.current = successor;
    else if (!model.update()) this.#restart();
    return symbol;
  }

  #restart(): void {
    this.#model.restart();
    this.#estimates = new EscapeEstimates();
    this.#run = this.#firstRun();
    this.#wasSure = 0;
  }

  #firstRun(): number {
    return -Math.min(this.#model.order, 12) - 1;
  }

  #decodeBinary(range: PpmdRange): number {
    const model = this.#model;
    const { tree, current } = model;
    const state = tree.states(current);
    const symbol = tree.symbol(state);
    const frequency = tree.frequency(state);
    const shorter = tree.count(tree.suffix(current));
    this.#wasHigh = highFlag(tree.symbol(model.found));
    const breadth = shorter < 3 ? 2 * (shorter - 1) : shorter < 12 ? 4 : 6;
    const index =
      (frequency - 1) * 64 + this.#wasSure + breadth + this.#wasHigh + 2 * highFlag(symbol) + (this.#run < 0 ? 32 : 0);
    const isHit = range.isHit(this.#estimates.binary[index] as number);
    const chance = this.#estimates.adaptBinary(index, isHit);
    this.#wasSure = +isHit;
    if (!isHit) {
      model.firstEscape = FIRST_ESCAPES[chance >> 10] as number;
      this.#marks[symbol] = this.#round;
      return ESCAPE;
    }
    if (frequency < 128) tree.setFrequency(state, frequency + 1);
    model.found = state;
    this.#run++;
    return symbol;
  }

  #decodeFirst(range: PpmdRange): number {
    const model = this.#model;
    const { tree, current } = model;
    const total = tree.total(current);
    const threshold = range.threshold(total);
    const first = tree.states(current);
    const end = first + tree.count(current) * STATE_BYTES;
    let below = 0;
    this.#wasSure = 0;
    for (let state = first; state < end; state += STATE_BYTES) {
      const frequency = tree.frequency(state);
      if (threshold >= below + frequency) {
        this.#marks[tree.symbol(state)] = this.#round;
        below += frequency;
        continue;
      }
      range.consume(below, frequency);
      tree.addFrequency(current, state, 4);
      if (state === first) {
        this.#wasSure = +(2 * frequency > total);
        this.#run += this.#wasSure;
        return this.#accept(state, true);
      }
      const overtakes = frequency + 4 > tree.frequency(state - STATE_BYTES);
      return this.#accept(overtakes ? tree.moveUp(state) : state, overtakes);
    }
    if (threshold >= total) throw damaged();
    this.#wasHigh = highFlag(tree.symbol(model.found));
    range.consume(below, total - below);
    return ESCAPE;
  }

  /** After an escape: tries the next shorter context that has any other symbol. */
  #decodeShorter(range: PpmdRange): number {
    const model = this.#model;
    const { tree } = model;
    const marks = this.#marks;
    const round = this.#round;
    const ruledOut = tree.count(model.current);
    while (tree.count(model.current) === ruledOut) {
      model.orderFall++;
      model.current = tree.suffix(model.current);
      if (model.current === 0) throw damaged();
    }
    const first = tree.states(model.current);
    const end = first + tree.count(model.current) * STATE_BYTES;
    let open = 0;
    for (let state = first; state < end; state += STATE_BYTES) {
      if (marks[tree.symbol(state)] !== round) open += tree.frequency(state);
    }
    const estimate = this.#estimateFor(ruledOut);
    const total = open + (estimate?.take() ?? 1);
    const threshold = range.threshold(total);
    for (let state = first, below = 0; state < end; state += STATE_BYTES) {
      if (marks[tree.symbol(state)] === round) continue;
      const frequency = tree.frequency(state);
      if (threshold < below + frequency) {
        range.consume(below, frequency);
        estimate?.hit();
        tree.addFrequency(model.current, state, 4);
        this.#run = this.#firstRun();
        return this.#accept(state, true);
      }
      marks[tree.symbol(state)] = round;
      below += frequency;
    }
    if (threshold >= total) throw damaged();
    range.consume(open, total - open);
    estimate?.escaped(total);
    return ESCAPE;
  }

  #estimateFor(ruledOut: number): EscapeEstimate | undefined {
    const { tree, current } = this.#model;
    const count = tree.count(current);
    if (count === 256) return undefined;
    const open = count - ruledOut;
    const column =
      +(open < tree.count(tree.suffix(current)) - count) +
      2 * +(tree.total(current) < 11 * count) +
      4 * +(ruledOut > open);
    return this.#estimates.masked(open, column + this.#wasHigh);
  }

  #accept(state: number, mayRescale: boolean): number {
    const model = this.#model;
    const { tree } = model;
    const isTooFrequent = mayRescale && tree.frequency(state) > MAX_FREQUENCY;
    model.found = isTooFrequent ? tree.rescale(model.current, state, +(model.orderFall !== 0)) : state;
    return tree.symbol(model.found);
  }
}

function highFlag(symbol: number): number {
  return symbol < 0x40 ? 0 : 8;
}

function damaged(): Error {
  return corrupt("the PPMd data is damaged");
}
