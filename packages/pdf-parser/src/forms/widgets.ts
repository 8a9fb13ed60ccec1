// What the widgets of a form's fields (12.5.6.19) show on their page.
import { type Box, boxOf, type Matrix } from "@quern/pages/geometry";
import { type Dict, EMPTY_DICT, holderOf } from "../syntax/objects.js";
import { decodeText, textAt } from "../syntax/text-string.js";
import type { ObjectStore } from "../xref/object-store.js";
import { readField } from "./fields.js";
import { formatted } from "./number-format.js";

/** Flags of an annotation (12.5.3). */
const HIDDEN = 1 << 1;
const NO_VIEW = 1 << 5;
/** Flags of a field (12.7.5). */
const MULTILINE = 1 << 12;
const PASSWORD = 1 << 13;
const RADIO = 1 << 15;
const PUSH_BUTTON = 1 << 16;
const COMBO = 1 << 17;
const COMB = 1 << 24;

/** A checkbox, a radio button, or a field with a value. */
export interface ShownField {
  readonly widget: Dict;
  /** On the page as it is shown. */
  readonly box: Box;
  /** The sign for a button's state, or the value in its format. */
  readonly text: string;
  /** Whether the widget's appearance, if it has one with any text, is to be read in place of `text`. */
  readonly prefersAppearance: boolean;
  readonly isMultiline: boolean;
  /** The share of the box's spare width that is left of the text. */
  readonly alignment: number;
}

export function shownFieldOf(widget: Dict, pageMatrix: Matrix, store: ObjectStore): ShownField | undefined {
  const rectangle = widget.numbers("Rect", 4);
  if (!rectangle || ((widget.number("F") ?? 0) & (HIDDEN | NO_VIEW)) !== 0) return undefined;
  const box = boxOf(rectangle, pageMatrix);
  if (!(box.right > box.left && box.bottom > box.top)) return undefined;
  const type = holderOf(widget, "FT").name("FT");
  const flags = holderOf(widget, "Ff").number("Ff") ?? 0;
  if (type === "Btn" && !(flags & PUSH_BUTTON)) {
    // The large circle, since the small one is a bullet.
    const text = (flags & RADIO ? "◯◉" : "☐☑").charAt(Number(isOn(widget)));
    return { widget, box, text, prefersAppearance: false, isMultiline: false, alignment: 0.5 };
  }
  const holder = holderOf(widget, "V");
  if ((type !== "Tx" && type !== "Ch") || isPassword(widget) || holder === EMPTY_DICT) return undefined;
  const { value } = readField({ dict: widget, name: "", type, holder }, store);
  if (!value) return undefined;
  const script = formatScriptOf(widget, store);
  // A list's appearance has all its options, and a comb's has each character apart.
  const isPlain = type === "Ch" ? (flags & COMBO) !== 0 : (flags & COMB) === 0;
  const mayBeStale = store.trailer.dict("Root")?.dict("AcroForm")?.get("NeedAppearances") === true;
  const text = formatted(value, script);
  return {
    widget,
    box,
    text,
    // Of a format that is not known here, only the appearance has the result.
    prefersAppearance: isPlain && (!mayBeStale || (script !== "" && text === value)),
    isMultiline: (flags & MULTILINE) !== 0,
    alignment: [0, 0.5, 1][holderOf(widget, "Q").number("Q") ?? 0] ?? 0,
  };
}

export function isPassword(widget: Dict): boolean {
  return holderOf(widget, "FT").name("FT") === "Tx" && ((holderOf(widget, "Ff").number("Ff") ?? 0) & PASSWORD) !== 0;
}

/** Viewers go by the appearance's state. Without one, the widget that has an appearance for the field's value is on. */
function isOn(widget: Dict): boolean {
  const state = widget.name("AS") ?? textAt(holderOf(widget, "V"), "V") ?? "Off";
  const states = widget.dict("AP")?.dict("N");
  return state !== "Off" && (!states || states.has(state) || states.has("BBox"));
}

function formatScriptOf(widget: Dict, store: ObjectStore): string {
  const action = widget.dict("AA")?.dict("F") ?? widget.dict("Parent")?.dict("AA")?.dict("F");
  const stream = action?.stream("JS");
  return stream ? decodeText(store.decode(stream)) : (textAt(action, "JS") ?? "");
}
