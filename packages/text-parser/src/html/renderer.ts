import type { Attributes } from "@quern/core";
import { ActiveStyles } from "./active-styles.js";
import { BlockRoles } from "./block-roles.js";
import { StyleSheet } from "./css/style-sheet.js";
import { BLOCKS, CELLS, PREFORMATTED, UNRENDERED } from "./elements.js";
import { FlowWriter, NONE, type Sink } from "./flow-writer.js";
import { Formula } from "./formula.js";
import { InlineBoxes } from "./inline-boxes.js";
import { tableAttributes } from "./layout-tables.js";
import type { PageMetadata } from "./page-metadata.js";
import { pictureAddress } from "./picture-address.js";
import type { Resources } from "./resources.js";
import { scriptKindOf } from "./scripts.js";
import type { TagAttributes } from "./tag-reader.js";
import type { TreeEvent } from "./tree-events.js";

const KEPT_ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map([
  ["ol", ["start", "type"]],
  ["li", ["value", "data-marker"]],
  ["td", ["colspan", "rowspan"]],
  ["th", ["colspan", "rowspan"]],
]);
/** What shows that a `title` was never closed, and where the rest of the page starts in it. */
const PAGE_PART = /<\/(?:head|body|html)>/i;
const CDATA_MARKS = /%? ?(?:<!\[CDATA\[|\]\]>)/g;
const AFTER_TITLE = /<\/?[a-z]/i;

/** Turns the elements of a page into Quern's XHTML, its metadata and its embedded files. */
export class Renderer {
  /** Markup that was read as text, but is all that the page shows: that of a `noframes`, or after an unclosed title. */
  readonly unread: string[] = [];
  readonly #flow: FlowWriter;
  readonly #styles: ActiveStyles;
  readonly #page: PageMetadata;
  readonly #resources: Resources;
  readonly #roles = new BlockRoles();
  readonly #sheet = new StyleSheet();
  readonly #boxes: InlineBoxes;
  #depth = 0;
  /** The depths at which hidden content, kept white space, and SVG began; 0 outside them. */
  #hiddenFrom = 0;
  #verbatimFrom = 0;
  #foreignFrom = 0;
  /** The text so far of a hidden element that is read all the same, and what takes it at the end. */
  #rawText = "";
  #onRawText: ((text: string) => void) | undefined;
  /** The address that a `source` offers for the next `img`. */
  #offeredPicture: string | undefined;
  /** The address of the latest picture, until text follows it. */
  #latestPicture: string | undefined;
  #noscriptFrom = 0;
  #formula: { readonly reader: Formula; readonly attributes: Attributes } | undefined;
  /** A `pre` waits for its first content: a line end there is dropped, and a `code` may name the language. */
  #pendingPre: Attributes | undefined;

  constructor(sink: Sink, page: PageMetadata, resources: Resources) {
    this.#flow = new FlowWriter(sink);
    this.#styles = new ActiveStyles(this.#flow);
    this.#boxes = new InlineBoxes(this.#flow);
    this.#page = page;
    this.#resources = resources;
  }

