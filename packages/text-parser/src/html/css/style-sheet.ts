import type { TagAttributes } from "../tag-reader.js";
import { type Appearance, firstFamily, PLAIN, readDeclarations } from "./declarations.js";

const MAX_RULES = 20_000;
const MAX_REMEMBERED_STYLES = 256;
const COMMENTS = /\/\*.*?(?:\*\/|$)|<!--|-->/gs;
const CLASS_SELECTOR = /^[a-z\d]*\.[\w-]+$/i;
const CHANGES_TEXT = /line-through|vertical-align|font-variant-position|display\s*:[\w\s-]{0,20}(?:flex|grid)/i;
const NAMES_A_SYMBOL_FONT = /dings|dingbats|:\s*["']?symbol/i;
const CONTAINER: Appearance = { display: "container" };
/** Classes of the common CSS frameworks, whose sheets are not in the page. */
const FRAMEWORK_RULES: readonly (readonly [string, Appearance])[] = [
  ...[".flex", ".inline-flex", ".grid", ".d-flex", ".d-inline-flex", ".d-grid"].map(
    (name) => [name, CONTAINER] as const,
  ),
  [".line-through", { isStruck: true }],
  [".text-decoration-line-through", { isStruck: true }],
];

/**
 * The rules of a page's `style` elements that name one class, as `.c3` and `span.c3` do. That is how word processors
 * and spreadsheets write their formatting. Other selectors, and rules inside `@media`, are passed over.
 */
export class StyleSheet {
  readonly #rules = new Map<string, Appearance>(FRAMEWORK_RULES);
  /** The classes that the rules name. Most of a page's are in none, and this spares them two look-ups. */
  readonly #classes = new Set(FRAMEWORK_RULES.map(([selector]) => selector.slice(1)));
  /** Mail repeats a few `style` attributes on every element. */
  readonly #styles = new Map<string, Appearance>();

  add(sheet: string): void {
    const fontsMatter = NAMES_A_SYMBOL_FONT.test(sheet);
    if (!fontsMatter && !CHANGES_TEXT.test(sheet)) return;
    const css = sheet.replace(COMMENTS, "");
    let depth = 0;
    let ruleStart = 0;
    let bodyStart = 0;
    for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
      if (brace === "{") {
        if (depth++ === 0) bodyStart = index + 1;
      } else if (depth > 0 && --depth === 0) {
        const body = css.slice(bodyStart, index);
        if (fontsMatter || CHANGES_TEXT.test(body)) this.#addRule(css.slice(ruleStart, bodyStart - 1), body);
        ruleStart = index + 1;
      }
    }
  }

  /** From an element's classes, its `face` and its `style`, the later winning. */
  appearanceOf(name: string, attributes: TagAttributes): Appearance {
    if (attributes.size === 0) return PLAIN;
    const face = name === "font" ? attributes.get("face") : undefined;
    let appearance = face ? { font: firstFamily(face) } : PLAIN;
    for (const each of attributes.get("class")?.split(" ") ?? []) {
      if (!this.#classes.has(each)) continue;
      appearance = merge(merge(appearance, this.#rules.get(`.${each}`)), this.#rules.get(`${name}.${each}`));
    }
    const style = attributes.get("style");
    return style ? merge(appearance, this.#read(style)) : appearance;
  }

  #read(style: string): Appearance {
    const known = this.#styles.get(style);
    if (known) return known;
    const appearance = readDeclarations(style);
    if (this.#styles.size < MAX_REMEMBERED_STYLES) this.#styles.set(style, appearance);
    return appearance;
  }

  #addRule(prelude: string, body: string): void {
    const selectors = prelude
      .slice(prelude.lastIndexOf(";") + 1)
      .split(",")
      .map((selector) => selector.trim())
      .filter((selector) => CLASS_SELECTOR.test(selector));
    if (selectors.length === 0 || this.#rules.size > MAX_RULES) return;
    // The rules that would undo these two are mostly not read.
    const { keepsWhiteSpace: _, display, ...rest } = readDeclarations(body);
    const appearance = display === "container" ? { ...rest, display } : rest;
    for (const selector of selectors) {
      const key = selector.replace(/^\w+/, (tag) => tag.toLowerCase());
      this.#classes.add(selector.slice(selector.indexOf(".") + 1));
      this.#rules.set(key, merge(this.#rules.get(key) ?? PLAIN, appearance));
    }
  }
}

function merge(earlier: Appearance, later: Appearance | undefined): Appearance {
  if (!later || later === PLAIN) return earlier;
  return earlier === PLAIN ? later : { ...earlier, ...later };
}
