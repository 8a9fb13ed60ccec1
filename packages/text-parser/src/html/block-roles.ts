import type { TagAttributes } from "./tag-reader.js";

/** By the values of `role` (WAI-ARIA and DPUB-ARIA) and `epub:type`. */
const ROLE_OF_TYPE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ "doc-footnote": "footnote", footnote: "footnote", footnotes: "footnote" },
    ...{ "doc-endnote": "endnote", "doc-endnotes": "endnote", endnote: "endnote", endnotes: "endnote" },
    ...{ rearnote: "endnote", rearnotes: "endnote", "doc-pageheader": "header", "doc-pagefooter": "footer" },
    ...{ caption: "caption", "doc-pagebreak": "page-number" },
  }),
);
/** The classes that Word, Pandoc, Sphinx, Markdown converters and WordPress write. `header` is too often a card's. */
const ROLE_OF_CLASS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ footnote: "footnote", footnotes: "footnote", MsoFootnoteText: "footnote", MsoEndnoteText: "endnote" },
    ...{ caption: "caption", MsoCaption: "caption", "wp-caption-text": "caption", marginnote: "margin-note" },
  }),
);
const MAY_HAVE_ROLE = /note|aption/;
const LANDMARKS: Readonly<Record<string, string>> = { header: "banner", footer: "contentinfo" };
/** Inside these, a `header` or `footer` is not the page's (HTML-AAM, "banner" and "contentinfo"). */
const PARTS: ReadonlySet<string> = new Set("article aside main nav section blockquote figure details li".split(" "));

/** Finds the role that a block has in Quern's XHTML: a note, a caption, or the page's own header or footer. */
export class BlockRoles {
  /** The depth at which a part of the page began; 0 outside one. */
  #partFrom = 0;
  readonly #found = new Set<string>();

  open(name: string, attributes: TagAttributes, depth: number): string | undefined {
    const isOfPage = this.#partFrom === 0;
    if (isOfPage && PARTS.has(name)) this.#partFrom = depth;
    const ariaRole = attributes.get("role");
    for (const role of ["header", "footer"]) {
      const isLandmark = ariaRole === LANDMARKS[role] || (name === role && isOfPage && ariaRole === undefined);
      // A page has one of each. Any further ones are those of cards and the like, and may repeat with good reason.
      if (isLandmark && !this.#found.has(role) && this.#found.add(role)) return role;
    }
    const classes = attributes.get("class");
    return (
      firstIn(ROLE_OF_TYPE, ariaRole) ??
      firstIn(ROLE_OF_TYPE, attributes.get("epub:type")) ??
      (classes && MAY_HAVE_ROLE.test(classes) ? firstIn(ROLE_OF_CLASS, classes) : undefined)
    );
  }

  close(depth: number): void {
    if (depth === this.#partFrom) this.#partFrom = 0;
  }
}

function firstIn(roles: ReadonlyMap<string, string>, names: string | undefined): string | undefined {
  return names
    ?.split(/\s+/)
    .map((name) => roles.get(name))
    .find(Boolean);
}
