// The default resources of a form (12.7.3), by which fields name their fonts.
import { type Dict, latin1, type Value } from "@quern/pdf-parser/internal/objects";
import type { Copier } from "../objects/copier.js";
import { bytesOf, changed, dictOf } from "../objects/values.js";
import { objectText } from "../writer/object-text.js";
import { DistinctNames } from "./distinct-names.js";

export class FormResources {
  readonly #kinds = new Map<string, Map<string, Value>>();
  readonly #fontNames = new DistinctNames();

  /** A font whose name stands for another gets a new one. Returns what changes a default appearance to match. */
  add(form: Dict, copier: Copier): (appearance: string) => string {
    const resources = form.dict("DR");
    const renamed = new Map<string, string>();
    // Pictures and forms are not named by default appearances, and may be those of pages that are left out.
    for (const kind of ["Font", "Encoding", "ColorSpace"]) {
      const known = this.#kinds.get(kind) ?? new Map<string, Value>();
      for (const [name, value] of resources?.dict(kind)?.entries ?? []) {
        const earlier = known.get(name);
        if (earlier !== undefined && kind !== "Font") continue;
        const copy = copier.copyResource(value);
        if (earlier !== undefined && objectText(earlier) === objectText(copy)) continue;
        const distinct = kind === "Font" ? this.#fontNames.claim(name) : name;
        if (distinct !== name) renamed.set(objectText(name), objectText(distinct));
        this.#kinds.set(kind, known.set(distinct, copy));
      }
    }
    const withNewNames = (appearance: string): string =>
      appearance.replace(/\/[^\s/]+/g, (name) => renamed.get(name) ?? name);
    const rewrite = (dict: Dict): Dict => {
      const appearance = dict.bytes("DA");
      return appearance ? changed(dict, { DA: bytesOf(withNewNames(latin1(appearance))) }) : dict;
    };
    if (renamed.size > 0) copier.rules.push({ rewrite });
    return withNewNames;
  }

  toDict(): Dict | undefined {
    if (this.#kinds.size === 0) return undefined;
    return dictOf(Array.from(this.#kinds, ([kind, entries]) => [kind, dictOf(entries)] as const));
  }
}
