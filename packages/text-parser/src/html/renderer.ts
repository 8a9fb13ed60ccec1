import type { Attributes } from "@quern/core";
import { ActiveStyles } from "./active-styles.js";
import { BlockRoles } from "./block-roles.js";
import { BLOCKS, CELLS, PREFORMATTED, STYLES, UNRENDERED } from "./elements.js";
import { FlowWriter, NONE, type Sink } from "./flow-writer.js";
import { Formula } from "./formula.js";
import { tableAttributes } from "./layout-tables.js";
import type { PageMetadata } from "./page-metadata.js";
import type { Resources } from "./resources.js";
import type { TagAttributes } from "./tag-reader.js";
import type { TreeEvents } from "./tree-builder.js";

const KEPT_ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map([
  ["ol", ["start", "type"]],
  ["li", ["value"]],
  ["td", ["colspan", "rowspan"]],
  ["th", ["colspan", "rowspan"]],
]);
const KEEPS_WHITE_SPACE = /white-space\s*:\s*(?:pre|break-spaces)/i;
/** Inline elements that are drawn as boxes, so that the words on either side do not touch. */
const BOXES = /^(button|text|desc|label|output|rt|noscript|object|video|audio|canvas)$/;
const DISPLAYS_AS_BOX = /display\s*:\s*(?:block|flex|grid|table|list-item|inline-)/i;
/** What shows that a `title` was never closed, and where the rest of the page starts in it. */
const PAGE_PART = /<\/(?:head|body|html)>/i;
const AFTER_TITLE = /<\/?[a-z]/i;

/** Turns the elements of a page into Quern's XHTML, its metadata and its embedded files. */
export class Renderer implements TreeEvents {
  /** Markup that was read as text, but is all that the page shows: that of a `noframes`, or after an unclosed title. */
  readonly unread: string[] = [];
  readonly #flow: FlowWriter;
  readonly #styles: ActiveStyles;
  readonly #page: PageMetadata;
  readonly #resources: Resources;
  readonly #roles = new BlockRoles();
  #depth = 0;
  /** The depths at which hidden content, kept white space, and SVG began; 0 outside them. */
  #hiddenFrom = 0;
  #verbatimFrom = 0;
  #foreignFrom = 0;
  /** The depths of the inline elements that are drawn as boxes. */
  readonly #boxes: number[] = [];
  /** The text so far of a `title` or a `noframes`. */
  #rawText: string | undefined;
  #formula: { readonly reader: Formula; readonly attributes: Attributes } | undefined;
  /** A `pre` waits for its first content: a line end there is dropped, and a `code` may name the language. */
  #pendingPre: Attributes | undefined;

  constructor(sink: Sink, page: PageMetadata, resources: Resources) {
    this.#flow = new FlowWriter(sink);
    this.#styles = new ActiveStyles(this.#flow);
    this.#page = page;
    this.#resources = resources;
  }

