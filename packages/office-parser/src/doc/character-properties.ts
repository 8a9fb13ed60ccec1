import { BOLD, DELETED, INSERTED, ITALIC, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { u16At, u32At } from "@quern/toolkit/bytes";
import { Sprm, type SprmTarget } from "./sprms.js";

const [AS_STYLE, AGAINST_STYLE] = [0x80, 0x81];

/** What a run gets from a style. */
export interface CharacterStyle {
  readonly format: number;
  readonly font: number | undefined;
}

/** [MS-DOC] 2.6.1. */
export class CharacterProperties implements SprmTarget {
  format: number;
  font: number | undefined;
  isSpecial = false;
  isObject = false;
  hasData = false;
  /** An offset in the Data stream, or the number of an object. */
  location = -1;
  /** The code of a character that was inserted as a symbol, in `font`. */
  symbol = 0;
  /** The format that the styles give, which a toggle refers to. */
  #styled: number;
  readonly #styleOf: (index: number) => CharacterStyle;

  constructor(base: CharacterStyle, styleOf: (index: number) => CharacterStyle) {
    this.format = base.format;
    this.font = base.font;
    this.#styled = base.format;
    this.#styleOf = styleOf;
  }

  apply(sprm: number, bytes: Uint8Array, at: number): void {
    const value = bytes[at] ?? 0;
    switch (sprm) {
      case Sprm.bold:
        this.#toggle(BOLD, value);
        break;
      case Sprm.italic:
        this.#toggle(ITALIC, value);
        break;
      case Sprm.strike:
        this.#toggle(STRIKE, value);
        break;
      case Sprm.doubleStrike:
        if (value === 1) this.format |= STRIKE;
        break;
      case Sprm.deleted:
        this.#toggle(DELETED, value);
        break;
      case Sprm.inserted:
        this.#toggle(INSERTED, value);
        break;
      case Sprm.underline:
        this.#toggle(UNDERLINE, Math.min(value, 1));
        break;
      case Sprm.script:
        this.#toggle(SUPERSCRIPT, Number(value === 1));
        this.#toggle(SUBSCRIPT, Number(value === 2));
        break;
      case Sprm.characterStyle: {
        const style = this.#styleOf(u16At(bytes, at));
        this.format |= style.format;
        this.#styled |= style.format;
        this.font = style.font ?? this.font;
        break;
      }
      case Sprm.font:
        if (!this.symbol) this.font = u16At(bytes, at);
        break;
      case Sprm.symbol:
        this.font = u16At(bytes, at);
        this.symbol = u16At(bytes, at + 2);
        break;
      case Sprm.location:
        this.location = u32At(bytes, at);
        break;
      case Sprm.isSpecial:
        this.isSpecial = (value & 1) === 1;
        break;
      case Sprm.isObject:
        this.isObject = (value & 1) === 1;
        break;
      case Sprm.hasData:
        this.hasData = (value & 1) === 1;
        break;
    }
  }

  /** 2.9.327. */
  #toggle(bit: number, value: number): void {
    const isStyled = (this.#styled & bit) !== 0;
    const isOn = value === AS_STYLE ? isStyled : value === AGAINST_STYLE ? !isStyled : value !== 0;
    this.format = isOn ? this.format | bit : this.format & ~bit;
  }
}
