// A field as a person sees it: all the nodes and widgets of one name (12.7.4, 12.7.5).
import { WorkCost } from "@quern/core";
import { type Dict, type Direct, decodeText, Stream, textAt, textOf } from "@quern/pdf-parser/internal/objects";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { addTo, type Identity, identityOf } from "../objects/values.js";
import { type FieldNode, fieldTree, inherited } from "./field-tree.js";

/** The positions of the field flags, counted from 1 (Tables 227, 229, 231 and 233). */
const FLAGS = {
  readOnly: 1,
  required: 2,
  multiline: 13,
  password: 14,
  radio: 16,
  pushButton: 17,
  combo: 18,
  edit: 19,
  multiSelect: 22,
  doNotScroll: 24,
  comb: 25,
} as const;

export const OFF = "Off";

export type FieldType = "text" | "checkbox" | "radio" | "dropdown" | "list" | "button" | "signature";

export interface Widget {
  readonly dict: Dict;
  readonly node: FieldNode;
  /** The index of the page that shows it. */
  readonly page: number | undefined;
}

export interface Choice {
  /** What is stored, and what `fill` takes. */
  readonly value: string;
  /** What a list shows. */
  readonly label: string;
}

export class Field {
  readonly node: FieldNode;
  readonly name: string;
  readonly type: FieldType;
  #choices: Choice[] | undefined;

  constructor(
    readonly pdf: EditablePdf,
    readonly nodes: readonly [FieldNode, ...FieldNode[]],
    readonly widgets: readonly Widget[],
  ) {
    [this.node] = nodes;
    this.name = this.node.name;
    this.type = this.#type();
  }

  get isToggle(): boolean {
    return this.type === "checkbox" || this.type === "radio";
  }

  get label(): string | undefined {
    return textAt(inherited(this.node, "TU"), "TU");
  }

  get maxLength(): number | undefined {
    const length = this.type === "text" ? inherited(this.node, "MaxLen").number("MaxLen") : undefined;
    return length !== undefined && length >= 1 ? Math.floor(length) : undefined;
  }

  /** For a checkbox or a radio button, one for each widget. */
  get choices(): readonly Choice[] {
    this.#choices ??= this.#readChoices();
    return this.#choices;
  }

  /** The stored values. A checkbox or a radio button that is off has none. */
  get values(): string[] {
    const holder = [inherited(this.node, "V"), ...this.widgets.map(({ dict }) => dict)].find((dict) => dict.has("V"));
    const stored = holder ? this.pdf.current(holder).list("V") : [];
    if (!this.isToggle) return stored.map((value) => this.#textOf(value)).filter(Boolean);
    const shown = this.widgets.map(({ dict }) => dict.name("AS")).find((state) => state && state !== OFF);
    const state = textOf(holder ? stored[0] : shown);
    if (!state || state === OFF) return [];
    return [this.choices[this.widgets.findIndex((_, at) => textOf(this.onState(at)) === state)]?.value ?? state];
  }

  is(flag: keyof typeof FLAGS): boolean {
    return ((inherited(this.node, "Ff").number("Ff") ?? 0) & (1 << (FLAGS[flag] - 1))) !== 0;
  }

  /** The name of the appearance that a button's widget has when it is on (12.7.5.2.3). */
  onState(index: number): string {
    const widget = this.widgets[index]?.dict;
    const appearances =
      widget
        ?.dict("AP")
        ?.dicts("N")
        .concat(widget.dict("AP")?.dicts("D") ?? []) ?? [];
    const states = appearances.flatMap((each) => (each instanceof Stream ? [] : [...each.entries.keys()]));
    return (
      [...states, widget?.name("AS")].find((state) => state && state !== OFF) ??
      (this.type === "radio" ? String(index) : "Yes")
    );
  }

  #type(): FieldType {
    const type = inherited(this.node, "FT").name("FT");
    if (type === "Btn") return this.is("pushButton") ? "button" : this.is("radio") ? "radio" : "checkbox";
    if (type === "Ch") return this.is("combo") ? "dropdown" : "list";
    return type === "Sig" ? "signature" : "text";
  }

  #readChoices(): Choice[] {
    const options = inherited(this.node, "Opt").list("Opt");
    this.pdf.host.countWork(options.length * WorkCost.object);
    if (this.isToggle) {
      return this.widgets.map((_, index) => {
        // With /Opt, a state's name may be the widget's place in that list (12.7.5.2.3).
        const state = this.onState(index);
        const value = textOf(options[/^\d+$/.test(state) ? Number(state) : index]) ?? textOf(state) ?? "";
        return { value, label: value };
      });
    }
    return options.map((option) => {
      const [value = "", label = value] = [option].flat().map((item) => this.#textOf(this.pdf.resolve(item)));
      return { value, label };
    });
  }

  #textOf(value: Direct): string {
    if (value instanceof Stream) return decodeText(this.pdf.store.decode(value));
    return typeof value === "number" ? String(value) : (textOf(value) ?? "");
  }
}

/** By their full names, in the form's order. */
export function fieldsOf(pdf: EditablePdf, pages: readonly Dict[]): Map<string, Field> {
  const pageOf = new Map<Identity, number>();
  // Files that were joined carelessly have widgets that the form does not list.
  const roots = new Map<Identity, Dict>();
  for (const [index, page] of pages.entries()) {
    for (const widget of widgetsOn(pdf, page)) {
      if (!pageOf.has(identityOf(widget))) pageOf.set(identityOf(widget), index);
      const root = rootOf(widget);
      if (root.has("T")) roots.set(identityOf(root), root);
    }
  }
  const byName = new Map<string, FieldNode[]>();
  for (const node of fieldTree(pdf.catalog.dict("AcroForm"), [...roots.values()])) {
    if (!node.isGroup && node.name && inherited(node, "FT").has("FT")) addTo(byName, node.name, node);
  }
  return new Map(
    Array.from(byName, ([name, nodes]) => {
      const widgets = nodes.flatMap((node) =>
        node.widgets.map((dict) => ({ dict, node, page: pageOf.get(identityOf(dict)) })),
      );
      return [name, new Field(pdf, nodes as [FieldNode], widgets)];
    }),
  );
}

export function widgetsOn(pdf: EditablePdf, page: Dict): Dict[] {
  const annotations = page.items("Annots");
  pdf.host.countWork(annotations.length * WorkCost.object);
  return annotations.flatMap((item) => pdf.dictAt(item) ?? []).filter((each) => each.name("Subtype") === "Widget");
}

function rootOf(widget: Dict): Dict {
  const MAX_PARENTS = 64;
  let root = widget;
  for (let step = 0; step < MAX_PARENTS; step++) {
    const parent = root.dict("Parent");
    if (!parent) break;
    root = parent;
  }
  return root;
}
