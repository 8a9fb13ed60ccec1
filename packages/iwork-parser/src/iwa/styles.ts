import { BOLD, ITALIC, type ParagraphRole, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { formatListNumber } from "@quern/numbering/numbering";
import { roleOfIworkStyle } from "../style-roles.js";
import type { Message } from "./message.js";
import type { ObjectStore } from "./object-store.js";

/** TSWP.ParagraphStyleArchive, CharacterStyleArchive and ListStyleArchive, and the TSS.StyleArchive in each. */
const STYLE = { super: 1, characters: 11, labelTypes: 11, numberTypes: 15, isTiered: 25 };
const BASE = { name: 1, identifier: 2, parent: 3 };
const SCRIPT_FIELD = 10;
const SWITCHES = [
  [1, BOLD],
  [2, ITALIC],
  [11, UNDERLINE],
  [12, STRIKE],
] as const;
const MAX_ANCESTORS = 16;
const NUMBER_LABEL = 3;
/** NumberType has three values for each, as in "1.", "(1)" and "1)". The circled numbers come after them. */
const NUMBER_FORMATS = `decimal upperRoman lowerRoman upperLetter lowerLetter japaneseCounting aiueo aiueo iroha iroha
  chineseCounting taiwaneseCounting japaneseLegal chineseLegalSimplified ideographLegalTraditional ganada`.split(/\s+/);
const CIRCLED = 48;

export interface TextStyle {
  /** The bits of a run's format that it sets or clears, and their values. */
  readonly mask: number;
  readonly format: number;
  readonly role: ParagraphRole;
}

export interface ListLabel {
  /** Undefined for a bullet. */
  readonly numberType: number | undefined;
  /** It shows the numbers of the levels above too. */
  readonly isTiered: boolean;
}

export class Styles {
  readonly #store: ObjectStore;
  readonly #text = new Map<number | undefined, TextStyle>();
  readonly #lists = new Map<number | undefined, readonly (ListLabel | undefined)[]>();

  constructor(store: ObjectStore) {
    this.#store = store;
  }

  text(id: number | undefined): TextStyle {
    const style = this.#text.get(id) ?? textStyle(this.#ancestry(id));
    this.#text.set(id, style);
    return style;
  }

  /** Undefined where the level has no label. */
  label(id: number | undefined, level: number): ListLabel | undefined {
    const labels = this.#lists.get(id) ?? listLabels(this.#ancestry(id));
    this.#lists.set(id, labels);
    return labels[level];
  }

  /** The style, and then those that it is based on. */
  #ancestry(id: number | undefined): Message[] {
    const styles: Message[] = [];
    for (let next = id; this.#store.typeOf(next) !== undefined && styles.length < MAX_ANCESTORS; ) {
      const style = this.#store.get(next);
      styles.push(style);
      next = style.message(STYLE.super).reference(BASE.parent);
    }
    return styles;
  }
}

function textStyle(ancestry: readonly Message[]): TextStyle {
  const properties = ancestry.map((style) => style.message(STYLE.characters));
  const stated = (field: number) => properties.find((each) => each.has(field))?.integer(field);
  const script = stated(SCRIPT_FIELD);
  let mask = script === undefined ? 0 : SUPERSCRIPT | SUBSCRIPT;
  let format = [0, SUPERSCRIPT, SUBSCRIPT][script ?? 0] ?? 0;
  for (const [field, bit] of SWITCHES) {
    if (stated(field) !== undefined) mask |= bit;
    if (stated(field)) format |= bit;
  }
  // A name is in the user's language. The identifier of a built-in style ends in its English name.
  const named = ancestry.map((style) => style.message(STYLE.super)).find((base) => base.has(BASE.name));
  const names = [named?.string(BASE.name) ?? "", named?.string(BASE.identifier).split("paragraphstyle-")[1] ?? ""];
  return { mask, format, role: names.map(roleOfIworkStyle).find(Boolean) ?? "p" };
}

function listLabels(ancestry: readonly Message[]): (ListLabel | undefined)[] {
  const stated = (field: number) => ancestry.find((style) => style.has(field))?.integers(field) ?? [];
  const [numberTypes, tiers] = [stated(STYLE.numberTypes), stated(STYLE.isTiered)];
  return stated(STYLE.labelTypes).map((type, level) =>
    type === 0
      ? undefined
      : { numberType: type === NUMBER_LABEL ? (numberTypes[level] ?? 0) : undefined, isTiered: tiers[level] === 1 },
  );
}

/** `values` are those of the levels that the label shows. */
export function listMarker(numberType: number, values: readonly (number | undefined)[]): string {
  const format =
    numberType === CIRCLED ? "decimalEnclosedCircle" : (NUMBER_FORMATS[Math.floor(numberType / 3)] ?? "decimal");
  const number = Array.from(values, (value) => formatListNumber(value ?? 1, format)).join(".");
  if (numberType === CIRCLED) return number;
  return [`${number}.`, `(${number})`, `${number})`][numberType > CIRCLED ? 0 : numberType % 3] as string;
}
