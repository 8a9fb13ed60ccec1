import { BOLD, CODE, ITALIC, type ParagraphRole, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { isCodeStyle, roleOfStyle } from "@quern/flow/style-names";
import type { XmlElement } from "@quern/toolkit/xml";

const MAX_ANCESTORS = 32;

/** The bits that a style turns on, and those that it turns off. */
export interface FormatChange {
  readonly on: number;
  readonly off: number;
  readonly font?: string | undefined;
}

/** The automatic styles of one part, in front of the document's common styles. */
export class OdfStyles {
  readonly #styles = new Map<string, XmlElement>();
  readonly #formats = new Map<string, FormatChange>();
  readonly #roles = new Map<string, ParagraphRole>();
  readonly #fontFamilies = new Map<string | undefined, string | undefined>();
  readonly #common: OdfStyles | undefined;

  constructor(common?: OdfStyles) {
    this.#common = common;
  }

  /** Takes in `office:font-face-decls`. */
  addFonts(declarations: XmlElement): void {
    for (const face of declarations.elements())
      this.#fontFamilies.set(face.attr("style:name"), face.attr("svg:font-family") ?? face.attr("fo:font-family"));
  }

  /** Takes in `office:styles` or `office:automatic-styles`. */
  add(container: XmlElement): void {
    for (const style of container.elements()) {
      const name = style.name === "text:outline-style" ? "" : (style.attr("style:name") ?? "");
      this.#styles.set(`${style.name === "style:style" ? style.attr("style:family") : style.local} ${name}`, style);
    }
  }

  /** `family` is a `style:family`, or the local name of another kind of style, such as `list-style` or `date-style`. */
  get(family: string, name: string | undefined): XmlElement | undefined {
    return name === undefined ? undefined : (this.#styles.get(`${family} ${name}`) ?? this.#common?.get(family, name));
  }

  /** A style and those that it inherits from, nearest first. */
  lineage(family: string, name: string | undefined): XmlElement[] {
    const lineage: XmlElement[] = [];
    for (let style = this.get(family, name); style && lineage.length < MAX_ANCESTORS; ) {
      lineage.push(style);
      style = (this.#common ?? this).get(family, style.attr("style:parent-style-name"));
    }
    return lineage;
  }

  /** An attribute of the style itself, or of its child `properties`, as inherited. */
  property(family: string, name: string | undefined, attribute: string, properties?: string): string | undefined {
    for (const style of this.lineage(family, name)) {
      const value = (properties ? style.child(properties) : style)?.attr(attribute);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  roleOf(paragraphStyle = ""): ParagraphRole {
    let role = this.#roles.get(paragraphStyle);
    if (role) return role;
    const named = this.lineage("paragraph", paragraphStyle).map((style) => roleOfStyle(style.attr("style:name") ?? ""));
    // Programs that write no styles still use the usual names.
    role = named.find(Boolean) ?? roleOfStyle(paragraphStyle) ?? "p";
    this.#roles.set(paragraphStyle, role);
    return role;
  }

  /** A span's emphasis. For a paragraph only direct formatting counts: the look of a named style is not emphasis. */
  formatOf(family: "text" | "paragraph" | "table-cell", name = ""): FormatChange {
    const key = `${family} ${name}`;
    let change = this.#formats.get(key);
    if (change) return change;
    const direct = this.#styles.get(key);
    const lineage = this.lineage(family, name);
    const styles = family !== "paragraph" ? lineage : direct ? [direct] : [];
    change = styles.reduceRight(applyStyle, { on: family === "text" && isCodeStyle(name) ? CODE : 0, off: 0 });
    change = { ...change, font: lineage.map((style) => this.#fontOf(style)).find(Boolean) };
    this.#formats.set(key, change);
    return change;
  }

  #fontOf(style: XmlElement): string | undefined {
    const properties = textPropertiesOf(style);
    const name = properties?.attr("style:font-name");
    if (name === undefined) return properties?.attr("fo:font-family");
    // A font that is declared twice gets a digit after its name.
    return this.#fontFamilies.get(name) ?? name.replace(/(?<=[a-z])\d$/, "");
  }
}

function textPropertiesOf(style: XmlElement): XmlElement | undefined {
  return style.child("style:text-properties") ?? style.child("style:properties");
}

function applyStyle({ on, off }: FormatChange, style: XmlElement): FormatChange {
  const properties = textPropertiesOf(style);
  const set = (bit: number, attribute: string, isOn: RegExp): void => {
    const value = properties?.attr(attribute);
    if (value === undefined) return;
    on = isOn.test(value) ? on | bit : on & ~bit;
    off |= bit;
  };
  set(BOLD, "fo:font-weight", /^(bold|[6-9]00)/);
  set(ITALIC, "fo:font-style", /^(italic|oblique)/);
  set(UNDERLINE, "style:text-underline-style", /^(?!none)/);
  set(STRIKE, "style:text-line-through-type", /^(?!none)/);
  set(STRIKE, "style:text-line-through-style", /^(?!none)/);
  set(SUBSCRIPT, "style:text-position", /^(sub|-)/);
  set(SUPERSCRIPT, "style:text-position", /^(super|[1-9])/);
  return { on: isCodeStyle(style.attr("style:name") ?? "") ? on | CODE : on, off };
}

/** What a child of a master page is, if it is a header or a footer that is switched on. */
export function shownMargin(element: XmlElement): "header" | "footer" | undefined {
  const kind = /^(?:style|loext):(header|footer)(?:-left|-first)?$/.exec(element.name)?.[1];
  return kind && element.attr("style:display") !== "false" ? (kind as "header" | "footer") : undefined;
}
