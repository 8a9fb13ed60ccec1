// The interactive form (12.7) of a new file: the fields that have widgets on its pages.
import { type Dict, encodeText, latin1, Ref, textAt, type Value } from "@quern/pdf-parser/internal/objects";
import { type FieldNode, fieldTree, inherited } from "../forms/field-tree.js";
import { bytesOf, changed, type Entries, type Identity, identityOf, unlessEmpty } from "../objects/values.js";
import type { FileWriter } from "../writer/file-writer.js";
import { DistinctNames } from "./distinct-names.js";
import { FormResources } from "./form-resources.js";
import type { Collector, Excerpt, SourceDocument } from "./source-document.js";

/** What a field takes from the group above it (12.7.4). */
const INHERITABLE = ["FT", "Ff", "V", "DV", "DA", "Q", "MaxLen", "Opt"];

interface FormIndex {
  readonly nodes: readonly FieldNode[];
  readonly byWidget: ReadonlyMap<Identity, FieldNode>;
}

function formIndex({ pdf }: SourceDocument): FormIndex {
  const nodes = fieldTree(pdf.catalog.dict("AcroForm"));
  return { nodes, byWidget: new Map(nodes.flatMap((node) => node.widgets.map((each) => [identityOf(each), node]))) };
}

/** A field with fields under it, or the form itself. */
interface Group {
  readonly ref: Ref | undefined;
  dict: Dict | undefined;
  readonly kids: Value[];
  readonly names: DistinctNames;
  /** By name, the groups under it that a later input can add to. */
  readonly groups: Map<string, Group>;
}

const newGroup = (ref?: Ref): Group => ({
  ref,
  dict: undefined,
  kids: [],
  names: new DistinctNames(),
  groups: new Map(),
});

export class FormFields implements Collector {
  readonly #root = newGroup();
  readonly #groups: Group[] = [];
  readonly #resources = new FormResources();
  readonly #calculationOrder: Value[] = [];
  #needsAppearances = false;

  /** `keepsXfa` is for a file that is written again with the same pages. */
  constructor(
    readonly writer: FileWriter,
    readonly keepsXfa: boolean,
  ) {}

  add(excerpt: Excerpt): void {
    const { source, copier } = excerpt;
    const form = source.pdf.catalog.dict("AcroForm");
    const nodes = keptFields(excerpt);
    if (form?.has("XFA") && !this.keepsXfa) {
      source.pdf.host.warn(
        "XFA",
        "its XFA form describes the whole file, so only the pages and their fields were kept",
      );
    }
    if (!form || (nodes.length === 0 && !(this.keepsXfa && form.has("XFA")))) return;

    const withNewFontNames = this.#resources.add(form, copier);
    if (!this.#root.dict) {
      const own = { Fields: null, CO: null, DR: null, ...(!this.keepsXfa && { XFA: null }) };
      this.#root.dict = copier.copyDict(changed(form, own));
    }
    this.#place(nodes, excerpt, this.#defaultsToHandDown(form, withNewFontNames));
    this.#needsAppearances ||= form.get("NeedAppearances") === true;
    for (const field of copier.copyAll(form.items("CO"))) this.#calculationOrder.push(field);
  }

