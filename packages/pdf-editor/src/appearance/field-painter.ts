// The appearances of fields (12.7.4.3), so that every viewer shows what is stored.
import { type Dict, Stream, textOf } from "@quern/pdf-parser/internal/objects";
import type { FontLibrary } from "../fonts/font-library.js";
import { type Field, OFF, type Widget } from "../forms/field.js";
import { inherited } from "../forms/field-tree.js";
import { misfit } from "../forms/field-values.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { circlePath, operands } from "./content.js";
import { type DefaultAppearance, readDefaultAppearance } from "./default-appearance.js";
import { type Drawing, TextBox } from "./text-box.js";
import { WidgetFrame } from "./widget-frame.js";

/** No real comb has more, and each cell costs a line. */
const MAX_COMB_CELLS = 1000;

export class FieldPainter {
  /** With `mustShowAll`, nobody will be able to scroll to what is cut off. */
  constructor(
    readonly pdf: EditablePdf,
    readonly fonts: FontLibrary,
    readonly options: { readonly mustShowAll: boolean },
  ) {}

  paint(field: Field, values: readonly string[]): void {
    const chosen = field.isToggle ? field.choices.findIndex(({ value }) => values.includes(value)) : -1;
    for (const [index, widget] of field.widgets.entries()) {
      if (!field.isToggle) this.#paintText(field, widget, values);
      else {
        const state = field.onState(index);
        this.#paintToggle(field, widget, state, chosen >= 0 && state === field.onState(chosen));
      }
    }
  }

  /** The form's own pictures of the two states are kept. */
  #paintToggle(field: Field, widget: Widget, state: string, isOn: boolean): void {
    const { pdf } = this;
    const { dict } = widget;
    pdf.update(dict, { AS: isOn ? state : OFF });
    const states = dict.dict("AP")?.dict("N");
    if (!(states instanceof Stream) && states?.stream(state)) return;
    const frame = new WidgetFrame(dict);
    const round = field.type === "radio";
    const decoration = frame.decoration({ round });
    const { colour } = this.#lookOf(widget);
    const [x, y, unit] = [frame.width / 2, frame.height / 2, Math.min(frame.width, frame.height)];
    const at = (right: number, up: number): string => operands(x + right * unit, y + up * unit);
    const mark = round
      ? `${colour} ${circlePath(x, y, unit / 4)} f`
      : `${colour.toUpperCase()} ${operands(unit / 9)} w ${at(-0.3, 0)} m ${at(-0.1, -0.24)} l ${at(0.3, 0.26)} l S`;
    const N = pdf.dict({ [state]: frame.form(pdf, `${decoration}q ${mark} Q\n`), [OFF]: frame.form(pdf, decoration) });
    pdf.update(dict, { AP: pdf.dict({ N }) });
  }

  #paintText(field: Field, widget: Widget, values: readonly string[]): void {
    const { pdf } = this;
    const { dict } = widget;
    const frame = new WidgetFrame(dict);
    if (!frame.hasArea) return;
    const { font, size, colour } = this.#lookOf(widget);
    const quadding = this.#holderOf(widget, "Q")?.number("Q");
    const alignment = field.type === "button" ? 1 : quadding === 1 || quadding === 2 ? quadding : 0;
    const boxFor = (text: string): TextBox => {
      const fonts = this.fonts.chainFor(font, dict, text, (reason) => misfit(field, reason));
      return new TextBox(frame, { fonts, size, colour, alignment });
    };

    const text = shownText(field, dict, values);
    const { maxLength = Infinity } = field;
    const cells = field.is("comb") && !field.is("multiline") && maxLength <= MAX_COMB_CELLS ? maxLength : 1;
    let box = boxFor(text);
    let drawing: Drawing;
    if (field.type === "list") {
      const rows = this.#shownRows(field, widget, values, box.rowCount);
      box = boxFor(rows.map(({ label }) => label).join(" "));
      drawing = box.list(rows);
    } else if (field.type === "text" && field.is("multiline")) drawing = box.paragraphs(text);
    else drawing = cells > 1 ? box.comb(text, cells) : box.line(text.replace(/[\r\n]+/g, " "));

    if (!drawing.fits) {
      if (this.options.mustShowAll || field.is("doNotScroll"))
        throw misfit(field, "is too small for the value, even in tiny type");
      pdf.host.warn(
        "CLIPPED",
        "the value is stored whole, but one must scroll to see all of it",
        `field ${field.name}`,
      );
    }
    const N = frame.form(pdf, frame.decoration({ cells }) + drawing.content, box.style.fonts.resources());
    pdf.update(dict, { AP: pdf.dict({ N }) });
  }

  /** The list is scrolled to its first selected row, if that would not show. */
  #shownRows(
    field: Field,
    { node }: Widget,
    values: readonly string[],
    count: number,
  ): { label: string; isSelected: boolean }[] {
    const rows = field.choices.map(({ value, label }) => ({ label, isSelected: values.includes(value) }));
    const selected = rows.findIndex(({ isSelected }) => isSelected);
    const top = selected < count ? 0 : Math.min(selected, rows.length - count);
    this.pdf.update(node.dict, { TI: top || null });
    return rows.slice(top, top + count + 1);
  }

  #lookOf(widget: Widget): DefaultAppearance {
    return readDefaultAppearance(this.#holderOf(widget, "DA")?.bytes("DA"));
  }

  #holderOf({ dict, node }: Widget, key: string): Dict | undefined {
    return [dict, inherited(node, key), this.pdf.catalog.dict("AcroForm")].find((each) => each?.has(key));
  }
}

function shownText(field: Field, widget: Dict, [value = ""]: readonly string[]): string {
  if (field.type === "button") return textOf(widget.dict("MK")?.get("CA")) ?? "";
  if (field.type === "list") return "";
  if (field.type === "dropdown") return field.choices.find((choice) => choice.value === value)?.label ?? value;
  return field.is("password") ? "*".repeat([...value].length) : value;
}
