import { type ParseContext, WorkCost } from "@quern/core";
import type { XmlElement } from "@quern/toolkit/xml";

const NAMESPACES = "http://developer.apple.com/namespaces/";
export const PREFIXES: ReadonlyMap<string, string> = new Map(
  Object.entries({ sf: "sf", sfa: "sfa", sl: "sl", ls: "ls", keynote2: "key" }).map(([name, prefix]) => [
    NAMESPACES + name,
    prefix,
  ]),
);
const MAX_ANCESTORS = 16;

/** The XML of an iWork '09 document. An object is written once, and elsewhere as a `-ref` element with its id. */
export class IndexTree {
  readonly #byId = new Map<string | undefined, XmlElement>();
  readonly #stylesByIdent = new Map<string | undefined, XmlElement>();
  /** Each master slide has a stylesheet, and they all use the same identifiers. */
  readonly #sheetOf = new Map<XmlElement, XmlElement | undefined>();
  readonly #sheets = new Map<XmlElement | undefined, Map<string, XmlElement>>();
  readonly #context: ParseContext;

  constructor(
    readonly root: XmlElement,
    context: ParseContext,
  ) {
    this.#context = context;
    this.#index(root, undefined);
  }

  resolve(element: XmlElement | undefined): XmlElement | undefined {
    const id = element?.attr("sfa:IDREF");
    return id === undefined ? element : this.#byId.get(id);
  }

  /** The child of that name, or what the child named for a reference to one stands for. */
  child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
    return parent?.child(name) ?? this.resolve(parent?.child(`${name}-ref`));
  }

  /** The style with this id or identifier, and then those that it is based on. */
  ancestry(name: string | undefined): XmlElement[] {
    const styles: XmlElement[] = [];
    let style = this.#byId.get(name) ?? this.#stylesByIdent.get(name);
    while (style && styles.length < MAX_ANCESTORS && !styles.includes(style)) {
      styles.push(style);
      style = this.#parentOf(style);
    }
    this.#context.countWork(styles.length * WorkCost.item);
    return styles;
  }

  /** The value of a property in the first of `styles` that has it. */
  property(styles: readonly XmlElement[], name: string): XmlElement | undefined {
    for (const style of styles) {
      const property = style.child("sf:property-map")?.child(name);
      if (property) return this.resolve(property.children.find((node) => typeof node !== "string"));
    }
    return undefined;
  }

  /** It is in the style's own stylesheet, or in one that this is based on. */
  #parentOf(style: XmlElement): XmlElement | undefined {
    const ident = style.attr("sf:parent-ident");
    let sheet = this.#sheetOf.get(style);
    for (let depth = 0; ident !== undefined && sheet && depth < MAX_ANCESTORS; depth++) {
      const parent = this.#sheets.get(sheet)?.get(ident);
      if (parent && parent !== style) return parent;
      sheet = this.resolve(sheet.child("sf:parent-ref"));
    }
    return this.#stylesByIdent.get(ident);
  }

  #index(element: XmlElement, outerSheet: XmlElement | undefined): void {
    const sheet = element.local === "stylesheet" ? element : outerSheet;
    if (element.attr("sf:parent-ident") !== undefined) this.#sheetOf.set(element, sheet);
    const [id, ident] = [element.attr("sfa:ID"), element.attr("sf:ident")];
    if (id !== undefined) this.#byId.set(id, element);
    if (ident !== undefined) {
      this.#stylesByIdent.set(ident, element);
      this.#sheets.set(sheet, (this.#sheets.get(sheet) ?? new Map()).set(ident, element));
    }
    for (const child of element.children) if (typeof child !== "string") this.#index(child, sheet);
  }
}

export function numberAt(element: XmlElement | undefined, attribute: string): number | undefined {
  const value = Number.parseFloat(element?.attr(attribute) ?? "");
  return Number.isFinite(value) ? value : undefined;
}