  finish(): Entries {
    const { dict, kids } = this.#root;
    if (!dict) return {};
    for (const { ref, dict: group, kids: Kids } of this.#groups)
      this.writer.write(ref as Ref, changed(group as Dict, { Kids }));
    const form = changed(dict, {
      Fields: kids,
      CO: unlessEmpty(this.#calculationOrder),
      DR: this.#resources.toDict(),
      NeedAppearances: this.#needsAppearances || null,
    });
    return { AcroForm: this.writer.add(form) };
  }

  /** The new form has the first input's default look, so the fields of another must each say theirs. */
  #defaultsToHandDown(form: Dict, withNewFontNames: (appearance: string) => string): Map<string, Value> {
    const defaults = new Map<string, Value>();
    const [first, own] = [this.#root.dict?.bytes("DA") ?? bytesOf(""), form.bytes("DA")];
    if (own && withNewFontNames(latin1(own)) !== latin1(first)) defaults.set("DA", own);
    if ((form.number("Q") ?? 0) !== (this.#root.dict?.number("Q") ?? 0)) defaults.set("Q", form.number("Q") ?? 0);
    return defaults;
  }

  /** Groups of one name become one, so that only a field whose full name is taken gets another. */
  #place(nodes: readonly FieldNode[], { source, copier }: Excerpt, defaults: ReadonlyMap<string, Value>): void {
    const groups = new Map<FieldNode | undefined, Group>([[undefined, this.#root]]);
    // Fields of one name in one input show one value, and go on doing so.
    const newNames = new Map<string, string>();
    const toCopy: [FieldNode, Group, Value][] = [];
    for (const node of nodes) {
      const parent = groups.get(node.parent) ?? this.#root;
      const own = textAt(node.dict, "T");
      const handsNothingDown = node.isGroup && !INHERITABLE.some((key) => node.dict.has(key));
      const twin = handsNothingDown ? parent.groups.get(own ?? "") : undefined;
      const group = node.isGroup ? (twin ?? newGroup(this.writer.allocate())) : undefined;
      if (group) {
        groups.set(node, group);
        copier.assign(node.dict.ref, group.ref ?? null);
      }
      if (twin) continue;

      const changes: Record<string, Value> = {};
      const name = own && (newNames.get(node.name) ?? parent.names.claim(own));
      if (name) newNames.set(node.name, name);
      if (name && name !== own) {
        changes.T = encodeText(name);
        source.pdf.host.warn("RENAMED", `the name is taken, so "${own}" in it became "${name}"`, `field ${node.name}`);
      }
      if (group && handsNothingDown && name === own) parent.groups.set(own ?? "", group);
      for (const [key, value] of group ? [] : defaults) if (!inherited(node, key).has(key)) changes[key] = value;
      toCopy.push([node, parent, copier.replace(node.dict, group ? { ...changes, Kids: null } : changes)]);
    }
    // Only now, since a field's actions may refer to a group that comes after it.
    for (const [node, parent, value] of toCopy) {
      const group = groups.get(node);
      if (group) {
        group.dict = copier.copyDict(node.dict);
        this.#groups.push(group);
      }
      const copy = group?.ref ?? copier.copy(value);
      if (copy !== null) parent.kids.push(copy);
    }
  }
}

/** Also has the copier leave out the fields and annotations of other pages, whatever refers to them. */
function keptFields({ source, copier, annotations, isWhole }: Excerpt): readonly FieldNode[] {
  const { nodes, byWidget } = source.index(formIndex);
  if (isWhole) return nodes;
  const kept = new Set<FieldNode>();
  const admitted = new Set<Identity>(annotations);
  for (const number of annotations) {
    const field = byWidget.get(number);
    for (let node = field; node && !kept.has(node); node = node.parent) {
      kept.add(node);
      admitted.add(identityOf(node.dict));
    }
    // A widget that the form does not list still takes its name and value from its parents.
    let parent = field ? undefined : source.pdf.dictAt(new Ref(number, 0))?.dict("Parent");
    for (; parent && !admitted.has(identityOf(parent)); parent = parent.dict("Parent"))
      admitted.add(identityOf(parent));
  }
  copier.rules.push({ excludes: (dict) => !!dict.ref && isFieldOrAnnotation(dict) && !admitted.has(dict.ref.number) });
  return [...kept].sort((a, b) => a.order - b.order);
}

function isFieldOrAnnotation({ entries }: Dict): boolean {
  if (entries.has("Rect")) return entries.has("Subtype") || entries.has("Parent") || entries.has("T");
  return entries.has("FT") || (entries.has("T") && (entries.has("Kids") || entries.has("Parent")));
}