  open(name: string, attributes: TagAttributes): void {
    this.#depth++;
    this.#formula?.reader.open(name, attributes);
    if (this.#hiddenFrom) return;
    this.#startPre();
    if (name === "svg") this.#foreignFrom ||= this.#depth;
    if (this.#isHidden(name, attributes)) {
      this.#hide(name, attributes);
      return;
    }
    const style = attributes.get("style") ?? "";
    if (PREFORMATTED.has(name) || KEEPS_WHITE_SPACE.test(style)) this.#verbatimFrom ||= this.#depth;
    const block = BLOCKS.get(name);
    if (block === "pre") this.#pendingPre = codeAttributes(attributes) ?? NONE;
    else if (name === "table") this.#flow.startBlock(name, tableAttributes(attributes));
    else if (block) {
      const role = this.#roles.open(name, attributes, this.#depth);
      this.#flow.startBlock(block, role ? { ...kept(name, attributes), class: role } : kept(name, attributes));
    } else if (STYLES.has(name)) this.#styles.start(name, NONE);
    else if (BOXES.test(name) || DISPLAYS_AS_BOX.test(style)) {
      this.#boxes.push(this.#depth);
      this.#flow.space();
    }
    if (CELLS.has(name)) this.#styles.enterCell();
  }

  close(name: string): void {
    const depth = this.#depth--;
    if (depth === this.#foreignFrom) this.#foreignFrom = 0;
    if (this.#hiddenFrom) {
      if (depth === this.#hiddenFrom) this.#endHidden(name);
      else this.#formula?.reader.close(name);
      return;
    }
    this.#startPre();
    this.#roles.close(depth);
    if (depth === this.#verbatimFrom) this.#verbatimFrom = 0;
    const block = BLOCKS.get(name);
    if (block) this.#flow.endBlock(block);
    else if (STYLES.has(name)) this.#styles.end(name);
    else if (this.#boxes.at(-1) === depth) {
      this.#boxes.pop();
      this.#flow.space();
    }
    if (CELLS.has(name)) this.#styles.leaveCell();
  }

  leaf(name: string, attributes: TagAttributes): void {
    if (this.#hiddenFrom) return;
    this.#startPre();
    if (name === "br") this.#flow.inline("br", NONE);
    else if (name === "img" || name === "image") this.#writeImage(attributes.get("src"), attributes.get("alt"));
    else if (name === "input") this.#writeInput(attributes);
    else if (name === "meta") this.#page.addMeta(attributes);
    else if (name === "html") this.#page.setLanguage(attributes.get("lang") ?? attributes.get("xml:lang"));
    else if (name === "base") this.#resources.setBase(attributes.get("href"));
    else if (name === "hr" || name === "p") {
      this.#flow.startBlock(name, NONE);
      this.#flow.endBlock(name);
    }
  }

  startFormatting(name: string, attributes: TagAttributes): void {
    if (this.#hiddenFrom) return;
    if (this.#pendingPre && name === "code") this.#pendingPre = codeAttributes(attributes) ?? this.#pendingPre;
    const href = attributes.get("href");
    const style = attributes.get("style") ?? "";
    if (DISPLAYS_AS_BOX.test(style)) this.#flow.space();
    if (name === "a")
      this.#styles.start(name, href === undefined ? undefined : { href: this.#resources.resolve(href) });
    // Google Docs wraps whatever is copied from it in a b that is not bold.
    else this.#styles.start(name, /font-weight:\s*normal/.test(style) && name === "b" ? undefined : NONE);
  }

  endFormatting(name: string): void {
    if (!this.#hiddenFrom) this.#styles.end(name);
  }

  text(text: string): void {
    if (this.#hiddenFrom) {
      if (this.#rawText !== undefined) this.#rawText += text;
      this.#formula?.reader.text(text);
    } else if (this.#verbatimFrom) {
      const shown = this.#pendingPre && text.startsWith("\n") ? text.slice(1) : text;
      if (shown === "") return;
      this.#startPre();
      this.#flow.verbatim(shown);
    } else this.#flow.text(text);
  }

  end(): void {
    this.#flow.endLine();
  }

  #isHidden(name: string, attributes: TagAttributes): boolean {
    if (name === "template") return !attributes.has("shadowrootmode");
    if (name === "metadata") return this.#foreignFrom > 0;
    // KaTeX draws each formula a second time, beside its MathML.
    return UNRENDERED.has(name) || name === "math" || attributes.get("class") === "katex-html";
  }

  #hide(name: string, attributes: TagAttributes): void {
    this.#hiddenFrom = this.#depth;
    if (name === "noframes" || (name === "title" && !this.#foreignFrom)) this.#rawText = "";
    else if (name === "iframe") this.#resources.addFrame(attributes.get("srcdoc"));
    else if (name === "math") {
      const display = attributes.get("display") === "block" ? { display: "block" } : NONE;
      this.#formula = { reader: new Formula(attributes.get("alttext")), attributes: display };
    }
  }

  #endHidden(name: string): void {
    const text = this.#rawText;
    if (text !== undefined) {
      const markup = name !== "title" ? 0 : PAGE_PART.test(text) ? text.search(AFTER_TITLE) : -1;
      if (name === "title") this.#page.setTitle(markup < 0 ? text : text.slice(0, markup));
      if (markup >= 0) this.unread.push(text.slice(markup));
    }
    const alttext = this.#formula?.reader.latex;
    if (alttext) this.#flow.inline("math", { alttext, ...this.#formula?.attributes });
    this.#rawText = this.#formula = undefined;
    this.#hiddenFrom = 0;
  }

  #startPre(): void {
    if (this.#pendingPre) this.#flow.startBlock("pre", this.#pendingPre);
    this.#pendingPre = undefined;
  }

  #writeImage(source: string | undefined, alt: string | undefined): void {
    if (!source && !alt) return;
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
