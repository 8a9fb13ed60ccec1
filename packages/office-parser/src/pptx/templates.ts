import type { Block } from "@quern/flow/blocks";
import { append } from "@quern/flow/deck-writer";
import type { XmlElement } from "@quern/toolkit/xml";
import { boxOf, shapeBlocks, shapesIn } from "../drawing/shape-tree.js";
import type { OpcPackage } from "../ooxml/opc-package.js";
import type { Box } from "../slides/reading-order.js";
import { type Placeholder, placeholderOf, roleOf } from "./placeholders.js";

/** "Picture with Caption" and "Content with Caption" (ECMA-376 part 1, 19.7.15). */
const CAPTIONED_LAYOUT = /^(picTx|objTx)$/;

interface TemplateShape {
  readonly listStyle: XmlElement | undefined;
  readonly box: Box | undefined;
}

export function shapeTreeOf(root: XmlElement | undefined): XmlElement | undefined {
  return root?.child("p:cSld")?.child("p:spTree");
}

export function showsMasterShapes(root: XmlElement | undefined): boolean {
  return !/^(0|false)$/.test(root?.attr("showMasterSp") ?? "");
}

/** A slide layout, or a slide master. */
export class Template {
  readonly #master: Template | undefined;
  readonly #hasCaption: boolean;
  readonly #showsMaster: boolean;
  readonly #bodyStyle: XmlElement | undefined;
  /** The first placeholder for each key that a slide's may be matched by. */
  readonly #placeholders = new Map<string, TemplateShape>();
  readonly #drawn: Block[] = [];

  constructor(opc: OpcPackage, name: string, master?: Template) {
    const root = opc.optionalXml(name);
    this.#master = master;
    this.#hasCaption = CAPTIONED_LAYOUT.test(root?.attr("type") ?? "");
    this.#showsMaster = showsMasterShapes(root);
    this.#bodyStyle = root?.child("p:txStyles")?.child("p:bodyStyle");
    for (const shape of shapesIn(shapeTreeOf(root))) {
      const placeholder = placeholderOf(shape);
      if (placeholder) {
        const styled = { listStyle: shape.child("p:txBody")?.child("a:lstStyle"), box: boxOf(shape) };
        for (const key of this.#keysOf(placeholder))
          if (!this.#placeholders.has(key)) this.#placeholders.set(key, styled);
      } else if (shape.local !== "pic") append(this.#drawn, shapeBlocks(shape, { opc, name }, { withoutFields: true }));
    }
  }

  /** The text that shows through on slides, once. That of placeholders does not: it only prompts the author. */
  takeDrawn(): Block[] {
    return [...((this.#showsMaster && this.#master?.takeDrawn()) || []), ...this.#drawn.splice(0)];
  }

  /** The list styles that a placeholder on a slide inherits, nearest first. */
  listStyles(placeholder: Placeholder): (XmlElement | undefined)[] {
    const match = this.#match(placeholder);
    if (this.#master) return [match?.listStyle, ...this.#master.listStyles(placeholder)];
    return [match?.listStyle, roleOf(placeholder.type) === "body" ? this.#bodyStyle : undefined];
  }

  /** Where a placeholder lies that has not been moved. */
  boxOf(placeholder: Placeholder): Box | undefined {
    return this.#match(placeholder)?.box ?? this.#master?.boxOf(placeholder);
  }

  isCaption({ type }: Placeholder): boolean {
    return this.#hasCaption && type === "body";
  }

  #match(placeholder: Placeholder): TemplateShape | undefined {
    return this.#keysOf(placeholder)
      .map((key) => this.#placeholders.get(key))
      .find(Boolean);
  }

  /** The closest first: a layout goes by the index and then the type, and a master by the type and then the role. */
  #keysOf({ type, index }: Placeholder): string[] {
    const [role, byType] = [roleOf(type), `type ${type}`];
    if (!this.#master) return [byType, role];
    return index === undefined ? [byType] : [`${role} ${index}`, byType];
  }
}

/** Reads each layout and master once, when a slide first uses it. */
export class Templates {
  readonly #opc: OpcPackage;
  readonly #known = new Map<string, Template>();

  constructor(opc: OpcPackage) {
    this.#opc = opc;
  }

  layoutOf(slide: string): Template | undefined {
    return this.#related(slide, "slideLayout");
  }

  #related(part: string, kind: "slideLayout" | "slideMaster"): Template | undefined {
    const name = this.#opc.related(part, kind)[0]?.target;
    if (name === undefined) return undefined;
    const template =
      this.#known.get(name) ??
      new Template(this.#opc, name, kind === "slideLayout" ? this.#related(name, "slideMaster") : undefined);
    this.#known.set(name, template);
    return template;
  }
}
