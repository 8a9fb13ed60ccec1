import type { ListItem } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import { LEVEL_COUNT, ListDefinition, type ListLevel, NumberedList } from "../word/list-numbering.js";
import type { DocxStyles, ParagraphFormat } from "./docx-styles.js";
import { integerOf, isOn, valueIn } from "./values.js";

interface Definition {
  readonly counted: ListDefinition;
  /** The level that each paragraph style is linked to. */
  readonly levelOfStyle: ReadonlyMap<string | undefined, number>;
  /** 17.9.21: the numbering style whose levels it has. */
  readonly link: string | undefined;
}

/** `w:numbering` (ECMA-376 part 1, 17.9), or Word 2003's `w:lists`. It is read when the first list item is met. */
export class DocxNumbering {
  readonly #styles: DocxStyles;
  #load: (() => XmlElement | undefined) | undefined;
  readonly #abstracts = new Map<string | undefined, XmlElement>();
  readonly #instances = new Map<string | undefined, XmlElement>();
  readonly #definitions = new Map<XmlElement, Definition>();
  readonly #lists = new Map<string, { list: NumberedList; definition: Definition } | undefined>();

  constructor(styles: DocxStyles, load: () => XmlElement | undefined) {
    this.#styles = styles;
    this.#load = load;
  }

  next({ listId, level }: ParagraphFormat, styleId: string | undefined): ListItem | undefined {
    if (listId === undefined || listId === "0") return undefined;
    if (!this.#lists.has(listId)) this.#lists.set(listId, this.#readList(listId));
    const found = this.#lists.get(listId);
    return found?.list.next(level ?? (styleId === undefined ? 0 : (found.definition.levelOfStyle.get(styleId) ?? 0)));
  }

  #readList(id: string): { list: NumberedList; definition: Definition } | undefined {
    this.#index();
    const instance = this.#instances.get(id);
    const abstract = this.#abstractOf(instance);
    if (!instance || !abstract) return undefined;
    const own = this.#definition(abstract);
    const linked = own.link && this.#abstractOf(this.#instances.get(this.#styles.paragraph(own.link).listId));
    const definition = linked ? this.#definition(linked) : own;
    const list = new NumberedList(definition.counted);
    for (const override of instance.elements("w:lvlOverride")) {
      const [index, level] = [levelIndex(override), override.child("w:lvl")];
      const start = integerOf(valueIn(override, "w:startOverride"));
      if (level) list.levels[index] = readLevel(level);
      if (start !== undefined) list.restarts.set(index, start);
    }
    return { list, definition };
  }

  #index(): void {
    for (const element of this.#load?.()?.elements() ?? []) {
      const abstractId = element.attr("w:abstractNumId") ?? element.attr("w:listDefId");
      if (abstractId !== undefined) this.#abstracts.set(abstractId, element);
      else this.#instances.set(element.attr("w:numId") ?? element.attr("w:ilfo") ?? "", element);
    }
    this.#load = undefined;
  }

  #abstractOf(instance: XmlElement | undefined): XmlElement | undefined {
    return this.#abstracts.get(valueIn(instance, "w:abstractNumId") ?? valueIn(instance, "w:ilst"));
  }

  #definition(abstract: XmlElement): Definition {
    const known = this.#definitions.get(abstract);
    if (known) return known;
    const levels: ListLevel[] = [];
    const levelOfStyle = new Map<string | undefined, number>();
    for (const level of abstract.elements("w:lvl")) {
      levels[levelIndex(level)] = readLevel(level);
      levelOfStyle.set(valueIn(level, "w:pStyle"), levelIndex(level));
    }
    const link = valueIn(abstract, "w:numStyleLink") ?? valueIn(abstract, "w:listStyleLink");
    const definition = { counted: new ListDefinition(levels), levelOfStyle, link };
    this.#definitions.set(abstract, definition);
    return definition;
  }
}

function levelIndex(element: XmlElement): number {
  return Math.min(Math.max(integerOf(element.attr("w:ilvl")) ?? 0, 0), LEVEL_COUNT);
}

function readLevel(level: XmlElement): ListLevel {
  const format = level.child("w:numFmt") ?? level.child("mc:AlternateContent")?.child("mc:Fallback")?.child("w:numFmt");
  return {
    format: format?.attr("w:val") ?? integerOf(valueIn(level, "w:nfc")) ?? "decimal",
    pattern: valueIn(level, "w:lvlText") ?? "",
    start: integerOf(valueIn(level, "w:start")) ?? 0,
    restartsAfter: integerOf(valueIn(level, "w:lvlRestart")),
    isLegal: isOn(level.child("w:isLgl")),
  };
}
