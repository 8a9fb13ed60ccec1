import { WorkCost } from "@quern/core";
import type { Dict } from "../syntax/objects.js";
import { textOf } from "../syntax/text-string.js";
import type { ObjectStore } from "../xref/object-store.js";
import { type FontProgram, hasFontProgram, loadFontProgram } from "./font-program.js";
import { textOfShape } from "./glyph-shapes.js";
import type { Outline } from "./programs/outline.js";

/** Each of some hundred samples is compared with each shape. */
const COST_OF_A_SHAPE = 8 * WorkCost.part;
/**
 * Names that say nothing of the design: those of the typesetter Advent 3B2 (`AdvPS405B8`), of printer drivers
 * (`TTE1A2B3C8t00`, `MSTT31c4fe00`, `CIDFont+F1`), mere counters (`F3`, `Font12`), and runs of hexadecimal digits.
 */
const MADE_UP_NAME = /^Adv[A-Z\d]|^(?:MS)?TT[\dA-F]|^CIDFont|^(?:[A-Z]{1,2}|[fF]o?nt|Type)?[\d_ -]*$|[\dA-Fa-f]{8}/;

/** A font's name, its descriptor and its program, which is decoded only if something is asked of it. */
export class Typeface {
  readonly isEmbedded: boolean;
  readonly hasMadeUpName: boolean;
  readonly #store: ObjectStore;
  #program: FontProgram | undefined;

  constructor(
    readonly name: string,
    readonly descriptor: Dict,
    store: ObjectStore,
  ) {
    this.#store = store;
    this.isEmbedded = hasFontProgram(descriptor);
    this.hasMadeUpName = MADE_UP_NAME.test(name);
  }

  get program(): FontProgram {
    this.#program ??= loadFontProgram(this.descriptor, this.#store);
    return this.#program;
  }

  /** The name, or in place of a made-up one the name in the program. */
  get trueName(): string {
    return (this.hasMadeUpName && withoutTags(this.program.name ?? "")) || this.name;
  }

  outlineOf(glyph: number | undefined): Outline | undefined {
    const outline = glyph === undefined ? undefined : this.program.outlineOf?.(glyph);
    if (outline?.length !== 0) this.#store.host.countWork(WorkCost.heldObject);
    return outline;
  }

  /** The sign that an outline of this font looks like. */
  shapeOf(outline: Outline): string | undefined {
    this.#store.host.countWork(COST_OF_A_SHAPE);
    return textOfShape(outline);
  }
}

export function baseFontName(font: Dict, descriptor: Dict): string {
  return withoutTags(textOf(font.get("BaseFont") ?? descriptor.get("FontName") ?? font.get("Name")) ?? "");
}

/** Without the tag of a subset (9.9.2) and the name of a CMap. */
function withoutTags(name: string): string {
  return name.replace(/^(?:[A-Z]{6}\+)+/, "").replace(/-(?:OneByte)?Identity-?[HV]$/, "");
}
