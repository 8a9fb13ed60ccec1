// The kinds of element that the HTML Standard's tree construction (13.2.6) and rendering (15.3) tell apart.

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const KEPT_BLOCKS = `address article aside blockquote caption dd details div dl dt fieldset figcaption figure footer
  h1 h2 h3 h4 h5 h6 header legend li main nav ol p pre section summary table tbody td tfoot th thead tr ul`;

/** Blocks, and the name under which each is written. */
export const BLOCKS: ReadonlyMap<string, string> = new Map([
  ...[...names(KEPT_BLOCKS)].map((name) => [name, name] as const),
  ...[...names("center dialog form hgroup marquee optgroup option search select")].map(
    (name) => [name, "div"] as const,
  ),
  ...[...names("listing plaintext textarea xmp")].map((name) => [name, "pre"] as const),
  ["dir", "ul"],
  ["menu", "ul"],
]);

/** Inline elements with a meaning, and the name under which each is written. */
export const STYLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    a: "a",
    b: "b",
    strong: "b",
    i: "i",
    em: "i",
    cite: "i",
    dfn: "i",
    var: "i",
    u: "u",
    ins: "u",
    s: "s",
    del: "s",
    strike: "s",
    sub: "sub",
    sup: "sup",
    mark: "mark",
    code: "code",
    kbd: "code",
    samp: "code",
    tt: "code",
  }),
);

/** Left open at the end of a block, these go on in the next; other inline elements end with their block. */
export const FORMATTING = names("a b code em font i s strike strong tt u");
export const VOID = names(
  "area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr",
);
export const IGNORED = names("html head body frameset colgroup nobr");
/** Elements whose content is not shown. `xml` is the data island of Office's HTML. */
export const UNRENDERED = names("script style template title iframe noembed noframes datalist xml");
/** Elements whose content is not markup. */
export const RAW_TEXT = names("script style title textarea iframe xmp noembed noframes");
export const HEADINGS = names("h1 h2 h3 h4 h5 h6");
export const CELLS = names("td th caption");
export const ROW_GROUPS = names("tbody thead tfoot");
/** Where only rows and cells belong. */
export const TABLE_FRAME = names("table tbody thead tfoot tr");
/** An end tag does not reach an element outside these. */
export const SCOPES = names("table td th caption template marquee object");
/** Form controls stand inside a paragraph, where other blocks end it. */
export const INLINE_BLOCKS = names("marquee optgroup option select textarea");
export const PREFORMATTED = names("pre listing plaintext textarea xmp");
