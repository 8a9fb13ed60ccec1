// What an element's name, role and classes say about its part in a page. No rule names a site.
import type { TagAttributes } from "../tag-reader.js";

export type Hint =
  /** Not shown, or a control. */
  | "unseen"
  /** Navigation, banners, side bars, teasers and the like. */
  | "furniture"
  | "comments"
  /** A headline and a few words that lead to another page. */
  | "teaser"
  /** An article's byline, date, tags and picture credits. */
  | "label";

const words = (list: string): RegExp => new RegExp(` (?:${list.trim().split(/\s+/).join("|")}) `);

const CONTROLS = /^(button|select|textarea|svg|dialog|noscript|object|video|audio|canvas|label)$/;
const FURNITURE_TAGS = /^(nav|aside|footer|menu|search|form)$/;
const FURNITURE_ROLES =
  /^(navigation|banner|complementary|contentinfo|search|dialog|alertdialog|menu|menubar|toolbar)$/;
const HIDING_STYLE = /display\s*:\s*none|visibility\s*:\s*hidden/i;
const HIDING_CLASS = /(?:^|\s)(?:hidden|hide|sr-only|visually-?hidden|screen-reader-text|headerlink)(?:\s|$)/i;
/** As in `hidden md:block`: hidden on small screens only. */
const SHOWING_CLASS = /:(?:block|flex|grid|inline)/;

const COMMENTS = words("comments? commentlist disqus respond");
const FURNITURE = words(`
  nav navbar navigation navheader navfooter menu breadcrumbs? pagination pager masthead toolbar skip
  footer sidebar rail widgets? banner popup modal overlay cookies? consent gdpr
  ads? advert\\w* adsense dfp sponsor\\w* promo\\w* cta
  slideshow carousel lightbox
  share\\w* sharing social\\w* follow like likes rating print
  related\\w* recommend\\w* recirc\\w* teasers? trending popular latest more readmore prev previous next also
  newsletters? subscri\\w+ signup login register donate donation`);
const LABEL = words(`
  byline author authors bio dateline date time timestamp published updated meta metadata
  tags categories topics credits? copyright disclaimer disclosure`);
/** Classes that give a state or a subject, such as `has-sidebar` and `tag-social-media`, and those of embedded posts. */
const NOT_A_PART =
  /(?:^|\s)(?:(?:has|with|no|is|tag|category|format|topic|language)[-_]|\S{0,30}(?:social|twitter|tweet|instagram)\S{0,12}embed)\S*/gi;
export const POPUP = / (?:rollover|tooltip|hover|popover) (?:\w+ )?(?:block|card|content|text) | hovercard /;
export const CAPTION = / (caption|gallery) /;
const SIGNATURE = /byline|author|\b(?:date|dateline|published|posted|timestamp|username)\b/i;
const NOTE = /footnote|endnote|admonition/i;
const CONTENT = / (?:(?:article|entry|post|story|blog|news) (?:body|content|text)|articlebody) /;

/** The words of an element's classes and id, in lower case and between spaces. */
export function wordsOf(attributes: TagAttributes, ignoresId: boolean): string {
  if (attributes.size === 0) return "";
  const id = attributes.get("id") ?? "";
  // The id of a section is often made from its heading, as in "next-steps".
  const isFromHeading = ignoresId || attributes.get("class") === "section";
  const names = `${attributes.get("class") ?? ""} ${isFromHeading && id !== "comments" ? "" : id} ${attributes.get("itemprop") ?? ""}`;
  const parted = names.replace(NOT_A_PART, "").replace(/([a-z])([A-Z])/g, "$1 $2");
  return ` ${parted.toLowerCase().replace(/[^a-z]+/g, " ")} `;
}

export function hintOf(name: string, attributes: TagAttributes, classWords: string): Hint | undefined {
  if (CONTROLS.test(name) || isHidden(attributes)) return "unseen";
  const role = attributes.get("role") ?? "";
  if (NOTE.test(classWords + role)) return undefined;
  if (POPUP.test(classWords)) return "unseen";
  if (COMMENTS.test(classWords)) return "comments";
  if (FURNITURE_TAGS.test(name) || FURNITURE_ROLES.test(role) || FURNITURE.test(classWords)) return "furniture";
  return name === "time" || LABEL.test(classWords) ? "label" : undefined;
}

export function isSignature(name: string, attributes: TagAttributes): boolean {
  return name === "time" || (attributes.size > 0 && SIGNATURE.test(attributes.get("class") ?? ""));
}

export function isCalledContent(classWords: string): boolean {
  return CONTENT.test(classWords);
}

function isHidden(attributes: TagAttributes): boolean {
  if (attributes.size === 0 || attributes.get("role") === "tabpanel") return false;
  const classes = attributes.get("class") ?? "";
  if (attributes.has("hidden") || HIDING_STYLE.test(attributes.get("style") ?? "")) return true;
  return HIDING_CLASS.test(classes) && !SHOWING_CLASS.test(classes);
}