  write({ kind, name, attributes, text }: TreeEvent): void {
    if (kind === "text") this.#text(text);
    else if (kind === "open") this.#open(name, attributes);
    else if (kind === "close") this.#close(name);
    else if (kind === "end") this.#flow.endLine();
    else if (this.#hiddenFrom) return;
    else if (kind === "leaf") this.#leaf(name, attributes);
    else if (kind === "start-formatting") this.#startFormatting(name, attributes);
    else {
      this.#styles.endFormatting(name);
      this.#boxes.endFormatting(name);
    }
  }

  #open(name: string, attributes: TagAttributes): void {
    this.#depth++;
    this.#formula?.reader.open(name, attributes);
    if (this.#hiddenFrom) return;
    this.#startPre();
    if (name === "svg") this.#foreignFrom ||= this.#depth;
    if (this.#isHidden(name, attributes)) {
      this.#hide(name, attributes);
      return;
    }
    if (name === "noscript") this.#noscriptFrom ||= this.#depth;
    const appearance = this.#sheet.appearanceOf(name, attributes);
    if (PREFORMATTED.has(name) || appearance.keepsWhiteSpace) this.#verbatimFrom ||= this.#depth;
    const block = BLOCKS.get(name);
    if (block === "pre") this.#pendingPre = codeAttributes(attributes) ?? NONE;
    else if (name === "table") this.#flow.startBlock(name, tableAttributes(attributes));
    else if (block) {
      const role = this.#roles.open(name, attributes, this.#depth);
      this.#flow.startBlock(block, role ? { ...kept(name, attributes), class: role } : kept(name, attributes));
    }
    if (!this.#verbatimFrom) this.#boxes.open(name, appearance);
    if (CELLS.has(name)) this.#styles.enterCell();
    this.#styles.start(name, this.#depth, NONE, appearance);
  }

  #close(name: string): void {
    const depth = this.#depth--;
    if (depth === this.#foreignFrom) this.#foreignFrom = 0;
    if (this.#hiddenFrom) {
      if (depth === this.#hiddenFrom) this.#endHidden();
      else this.#formula?.reader.close(name);
      return;
    }
    this.#startPre();
    this.#roles.close(depth);
    if (depth === this.#noscriptFrom) this.#noscriptFrom = 0;
    if (!this.#verbatimFrom) this.#boxes.close();
    if (depth === this.#verbatimFrom) this.#verbatimFrom = 0;
    const block = BLOCKS.get(name);
    if (block) this.#flow.endBlock(block);
    this.#styles.close(depth);
    if (CELLS.has(name)) this.#styles.leaveCell();
  }

  #leaf(name: string, attributes: TagAttributes): void {
    this.#startPre();
    if (name === "br") this.#flow.inline("br", NONE);
    else if (name === "img" || name === "image") this.#writeImage(attributes);
    else if (name === "source" && !attributes.has("src")) this.#offeredPicture ??= pictureAddress(attributes);
    else if (name === "input") this.#writeInput(attributes);
    else if (name === "meta") this.#page.addMeta(attributes);
    else if (name === "html") this.#page.setLanguage(attributes.get("lang") ?? attributes.get("xml:lang"));
    else if (name === "base") this.#resources.setBase(attributes.get("href"));
    else if (name === "hr" || name === "p") {
      this.#flow.startBlock(name, NONE);
      this.#flow.endBlock(name);
    }
  }

  #startFormatting(name: string, attributes: TagAttributes): void {
    if (this.#pendingPre && name === "code") this.#pendingPre = codeAttributes(attributes) ?? this.#pendingPre;
    const appearance = this.#sheet.appearanceOf(name, attributes);
    if (!this.#verbatimFrom) this.#boxes.startFormatting(name, appearance);
    const href = attributes.get("href");
    let written: Attributes | undefined = NONE;
    if (name === "a") written = href === undefined ? undefined : { href: this.#resources.resolve(href) };
    // Google Docs wraps whatever is copied from it in a b that is not bold.
    else if (name === "b" && /font-weight:\s*normal/.test(attributes.get("style") ?? "")) written = undefined;
    this.#styles.start(name, 0, written, appearance);
  }

  #text(written: string): void {
    if (this.#hiddenFrom) {
      if (this.#onRawText) this.#rawText += written;
      this.#formula?.reader.text(written);
      return;
    }
    const text = this.#styles.shown(written);
    if (this.#latestPicture && text.trim()) this.#latestPicture = undefined;
    if (this.#verbatimFrom) {
      const shown = this.#pendingPre && text.startsWith("\n") ? text.slice(1) : text;
      if (shown === "") return;
      this.#startPre();
      this.#flow.verbatim(shown);
    } else this.#flow.text(text);
  }

  #isHidden(name: string, attributes: TagAttributes): boolean {
    if (name === "template") return !attributes.has("shadowrootmode");
    if (name === "metadata") return this.#foreignFrom > 0;
    // KaTeX draws each formula a second time, beside its MathML.
    return UNRENDERED.has(name) || name === "math" || attributes.get("class") === "katex-html";
  }

  #hide(name: string, attributes: TagAttributes): void {
    this.#hiddenFrom = this.#depth;
    if (name === "noframes") this.#onRawText = (markup) => this.unread.push(markup);
    else if (name === "title" && !this.#foreignFrom) this.#onRawText = (text) => this.#readTitle(text);
    else if (name === "style" && !/print/.test(attributes.get("media") ?? ""))
      this.#onRawText = (css) => this.#sheet.add(css);
    else if (name === "script") this.#onRawText = (text) => this.#readScript(text, attributes);
    else if (name === "iframe") this.#resources.addFrame(attributes.get("srcdoc"));
    else if (name === "math") {
      const display = attributes.get("display") === "block" ? { display: "block" } : NONE;
      this.#formula = { reader: new Formula(attributes.get("alttext")), attributes: display };
    }
  }

  #endHidden(): void {
    this.#onRawText?.(this.#rawText);
    const alttext = this.#formula?.reader.latex;
    if (alttext) this.#flow.inline("math", { alttext, ...this.#formula?.attributes });
    this.#onRawText = this.#formula = undefined;
    this.#rawText = "";
    this.#hiddenFrom = 0;
  }

  #readTitle(text: string): void {
    const markup = PAGE_PART.test(text) ? text.search(AFTER_TITLE) : -1;
    this.#page.setTitle(markup < 0 ? text : text.slice(0, markup));
    if (markup >= 0) this.unread.push(text.slice(markup));
  }

  #readScript(text: string, attributes: TagAttributes): void {
    const kind = scriptKindOf(attributes);
    if (kind === "linked-data") this.#page.addLinkedData(text);
    else if (kind === "formula") {
      const display = /mode\s*=\s*display/.test(attributes.get("type") ?? "") ? { display: "block" } : NONE;
      this.#formula = { reader: new Formula(text.replace(CDATA_MARKS, "")), attributes: display };
    }
  }

  #startPre(): void {
    if (this.#pendingPre) this.#flow.startBlock("pre", this.#pendingPre);
    this.#pendingPre = undefined;
  }

  #writeImage(attributes: TagAttributes): void {
    const [source, alt] = [pictureAddress(attributes, this.#offeredPicture), attributes.get("alt")];
    this.#offeredPicture = undefined;
    // A lazily loaded picture has a twin for browsers without script, before or after it.
    const isTwin = source === this.#latestPicture && (this.#noscriptFrom > 0 || source !== attributes.get("src"));
    if (source ? isTwin : !alt) return;
    this.#latestPicture = source;
    const src = source && this.#resources.resolvePicture(source);
    this.#flow.inline("img", { ...(src && { src }), ...(alt && { alt: alt.replace(/\s+/g, " ") }) });
  }

  #writeInput(attributes: TagAttributes): void {
    const type = attributes.get("type")?.toLowerCase() ?? "text";
    if (type === "checkbox")
      this.#flow.inline("input", attributes.has("checked") ? { type, checked: "checked" } : { type });
    else if (!/^(hidden|password|radio|file|image|range|color)$/.test(type))
      this.#flow.text(` ${attributes.get("value") ?? ""} `);
  }
}

function kept(name: string, attributes: TagAttributes): Attributes {
  const wanted = attributes.size > 0 ? KEPT_ATTRIBUTES.get(name)?.filter((key) => attributes.has(key)) : undefined;
  return wanted?.length ? Object.fromEntries(wanted.map((key) => [key, attributes.get(key) ?? ""])) : NONE;
}

function codeAttributes(attributes: TagAttributes): Attributes | undefined {
  const language = /\blang(?:uage)?-([\w+#-]+)/.exec(attributes.get("class") ?? "")?.[1];
  return language === undefined ? undefined : { class: `language-${language}` };
}
