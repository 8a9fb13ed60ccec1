import { CODE, DELETED, INSERTED, type ParagraphRole } from "@quern/flow/blocks";
import { isCodeStyle, roleOfOutlineLevel, roleOfStyle } from "@quern/flow/style-names";
import type { RtfGroup } from "./rtf-group.js";
import { GroupState, STATE_WORDS } from "./rtf-state.js";

export interface RtfStyle {
  readonly role: ParagraphRole | undefined;
  readonly format: number;
}

const NO_STYLE: RtfStyle = { role: undefined, format: 0 };
const MAX_ANCESTORS = 32;

/** The style sheet. Text repeats the formatting of its styles, so they matter for their meaning, and to tell emphasis from it. */
export class RtfStyles {
  #load: (() => RtfGroup) | undefined;
  #codePage = 1252;
  readonly #groups = new Map<number, RtfGroup>();
  readonly #resolved = new Map<number, RtfStyle>();

  /** The sheet is read only if some text has a style. */
  define(load: () => RtfGroup, codePage: number): void {
    this.#load = load;
    this.#codePage = codePage;
  }

  get(number: number, depth = 0): RtfStyle {
    if (number === 0 || depth > MAX_ANCESTORS) return NO_STYLE;
    const known = this.#resolved.get(number);
    if (known) return known;
    const load = this.#load;
    this.#load = undefined;
    for (const group of load?.().groups() ?? []) this.#groups.set(group.number("s") ?? group.number("cs") ?? 0, group);
    const group = this.#groups.get(number);
    const style = group ? this.#read(group, depth) : NO_STYLE;
    this.#resolved.set(number, style);
    return style;
  }

  #read(group: RtfGroup, depth: number): RtfStyle {
    const state = new GroupState();
    for (const item of group.items) if (item.kind === "word") STATE_WORDS.get(item.word)?.(state, item.parameter ?? 1);
    const name = group.text(this.#codePage).replace(/;\s*$/, "");
    return {
      role:
        roleOfStyle(name) ??
        roleOfOutlineLevel(state.outlineLevel, this.get(group.number("sbasedon") ?? 0, depth + 1).role),
      format: (state.format & ~(INSERTED | DELETED)) | (isCodeStyle(name) ? CODE : 0),
    };
  }
}
