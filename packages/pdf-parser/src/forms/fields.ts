// The fields of an interactive form (12.7.4).
import { WorkCost } from "@quern/core";
import { countItems, depthError } from "../host.js";
import { Dict, type Direct, holderOf, Stream } from "../syntax/objects.js";
import { decodeText, textAt, textOf } from "../syntax/text-string.js";
import type { ObjectStore } from "../xref/object-store.js";
import { richTextAt } from "./rich-text.js";

export interface Field {
  readonly dict: Dict;
  /** With the names of its ancestors, joined by dots. */
  readonly name: string;
  readonly type: string | undefined;
  /** The field or the ancestor that has the value. */
  readonly holder: Dict;
}

/** A field as it is written out. */
export interface FieldValue {
  readonly name: string;
  /** What a person sees as its name. */
  readonly label?: string | undefined;
  readonly value: string;
}

function identityOf(dict: Dict): number | Dict {
  return dict.ref?.number ?? dict;
}

/** The fields that have no other fields under them. */
export function* fieldsOf(form: Dict | undefined): Generator<Field> {
  const seen = new Set<number | Dict>();
  const due = (form?.dicts("Fields") ?? []).reverse().map((dict) => ({ dict, path: "", depth: 0 }));
  for (let next = due.pop(); next; next = due.pop()) {
    const { dict, path, depth } = next;
    const { host } = dict.resolver;
    const tooDeep = host && depthError(depth, host);
    if (tooDeep) host.recover(tooDeep, "form");
    if (tooDeep || seen.has(identityOf(dict))) continue;
    seen.add(identityOf(dict));
    const name = [path, textAt(dict, "T")].filter(Boolean).join(".");
    host?.countWork(name.length);
    // A kid without a name is only a widget of this field.
    const kids = dict.dicts("Kids").filter((kid) => kid.has("T") || kid.has("Kids"));
    if (host) countItems(kids, host);
    for (const kid of kids.reverse()) due.push({ dict: kid, path: name, depth: depth + 1 });
    if (kids.length === 0) yield fieldOf(dict, name);
  }
}

function fieldOf(dict: Dict, name: string): Field {
  const holders = [holderOf(dict, "V"), ...dict.dicts("Kids").slice(0, 1)];
  return { dict, name, type: holderOf(dict, "FT").name("FT"), holder: holders.find((each) => each.has("V")) ?? dict };
}

/** The field that a widget on a page shows. */
export function fieldOfWidget(widget: Dict): Field {
  const names: string[] = [];
  const seen = new Set<number | Dict>();
  for (let node: Dict | undefined = widget; node && !seen.has(identityOf(node)); node = node.dict("Parent")) {
    widget.resolver.host?.countWork(WorkCost.item);
    seen.add(identityOf(node));
    names.push(textAt(node, "T") ?? "");
  }
  return fieldOf(
    widget.has("T") ? widget : (widget.dict("Parent") ?? widget),
    names.reverse().filter(Boolean).join("."),
  );
}

export function readField(field: Field, store: ObjectStore): FieldValue {
  const { dict, name, type, holder } = field;
  const label = textAt(dict, "TU");
  const value = holder.get("V");
  if (value instanceof Dict && !(value instanceof Stream)) {
    const said = type === "Sig" ? ["Name", "Reason", "Location", "ContactInfo"].map((key) => textAt(value, key)) : [];
    return { name, label, value: said.filter(Boolean).join(", ") };
  }
  const read = (item: Direct): string =>
    (item instanceof Stream
      ? decodeText(store.decode(item))
      : typeof item === "number"
        ? String(item)
        : (textOf(item) ?? "")
    ).trim();
  const values = holder.list("V").map((item) => shownChoice(field, read(item), store));
  return { name, label, value: values.filter(Boolean).join(", ") || (richTextAt(holder, "RV") ?? "") };
}

/** A choice is stored by its export value, and a button's state may be an index into its options (12.7.5). */
function shownChoice({ dict, type }: Field, value: string, { host }: ObjectStore): string {
  const options = holderOf(dict, "Opt").list("Opt");
  countItems(options, host);
  if (type === "Btn") return (/^\d+$/.test(value) && textOf(options[Number(value)])) || value;
  for (const option of options) {
    const [exported, shown] = Array.isArray(option)
      ? option.slice(0, 2).map((item) => textOf(dict.resolver.resolve(item))?.trim())
      : [];
    host.countWork((exported?.length ?? 0) + (shown?.length ?? 0));
    if (exported === value && shown) return shown;
  }
  return value;
}
