import { isIdeographic } from "../text/scripts.js";
import type { Fragment } from "./fragment.js";

/** In ems. Narrower fragments are mostly cells, labels and headings, and count for less. */
const NARROWEST_PROSE = 14;
const WEIGHT_OF_A_LABEL = 1 / 6;
const WEIGHT_OF_CODE = 1 / 8;
/** An ideograph says as much as a few letters. */
const WEIGHT_OF_AN_IDEOGRAPH = 2.5;
/** Notes and small print may outweigh the running text. A larger size is the body's if it has this share of theirs. */
const RIVAL_SHARE = 0.4;
const LEAST_RIVAL_WEIGHT = 600;
const MOST_SIZES = 500;
/** A document is typewritten if it has this many monospaced characters for each other. */
const TYPED_RATIO = 4;

/** The size of a document's running text, as far as it has been read. */
export class TypeScale {
  /** In points. */
  bodySize = 0.5;
  /** By size in half points, since sizes vary a little with the rounding of matrices. */
  readonly #weights = new Map<number, number>();
  #typed = 0;

  /** Whether nearly all is from a typewriter, so that such a font marks no code. */
  get isTypewritten(): boolean {
    return this.#typed > 0;
  }

  note(fragments: readonly Fragment[]): void {
    let weight = 0;
    for (let at = 0; at < fragments.length; at++) {
      const fragment = fragments[at] as Fragment;
      weight += this.#weigh(fragment);
      if (fragments[at + 1]?.size === fragment.size) continue;
      const size = Math.round(2 * fragment.size);
      const known = this.#weights.get(size);
      if (known !== undefined || this.#weights.size < MOST_SIZES) this.#weights.set(size, (known ?? 0) + weight);
      weight = 0;
    }
    const most = Math.max(...this.#weights.values());
    let body = 1;
    for (const [size, own] of this.#weights) {
      if (size > body && (own === most || (own > RIVAL_SHARE * most && own > LEAST_RIVAL_WEIGHT))) body = size;
    }
    this.bodySize = body / 2;
  }

  #weigh({ spans, left, right, size }: Fragment): number {
    let weight = 0;
    for (const { text, style } of spans) {
      this.#typed += style.monospaced ? text.length : -TYPED_RATIO * text.length;
      const each = style.monospaced ? WEIGHT_OF_CODE : isIdeographic(text.charCodeAt(0)) ? WEIGHT_OF_AN_IDEOGRAPH : 1;
      weight += each * text.length;
    }
    return right - left < NARROWEST_PROSE * size ? WEIGHT_OF_A_LABEL * weight : weight;
  }
}
